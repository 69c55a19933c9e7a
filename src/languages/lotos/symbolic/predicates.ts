// First-order formulas about data, in negation normal form. They are simplified as they are made, and made once.
import { counted, LimitError } from '../../../core/index.ts';
import {
  apply,
  decomposed,
  equal,
  isVariable,
  variablesOf,
  type Equality,
  type Term,
} from '../../../rewriting/index.ts';
import type { Algebra } from '../data/algebra.ts';
import { comparisonOf, gcd, type Comparison } from '../data/builtins.ts';
import type { Axiom } from '../data/signature.ts';
import type { Totality } from '../data/totality.ts';
import { plus, scaled, shifted, Sums, type Sum } from './linear.ts';

type Form =
  | { readonly kind: 'constant'; readonly holds: boolean }
  /** With `holds` false, each of these two is its own negation. */
  | ({ readonly kind: 'equality'; readonly holds: boolean } & Equality)
  /** Every unknown is a number, and `sum ≤ 0` or `sum = 0`. It is `total` if they always are numbers. */
  | {
      readonly kind: 'linear';
      readonly holds: boolean;
      readonly relation: '≤' | '=';
      readonly sum: Sum;
      readonly total: boolean;
    }
  | { readonly kind: 'and' | 'or'; readonly operands: readonly Predicate[] }
  /** What could not be eliminated. */
  | { readonly kind: 'exists' | 'forall'; readonly variables: readonly Term[]; readonly body: Predicate };

export type Predicate = Form & { readonly id: number; readonly free: readonly Term[]; readonly height: number };
export type Literal = Extract<Predicate, { kind: 'equality' | 'linear' }>;

export const isLiteral = (predicate: Predicate): predicate is Literal =>
  predicate.kind === 'equality' || predicate.kind === 'linear';
export const conjunctsOf = (predicate: Predicate): readonly Predicate[] =>
  predicate.kind === 'and' ? predicate.operands : [predicate];

const TALLEST = 200;
const MOST_KEPT = 500_000;

/** The work of going through a term. What is ground is mostly passed over. */
const weightOf = ({ ground, depth }: Term): number => (ground ? 0 : depth / 4);

function freeIn(operands: readonly Predicate[]): Term[] {
  const variables = new Set<Term>();
  for (const { free } of operands) for (const each of free) variables.add(each);
  return [...variables];
}

export class Predicates {
  readonly yes: Predicate = { kind: 'constant', holds: true, id: 0, free: [], height: 0 };
  readonly no: Predicate = { kind: 'constant', holds: false, id: 1, free: [], height: 0 };
  readonly sums: Sums;
  /** What is left of the work that the running task may do. */
  fuel = Infinity;
  /** The work of all tasks together. */
  spent = 0;
  private made = new Map<string, Predicate>();
  private readonly negations = new WeakMap<Predicate, Predicate>();
  private count = 2;

  constructor(
    readonly algebra: Algebra,
    readonly totality: Totality,
  ) {
    this.sums = new Sums(algebra);
  }

  constant(holds: boolean): Predicate {
    return holds ? this.yes : this.no;
  }

  spend(work = 1): void {
    this.spent += work;
    if ((this.fuel -= work) < 0)
      throw new LimitError('Reasoning about the data did not finish within its limit of work.');
  }

  all(equalities: readonly Equality[]): Predicate {
    return this.and(equalities.map(({ left, right }) => this.equal(left, right)));
  }

  equal(first: Term, second: Term): Predicate {
    this.spend(1 + weightOf(first) + weightOf(second));
    const { algebra, sums } = this;
    let [left, right] = [algebra.reduce(first), algebra.reduce(second)];
    if (equal(left, right)) return this.yes;
    if (algebra.numerals(left.sort) && this.totality.of(left) && this.totality.of(right))
      return this.compared('eq', sums.of(left), sums.of(right));
    if (Math.min(left.depth, right.depth) > TALLEST) return this.atom(left, right);
    const parts = decomposed({ left, right }, algebra);
    if (parts) return parts === 'clash' ? this.no : this.all(parts);
    if (left.ground || (!right.ground && algebra.id(right) < algebra.id(left))) [left, right] = [right, left];
    return (left.depth <= TALLEST ? this.connective(left, right) : undefined) ?? this.atom(left, right);
  }

  compared(comparison: Comparison, left: Sum, right: Sum): Predicate {
    const [up, down] = [plus(left, right, -1n), plus(right, left, -1n)];
    if (comparison === 'eq') return this.linear(up, '=');
    if (comparison === 'ne') {
      const total = [...up.parts.values()].every(({ unknown }) => this.totality.of(unknown));
      return total
        ? this.linear(up, '=', false)
        : this.or([this.compared('lt', left, right), this.compared('gt', left, right)]);
    }
    return this.linear(
      shifted(comparison === 'lt' || comparison === 'le' ? up : down, comparison.endsWith('t') ? 1n : 0n),
      '≤',
    );
  }

  linear(given: Sum, relation: '≤' | '=', holds = true): Predicate {
    const all = [...given.parts].sort(([a], [b]) => a - b);
    this.spend(all.reduce((work, [, { unknown }]) => work + weightOf(unknown), 0.5));
    if (all.some(([, { unknown }]) => unknown.ground)) return this.constant(!holds);
    const total = all.every(([, { unknown }]) => this.totality.of(unknown));
    if (total && !holds && relation === '≤') return this.linear(shifted(scaled(given, -1n), 1n), '≤');
    const kept = all.filter(([, { times }]) => !total || times !== 0n);
    let divisor = kept.reduce((common, [, { times }]) => gcd(common, times < 0n ? -times : times), 0n) || 1n;
    if (relation === '=' && given.constant % divisor !== 0n) return this.constant(!holds);
    if (relation === '=' && (kept[0]?.[1].times ?? 0n) < 0n) divisor = -divisor;
    const constant = given.constant / divisor + (given.constant > 0n && given.constant % divisor !== 0n ? 1n : 0n);
    const parts = new Map(kept.map(([id, { unknown, times }]) => [id, { unknown, times: times / divisor }]));
    const signs = [...parts.values()].map(({ times }) => times);
    if (constant > 0n && signs.every((times) => times >= 0n)) return this.constant(!holds);
    if (total && relation === '≤' && constant <= 0n && signs.every((times) => times <= 0n)) return this.yes;
    if (parts.size === 0) return this.constant((constant === 0n) === holds);
    const key = `${relation}${holds} ${constant} ${[...parts].map(([id, { times }]) => `${times}·${id}`).join()}`;
    return (
      this.made.get(key) ??
      this.added(
        key,
        { kind: 'linear', holds, relation, sum: { constant, parts }, total },
        variablesOf(...kept.map(([, { unknown }]) => unknown)),
      )
    );
  }

  and(operands: readonly Predicate[]): Predicate {
    return this.junction('and', operands);
  }

  or(operands: readonly Predicate[]): Predicate {
    return this.junction('or', operands);
  }

  junction(kind: 'and' | 'or', given: readonly Predicate[]): Predicate {
    const [unit, zero] = kind === 'and' ? [this.yes, this.no] : [this.no, this.yes];
    const members = new Set<Predicate>();
    for (const each of given) {
      if (each.kind === kind) for (const operand of each.operands) members.add(operand);
      else if (each !== unit) members.add(each);
    }
    if (members.has(zero)) return zero;
    const all = [...members];
    if (all.length < 2) return all[0] ?? unit;
    this.spend(all.length);
    const opposed = (each: Predicate): boolean =>
      members.has(isLiteral(each) ? this.not(each) : (this.negations.get(each) ?? zero));
    if (all.some(opposed) || this.givesTwoValues(all, kind === 'and')) return zero;
    // Within an operand of the other kind, the members beside it can be taken as settled.
    const simpler = all.map((each) => {
      if (!('operands' in each)) return each;
      if (each.operands.some((inner) => members.has(inner))) return unit;
      return each.operands.some(opposed)
        ? this.junction(
            each.kind,
            each.operands.filter((inner) => !opposed(inner)),
          )
        : each;
    });
    if (simpler.some((each) => !members.has(each))) return this.junction(kind, simpler);
    const operands = simpler.sort((a, b) => a.id - b.id);
    const key = `${kind} ${operands.map(({ id }) => id).join()}`;
    return this.made.get(key) ?? this.added(key, { kind, operands }, freeIn(operands), operands);
  }

  /** A quantifier as it stands. `Solver.exists` tries to eliminate it. */
  quantified(kind: 'exists' | 'forall', variables: readonly Term[], body: Predicate): Predicate {
    const key = `${kind} ${variables.map((each) => this.algebra.id(each)).join()} ${body.id}`;
    return (
      this.made.get(key) ??
      this.added(
        key,
        { kind, variables, body },
        body.free.filter((each) => !variables.includes(each)),
        [body],
      )
    );
  }

  not(predicate: Predicate): Predicate {
    let negation = this.negations.get(predicate);
    if (!negation) {
      this.negations.set(predicate, (negation = this.negated(predicate)));
      if (!this.negations.has(negation)) this.negations.set(negation, predicate);
    }
    return negation;
  }

  private negated(predicate: Predicate): Predicate {
    switch (predicate.kind) {
      case 'constant':
        return this.constant(!predicate.holds);
      case 'equality':
        return this.atom(predicate.left, predicate.right, !predicate.holds);
      case 'linear':
        return this.linear(predicate.sum, predicate.relation, !predicate.holds);
      case 'and':
      case 'or':
        return this.junction(
          predicate.kind === 'and' ? 'or' : 'and',
          predicate.operands.map((each) => this.not(each)),
        );
      case 'exists':
      case 'forall':
        return this.quantified(
          predicate.kind === 'exists' ? 'forall' : 'exists',
          predicate.variables,
          this.not(predicate.body),
        );
    }
  }

  private atom(left: Term, right: Term, holds = true): Predicate {
    const key = `${holds} ${this.algebra.id(left)} ${this.algebra.id(right)}`;
    return this.made.get(key) ?? this.added(key, { kind: 'equality', holds, left, right }, variablesOf(left, right));
  }

  /** Reads `E = true` or `E = false` by the top operation of `E`, where its meaning is known. */
  private connective(term: Term, truth: Term): Predicate | undefined {
    const { algebra, sums } = this;
    const [first, second] = term.args;
    const equates = equalityTest(algebra.axiomsOf(term.operator), algebra);
    if (equates && first && second && truth.ground && !term.operator.builtin) {
      const same = this.equal(first, second);
      return this.or([equal(truth, equates.yes) ? same : this.no, equal(truth, equates.no) ? this.not(same) : this.no]);
    }
    const value = algebra.operationOf(truth.operator)?.standard;
    const name = algebra.operationOf(term.operator)?.standard;
    const other = algebra.standard(value === 'true' ? 'false' : 'true', truth.sort);
    if ((value !== 'true' && value !== 'false') || !other) return undefined;
    const opposite = apply(other);
    const comparison = term.operator.builtin && comparisonOf(name);
    if (comparison && first && second)
      return this.compared(value === 'true' ? comparison : OPPOSITES[comparison], sums.of(first), sums.of(second));
    if (first && algebra.axiomsOf(term.operator).every(({ library }) => library)) {
      if (name === 'not') return this.equal(first, opposite);
      if (name === 'and' || name === 'or') {
        return this.junction(
          (name === 'and') === (value === 'true') ? 'and' : 'or',
          term.args.map((arg) => this.equal(arg, truth)),
        );
      }
    }
    return value === 'false' && this.totality.isTwoValued(term) ? this.not(this.atom(term, opposite)) : undefined;
  }

  /** Whether one term is said to equal two different values. */
  private givesTwoValues(members: readonly Predicate[], holds: boolean): boolean {
    const valued = new Set<number>();
    for (const each of members) {
      if (each.kind !== 'equality' || each.holds !== holds || !each.right.ground) continue;
      const id = this.algebra.id(each.left);
      if (valued.has(id)) return true;
      valued.add(id);
    }
    return false;
  }

  private added(key: string, form: Form, free: readonly Term[], parts: readonly Predicate[] = []): Predicate {
    const height = 1 + parts.reduce((most, part) => Math.max(most, part.height), 0);
    if (height > TALLEST)
      throw new LimitError(`A condition on the data nests deeper than the limit of ${counted(TALLEST, 'level')}.`);
    // Forgetting costs only sharing: equal predicates are then not seen to be equal at a glance.
    if (this.made.size >= MOST_KEPT) this.made = new Map();
    // A literal that spreads and adds fields is several times slower.
    const predicate = Object.assign(form, { id: this.count++, free, height });
    this.made.set(key, predicate);
    return predicate;
  }
}

const OPPOSITES: Readonly<Record<Comparison, Comparison>> = {
  eq: 'ne',
  ne: 'eq',
  lt: 'ge',
  ge: 'lt',
  le: 'gt',
  gt: 'le',
};

/** The two results of an operation that is defined as `x eq x = true; x eq y = false`, or with the premiss `x = y`. */
function equalityTest(
  [same, different, more]: readonly Axiom[],
  algebra: Algebra,
): { yes: Term; no: Term } | undefined {
  if (!same || !different || more || different.conditions.length > 0) return undefined;
  const [x, y, z] = same.left.args;
  const [u, v] = different.left.args;
  if (!x || !y || z || !u || !v || u === v || ![x, y, u, v].every(isVariable)) return undefined;
  const [premiss, another] = same.conditions;
  const sides = premiss ? [premiss.left, premiss.right] : [x];
  const isConstant = ({ args, operator }: Term): boolean => args.length === 0 && algebra.isFree(operator);
  const fits = !another && sides.includes(x) && sides.includes(y) && (!premiss || x !== y);
  return fits && isConstant(same.right) && isConstant(different.right)
    ? { yes: same.right, no: different.right }
    : undefined;
}
