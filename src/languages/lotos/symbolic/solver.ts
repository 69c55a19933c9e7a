// Decides what it can about data, by eliminating quantifiers. Each step keeps the meaning exactly, so a result that is
// a constant is certain; what resists stays quantified, and is "unknown".
import { LimitError, type Verdict } from '../../../core/index.ts';
import { apply, variable, variablesOf, type Sort, type Term } from '../../../rewriting/index.ts';
import type { Domains } from '../data/domains.ts';
import { Totality } from '../data/totality.ts';
import { pairing, termWith, type Values } from '../substitution.ts';
import { mapSum, type Sum } from './linear.ts';
import { conjunctsOf, isLiteral, Predicates, type Literal, type Predicate } from './predicates.ts';
import { buriedIn, counterpart, definitionOf, literalsOn, Range, rewritten, withoutNatural } from './test-points.ts';

/** A sort with so few values is expanded before anything cleverer is tried. */
const FEW_VALUES = 8;
const MOST_EXPANDED = 5000;
/** How many values are tried as witnesses, and how deep values are split by their constructors. */
const MOST_TRIED = 40;
const DEEPEST_SPLIT = 5;
const DEEPEST = 300;
const MOST_REMEMBERED = 100_000;

type Tactic = (variable: Term, rest: readonly Term[], body: Predicate) => Predicate | undefined;

export class Solver {
  readonly logic: Predicates;
  private readonly remembered = new Map<string, Predicate>();
  private splits = 0;
  private depth = 0;

  constructor(readonly domains: Domains) {
    this.logic = new Predicates(domains.algebra, new Totality(domains));
  }

  /** The result of a task, or undefined if it needs more work than that, or meets another limit. */
  within<Result>(work: number, task: () => Result): Result | undefined {
    const { logic, splits, depth } = this;
    const spare = logic.fuel > work ? logic.fuel - work : 0;
    logic.fuel = Math.min(logic.fuel, work);
    try {
      return task();
    } catch (thrown) {
      if (thrown instanceof LimitError) return undefined;
      throw thrown;
    } finally {
      logic.fuel = Math.max(0, logic.fuel) + spare;
      [this.splits, this.depth] = [splits, depth];
    }
  }

  satisfiable(predicate: Predicate): Verdict {
    const closed = this.exists(predicate.free, predicate);
    return closed.kind === 'constant' ? closed.holds : null;
  }

  forall(variables: readonly Term[], body: Predicate): Predicate {
    const { logic } = this;
    return variables.some((each) => body.free.includes(each))
      ? logic.not(this.exists(variables, logic.not(body)))
      : body;
  }

  exists(wanted: readonly Term[], body: Predicate): Predicate {
    const { logic } = this;
    const variables = body.free.filter((each) => wanted.includes(each));
    if (variables.length === 0) return body;
    const key = `${body.id} ${variables.map((each) => logic.algebra.id(each)).join()} ${this.splits}`;
    let result = this.remembered.get(key);
    if (result) return result;
    logic.spend();
    if (++this.depth > DEEPEST) throw new LimitError('Reasoning about the data went too deep.');
    result = this.eliminate(variables, body);
    this.depth--;
    if (this.remembered.size >= MOST_REMEMBERED) this.remembered.clear();
    this.remembered.set(key, result);
    return result;
  }

  substituted(root: Predicate, values: Values): Predicate {
    const { logic } = this;
    const { sums, algebra } = logic;
    const done = new Map<Predicate, Predicate>();
    const valueOf = algebra.evaluator(values);
    const instance = (part: Predicate): Predicate => {
      if ('operands' in part) return logic.junction(part.kind, part.operands.map(visit));
      if (part.kind === 'equality') {
        const same = logic.equal(valueOf(part.left), valueOf(part.right));
        return part.holds ? same : logic.not(same);
      }
      if (part.kind === 'linear') {
        logic.spend();
        const sum = mapSum(part.sum, (unknown) => sums.of(valueOf(unknown)));
        // A total literal may be the negation of the one that was written, which differs where a side is undefined.
        if (part.total && [...sum.parts.values()].some(({ unknown }) => !logic.totality.of(unknown))) {
          throw new LimitError('A number may be undefined.');
        }
        return logic.linear(sum, part.relation, part.holds);
      }
      if (part.kind === 'constant') return part;
      const inner = this.unused(
        part.variables.map(({ sort }) => sort),
        [...part.free, ...part.free.map((each) => termWith(each, values))],
      );
      const body = this.substituted(part.body, new Map([...values, ...pairing(part.variables, inner)]));
      return part.kind === 'exists' ? this.exists(inner, body) : this.forall(inner, body);
    };
    const visit = (part: Predicate): Predicate => {
      const result =
        done.get(part) ?? (part.free.some((each) => (values.get(each) ?? each) !== each) ? instance(part) : part);
      done.set(part, result);
      return result;
    };
    return visit(root);
  }

  /** Variables that no text can name, and that are not in any of the terms. */
  unused(sorts: readonly Sort[], terms: readonly Term[]): Term[] {
    const taken = new Set(variablesOf(...terms).map(({ value }) => value));
    let number = 0;
    return sorts.map((sort) => {
      while (taken.has(`#${number}`)) number++;
      return variable(`#${number++}`, sort);
    });
  }

  private eliminate(variables: readonly Term[], body: Predicate): Predicate {
    const { logic } = this;
    if (body.kind === 'or') return this.anyOf(body.operands, (each) => this.exists(variables, each));
    const groups = independent(variables, conjunctsOf(body));
    if (groups.length > 1)
      return logic.and(until(logic.no, groups, (group) => this.exists(variables, logic.and(group))));
    for (const tactic of this.exact) {
      for (const each of variables) {
        const result = tactic(
          each,
          variables.filter((other) => other !== each),
          body,
        );
        if (result) return result;
      }
    }
    const found =
      this.reshaped(variables, body) ??
      (body.free.length === variables.length ? this.searched(variables, body) : undefined);
    return found ?? logic.quantified('exists', variables, body);
  }

  /** Each removes a variable, or makes it easier to remove. The cheapest come first. */
  private readonly exact: readonly Tactic[] = [
    (each, rest, body) => {
      const values = conjunctsOf(body).flatMap(
        (part) => (isLiteral(part) && part.holds && counterpart(this.logic, part, each)) || [],
      );
      return values[0] && this.given(each, values[0], rest, body);
    },
    (each, rest, body) => this.expanded(each, rest, body, FEW_VALUES),
    (each, rest, body) => {
      const literals = literalsOn(each, body);
      const numeric =
        literals && this.logic.algebra.numerals(each.sort) && withoutNatural(this.logic, each, body, literals);
      const result = numeric || (literals && this.withoutIdentity(each, body, literals));
      return result && this.exists(rest, result);
    },
    (each, rest, body) => this.unburied(each, rest, body),
    (each, rest, body) => this.expanded(each, rest, body, MOST_EXPANDED),
  ];

  private given(each: Term, value: Term, rest: readonly Term[], body: Predicate): Predicate {
    return this.exists(rest, this.substituted(body, new Map([[each, value]])));
  }

  private expanded(each: Term, rest: readonly Term[], body: Predicate, most: number): Predicate | undefined {
    const values = this.domains.finite(each.sort);
    return values && values.length <= most
      ? this.anyOf(values, (value) => this.given(each, value, rest, body))
      : undefined;
  }

  /** A variable that is only compared for identity equals one of the terms that it meets, or none of them. */
  private withoutIdentity(each: Term, body: Predicate, literals: readonly Literal[]): Predicate | undefined {
    const { logic, domains } = this;
    const others = literals.flatMap((literal) => counterpart(logic, literal, each) ?? []);
    const roomy = domains.generators(each.sort).length === 0 || domains.sample(each.sort).length > others.length;
    if (others.length < literals.length || !roomy) return undefined;
    const none = rewritten(logic, body, (literal) =>
      literals.includes(literal) ? logic.constant(!literal.holds) : literal,
    );
    const wanted = others.filter((_, at) => literals[at]?.holds);
    return logic.or([none, ...wanted.map((value) => this.substituted(body, new Map([[each, value]])))]);
  }

  /** Names a term such as `x mod 2` by a variable of its own, which linear literals define. */
  private unburied(each: Term, rest: readonly Term[], body: Predicate): Predicate | undefined {
    const { logic } = this;
    const [term] = literalsOn(each, body)?.flatMap((literal) => buriedIn(literal, each) ?? []) ?? [];
    if (!term || this.splits >= DEEPEST_SPLIT) return undefined;
    const [result = term, spare = term] = this.unused([term.sort, term.sort], body.free);
    const definition = definitionOf(logic, term, result, spare);
    if (!definition) return undefined;
    const named = (part: Literal): Predicate =>
      part.kind === 'linear'
        ? logic.linear(logic.sums.replaced(part.sum, term, logic.sums.unknown(result)), part.relation, part.holds)
        : part;
    const simpler = logic.and([definition, rewritten(logic, body, named)]);
    const outcome = this.deeper(() => this.exists([each, ...rest, result, spare], simpler));
    return hasQuantifier(outcome) ? undefined : outcome;
  }

  /** Draws an inner `exists` out, or a disjunction apart. */
  private reshaped(variables: readonly Term[], body: Predicate): Predicate | undefined {
    const { logic } = this;
    const conjuncts = conjunctsOf(body);
    const part = conjuncts.find(({ kind }) => kind === 'exists') ?? conjuncts.find(({ kind }) => kind === 'or');
    const rest = conjuncts.filter((each) => each !== part);
    if (part?.kind === 'or')
      return this.anyOf(part.operands, (each) => this.exists(variables, logic.and([each, ...rest])));
    if (part?.kind !== 'exists') return undefined;
    const inner = this.unused(
      part.variables.map(({ sort }) => sort),
      body.free,
    );
    return this.exists(
      [...variables, ...inner],
      logic.and([this.substituted(part.body, pairing(part.variables, inner)), ...rest]),
    );
  }

  /** For a closed conjunction: looks for a contradiction in its arithmetic, and then for a witness. */
  private searched(variables: readonly Term[], body: Predicate): Predicate | undefined {
    const { logic, domains } = this;
    if (this.contradictory(body)) return logic.no;
    const [each, ...rest] = variables.toSorted(
      (a, b) => Number(!!logic.algebra.numerals(a.sort)) - Number(!!logic.algebra.numerals(b.sort)),
    );
    if (!each || this.splits >= DEEPEST_SPLIT) return undefined;
    const numerals = logic.algebra.numerals(each.sort);
    const cases: (() => Predicate)[] = [];
    let exhaustive = true;
    if (numerals) {
      const range = new Range(logic, each);
      const most = range.greatest(body) === undefined ? Math.ceil(MOST_TRIED / variables.length) : MOST_EXPANDED;
      let next = range.next(body, 0n);
      for (; next !== undefined && cases.length < most; next = range.next(body, next + 1n)) {
        const value = numerals.of(next);
        cases.push(() => this.given(each, value, rest, body));
      }
      exhaustive = next === undefined;
    } else {
      for (const operator of domains.generators(each.sort).toSorted((a, b) => a.arity - b.arity)) {
        const args = this.unused(operator.domain, body.free);
        cases.push(() => this.given(each, apply(operator, args), [...args, ...rest], body));
      }
    }
    const outcome = this.deeper(() => this.anyOf(cases, (run) => run()));
    return outcome === logic.yes || (outcome === logic.no && exhaustive && (numerals || cases.length > 0))
      ? outcome
      : undefined;
  }

  /** Whether the comparisons cannot hold even if each operation in them could give any number. */
  private contradictory(body: Predicate): boolean {
    const { logic } = this;
    let abstracted = false;
    const standIn = (unknown: Term): Sum => {
      abstracted ||= unknown.args.length > 0;
      return logic.sums.unknown(variable(`#for ${logic.algebra.id(unknown)}`, unknown.sort));
    };
    const comparisons = conjunctsOf(body).flatMap((part) =>
      part.kind === 'linear' && (part.holds || part.total)
        ? [logic.linear(mapSum(part.sum, standIn), part.relation, part.holds)]
        : [],
    );
    return (
      (abstracted || comparisons.length < conjunctsOf(body).length) &&
      this.satisfiable(logic.and(comparisons)) === false
    );
  }

  private deeper(task: () => Predicate): Predicate {
    this.splits++;
    const result = task();
    this.splits--;
    return result;
  }

  private anyOf<Item>(items: readonly Item[], solve: (item: Item) => Predicate): Predicate {
    return this.logic.or(until(this.logic.yes, items, solve));
  }
}

/** Solves the items in turn, as far as the first whose result settles the whole. */
function until<Item>(settling: Predicate, items: readonly Item[], solve: (item: Item) => Predicate): Predicate[] {
  const results: Predicate[] = [];
  for (const item of items) {
    results.push(solve(item));
    if (results.at(-1) === settling) break;
  }
  return results;
}

const hasQuantifier = (predicate: Predicate): boolean =>
  'body' in predicate || ('operands' in predicate && predicate.operands.some(hasQuantifier));

/** The conjuncts in groups that share none of the variables. Those without any come last. */
function independent(variables: readonly Term[], conjuncts: readonly Predicate[]): Predicate[][] {
  const users = new Map(variables.map((each): [Term, Predicate[]] => [each, []]));
  for (const part of conjuncts) for (const each of part.free) users.get(each)?.push(part);
  const left = new Set(conjuncts);
  const groups = variables.map((first) => {
    const [reached, group]: [Term[], Predicate[]] = [[first], []];
    for (const each of reached) {
      for (const part of users.get(each) ?? []) {
        if (!left.delete(part)) continue;
        group.push(part);
        reached.push(...part.free);
      }
      users.delete(each);
    }
    return group;
  });
  return [...groups, [...left]].filter((group) => group.length > 0);
}
