import { notation, rich, type Doc, type Rich, type Schema } from '../core/index.ts';
import { using } from './running.ts';
import type { Spec } from './spec.ts';

export interface ShownRule {
  readonly name: string;
  readonly premises: readonly Rich[];
  readonly conclusion: Rich;
  readonly condition?: Rich;
  readonly says?: string;
}

export interface RuleGroup {
  readonly name: string;
  readonly rules: readonly ShownRule[];
}

const typeset = (doc: Doc): Rich => rich(typeof doc === 'string' ? notation(doc) : doc, { clip: 600 });

const shownRules = new WeakMap<Schema, ShownRule>();

export function shownRule(schema: Schema): ShownRule {
  const { name, premises = [], conclusion, condition, says } = schema;
  const shown = shownRules.get(schema) ?? {
    name,
    premises: premises.map(typeset),
    conclusion: typeset(conclusion),
    condition: condition === undefined ? undefined : typeset(condition),
    says,
  };
  shownRules.set(schema, shown);
  return shown;
}

/** The rules of the chosen semantics, by form of judgement. */
export const listRules = (spec: Spec): Promise<RuleGroup[]> =>
  using(spec, ({ system }) => system.relations.map(({ name, rules }) => ({ name, rules: rules.map(shownRule) })));
