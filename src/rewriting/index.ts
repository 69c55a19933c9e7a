// First-order terms, matching and reduction, for ACT ONE and for Maude modules.
//
//   const nat = new Sort('Nat');
//   const [zero, succ] = [new Operator('0', [], nat), new Operator('Succ', [nat], nat)];
//   const numerals = new Numerals(zero, succ); // from here on, apply(succ, [numerals.of(4n)]) is the numeral 5
//   const half = new Operator('half', [nat], nat);
//   half.builtin = ([n]) => (typeof n?.value === 'bigint' ? numerals.of(n.value / 2n) : undefined);
//   const pred = new Operator('pred', [nat], nat);
//   const n = variable('n', nat);
//   const reducer = new Reducer([{ left: apply(pred, [apply(succ, [n])]), right: n }], { open: true });
//   const trace = new Trace();
//   reducer.reduce(apply(pred, [numerals.of(5n)]), 1000, trace); // 4, and trace.steps says how
//
// A term is an `operator` with `args`, or with a `value` if it is a numeral, another literal or a variable (whose
// value is its name). Terms are not interned: compare them with `equal`, or number them in a `TermTable`. A term
// remembers that it is normal, so it must meet only one `Reducer`. Nothing here overflows the stack on a deep term.
export { Clause, type ClauseOptions, type Match } from './clause.ts';
export { bitsOf, integerOf, refuseHuge, Numerals, power, product } from './numerals.ts';
export { Operator, type Builtin } from './operator.ts';
export { isLazy } from './pattern.ts';
export { compare, equal } from './order.ts';
export { Reducer } from './reducer.ts';
export { orderSorts, Sort, type Kind } from './sort.ts';
export { termsOf, type Condition, type Equation, type Membership, type Rewrite } from './statement.ts';
export { TermTable } from './term-table.ts';
export { application, apply, elementsOf, isVariable, literal, variable, type Term, type Value } from './term.ts';
export { TopIndex } from './top-index.ts';
export { decomposed, unify, type Equality } from './unification.ts';
export { Trace } from './trace.ts';
export { foldTerm, substitute, variablesOf, withArguments } from './walk.ts';
