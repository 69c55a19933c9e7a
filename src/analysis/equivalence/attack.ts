// Why two states differ: a step of one that the other cannot match, and from that a formula.
import { call, deeply, type Deep, type Formula } from '../../core/index.ts';
import { edgesOf, type Lts } from '../graph.ts';
import { junction } from '../logic/read-formula.ts';
import { TAU } from '../state-space.ts';
import type { Levels } from './strong.ts';
import { across, LEFT, SIDES, type Both, type Side } from './union.ts';

export interface Attack {
  readonly side: Side;
  readonly label: number;
  /** How the step may be matched. `rooted` is a first silent step, which needs at least one in reply. */
  readonly style: 'strong' | 'weak' | 'branching' | 'rooted';
  /** For each reply, a pair that differs. An `early` one is from before the step, as branching bisimilarity allows. */
  readonly replies: readonly { readonly pair: Both<number>; readonly early?: boolean }[];
}

/** Must be well founded: following replies ends at an attack that has none. */
export type Attacker = (pair: Both<number>) => Attack;

export const oriented = (side: Side, attacking: number, defending: number): Both<number> =>
  side === LEFT ? [attacking, defending] : [defending, attacking];

/** Attacks so as to win in the fewest rounds, and among such steps by one with the fewest replies. */
export function attackerBy(levels: Levels, lts: Lts, style: 'strong' | 'weak'): Attacker {
  return (pair) => {
    const round = levels.level(...pair) - 1;
    let best: { side: Side; label: number; target: number; replies: Map<number, number> } | undefined;
    for (const side of SIDES) {
      // One reply stands for all that agree with it for as many rounds as are left.
      const byLabel = new Map<number, Map<number, number>>();
      for (const { label, target } of edgesOf(lts, pair[across(side)])) {
        byLabel.set(
          label,
          (byLabel.get(label) ?? new Map<number, number>()).set(levels.blockAfter(round, target), target),
        );
      }
      for (const { label, target } of edgesOf(lts, pair[side])) {
        const replies = byLabel.get(label) ?? new Map<number, number>();
        if (replies.has(levels.blockAfter(round, target)) || replies.size >= (best?.replies.size ?? Infinity)) continue;
        best = { side, label, target, replies };
      }
    }
    if (!best) throw new Error('Two states that were split have no step that tells them apart.');
    const { side, label, target, replies } = best;
    return {
      side,
      label,
      style,
      replies: [...replies.values()].map((reply) => ({ pair: oriented(side, target, reply) })),
    };
  };
}

const MOST_OPERATORS = 500_000;

interface Sized {
  readonly formula: Formula;
  readonly id: number;
  /** Written out, with what is shared counted each time. */
  readonly size: number;
}

/** A formula that holds on the left and fails on the right. Undefined if it would be too long to write out. */
export function formulaFor(first: Attack, attacker: Attacker, labelNames: readonly string[]): Formula | undefined {
  const byPair = new Map<string, Sized>();
  const byShape = new Map<string, Sized>();

  function* build({ side, label, style, replies }: Attack): Deep<Sized | undefined> {
    const [early, late] = [new Set<Sized>(), new Set<Sized>()];
    for (const reply of replies) {
      const part = byPair.get(String(reply.pair)) ?? (yield* call(build(attacker(reply.pair))));
      if (!part) return undefined;
      byPair.set(String(reply.pair), part);
      (reply.early ? early : late).add(part);
    }
    const copies = style === 'branching' && label === TAU ? 2 : 1;
    const size =
      [...early].reduce((sum, part) => sum + part.size, 1) +
      copies * [...late].reduce((sum, part) => sum + part.size, 0);
    if (size > MOST_OPERATORS || byPair.size > MOST_OPERATORS) return undefined;
    const shape = [side, label, style, ...[early, late].map((parts) => [...parts].map(({ id }) => id).sort())].join(
      ' ',
    );
    const formulas = (parts: Set<Sized>): Formula[] => [...parts].map(({ formula }) => formula);
    const built = byShape.get(shape) ?? {
      formula: modal({ side, label, style }, labelNames, formulas(early), formulas(late)),
      id: byShape.size,
      size,
    };
    byShape.set(shape, built);
    return built;
  }

  return deeply(build(first))?.formula;
}

/** The branching case is that of Martens and Groote, "Minimal depth distinguishing formulas without until". */
export function modal(
  { side, label, style }: Omit<Attack, 'replies'>,
  labelNames: readonly string[],
  early: readonly Formula[],
  late: readonly Formula[],
): Formula {
  const [kind, all, any] = side === LEFT ? (['diamond', 'and', 'or'] as const) : (['box', 'or', 'and'] as const);
  const step = (over: number, weak: boolean, body: Formula): Formula => {
    // A weak step has any silent steps before it already.
    if (weak && over === TAU && body.kind === kind && body.weak) return body;
    return { kind, weak, over: { except: false, labels: [labelNames[over] ?? ''] }, body };
  };
  const after = junction(all, late);
  if (style === 'rooted') return step(TAU, false, late.length > 0 ? step(TAU, true, after) : after);
  if (style !== 'branching' || (early.length === 0 && late.length === 0)) return step(label, style !== 'strong', after);
  const strong = step(label, false, after);
  return step(TAU, true, junction(all, [...early, label === TAU ? junction(any, [after, strong]) : strong]));
}
