import { ascii, SpecificationError, type Formula, type Progress, type Verdict } from '../../core/index.ts';
import { Explorer, STRETCHES, type Edge, type Graph } from '../graph.ts';
import { Checker } from '../logic/checker.ts';
import { printFormula } from '../logic/print-formula.ts';
import { junction, readFormula } from '../logic/read-formula.ts';
import { TAU, type StateSpace } from '../state-space.ts';
import { judge, type Judgement } from './judge.ts';
import type { Relation } from './relations.ts';
import { pathAlong } from './trace-search.ts';
import { LEFT, RIGHT, SIDES, unionOf, type Both, type Side, type Union } from './union.ts';

export interface Comparison extends Pick<Judgement, 'verdict' | 'limit' | 'classes' | 'related'> {
  readonly graphs: Both<Graph>;
  /** It holds on the left and fails on the right: both have been checked, on the formula as it reads back. */
  readonly formula?: Formula;
  /** A shortest trace of one side that the other lacks, and a path with that trace. */
  readonly trace?: {
    readonly side: Side;
    readonly labels: readonly string[];
    readonly path: readonly Edge[] | undefined;
  };
}

/** Positions of a game: while more is to be explored, at the end of a partial exploration, and on whole graphs. */
const EFFORT = { perState: 15, early: 300_000, last: 2_000_000, whole: 20_000_000 };
/** Formulas up to this length are shortened by trial, with this many positions for all trials. */
const SHORTENING = { length: 2000, positions: 400_000 };

/** The spaces must not have been unfolded. A difference near the start is found without exploring the rest. */
export function compare(spaces: Both<StateSpace>, relation: Relation, progress?: Progress): Comparison {
  const counted = (): void => progress?.(spaces[LEFT].size + spaces[RIGHT].size);
  const [left, right] = [new Explorer(spaces[LEFT], counted), new Explorer(spaces[RIGHT], counted)];
  for (let attempt = 0; ; attempt++) {
    const stretch = STRETCHES[attempt] ?? Infinity;
    const graphs = [left.graph(stretch), right.graph(stretch)] as const;
    const cut = graphs[LEFT].cut ?? graphs[RIGHT].cut;
    const last = left.done && right.done;
    const union = unionOf(graphs);
    const partial = Math.min(
      last ? EFFORT.last : EFFORT.early,
      EFFORT.perState * union.states + (last ? EFFORT.early : 0),
    );
    const most = cut === undefined ? EFFORT.whole : partial;
    const { formula, trace, ...judgement } = judge(union, relation, most);
    const mayBeShorter = relation.by === 'traces' && trace?.doubtful === true && attempt < STRETCHES.length - 1;
    if (!last && (judgement.verdict === null || mayBeShorter)) continue;
    if (judgement.verdict === null) return { verdict: null, limit: cut ?? judgement.limit, graphs };
    const found = trace?.found && traceOf(trace.found, union, graphs, relation);
    return { ...judgement, graphs, formula: formula && checked(formula, spaces, graphs, relation), trace: found };
  }
}

function traceOf(
  { side, labels }: { side: Side; labels: readonly number[] },
  union: Union,
  graphs: Both<Graph>,
  { style }: Relation,
): Comparison['trace'] {
  const { labelNames } = graphs[side];
  const numbers = new Map(labelNames.map((name, label) => [name, label]));
  const own = labels.map((label) => (label === TAU ? TAU : (numbers.get(union.labelNames[label] ?? '') ?? 0)));
  return {
    side,
    labels: own.map((label) => labelNames[label] ?? ''),
    path: pathAlong(graphs[side], own, style !== 'strong'),
  };
}

function checked(
  candidate: Formula,
  spaces: Both<StateSpace>,
  graphs: Both<Graph>,
  { style }: Relation,
): Formula | undefined {
  const text = ascii(printFormula(candidate));
  let formula: Formula;
  try {
    formula = readFormula(text);
  } catch (thrown) {
    // It nests too deeply to be read back.
    if (thrown instanceof SpecificationError) return undefined;
    throw thrown;
  }
  let spent = 0;
  const verdictOn = (side: Side, tried: Formula): Verdict | undefined => {
    const checker = new Checker(spaces[side], tried, { graph: graphs[side] });
    const [verdict] = checker.verdicts([0]);
    spent += checker.arena.size + 1000;
    return verdict;
  };
  const distinguishes = (tried: Formula): boolean => SIDES.every((side) => verdictOn(side, tried) === (side === LEFT));
  if (!distinguishes(formula)) return undefined;
  // Without one of its parts, a formula for branching bisimilarity could tell bisimilar states apart.
  if (style === 'branching' || text.length > SHORTENING.length) return formula;
  for (let shortened = true; shortened;) {
    shortened = false;
    for (const tried of withOnePartLess(formula)) {
      if (spent > SHORTENING.positions) return formula;
      if (!distinguishes(tried)) continue;
      [formula, shortened] = [tried, true];
      break;
    }
  }
  return formula;
}

function* withOnePartLess(formula: Formula): Generator<Formula> {
  if ('operands' in formula) {
    const { kind, operands } = formula;
    for (const index of operands.keys()) yield junction(kind, operands.toSpliced(index, 1));
    for (const [index, operand] of operands.entries()) {
      for (const less of withOnePartLess(operand)) yield { kind, operands: operands.with(index, less) };
    }
  } else if ('body' in formula) {
    // The first of two weak steps is often idle, as a silent one always is.
    const { body: inner } = formula;
    if ('over' in formula && formula.weak && inner.kind === formula.kind && inner.weak) yield inner;
    for (const body of withOnePartLess(inner)) yield { ...formula, body };
  }
}
