import { LimitError } from '../../../core/index.ts';
import {
  apply,
  foldTerm,
  integerOf,
  isVariable,
  Numerals,
  Operator,
  Reducer,
  Sort,
  TermTable,
  withArguments,
} from '../../../rewriting/index.ts';
import type { Term, Trace } from '../../../rewriting/index.ts';
import { builtinOf } from './builtins.ts';
import { Vocabulary, type Axiom, type Operation, type Profile, type SortDeclaration } from './signature.ts';

/** Steps for one reduction. */
const MOST_STEPS = 5_000_000;
/** Steps for a term that is only being tidied, and may never be needed. */
const FEW_STEPS = 2000;
const LARGEST_UNARY = 10_000n;

/** The owner of what the standard library declares. */
export const LIBRARY = 'Standard';

export interface Declaring {
  readonly written: string;
  readonly formal: boolean;
  readonly generic: boolean;
  /** Goes before the printed name if that is taken. */
  readonly owner: string;
}

export type Origin = Pick<Operation, 'marked' | 'standard' | 'place'>;

/** All the data of one specification: first its declarations and equations, then, once `seal`ed, their reduction. */
export class Algebra {
  /** Whatever a behaviour can hold, under the names that are printed. */
  readonly printed = new Vocabulary();
  readonly axioms = new Set<Axiom>();
  /** The sorts whose successor has equations of the author's, as in counting modulo 3. They are held in unary. */
  readonly unary = new Set<string>();
  /** The names of the author's sorts, which the library's must leave to them. Both sets are in lower case. */
  readonly reserved = new Set<string>();

  private readonly operations = new Map<Operator, Operation>();
  private readonly standards = new Map<Sort, Map<string, Operator>>();
  private readonly truths = new Map<Sort, Operator>();
  private readonly defining = new Map<Operator, Axiom[]>();
  /** Those with an equation for all arguments. */
  private readonly vanishing = new Set<Operator>();
  private readonly table = new TermTable();
  private readonly normalForms = new Map<number, Term | LimitError>();
  private readonly slow = new Set<number>();
  private reducer = new Reducer([]);
  private declarations = 0;

  declareSort({ written, formal, generic, owner }: Declaring): SortDeclaration {
    const taken = (name: string): boolean =>
      !!this.printed.sort(name) || (owner === LIBRARY && this.reserved.has(name.toLowerCase()));
    const name = generic ? written : unused(written, owner, taken);
    const symbol = `sort ${this.declarations++}`;
    const declared = { sort: new Sort(name), written, formal, generic, symbol, what: 'sort', role: 'name' } as const;
    if (!generic) this.printed.addSort(declared, name);
    return declared;
  }

  declareOperation({ written, formal, generic, owner }: Declaring, profile: Profile, origin: Origin): Operation {
    const { fixity, domain, range } = profile;
    const name = generic ? written : unused(written, owner, (taken) => this.printed.operation(taken, profile));
    const operator = new Operator(name, domain, range);
    const meaning = { symbol: `operation ${this.declarations++}`, what: 'operation', role: 'name' } as const;
    const operation = { ...meaning, ...origin, operator, fixity, written, formal, generic };
    this.operations.set(operator, operation);
    if (!generic) this.printed.addOperation(operation, name);
    if (origin.standard !== undefined && !formal) this.noteStandard(origin.standard, operator);
    const isTruth = domain.length === 0 && (origin.standard ?? written.toLowerCase()) === 'true';
    if (isTruth && !this.truths.has(range)) this.truths.set(range, operator);
    return operation;
  }

  /** Undefined for the operator of a variable. */
  operationOf(operator: Operator): Operation | undefined {
    return this.operations.get(operator);
  }

  /** The operation that the library calls `name`, with this result, whatever it is called now. */
  standard(name: string, range: Sort): Operator | undefined {
    return this.standards.get(range)?.get(name);
  }

  /** The constant `true` of a sort, if it has one: that makes it a sort of conditions. */
  truth(sort: Sort): Term | undefined {
    const operator = this.truths.get(sort);
    return operator && apply(operator);
  }

  /** Set for the sorts that are held as big integers. */
  numerals(sort: Sort): Numerals | undefined {
    return this.standard('0', sort)?.numerals;
  }

  /** What a decimal stands for in a sort, if that is the library's naturals or integers, or a copy of them. */
  numeral(value: bigint, sort: Sort): Term | undefined {
    const positive = this.standard('pos', sort);
    const natural = positive?.domain[0] && this.numeral(value, positive.domain[0]);
    if (natural) return apply(positive, [natural]);
    const [zero, successor] = [this.standard('0', sort), this.standard('succ', sort)];
    return zero?.name === '0' && successor ? this.counting(value, zero, successor) : undefined;
  }

  /** The number that a value of the library's integers is. */
  signed({ operator, args: [natural] }: Term): bigint | undefined {
    const size = integerOf(natural);
    const name = size === undefined ? undefined : this.operationOf(operator)?.standard;
    return name === 'pos' ? size : name === 'neg' ? -1n - (size ?? 0n) : undefined;
  }

  /** So many successors of zero. Undefined if that is too long to write out. */
  counting(value: bigint, zero: Operator, successor: Operator): Term | undefined {
    if (zero.numerals && successor.numerals) return zero.numerals.of(value);
    if (value > LARGEST_UNARY) return undefined;
    let term = apply(zero);
    for (let left = value; left > 0n; left--) term = apply(successor, [term]);
    return term;
  }

  /** Ends the declarations. What the library defines on big integers is computed, and needs no equations. */
  seal(): void {
    for (const operation of this.operations.values()) operation.operator.builtin = builtinOf(operation, this);
    const inForce = [...this.axioms].filter(({ left: { operator }, library }) => {
      return !library || (this.operationOf(operator)?.standard !== undefined && !operator.builtin);
    });
    const catchAlls = inForce.filter(({ left: { args }, conditions }) => {
      return conditions.length === 0 && new Set(args.filter(isVariable)).size === args.length;
    });
    for (const { left } of catchAlls) this.vanishing.add(left.operator);
    // An equation that no value matches must not apply to an open term either.
    const live = inForce.filter(({ left }) => !this.obstacleIn(left));
    for (const axiom of live) {
      if (!this.defining.get(axiom.left.operator)?.push(axiom)) this.defining.set(axiom.left.operator, [axiom]);
    }
    this.reducer = new Reducer(live, { open: true });
  }

  /** An operation in the arguments of a left side that is always reduced away before the equation is tried. */
  obstacleIn(pattern: Term): Operator | undefined {
    const computes = (operator: Operator): boolean =>
      operator.builtin !== undefined && !/^(div|mod)$/.test(this.operationOf(operator)?.standard ?? '');
    return operatorsBeneath(pattern).find((operator) => this.vanishing.has(operator) || computes(operator));
  }

  axiomsOf(operator: Operator): readonly Axiom[] {
    return this.defining.get(operator) ?? [];
  }

  /** Whether its applications never reduce, so that they are equal only if their arguments are. */
  readonly isFree = (operator: Operator): boolean =>
    !operator.variable && !operator.builtin && !this.defining.has(operator);

  /** Equal for equal terms. */
  id(term: Term): number {
    return this.table.idOf(term);
  }

  /** The normal form, or a `LimitError`. */
  readonly reduce = (term: Term): Term => {
    if (term.normal) return term;
    const id = this.id(term);
    let result = this.normalForms.get(id);
    if (!result) this.normalForms.set(id, (result = this.attempt(term, MOST_STEPS)));
    if (result instanceof LimitError) throw result;
    return result;
  };

  /** Gives the normal forms of terms with values put in. A part that they share, or that was met before, is reduced once. */
  evaluator(values: ReadonlyMap<Term, Term>): (term: Term) => Term {
    const done = new Map<Term, Term>();
    const known = (term: Term): Term | undefined =>
      term.ground || isVariable(term) ? this.reduce(values.get(term) ?? term) : done.get(term);
    const combine = (term: Term, args: Term[]): Term => {
      const result = this.reduce(withArguments(term, args));
      done.set(term, result);
      return result;
    };
    return (term) => foldTerm(term, combine, known);
  }

  /** The normal form if it is near, else the term itself. For terms behind an action, which may never be needed. */
  tidy(term: Term): Term {
    if (term.normal) return term;
    const id = this.id(term);
    if (this.slow.has(id)) return term;
    const result = this.normalForms.get(id) ?? this.attempt(term, FEW_STEPS);
    if (result instanceof LimitError) {
      this.slow.add(id);
      return term;
    }
    this.normalForms.set(id, result);
    return result;
  }

  traced(term: Term, trace: Trace): Term {
    return this.reducer.reduce(term, MOST_STEPS, trace);
  }

  private attempt(term: Term, steps: number): Term | LimitError {
    try {
      return this.table.shared(this.reducer.reduce(term, steps));
    } catch (thrown) {
      if (thrown instanceof LimitError) return thrown;
      throw thrown;
    }
  }

  private noteStandard(name: string, operator: Operator): void {
    const { range } = operator;
    const known = this.standards.get(range) ?? new Map<string, Operator>();
    this.standards.set(range, known);
    if (known.has(name)) return;
    known.set(name, operator);
    const zero = known.get('0');
    if (name === 'succ' && zero?.name === '0' && !this.unary.has(range.name.toLowerCase()))
      new Numerals(zero, operator);
  }
}

export function operatorsBeneath({ args }: Term): Operator[] {
  const parts = new Set(args);
  for (const part of parts) for (const arg of part.args) parts.add(arg);
  return [...parts].map(({ operator }) => operator);
}

function unused(written: string, owner: string, taken: (name: string) => unknown): string {
  const symbolic = !/^[\p{L}\p{N}]/u.test(written);
  let name = written;
  while (taken(name)) name = symbolic ? `${name}#` : `${owner}_${name}`;
  return name;
}
