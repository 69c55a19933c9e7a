// A state and its steps, typeset for the page.
import { tracesOf, type Traces } from '../analysis/traces.ts';
import { conditionsOf, routeTo, weakSteps } from '../analysis/weak-steps.ts';
import { distinctSteps, labelDoc, mapView, rich, silentLabel, styled } from '../core/index.ts';
import type { Ending, Rich, Step, View } from '../core/index.ts';
import type { Move } from '../formats/workspace.ts';
import { markedTarget } from './changes.ts';
import { InputError, limitOf } from './failure.ts';
import { using, type Running } from './running.ts';
import type { Spec } from './spec.ts';
import { offerFor, walk, type Walk } from './walk.ts';

export interface ShownStep {
  /** To be added to the trace. A weak step is any number of moves. */
  readonly moves: readonly Move[];
  readonly label: string;
  readonly shownLabel: Rich;
  readonly silent: boolean;
  readonly condition?: string;
  readonly target: Rich;
  /** Why it cannot follow this trace. */
  readonly blocked?: string;
}

export interface ShownState {
  /** The part of the trace that still fits the text. */
  readonly trace: readonly Move[];
  /** One for each move of `trace`. */
  readonly labels: readonly Rich[];
  readonly text: Rich;
  readonly view: View<Rich> | undefined;
  /** Whether asking for `impossible` steps may add some. */
  readonly withholds: boolean;
  /** Whether `reduce` takes data terms. */
  readonly reduces: boolean;
  /** Blocked steps come last. */
  readonly steps: readonly ShownStep[];
  /** Steps that are too many to list. */
  readonly unlisted: number;
  readonly ending?: Ending;
  /** Why steps are, or may be, missing. */
  readonly cut?: string;
}

const MOST_LISTED = 500;
const STATE_LAYOUT = { width: 44, clip: 3000 };
const TARGET_CLIP = 100;

/** The state at the end of a trace. `impossible` adds, as blocked, the steps whose conditions can never hold. */
export const stateAt = (
  spec: Spec,
  trace: readonly Move[],
  { weak = false, impossible = false }: { weak?: boolean; impossible?: boolean } = {},
): Promise<ShownState> =>
  using(spec, (running) => {
    const { system } = running;
    const here = walk(running, trace);
    const view = system.view?.(here.state, here.steps);
    const shown = {
      trace: here.moves,
      labels: here.steps.map(({ label }) => rich(labelDoc(system, label), { clip: 60 })),
      text: rich(system.show(here.state), STATE_LAYOUT),
      withholds: system.impossible !== undefined,
      reduces: system.reduce !== undefined,
      view: view && mapView(view, (text) => rich(text, STATE_LAYOUT)),
    };
    try {
      return { ...shown, ...(weak ? weakOffer(running, here) : strongOffer(running, here, impossible)) };
    } catch (thrown) {
      const cut = limitOf(thrown);
      if (cut === undefined) throw thrown;
      return { ...shown, steps: [], unlisted: 0, cut };
    }
  });

/** The move for something entered in a control. Bad input is an `InputError`. */
export const inputMove = (spec: Spec, trace: readonly Move[], input: string): Promise<Move> =>
  using(spec, (running) => {
    const { state, steps } = walk(running, trace);
    const [step] = offerFor(running, state, steps, { input }, running.prover);
    if (!step) throw InputError.saying(`\`${input}\` is not possible here.`);
    return { step: 1, label: step.label, input };
  });

/** The traces, up to a length, of the state at the end of `trace`. */
export const traces = (
  spec: Spec,
  { trace = [], length = 4, weak = false }: { trace?: readonly Move[]; length?: number; weak?: boolean } = {},
): Promise<Traces> =>
  using(spec, (running) => {
    const { state, steps } = walk(running, trace);
    return tracesOf(running.system, { state, path: steps }, running.prover, length, weak);
  });

type Offer = Pick<ShownState, 'steps' | 'unlisted' | 'ending' | 'cut'>;

function strongOffer(running: Running, here: Walk, withImpossible = false): Offer {
  const { system, prover } = running;
  const all = distinctSteps(system, here.state, prover);
  const steps = all.slice(0, MOST_LISTED).map((step, index) => ({
    ...shownStep(running, here, step, [{ step: index + 1, label: step.label }]),
    blocked: system.blocked?.(step, here.steps),
  }));
  const impossible = ((withImpossible && system.impossible?.(here.state)) || [])
    .slice(0, MOST_LISTED)
    .map(({ step, reason }) => ({ ...shownStep(running, here, step, []), blocked: reason }));
  return {
    steps: [
      ...steps.toSorted((a, b) => Number(a.blocked !== undefined) - Number(b.blocked !== undefined)),
      ...impossible,
    ],
    unlisted: all.length - steps.length,
    ending: all.length === 0 ? system.end(here.state) : undefined,
    cut: system.cut?.(),
  };
}

function weakOffer(running: Running, here: Walk): Offer {
  const { system, prover, limits } = running;
  const { byLabel, cut } = weakSteps(system, { state: here.state, path: here.steps }, prover, limits);
  const all = [...byLabel].flatMap(([label, ends]) => ends.map((end) => ({ label, end })));
  const steps = all.slice(0, MOST_LISTED).map(({ label, end }) => {
    const moves = routeTo(end).map(({ step, number }) => ({ step: number, label: step.label }));
    const target = rich(system.show(end.state), { clip: TARGET_CLIP });
    return {
      moves,
      label,
      shownLabel: rich(labelDoc(system, label)),
      silent: label === silentLabel(system),
      condition: conditionsOf(end).join(' and ') || undefined,
      target,
    };
  });
  return { ...strongOffer(running, here), steps, unlisted: all.length - steps.length, cut: cut ?? system.cut?.() };
}

function shownStep({ system }: Running, here: Walk, step: Step<unknown>, moves: readonly Move[]): ShownStep {
  const aside = system.aside?.(step);
  const label = [labelDoc(system, step.label), aside === undefined ? '' : styled('faint', [' (', aside, ')'])];
  return {
    moves,
    label: step.label,
    shownLabel: rich(label, { clip: TARGET_CLIP }),
    silent: step.label === silentLabel(system),
    condition: step.condition,
    target: markedTarget(system, here.state, step, TARGET_CLIP),
  };
}
