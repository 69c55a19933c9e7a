// The sorts and operations of ACT ONE, and the tables in which their names are looked up.
import type { Span } from '../../../core/index.ts';
import type { Equality, Equation, Operator, Sort } from '../../../rewriting/index.ts';
import type { Meaning } from '../passage.ts';

interface Declared extends Meaning {
  /** As its declaration spells it. The name that is printed differs if another scope has taken this one. */
  readonly written: string;
  /** A parameter of its type. */
  readonly formal: boolean;
  /** It belongs to a type with parameters, so only its actualisations can be used in a behaviour. */
  readonly generic: boolean;
}

export interface SortDeclaration extends Declared {
  readonly sort: Sort;
}

/** `juxtaposed` is the thesis's `s_`, which is applied without brackets. */
export type Fixity = 'prefix' | 'infix' | 'juxtaposed';

export interface Operation extends Declared {
  readonly operator: Operator;
  readonly fixity: Fixity;
  /** Declared with `(*! constructor *)`. */
  readonly marked: boolean;
  /** Its name in the standard library, which it keeps when it is renamed. Absent for the author's own. */
  standard: string | undefined;
  readonly place: Span;
  /** The library's, but declared again by the author, whose equations then replace the library's. */
  redeclared?: boolean;
}

export interface Axiom extends Equation {
  readonly conditions: readonly (Equality & { readonly kind: 'equal' })[];
  /** The type that states it. */
  readonly type: string;
  readonly library: boolean;
}

/** The names that a type, a scope or a start term can use. */
export class Vocabulary {
  private readonly sortsByName = new Map<string, SortDeclaration>();
  private readonly operationsByName = new Map<string, Operation[]>();
  /** Its own, without those of `outer`. */
  readonly sorts = new Set<SortDeclaration>();
  readonly operations = new Set<Operation>();

  /** The names, in lower case, of the sorts that are out of sight because their types have parameters. */
  readonly withheld = new Set<string>();

  constructor(private readonly outer?: Vocabulary) {}

  withholds(name: string): boolean {
    return this.withheld.has(name.toLowerCase()) || this.outer?.withholds(name) === true;
  }

  get visibleSorts(): SortDeclaration[] {
    return [...(this.outer?.visibleSorts ?? []), ...this.sorts];
  }

  get sortNames(): string[] {
    return this.visibleSorts.map(({ written }) => written);
  }

  get operationNames(): string[] {
    return [...(this.outer?.operationNames ?? []), ...[...this.operations].map(({ written }) => written)];
  }

  addSort(declaration: SortDeclaration, name = declaration.written): void {
    this.sorts.add(declaration);
    this.sortsByName.set(name.toLowerCase(), declaration);
  }

  addOperation(operation: Operation, name = operation.written): void {
    if (this.operations.has(operation)) return;
    this.operations.add(operation);
    const key = name.toLowerCase();
    if (!this.operationsByName.get(key)?.push(operation)) this.operationsByName.set(key, [operation]);
  }

  /** Adds another's own names. */
  include(other: Vocabulary): void {
    for (const sort of other.sorts) this.addSort(sort);
    for (const operation of other.operations) this.addOperation(operation);
  }

  sort(name: string): SortDeclaration | undefined {
    return this.sortsByName.get(name.toLowerCase()) ?? this.outer?.sort(name);
  }

  /** An operation hides an outer one that has the same sorts. */
  overloads(name: string): readonly Operation[] {
    const own = this.operationsByName.get(name.toLowerCase()) ?? [];
    const outer = this.outer?.overloads(name) ?? [];
    if (own.length === 0) return outer;
    if (outer.length === 0) return own;
    const visible = ({ fixity, operator }: Operation): boolean =>
      !own.some((inner) => hasProfile(inner, { fixity, domain: operator.domain, range: operator.range }));
    return [...own, ...outer.filter(visible)];
  }

  operation(name: string, profile: Profile): Operation | undefined {
    return this.overloads(name).find((operation) => hasProfile(operation, profile));
  }
}

/** A type with all that it imports. */
export interface Presentation {
  readonly name: string;
  readonly vocabulary: Vocabulary;
  readonly axioms: Set<Axiom>;
}

export const hasParameters = ({ sorts, operations }: Vocabulary): boolean =>
  [...sorts, ...operations].some(({ formal }) => formal);

export interface Profile {
  readonly fixity: Fixity;
  readonly domain: readonly Sort[];
  readonly range: Sort;
}

const hasProfile = (operation: Operation, { fixity, domain, range }: Profile): boolean =>
  operation.fixity === fixity &&
  operation.operator.range === range &&
  operation.operator.arity === domain.length &&
  operation.operator.domain.every((sort, at) => sort === domain[at]);

export const isNumeral = (name: string): boolean => /^\d+$/.test(name);

export const profileOf = ({ domain, range }: Pick<Operator, 'domain' | 'range'>): string =>
  `${domain.map(({ name }) => name).join(', ')} -> ${range.name}`.trim();
