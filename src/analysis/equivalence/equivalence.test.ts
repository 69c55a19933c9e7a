import fc from 'fast-check';
import { expect, test } from 'vitest';
import { check, compare, explore, minimised, type Spec } from '../../engine/index.ts';
import { after, silently, smallGraphs, specOf, weaklyAfter, type SmallGraph } from '../../testing/graphs.ts';
import { RELATIONS, type Relation } from './relations.ts';

/** The greatest relation in which each step is matched, found by striking out pairs. */
function greatest(graph: SmallGraph, style: Relation['style'], symmetric: boolean) {
  const table = graph.states.map(() => graph.states.map(() => true));
  const related = (s: number, t: number) => table[s]![t]!;
  const matches = (s: number, t: number) =>
    graph.steps.every(([source, label, target]) => {
      if (source !== s) return true;
      if (style !== 'branching')
        return (style === 'weak' ? weaklyAfter : after)(graph, [t], label).some((u) => related(target, u));
      if (label === 'tau' && related(target, t)) return true;
      return silently(graph, [t]).some(
        (u) => related(s, u) && after(graph, [u], label).some((v) => related(target, v)),
      );
    });
  for (let changed = true; changed;) {
    changed = false;
    for (const s of graph.states)
      for (const t of graph.states) {
        if (!related(s, t) || (matches(s, t) && (!symmetric || related(t, s)))) continue;
        table[s]![t] = false;
        changed = true;
      }
  }
  return related;
}

/** The length of a shortest trace that `s` has and `t` lacks. */
function missing(graph: SmallGraph, s: number, t: number, weak: boolean) {
  const seen = new Map([['', { left: [s], right: [t], length: 0 }]]);
  for (const { left, right, length } of seen.values()) {
    for (const label of weak ? ['a', 'b'] : ['a', 'b', 'tau']) {
      const [l, r] = [left, right].map((from) => (weak ? weaklyAfter : after)(graph, from, label)) as [
        number[],
        number[],
      ];
      if (l.length > 0 && r.length === 0) return length + 1;
      if (l.length > 0 && !seen.has(`${l} ${r}`)) seen.set(`${l} ${r}`, { left: l, right: r, length: length + 1 });
    }
  }
  return Infinity;
}

const shortest = (graph: SmallGraph, { style, oneWay }: Relation) =>
  Math.min(missing(graph, 0, 1, style !== 'strong'), oneWay ? Infinity : missing(graph, 1, 0, style !== 'strong'));

function byDefinition(graph: SmallGraph, relation: Relation) {
  if (relation.by === 'traces') return shortest(graph, relation) === Infinity;
  const related = greatest(graph, relation.style, relation.by === 'bisimulation');
  const rooted = (s: number, t: number) =>
    after(graph, [s], 'tau').every((u) => silently(graph, after(graph, [t], 'tau')).some((v) => related(u, v)));
  return related(0, 1) && (relation.oneWay || related(1, 0)) && (!relation.rooted || (rooted(0, 1) && rooted(1, 0)));
}

test.each(RELATIONS)('$id agrees with its definition, and explains each difference', (relation) =>
  fc.assert(
    fc.asyncProperty(smallGraphs, fc.integer({ min: 1, max: 6 }), async (graph, states) => {
      const [left, right] = [specOf(graph, 0), specOf(graph, 1)];
      const { verdict, formula, trace } = await compare(left, right, relation.id);
      expect(verdict).toBe(byDefinition(graph, relation));
      const limited = await compare({ ...left, limits: { states } }, { ...right, limits: { states } }, relation.id);
      expect([verdict, null]).toContain(limited.verdict);
      if (verdict) return;
      expect(trace?.length ?? Infinity).toBe(shortest(graph, relation));
      for (const each of [formula!, limited.formula ?? formula!]) {
        expect([(await check(left, each)).verdict, (await check(right, each)).verdict]).toEqual([true, false]);
      }
    }),
  ),
);

test.each(['strong', 'branching', 'weak'] as const)(
  'the classes of the %s quotient are those of the definition',
  (by) =>
    fc.assert(
      fc.asyncProperty(smallGraphs, async ({ states, steps }) => {
        // A new start reaches every state.
        const start = states.length;
        const graph = {
          states: [...states, start],
          steps: [...steps, ...states.map((state) => [start, 'c', state] as const)],
        };
        const related = greatest(graph, by, true);
        const expected = new Set(graph.states.map((s) => String(graph.states.filter((t) => related(s, t)))));
        const { classes } = await minimised(specOf(graph, start), by);
        expect(new Set(classes.map((own) => String(own.states.map(([piece]) => piece!.text).sort())))).toEqual(
          expected,
        );
      }),
    ),
);

const ccs = (text: string, start?: string): Spec => ({ language: 'ccs', text, start });
const counters = 'C = up.(C | down.0); D = up.(D | down.down.0);';

test.each(['strong', 'branching', 'weak', 'congruence', 'traces', 'weak-traces'])(
  '%s finds a difference near the start of endless processes',
  async (by) =>
    expect(await compare(ccs(counters, 'C'), ccs(counters, 'D'), by)).toMatchObject({
      verdict: false,
      trace: ['up', 'down', 'down'],
      side: 'right',
    }),
);

test('a difference that only branching bisimilarity sees is found in endless processes', async () => {
  const [left, right] = ['a.(b.0 + tau.c.0) + a.c.0 + d.C', 'a.(b.0 + tau.c.0) + d.C'].map((start) =>
    ccs(counters, start),
  );
  expect((await compare(left!, right!, 'branching')).formula).toContain('<<tau>>');
});

test('a formula does not spell out the silent steps before a weak one', async () => {
  const [left, right] = [
    'tau.(c.0 + tau.(c.0 + d.0 + tau.a.b.0)) + d.0',
    'tau.(c.0 + tau.(c.0 + d.0 + tau.a.0)) + d.0',
  ];
  const endless = 'E = e.(E | f.0);';
  const { verdict, formula } = await compare(ccs(endless, `${left} + E`), ccs(endless, `${right} + E`), 'weak');
  expect(verdict).toBe(false);
  expect(formula).not.toMatch(/<<tau>><<|\[\[tau\]\]\[\[/);
});

test('a long chain is reduced and compared', async () => {
  const chain = (length: number) => ccs(`P = ${'a.tau.'.repeat(length)}0;`);
  expect((await explore(chain(5000), { reduce: 'weak', moves: false })).states).toBe(5001);
  expect((await compare(chain(5000), chain(4999), 'strong', { moves: false })).trace).toHaveLength(9999);
});

test('related states share a group in the pictures', async () => {
  const { pictures } = await compare(ccs('', 'a.tau.b.0'), ccs('', 'a.b.0'), 'weak', { draw: [{}, {}] });
  expect(pictures!.map(({ groups }) => Object.values(groups).flat())).toEqual([
    [0, 1, 1, 2],
    [0, 1, 2],
  ]);
});
