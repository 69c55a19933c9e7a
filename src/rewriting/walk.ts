// Walks over terms of any depth.
import { apply, isVariable, type Term } from './term.ts';

/** A term up to this depth is walked by recursion, which is several times faster. */
const SHALLOW = 60;

/** Computes a result for each distinct subterm from those of its arguments. `known` cuts the walk short. */
export function foldTerm<Result>(
  root: Term,
  combine: (term: Term, args: Result[]) => Result,
  known?: (term: Term) => Result | undefined,
): Result {
  const given = known?.(root);
  if (given !== undefined) return given;
  const results = new Map<Term, Result>();
  if (root.depth <= SHALLOW) {
    const visit = (term: Term): Result => {
      let result = results.get(term);
      if (result !== undefined || results.has(term)) return result as Result;
      result = known?.(term);
      if (result === undefined) result = combine(term, term.args.map(visit));
      results.set(term, result);
      return result;
    };
    return combine(root, root.args.map(visit));
  }
  const stack = [root];
  for (let term = stack.at(-1); term; term = stack.at(-1)) {
    const height = stack.length;
    if (!results.has(term)) {
      const result = known?.(term);
      if (result !== undefined) results.set(term, result);
      else {
        for (const arg of term.args.toReversed()) if (!results.has(arg)) stack.push(arg);
        if (stack.length > height) continue;
        const args = term.args.map((arg) => results.get(arg) as Result);
        results.set(term, combine(term, args));
      }
    }
    stack.pop();
  }
  return results.get(root) as Result;
}

/** The term itself, if these are its arguments already. */
export const withArguments = (term: Term, args: Term[]): Term =>
  args.every((arg, at) => arg === term.args[at]) ? term : apply(term.operator, args);

/** Replaces variables. The result is not reduced. */
export const substitute = (term: Term, valueOf: (variable: Term) => Term | undefined): Term =>
  foldTerm<Term>(term, withArguments, (node) =>
    node.ground ? node : isVariable(node) ? (valueOf(node) ?? node) : undefined,
  );

/** From left to right, each once. */
export function variablesOf(...terms: readonly Term[]): Term[] {
  const seen = new Set<Term>();
  const variables: Term[] = [];
  const stack = terms.toReversed();
  for (let term = stack.pop(); term; term = stack.pop()) {
    if (term.ground || seen.has(term)) continue;
    seen.add(term);
    if (isVariable(term)) variables.push(term);
    const { args } = term;
    for (let at = args.length - 1; at >= 0; at--) stack.push(args[at] as Term);
  }
  return variables;
}
