// The things whose derivation can be asked for.
import { isDerivation, labelDoc, nodesOf, proverFor, silentLabel } from '../core/index.ts';
import type { Prover, Span, Step } from '../core/index.ts';
import type { Move } from '../formats/workspace.ts';
import { InputError, placing } from './failure.ts';
import { furthestTree, treeOf, weakTree, type ProofTree } from './proof-tree.ts';
import { openSound } from './reading.ts';
import { Recent } from './recent.ts';
import { limitsOf, startOf, using, type Running } from './running.ts';
import type { Spec } from './spec.ts';
import { explanation } from './teaching/why-not.ts';
import { recordedSteps } from './recorded-steps.ts';
import { offerFor, walk, type Walk } from './walk.ts';

export type Subject =
  /** The last step of a trace. */
  | { readonly kind: 'step'; readonly trace: readonly Move[] }
  /** The last `length` steps of a trace, as one weak step. */
  | { readonly kind: 'weak'; readonly trace: readonly Move[]; readonly length: number }
  /** How far the rules get on the state at the end of a trace, when it has no step or a limit was met. */
  | { readonly kind: 'attempt'; readonly trace: readonly Move[] }
  /** One of the attempts that `whyNot` lists, from 0. */
  | { readonly kind: 'why-not'; readonly trace: readonly Move[]; readonly claim: string; readonly index: number }
  /** The answer to one of the file's own questions, from 0. */
  | { readonly kind: 'question'; readonly index: number };

const MOST_SPANS = 50;

const trees = new Recent<ProofTree | undefined>(3);

export async function treeFor(spec: Spec, subject: Subject): Promise<ProofTree | undefined> {
  if (subject.kind === 'question') {
    const question = (await openSound(spec)).reading.program?.questions?.[subject.index];
    return trees.get([question, spec.start ?? ''], () => {
      const derivation = placing(spec, () =>
        question?.kind === 'own' ? question.answer(limitsOf(spec), startOf(spec)).derivation?.() : undefined,
      );
      return derivation && treeOf(derivation);
    });
  }
  return using(spec, (running) =>
    trees.get([running, JSON.stringify(subject)], () => {
      const walked = walk(running, subject.trace);
      const { length } = walked.steps;
      if (length < subject.trace.length) return undefined;
      if (subject.kind === 'why-not') return explanation(running, subject.trace, subject.claim).trees[subject.index];
      if (subject.kind === 'attempt') return stuckTree(running, walked.state);
      if (subject.kind === 'weak') return weakStepTree(running, walked, length - subject.length);
      return length > 0 ? treeOf(provedStep(running, walked, length - 1).proof) : undefined;
    }),
  );
}

export interface StepSources {
  /** The source text that moves. */
  readonly spans: readonly Span[];
  /** The names of the rules in its derivation. */
  readonly rules: readonly string[];
}

/** What the last step of a trace is made of. */
export const stepSources = (spec: Spec, trace: readonly Move[]): Promise<StepSources> =>
  using(spec, (running) => {
    const walked = walk(running, trace);
    const step =
      trace.length > 0 && walked.steps.length === trace.length
        ? provedStep(running, walked, trace.length - 1)
        : undefined;
    if (!step || !isDerivation(step.proof)) return { spans: [], rules: [] };
    const rules = new Set<string>();
    for (const { rule } of nodesOf(step.proof)) rules.add(rule.name);
    const spans = running.system.moved?.(step, step.proof) ?? [];
    return { spans: spans.filter(({ file }) => file === undefined).slice(0, MOST_SPANS), rules: [...rules] };
  });

const provedSteps = new Recent<Step<unknown>>(2);
/** Kept from step to step, so that the parts of a state that have not moved are not proved again. */
const derivers = new Recent<Prover>(1);

/** A step of a walk, found again by a prover that keeps derivations. */
function provedStep(running: Running, { states, steps, moves }: Walk, index: number): Step<unknown> {
  return provedSteps.get([steps[index]], () => {
    const move = moves[index] ?? { step: 0 };
    const prover = derivers.get([running], () => proverFor(running.system, running.limits, 'derivations'));
    const step = offerFor(running, states[index], steps.slice(0, index), move, prover)[move.step - 1];
    if (!step) throw InputError.saying('The trace has no such step.');
    return step;
  });
}

function weakStepTree(running: Running, walked: Walk, from: number): ProofTree {
  const { system } = running;
  const steps = walked.steps.slice(from).map((_, index) => provedStep(running, walked, from + index));
  const label = steps.find((step) => step.label !== silentLabel(system))?.label ?? silentLabel(system);
  const premises = steps.map(({ proof }) => treeOf(proof));
  return weakTree(system.show(walked.states[from]), labelDoc(system, label), system.show(walked.state), premises);
}

function stuckTree(running: Running, state: unknown): ProofTree | undefined {
  const { searches } = recordedSteps(running, state, 'attempts');
  const search = searches.findLast(({ finished }) => !finished) ?? searches.find(({ proofs }) => proofs.length === 0);
  return search && furthestTree(search);
}
