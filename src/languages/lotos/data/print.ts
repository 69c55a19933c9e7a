// Values as text that reads back: `of` is added exactly where overloading leaves a doubt.
import { ascii, bracketedIf, joined, keyword, lazy, styled, symbol, type Doc } from '../../../core/index.ts';
import {
  equal,
  foldTerm,
  integerOf,
  isVariable,
  type Equality,
  type Sort,
  type Term,
} from '../../../rewriting/index.ts';
import type { Algebra } from './algebra.ts';
import { isNumeral, type Operation } from './signature.ts';

/** `known`: the surroundings fix its sort. `loose`: they do not. */
export type Place = 'known' | 'loose';

/** A value no deeper and no longer than this keeps its text. */
const KEPT = { depth: 100, length: 4000 };

export class ValuePrinter {
  private readonly applications = new WeakMap<Term, Doc>();

  /** `unsorted` tells the variables that need `of`, because nothing around them declares them. */
  constructor(
    private readonly algebra: Algebra,
    private readonly unsorted: (variable: Term) => boolean = () => false,
    private readonly possible = new WeakMap<Term, ReadonlySet<Sort>>(),
  ) {}

  withUnsorted(unsorted: (variable: Term) => boolean): ValuePrinter {
    return new ValuePrinter(this.algebra, unsorted, this.possible);
  }

  value(term: Term, place: Place = 'known'): Doc {
    return lazy(() => {
      const text = this.kept(term);
      const annotated = (inner: Doc): Doc => [inner, ' ', keyword('of'), ' ', styled('name', term.sort.name)];
      if (isVariable(term)) return this.unsorted(term) ? symbol(annotated(text), text) : text;
      if (place !== 'loose' || this.sortsOf(term).size < 2) return text;
      return annotated(bracketedIf(this.fixityOf(term) !== 'prefix', text));
    });
  }

  /** In brackets if it is an infix application. */
  operand(term: Term, place: Place = 'known'): Doc {
    const annotated = place === 'loose' && this.sortsOf(term).size > 1;
    return bracketedIf(this.fixityOf(term) === 'infix' && !annotated, this.value(term, place));
  }

  list(terms: readonly Term[], place: Place = 'known'): Doc {
    return [
      '(',
      joined(
        ', ',
        terms.map((term) => this.value(term, place)),
      ),
      ')',
    ];
  }

  /** A `conjunct` stands between `and`s, so its own connectives go in brackets. */
  equality({ left, right }: Equality, conjunct = false): Doc {
    const truth = this.algebra.truth(left.sort);
    if (truth && equal(right, truth))
      return bracketedIf(conjunct && /^(or|xor|implies|iff)$/i.test(left.operator.name), this.value(left));
    const shared = [...this.sortsOf(left)].filter((sort) => this.sortsOf(right).has(sort)).length;
    return [this.value(left, shared > 1 ? 'loose' : 'known'), ' = ', this.value(right)];
  }

  declaration(variable: Term): Doc {
    return [styled('variable', String(variable.value)), ':', styled('name', variable.sort.name)];
  }

  /** The sorts that a term's text could have if it stood alone without any `of`. */
  sortsOf(root: Term): ReadonlySet<Sort> {
    return foldTerm<ReadonlySet<Sort>>(
      root,
      (term, args) => {
        const sorts = new Set([term.sort, ...this.rivals(term, args).map(({ operator }) => operator.range)]);
        if (isNumeral(String(this.algebra.signed(term) ?? nameOf(term))))
          for (const { sort } of this.algebra.printed.sorts) if (this.algebra.numeral(0n, sort)) sorts.add(sort);
        this.possible.set(term, sorts);
        return sorts;
      },
      (term) => this.possible.get(term),
    );
  }

  private rivals(term: Term, args: readonly ReadonlySet<Sort>[]): Operation[] {
    if (isVariable(term)) return [];
    return this.algebra.printed
      .overloads(nameOf(term))
      .filter(
        ({ fixity, operator: { domain } }) =>
          fixity === this.fixityOf(term) &&
          domain.length === args.length &&
          domain.every((sort, at) => args[at]?.has(sort)),
      );
  }

  private fixityOf(term: Term): Operation['fixity'] {
    return term.args.length === 0 ? 'prefix' : (this.algebra.operationOf(term.operator)?.fixity ?? 'prefix');
  }

  /** Open values share their parts, and one part can stand thousands of times in a label. It is printed once. */
  private kept(term: Term): Doc {
    let doc = this.applications.get(term);
    if (doc) return doc;
    const whole = this.application(term);
    let text: Doc | undefined;
    const spelt = (): Doc => {
      const start = ascii(whole, { clip: KEPT.length });
      return start.length > KEPT.length ? whole : start;
    };
    doc =
      term.depth === 0 || term.depth > KEPT.depth
        ? whole
        : symbol(
            lazy(() => (text ??= spelt())),
            whole,
          );
    this.applications.set(term, doc);
    return doc;
  }

  private application(term: Term): Doc {
    const name = nameOf(term);
    const [first, second] = term.args;
    if (!first) return styled(isVariable(term) ? 'variable' : 'literal', name);
    const signed = this.algebra.signed(term);
    if (signed !== undefined && signed >= 0n) return styled('literal', String(signed));
    const minus = signed !== undefined && this.algebra.printed.overloads('-').filter(isNegation);
    if (minus && minus.length === 1 && minus[0]?.operator.range === term.sort)
      return styled('literal', `-(${-signed})`);
    const doubtful = this.doubtfulArgument(term);
    const placeOf = (at: number): Place => (doubtful(at) ? 'loose' : 'known');
    const fixity = this.fixityOf(term);
    if (fixity === 'juxtaposed')
      return [name, ' ', bracketedIf(placeOf(0) === 'loose', this.operand(first, placeOf(0)))];
    if (fixity === 'prefix' || !second)
      return [
        name,
        '(',
        joined(
          ', ',
          term.args.map((arg, at) => this.value(arg, placeOf(at))),
        ),
        ')',
      ];
    const left = first.operator === term.operator ? this.value(first, placeOf(0)) : this.operand(first, placeOf(0));
    return [left, ` ${name} `, this.operand(second, placeOf(1))];
  }

  /** Which arguments must show their sort, so that no other operation of this name and result fits. */
  private doubtfulArgument(term: Term): (at: number) => boolean {
    if (this.algebra.printed.overloads(term.operator.name).length < 2) return () => false;
    const rivals = this.rivals(
      term,
      term.args.map((arg) => this.sortsOf(arg)),
    ).filter(({ operator }) => operator.range === term.sort);
    const places = rivals.map(({ operator }) =>
      operator.domain.findIndex((sort, at) => sort !== term.operator.domain[at]),
    );
    return (at) => places.includes(at);
  }
}

const isNegation = ({ fixity, operator }: Operation): boolean => fixity === 'prefix' && operator.arity === 1;

const nameOf = (term: Term): string =>
  isVariable(term) || integerOf(term) !== undefined ? String(term.value) : term.operator.name;
