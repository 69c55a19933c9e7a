// What a path of symbolic steps has found out about its variables.
import type { Step } from '../../core/index.ts';
import { variable, variablesOf, type Equality, type Term } from '../../rewriting/index.ts';
import { WORK_OF_A_STEP, type Machinery } from './machinery.ts';
import { conditionOf, variablesIn, type Move } from './moves.ts';
import { keyOf, nameOf } from './names.ts';
import { equalityWith, termWith } from './substitution.ts';
import type { Predicate } from './symbolic/predicates.ts';
import type { Behaviour } from './syntax.ts';

export interface Taken extends Step<Behaviour> {
  readonly move: Move;
  /** It gives a variable a value, and is no action. */
  readonly given?: boolean;
}

/** Knowledge that nests deeper than this is forgotten. Steps are then offered that cannot be taken, never the reverse. */
const TALLEST_KNOWLEDGE = 12;

export class PathCondition {
  /** What is known of the variables that are still free after a step. */
  private readonly knowledge = new WeakMap<Taken, Predicate>();

  constructor(private readonly machinery: Machinery) {}

  /** Why a move cannot follow a path. */
  objection(move: Move, path: readonly Taken[]): string | undefined {
    const { solver } = this.machinery;
    const condition = conditionOf(move);
    const known = condition.length === 0 ? solver.logic.yes : this.after(path);
    if (known === solver.logic.yes) return undefined;
    return this.machinery.canHold(condition, known) === false
      ? `${this.machinery.quoted(condition)} cannot hold together with the path's condition.`
      : undefined;
  }

  /** Equal for paths to one state that know the same about it. */
  key(path: readonly Taken[]): string {
    const { solver, identity } = this.machinery;
    const [known, last] = [this.after(path), path.at(-1)];
    if (!last || known === solver.logic.yes) return '';
    const places = new Map(
      identity.unfolded(last.target).free.map((each, at) => [each, variable(`#p${at}`, each.sort)]),
    );
    return String((solver.within(WORK_OF_A_STEP, () => solver.substituted(known, places)) ?? known).id);
  }

  private after(path: readonly Taken[]): Predicate {
    const { solver } = this.machinery;
    const { logic } = solver;
    const latest = path.findLastIndex((step) => this.knowledge.has(step));
    let known = this.knowledge.get(path[latest] as Taken) ?? logic.yes; // A weak map gives undefined for undefined.
    for (const step of path.slice(latest + 1)) {
      const before = known;
      const projected = solver.within(WORK_OF_A_STEP, () => {
        const all = logic.and([before, logic.all(conditionOf(step.move))]);
        return solver.exists(
          all.free.filter((each) => !step.target.free.includes(each)),
          all,
        );
      });
      known = projected && projected.height <= TALLEST_KNOWLEDGE ? projected : logic.yes;
      this.knowledge.set(step, known);
    }
    return known;
  }
}

export interface Told {
  readonly step: Taken;
  readonly move: Move;
  readonly condition: readonly Equality[];
}

/**
 * The steps of a path with every variable told apart. A name is used again once its variable is gone from the state,
 * so the earlier holders of a name get primes: the latest keeps it.
 */
export function toldApart(path: readonly Taken[]): Told[] {
  const holders = new Map<string, number>();
  const names = new Map<Term, Term>();
  const told: Told[] = [];
  for (const step of path.toReversed()) {
    const { move } = step;
    for (const each of [
      ...step.target.free,
      ...move.fresh,
      ...variablesOf(...move.values),
      ...variablesIn(conditionOf(move)),
    ]) {
      if (names.has(each)) continue;
      const later = holders.get(keyOf(each)) ?? 0;
      holders.set(keyOf(each), later + 1);
      names.set(
        each,
        later === 0 ? each : variable(`${nameOf(each)}${later > 3 ? `'${later}` : "'".repeat(later)}`, each.sort),
      );
    }
    const rename = (term: Term): Term => termWith(term, names);
    const condition = conditionOf(move).map((each) => equalityWith(each, names));
    told.push({ step, move: { ...move, values: move.values.map(rename), fresh: move.fresh.map(rename) }, condition });
    for (const each of move.fresh) names.delete(each);
  }
  return told.reverse();
}
