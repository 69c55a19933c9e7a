import { expect, test } from 'vitest';
import { DEFAULT_LIMITS, type Limits } from '../../core/index.ts';
import { Census } from './census.ts';
import { Algebra } from './data/algebra.ts';
import { Identity } from './identity.ts';
import { Substitution } from './substitution.ts';
import { Terms } from './syntax.ts';

/** Counts 3,000 states, each one `[>` deeper than the last. */
function countDeepening(limits: Limits): void {
  const make = new Terms(new Algebra());
  const census = new Census(new Identity(new Substitution(make)), limits);
  for (let state = make.stop; state.nesting < 3000;)
    census.key((state = make.of({ kind: 'disable', left: state, right: make.stop })));
}

test('states that nest ever deeper meet a limit soon, unless the user has set one', () => {
  expect(() => countDeepening(DEFAULT_LIMITS)).toThrow(/held as terms, after 2,\d{3} states/);
  expect(() => countDeepening({ ...DEFAULT_LIMITS, states: 10_000, terms: 10_000 })).not.toThrow();
});

test('reasoning about conditions counts towards the same limit', () => {
  const make = new Terms(new Algebra());
  const census = new Census(new Identity(new Substitution(make)), DEFAULT_LIMITS);
  census.key(make.stop);
  census.charge(10_000_000);
  expect(census.key(make.stop)).toBe(make.stop.shape);
  expect(() => census.key(make.of({ kind: 'exit', offers: [] }))).toThrow(/reasoning about conditions, after 1 state/);
});
