import { describe, expect, test } from 'vitest';
import * as engine from './index.ts';

const ccs = (text: string, rest: Partial<engine.Spec> = {}): engine.Spec => ({ language: 'ccs', text, ...rest });
const texts = (node: engine.ShownNode): string[] => [
  engine.flattened(node.conclusion),
  ...node.premises.flatMap(texts),
];

describe('a trace', () => {
  const trace = [
    { step: 2, label: 'b' },
    { step: 1, label: 'c' },
  ];

  test('follows its labels when an edit renumbers the steps', async () =>
    expect(engine.flattened((await engine.stateAt(ccs('P = b.c.d.0 + a.0;'), trace)).text)).toBe('d.0'));

  test('is kept as far as it still fits', async () =>
    expect((await engine.stateAt(ccs('P = a.0 + b.x.0;'), trace)).trace).toEqual(trace.slice(0, 1)));

  test('cannot name a step that is not there', () =>
    expect(engine.movesAlong(ccs('P = a.0;'), [1, 1])).rejects.toThrow('after 1 step has 0 steps'));
});

test('a step marks the part that changed', async () => {
  const [step] = (await engine.stateAt(ccs('A = a.A; B = b.c.B;', { start: 'B | A' }), [])).steps;
  expect(engine.flattened(step!.target.filter(({ styles }) => styles?.includes('marked')))).toBe('c.');
});

test('weak traces leave silent steps out', async () =>
  expect(
    (await engine.traces(ccs('P = tau.a.P + b.0;'), { length: 2, weak: true })).traces.map((each) => each.join('.')),
  ).toEqual(['', 'b', 'a', 'a.b', 'a.a']));

describe('a run', () => {
  test('that ends at the limit is done, and one that would go on is not', async () => {
    expect(await engine.run(ccs('P = a.b.0;', { limits: { steps: 2 } }))).toMatchObject({ status: 'done', length: 2 });
    expect(await engine.run(ccs('P = a.b.0;', { limits: { steps: 1 } }))).toMatchObject({
      status: 'limit',
      outcome: 'b.0',
    });
  });

  test('depends on its seed alone', async () => {
    const walk = async (seed: number) =>
      (await engine.run(ccs('P = a.P + b.P;', { limits: { steps: 30 } }), { seed })).opening;
    expect(await walk(4)).toEqual(await walk(4));
    expect(await walk(4)).not.toEqual(await walk(5));
  });
});

describe('the drawn part of a graph', () => {
  const counter = ccs('C = up.(C | down.0);');

  test('is all of a small graph', async () =>
    expect(await engine.graphPart(ccs('P = a.b.P + c.0;'))).toMatchObject({
      whole: true,
      nodes: [{}, {}, { end: 'done' }],
    }));

  test('grows where it is unfolded, and keeps what it had', async () => {
    const before = await engine.graphPart(counter);
    const { id } = before.nodes.find(({ folded }) => folded)!;
    const after = await engine.graphPart(counter, { unfolded: [id] });
    expect(after.nodes.find((node) => node.id === id)!.folded).toBe(false);
    expect(after.edges.slice(0, before.edges.length)).toEqual(before.edges);
    expect(after.whole).toBe(false);
  });

  test('gives no two states one id, even if their texts differ only far from the start', async () => {
    const spec = ccs(`Idle = 0; C = up.(C | down.0); D = in.(D | out.0); P = ${'Idle | '.repeat(400)}C | D;`);
    const ids = async (...steps: number[]) =>
      (await engine.graphPart(spec, { trace: steps.map((step) => ({ step })), wholeUpTo: 0 })).path.nodes;
    const [first, second] = [await ids(1, 1, 1, 1), await ids(2, 2, 2, 2)];
    expect(first.filter((id) => second.includes(id))).toEqual(first.slice(0, 1));
  });
});

describe('a derivation', () => {
  const subject = { kind: 'step', trace: [{ step: 1 }] } as const;

  test('is replayed in the order of evaluation', async () => {
    const at = async (moment: number) => texts((await engine.derivation(ccs('P = a.0;'), subject, { moment }))!.tree);
    expect(await at(0)).toEqual(['P –?→ ?']);
    expect(await at(2)).toEqual(['P –?→ ?', 'a.0 –a→ 0']);
    expect(await at(3)).toEqual(['P –a→ 0', 'a.0 –a→ 0']);
  });

  test('opens folded when it is large, and any subtree can be shown', async () => {
    const spec = ccs(`P = (a.0)${'[b/c]'.repeat(5000)};`);
    const { tree, size } = (await engine.derivation(spec, subject))!;
    expect([size, texts(tree).length < 30]).toEqual([5002, true]);
    expect(texts((await engine.derivation(spec, subject, { root: 5001 }))!.tree)).toEqual(['a.0 –a→ 0']);
  });
});

describe('a wrong call', () => {
  test.each([
    [{ language: 'cobol' }, /no language `cobol`/],
    [{ semantics: 'fast' }, /Choose `standard`/],
    [{ limits: { states: 0 } }, /positive whole number/],
    [{ text: ' '.repeat(8_000_001) }, /limit of 8,000,000 characters/],
  ])('%#: is an input error', (wrong, message) =>
    expect(engine.explore(ccs('P = 0;', wrong))).rejects.toThrow(message),
  );
});

test('a run whose steps cost more and more meets the limit on work', async () => {
  const text = 'mod GROW is sort S . op y : -> S . op w : S -> S . rl y => w(y) . endm';
  const { status, reason } = await engine.run({
    language: 'maude',
    text,
    start: `${'w('.repeat(3000)}y${')'.repeat(3000)}`,
    limits: { work: 10_000 },
  });
  expect([status, reason]).toEqual(['limit', expect.stringMatching(/work of one run/)]);
});
