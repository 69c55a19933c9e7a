// The semantics `equations`: a reduction, one equation at a time. The steps that settle an equation's conditions are
// its premises.
import {
  LimitError,
  spanOf,
  type Limits,
  type Relation,
  type Rule,
  type Schema,
  type System,
} from '../../core/index.ts';
import { equal, foldTerm, withArguments, type Rewrite, type Term } from '../../rewriting/index.ts';
import type { Module } from './modules/module.ts';
import { allowance, type NamedEquation } from './running/theory.ts';
import { Printer } from './terms/printer.ts';
import { endingOf } from './transitions.ts';
import { viewOf } from './view.ts';

const BUILT_IN: Schema = {
  name: 'built-in',
  conclusion: 'f(v_{1}, …, v_{n}) = v',
  says: 'An operation of the prelude, such as + or if, computes its result in one step.',
};

/** The equations of a module's theory carry their statements. */
const equationOf = ({ equation }: Rewrite): NamedEquation | undefined => equation as NamedEquation | undefined;

/** A step on the whole term. Like Maude, it reduces all copies of a subterm at once. */
function stepOf({ theory }: Module, term: Term, limits: Limits): Rewrite | undefined {
  const step = theory.reducer.firstStep(term, allowance(limits));
  if (!step) return undefined;
  const { redex } = step;
  const result = foldTerm<Term>(term, withArguments, (node) =>
    equal(node, redex) ? step.result : node.normal || node.depth < redex.depth ? node : undefined,
  );
  if (result === term && !equal(redex, step.result)) throw new LimitError('This step cannot be shown on its own.');
  return { ...step, redex: term, result };
}

/** How many steps a reduction takes, up to `most`. */
export function reductionLength(module: Module, start: Term, most: number, limits: Limits): number {
  let length = 0;
  for (let step = stepOf(module, start, limits); step && length < most; step = stepOf(module, step.result, limits))
    length++;
  return length;
}

export function reductionSystem(module: Module, start: Term, limits: Limits): System<Term> {
  const { printer, theory, signature } = module;
  const schemas = new Printer(signature, module.variables, 'schema');
  const names = new Map<NamedEquation | undefined, string>([[undefined, BUILT_IN.name]]);
  const counts = new Map<string, number>();
  const rule = (schema: Schema, equation?: NamedEquation): Rule<Rewrite, Term> => ({
    ...schema,
    on: schema.name,
    *apply(step, by) {
      if (equationOf(step) !== equation) return;
      for (const premise of step.premises) yield* by.one(equals, premise);
      by.conclude(step.result);
    },
  });
  const rules = theory.equations.map((equation) => {
    const { head, written = head, conditions, label, otherwise } = equation.statement;
    const top = equation.left.operator.name.replaceAll('`', '');
    counts.set(top, (counts.get(top) ?? 0) + 1);
    const name = label ?? `${top}-${counts.get(top)}`;
    names.set(equation, name);
    const premises = conditions.map((condition) => schemas.phrase(condition));
    return rule(
      { name, premises, conclusion: schemas.phrase(written), condition: otherwise ? 'otherwise' : undefined },
      equation,
    );
  });
  const own = (at: number): boolean => theory.equations[at]?.statement.span.file === undefined;
  const equals: Relation<Rewrite, Term> = {
    name: `The equations of ${module.name}`,
    unknowns: ['result'],
    results: (result) => [printer.term(result, true)],
    judgement: ({ redex }, [result = '']) => [printer.term(redex, true), ' = ', result],
    shape: (step) => names.get(equationOf(step)) ?? '',
    rules: [...rules.filter((_, at) => own(at)), rule(BUILT_IN), ...rules.filter((_, at) => !own(at))],
  };
  return {
    relations: [equals],
    start,
    steps(term, prover) {
      const step = stepOf(module, term, limits);
      if (!step) return [];
      return prover
        .solve(equals, step)
        .map((proof) => ({ label: names.get(equationOf(step)) ?? '', target: step.result, proof }));
    },
    key: (term) => theory.table.idOf(term),
    show: (term) => printer.term(term),
    end: (term) => endingOf(module, theory.reducer.reduce(term, allowance(limits))),
    view: (term) => viewOf(module, term),
    moved(_, { goal }) {
      // The goals of this system's one relation are steps.
      const span = equationOf(goal as Rewrite)?.statement.span;
      return span && span.file === undefined ? [spanOf(span)] : [];
    },
  };
}
