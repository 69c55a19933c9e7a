// The two semantics as systems.
import { ascii, DEFAULT_LIMITS, LimitError, Prover, SpecificationError, START } from '../../core/index.ts';
import type { Derivation, Ending, Proof, Span, System } from '../../core/index.ts';
import { Census } from './census.ts';
import { concreteTransitions, cutSentence } from './concrete.ts';
import { Giving, refusal } from './giving.ts';
import { inFull } from './labels.ts';
import type { Machinery } from './machinery.ts';
import { conditionOf, type Move } from './moves.ts';
import { nameOf } from './names.ts';
import { networkOf } from './network.ts';
import { PathCondition, type Taken } from './path.ts';
import { printLabel } from './print.ts';
import { reductionOf } from './reduction.ts';
import { transitions } from './rules.ts';
import type { Subject } from './subject.ts';
import { DataReader } from './symbolic/data-reader.ts';
import type { Bound } from './symbolic/solutions.ts';
import { INTERNAL, partsOf, type Behaviour, type Definition } from './syntax.ts';
import { changedParts, viewOf } from './view.ts';

export type LotosSystem = System<Behaviour, Taken>;

/** Looking for the steps that cannot be taken is a courtesy, and may not cost much. */
const WORK_ON_HOPELESS = 50_000;

function common({ machinery, labels, start }: Subject, census: Census) {
  return {
    start,
    silent: INTERNAL,
    key: (state) => census.key(state),
    show: (state) => machinery.printer.behaviour(state),
    showLabel: printLabel,
    readLabel: (text) => new DataReader(machinery.specification, labels).spelt(text),
    showTarget: (step, source) => changedParts(machinery, source, step.target),
    aside: ({ move: { hidden, fresh } }) =>
      hidden &&
      labels.doc({ ...hidden, fresh, values: hidden.values.map((each) => machinery.make.algebra.tidy(each)) }),
    end: (state) => endOf(machinery, state),
    view: (state, path) => viewOf(machinery, labels, state, path),
    moved: (_, derivation) => actionsFired(machinery, derivation),
    reduce: (text) => reductionOf(machinery, text),
  } satisfies Partial<LotosSystem>;
}

function taken({ machinery, labels }: Subject, proof: Proof<Move>): Taken {
  const move = proof.answer;
  const [{ target }, condition] = [move, conditionOf(move)];
  return {
    label: labels.text(move),
    ...(condition.length > 0 && { condition: inFull(machinery.printer.condition(condition)) }),
    ...(target.free.length > 0 && { variant: machinery.identity.unfolded(target).free.map(nameOf).join() }),
    target,
    move,
    proof,
  };
}

export function symbolicSystem(subject: Subject): LotosSystem {
  const { machinery, labels, step } = subject;
  const hopeless = transitions(machinery, labels, true);
  const hopelessProver = new Prover('answers', { ...DEFAULT_LIMITS, work: WORK_ON_HOPELESS });
  const census = new Census(machinery.identity, subject.choices.limits);
  const plain: LotosSystem = {
    ...common(subject, census),
    relations: [step],
    steps(state, prover) {
      const { logic } = machinery.solver;
      const before = logic.spent;
      const proofs = prover
        .solve(step, census.counted(state))
        .filter(({ answer }) => prover.recording === 'lenient' || machinery.canHold(conditionOf(answer)) !== false);
      census.charge(logic.spent - before);
      return proofs.map((proof) => taken(subject, proof));
    },
    impossible(state) {
      try {
        return hopelessProver.solve(hopeless, state).flatMap((proof) => {
          const [{ refuted }, condition] = [proof.answer, conditionOf(proof.answer)];
          if (!refuted && machinery.canHold(condition) !== false) return [];
          return [
            {
              step: taken(subject, proof),
              reason: refuted ? machinery.whyFalse(refuted) : `No values satisfy ${machinery.quoted(condition)}.`,
            },
          ];
        });
      } catch (thrown) {
        if (thrown instanceof LimitError || thrown instanceof SpecificationError) return [];
        throw thrown;
      }
    },
  };
  if (!subject.isSymbolic()) return { ...plain, network: networkOf(machinery, labels, step) };

  const [paths, giving] = [new PathCondition(machinery), new Giving(machinery)];
  return {
    ...plain,
    symbolic: true,
    relations: [step, giving.relation],
    blocked: ({ move }, path) => paths.objection(move, path),
    pathKey: (path) => paths.key(path),
    perform(state, input, prover, path) {
      const steps = giving.steps(state, input, prover);
      for (const { move } of steps) {
        const objection = paths.objection(move, path);
        if (objection !== undefined) throw refusal(input, objection);
      }
      return steps;
    },
  };
}

/** `patience` is how many more states may be unfolded once values have been left out. */
export function concreteSystem(subject: Subject, bound: Bound, patience = Infinity): LotosSystem {
  const { machinery, labels, step, start, text } = subject;
  const [open] = start.free;
  if (open) {
    const message = `The concrete semantics needs a value for \`${nameOf(open)}\`. Start from a behaviour that gives it one, or use the symbolic semantics.`;
    throw SpecificationError.at({ from: 0, to: text.length, file: START }, message);
  }
  let cut: string | undefined;
  const concrete = concreteTransitions(machinery, labels, step, bound, (sort) => {
    cut ??= cutSentence(sort, bound.most, machinery.solver.domains.generators(sort).length > 0);
  });
  const census = new Census(machinery.identity, subject.choices.limits);
  return {
    ...common(subject, census),
    relations: [concrete, step],
    network: networkOf(machinery, labels, step),
    steps(state, prover) {
      if (cut !== undefined && patience-- <= 0) throw new LimitError(cut);
      return prover.solve(concrete, census.counted(state)).map((proof) => taken(subject, proof));
    },
    cut: () => (bound.pool ? undefined : cut),
  };
}

/** A state is done if nothing but `stop` is left. One that still has something to do is deadlocked. */
function endOf({ identity, printer }: Machinery, state: Behaviour): Ending {
  const parts = new Set([identity.unfolded(state)]);
  for (const part of parts)
    if (part.kind !== 'action' && part.kind !== 'guard')
      for (const inner of partsOf(part)) parts.add(identity.unfolded(inner));
  const waits = [...parts].some(
    ({ kind }) => kind === 'action' || kind === 'exit' || kind === 'guard' || kind === 'instance',
  );
  return { status: waits ? 'stuck' : 'done', outcome: ascii(printer.behaviour(state)) };
}

/** Equal actions are one term, so the nearest instance that was unfolded tells which of their sites is meant. */
function actionsFired(machinery: Machinery, root: Derivation): Span[] {
  const spans: Span[] = [];
  const stack: [Derivation, Definition | undefined][] = [[root, undefined]];
  for (let top = stack.pop(); top; top = stack.pop()) {
    const [{ goal, premises }, owner] = top;
    // Only the goal of giving a value is no behaviour, and it has no kind.
    const behaviour = goal as Behaviour;
    for (const premise of premises) stack.push([premise, behaviour.kind === 'instance' ? behaviour.definition : owner]);
    const all = behaviour.kind === 'action' || behaviour.kind === 'exit' ? machinery.sitesOf(behaviour) : [];
    const own = all.filter((site) => site.owner === owner);
    for (const { owner: _, ...span } of own.length > 0 ? own : all) spans.push(span);
  }
  return spans;
}
