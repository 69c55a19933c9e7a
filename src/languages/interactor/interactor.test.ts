import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { ascii, flattened } from '../../core/index.ts';
import {
  check,
  explore,
  inputMove,
  inspect,
  listExamples,
  run,
  stateAt,
  type Move,
  type Spec,
} from '../../engine/index.ts';
import { labelsAfter, mended, problems, shapeOf, stepsAfter } from '../../testing/kit.ts';
import { languageLaws } from '../../testing/language-laws.ts';
import { printExpression } from './print.ts';
import { read } from './read.ts';
import type { Expression } from './syntax.ts';

languageLaws('interactor');

const HEAD =
  'box interactor:\n  u : human actor\n  go : void event from u\n  a : number flow from u\n  x : number flow to u\n';
const box = (lines: string, rest: Partial<Spec> = {}): Spec => ({
  language: 'interactor',
  text: HEAD + lines,
  ...rest,
});
const example = async (name: string) => (await listExamples()).find(({ id }) => id === `interactor/${name}`)!.spec;
const outcome = async (spec: Spec) => (await run(spec)).outcome;

describe('flows', () => {
  test.each([
    ['  x = a * 2 + 1', '', 'a = 0, x = 1'],
    ['  x = a + 0.2', 'a = 0.1', 'a = 0.1, x = 0.3'],
    ['  on go : x = x + a', 'a = 3; go; go', 'a = 3, x = 6'],
    ['  on a : x = x + 1', 'a = 3; a = 3; a = -1', 'a = -1, x = 2'],
    ['  when a > 1 : on go : x = 7', 'go; a = 2', 'a = 2, x = 0'],
    ['  when a > 1 :\n    when a < 5 :\n      x = a\n  x = 9', 'a = 3', 'a = 3, x = 3'],
    ['  x = if a > 0\n    then round(a,\n      5)\n    else -1', 'a = 13', 'a = 13, x = 15'],
    ['  t : text or number flow\n  t = if a == 0 then "n" + 1 else a', '', 'a = 0, x = 0, t = "n1"'],
    ['  e : number event\n  e = a\n  on e : x = x + 1', 'a = 1', 'a = 1, x = 1'],
  ])('%j after %j', async (lines, start, expected) => expect(await outcome(box(lines, { start }))).toBe(expected));

  test('the connexion written first is served first, and each token has its proof', async () => {
    const spec = box('  y : number flow\n  x = a\n  y = a', { start: 'a = 1' });
    const { opening } = await run(spec);
    expect(opening.slice(opening.indexOf('a = 1')).map((label) => label.replace(' : 1', ''))).toEqual([
      ...['a = 1', 'u -> a', 'a -> expr#1', 'expr#1 -> set#1', 'set#1 -> x', 'x -> u'],
      ...['a -> expr#2', 'expr#2 -> set#2', 'set#2 -> y'],
    ]);
    expect(shapeOf((await stepsAfter(spec, 'start expr#1'))[0]!.derivation)).toBe('Token(Assign-Value)');
  });

  test('division by zero ends the run with an error', async () =>
    expect(await run(box('  x = 6 / (a - 2)', { start: 'a = 2' }))).toMatchObject({
      status: 'error',
      reason: expect.stringMatching(/by zero/),
    }));
});

describe('the stale token', () => {
  const SAFE = 'max X. [control is true][brake is 1]ff and [-]X';

  test('puts the car in control under the brake, on the stack', async () => {
    const { verdict, trace } = await check(await example('stale-token'), SAFE);
    expect([verdict, trace?.slice(0, 2)]).toEqual([false, ['brake = 1', 'switch']]);
  });

  test('is dropped under latest', async () =>
    expect((await check({ ...(await example('stale-token')), semantics: 'latest' }, SAFE)).verdict).toBe(true));
});

test('the microwave never heats with its door open', async () => {
  const settings = { samples: 'door = "Shut", "Open"; more; start; tick', watch: 'door, heating' };
  const spec = { ...(await example('microwave')), settings };
  expect((await check(spec, 'max X. [heating is true][door is "Open"]ff and [-]X')).verdict).toBe(true);
  expect((await explore(spec)).states).toBe(11);
});

test('the panel drives the cruise control', async () => {
  const spec = await example('cruise-control');
  const trace: Move[] = [];
  for (const input of ['wish = Control', 'speed = 87', 'switch', 'faster', 'speed = 100'])
    trace.push(await inputMove(spec, trace, input));
  expect(flattened((await stateAt(spec, trace)).text).replace(/\s+/g, ' ')).toContain(
    'target = 90, mode = "Control", alert = true',
  );
  await expect(inputMove(spec, trace, 'speed = fast')).rejects.toThrow(/A value is needed/);
});

test('a loop that does not settle meets the limit, and is named', async () => {
  const spec = { ...(await example('feedback')), start: 'celsius = 1' };
  expect(await run(spec)).toMatchObject({
    status: 'limit',
    reason: expect.stringMatching(/loop through `(celsius|kelvin)`, `(celsius|kelvin)`\.$/),
  });
});

test('interpretation takes one step for each construct', async () => {
  const spec = box('  on go : x = a', { settings: { stage: 'interpretation' } });
  expect(await run(spec)).toMatchObject({ length: 6, outcome: '7 behaviours, 8 connexions' });
  expect(await labelsAfter(spec)).toEqual(['u : actor']);
});

test('a constant without a value is asked for', async () => {
  const spec = box('  k : number constant\n  x = k');
  expect((await inspect(spec)).settings[0]!.name).toBe('k');
  expect(await problems(spec)).toEqual([expect.stringMatching(/^6:3 The constant `k` needs a value/)]);
  expect(await outcome({ ...spec, settings: { k: '4' } })).toBe('a = 0, x = 4');
});

describe('errors', () => {
  test.each([
    ['  x = a > 1', /^6:7 `x` takes `number`, but this is `boolean`/],
    ['  x = go', /^6:7 .*carries no value/],
    ['  u = 1', /^6:3 .*an actor, but a flow/],
    ['  a : text flow', /^6:3 .*already declared/],
    ['  y : number flow to x', /^6:22 .*an actor is needed/],
    ['  on go :\n    when a > 1 : x = 1', /^7:5 .*no port for a trigger/],
    ['  on a : x = x + a', /^6:18 This is the previous value of `a`/],
    ['  x = crop(1, a)', /^6:7 .*3 arguments, not 2/],
    ['  when a : x = 1', /^6:8 A condition takes `boolean`/],
  ])('%j', async (lines, message) => expect(await problems(box(lines))).toEqual([expect.stringMatching(message)]));

  test('a misspelt symbol is mended', async () => {
    const text = (symbol: string) =>
      `side data:\n  symbol in {"Left", "Right"}\n${HEAD}  s : side flow\n  s = "${symbol}"`;
    expect(await mended({ language: 'interactor', text: text('Rihgt') })).toBe(text('Right'));
  });

  test.each([
    ['  on go :\n  x = 1', '  on go :\n    x = 1'],
    ['  on go :\n    x = 1\n    y : number flow', '  on go :\n    x = 1\n  y : number flow'],
    ['  y : flow', '  y : number flow'],
  ])('%j is mended', async (lines, better) => expect(await mended(box(lines))).toBe(box(better).text));

  test('the advice for a stale value gives the new one', async () => {
    const spec = box('  copy : number event\n  on copy : x = x + a\n  copy = a', { start: 'a = 3; a = 4' });
    expect(await run(spec)).toMatchObject({ outcome: expect.stringContaining('x = 7') });
  });

  test('one faulty line does not hide the next', async () =>
    expect((await problems(box('  x = a + * 2\n  x = 1\n  x = nothing'))).map((each) => each[0])).toEqual(['6', '8']));

  test('a scenario sets only what an actor sends', async () =>
    expect(await problems(box('', { start: 'go; x = 1' }))).toEqual([
      expect.stringMatching(/^1:5 No actor sends `x`/),
    ]));
});

test('printing then reading gives the same expression', () => {
  const at = { from: 0, to: 0 };
  const operation = (operator: string, operands: Expression[]): Expression => ({
    ...at,
    kind: 'operation',
    operator,
    place: at,
    operands,
  });
  const { expression } = fc.letrec<{ expression: Expression }>((tie) => ({
    expression: fc.oneof(
      { maxDepth: 4, depthSize: 'large' },
      fc.constantFrom<Expression>(
        { ...at, kind: 'variable', name: 'to' },
        ...[1.5, true, 'a"b\\'].map((value) => ({ ...at, kind: 'literal' as const, value })),
      ),
      fc
        .tuple(fc.constantFrom('||', '&&', '<', '==', '-', '+', '%', 'min'), tie('expression'), tie('expression'))
        .map(([sign, ...both]) => operation(sign, both)),
      fc.tuple(fc.constantFrom('!', '-'), tie('expression')).map(([sign, operand]) => operation(sign, [operand])),
      fc
        .tuple(tie('expression'), tie('expression'), tie('expression'))
        .map((operands) => ({ ...at, kind: 'conditional' as const, operands })),
    ),
  }));
  const unplaced = (value: unknown) =>
    JSON.parse(JSON.stringify(value, (key, part) => (key === 'from' || key === 'to' ? 0 : part)));
  fc.assert(
    fc.property(expression, (written) => {
      expect(unplaced(read(`i interactor:\n  x = ${ascii(printExpression(written))}`).constructs)).toMatchObject([
        { expression: written },
      ]);
    }),
  );
});

test('the pace changes no outcome, under either semantics', async () => {
  const spec = await example('cruise-control');
  const action = fc.constantFrom(
    'switch',
    'faster',
    'slower',
    'brake = 1',
    'brake = 0',
    'speed = 62',
    'speed = 140',
    'wish = "Control"',
    'wish = "Off"',
  );
  await fc.assert(
    fc.asyncProperty(
      fc.array(action, { maxLength: 6 }),
      fc.constantFrom('stack', 'latest'),
      async (actions, semantics) => {
        const at = (pace: string) =>
          run({ ...spec, semantics, start: actions.join('; '), settings: { pace }, limits: { steps: 5000 } });
        const [tokens, whole] = [await at('tokens'), await at('actions')];
        expect(whole.status).toBe(tokens.status);
        if (tokens.status === 'done') expect(whole.outcome).toBe(tokens.outcome);
      },
    ),
    { numRuns: 40 },
  );
});
