import { describe, expect, test, vi } from 'vitest';
import { explore } from '../../analysis/graph.ts';
import { stateSpace } from '../../analysis/state-space.ts';
import * as engine from '../../engine/index.ts';
import { running } from '../../engine/running.ts';
import { labelsAfter, mended, outcomes, problems, shapeOf, stepsAfter } from '../../testing/kit.ts';
import { languageLaws } from '../../testing/language-laws.ts';

languageLaws('lotos');

const file = (text: string, more: Partial<engine.Spec> = {}) => ({ language: 'lotos', text, ...more });
const spec = (behaviour: string, where = '', more: Partial<engine.Spec> = {}) =>
  file(`specification S [a, b, c, g, h] library NATURAL endlib behaviour\n${behaviour}\nwhere ${where} endspec`, more);
const concrete = (behaviour: string, where = '', settings = {}) =>
  spec(behaviour, where, { semantics: 'concrete', settings });
const conditions = async (of: engine.Spec, ...labels: string[]) =>
  (await stepsAfter(of, ...labels)).map(({ label, condition }) => (condition ? `${label} [${condition}]` : label));
const size = async (of: engine.Spec) => {
  const { states, transitions, complete } = await engine.explore(of);
  return [states, transitions, complete];
};

describe('behaviours', () => {
  test.each([
    ['a; stop [] b; stop [> c; stop', ['a'], ['c']],
    ['a; exit [> b; exit >> c; stop', ['b', 'i'], ['c']],
    ['a; hide b in b; stop [] c; stop', ['a'], ['c', 'i']],
    ['[true] -> a; stop [] [false] -> b; stop ||| c; stop', [], ['a', 'c']],
    ['i; a; stop || a; stop', [], ['i']],
    ['A; STOP |[a]| a; B; Stop', ['a'], ['b']],
    ['g ?x, y : Nat; h !(x - y); stop |[g]| g !5 !2; stop', ['g !5 !2'], ['h !3']],
    ['let x : Nat = 1 in g ?x : Nat !x; stop', [], ['g ?x:Nat !1']],
    ['let x : Nat = 1 in let x : Nat = 2, y : Nat = x in g !x !y; stop', [], ['g !2 !1']],
    ['choice x, y in [a, b] [] x; y; stop', [], ['a', 'a', 'b', 'b']],
    ['par x in [a, b] |[c]| x; c; stop', ['a', 'b'], ['c']],
    ['(choice n : Nat [] [n lt 9] -> g !n; h !n; stop) |[g]| g !4; stop', ['g !4'], ['h !4']],
    ['exit (any Nat, 2) || exit (1, any Nat)', [], ['exit !1 !2']],
    ['g [1 lt 2]; stop', [], ['g']],
    ['a; stop [ ] choice x in [b] [ ] x; stop', [], ['a', 'b']],
  ])('%s', async (behaviour, path, labels) => expect(await labelsAfter(spec(behaviour), ...path)).toEqual(labels));

  test('a step is proved by the rules of its operators', async () => {
    const [step] = await stepsAfter(spec('hide g in g !1; stop |[g]| [true] -> g ?x : Nat; stop'));
    expect(shapeOf(step!.derivation)).toBe('Inst(Hide2(Sync(Prefix, Guard(Prefix))))');
  });

  test('a value that is passed on is not captured', async () => {
    const passing = spec('g ?y : Nat; P [h, a] (y)', 'process P [h, a] (x : Nat) := h ?y : Nat; a !x !y; stop endproc');
    expect(await labelsAfter(passing, 'g ?y:Nat', 'h ?y1:Nat')).toEqual(['a !y !y1']);
  });

  test('an inner process hides an outer one, and each prints under a name that reads back', async () => {
    const where = `process P [g] := Q [g] where process Q [g] := g !1; Q [g] endproc endproc
                   process Q [g] := g !2; stop endproc`;
    const steps = await stepsAfter(spec('P [a] [] Q [b]', where));
    expect(steps.map(({ label, target }) => [label, target])).toEqual([
      ['a !1', 'P_Q [a]'],
      ['b !2', 'stop'],
    ]);
    expect(await labelsAfter(spec('stop', where, { start: 'P_Q [c]' }))).toEqual(['c !1']);
  });

  test('recursion that a guard ends is run, and one that nothing ends is a fault', async () => {
    const row = 'process Row [g] (n : Nat) := [n > 0] -> (g !n; stop ||| Row [g] (n - 1)) endproc';
    expect(await labelsAfter(spec('Row [a] (3)', row))).toEqual(['a !3', 'a !2', 'a !1']);
    await expect(stepsAfter(spec('P [a]', 'process P [g] := g; stop ||| P [g] endproc'))).rejects.toThrow(/Unguarded/);
  });

  test('a process among its own options has the steps of the others', async () => {
    const either = `process P [g, h] := g; h; P [g, h] [] Q [h, g] endproc process Q [g, h] := P [g, h] endproc
      process Round [g] (n : Nat) := g !n; stop [] Round [g] ((n + 1) mod 3) endproc process Idle := Idle endproc`;
    expect(await problems(spec('stop', either))).toEqual([expect.stringMatching(/Unguarded recursion: `Idle`/)]);
    expect(await labelsAfter(spec('P [a, b]', either))).toEqual(['a', 'b']);
    expect(await labelsAfter(spec('Round [a] (1)', either))).toEqual(['a !1', 'a !2', 'a !0']);
    await expect(stepsAfter(spec('a; stop [] Idle', either))).rejects.toThrow(/Unguarded/);
  });

  test.each([
    ['g; hide h in h; P [g]', [3, 3, true]],
    ['hide h in g; hide k in h; k; P [g]', [4, 4, true]],
    ['hide h in (h; exit |[h]| h; g; exit) >> P [g]', [3, 3, true]],
  ])('a recursion through hide comes back to its state: %s', async (body, expected) => {
    expect(await size(spec('P [a] ||| stop', `process P [g] := ${body} endproc`))).toEqual(expected);
  });

  test('a process with parameters is suggested with the values that it is given', async () => {
    const { starts } = await engine.inspect(spec('P [a] (2)', 'process P [g] (n : Nat) := g; P [g] (n) endproc'));
    expect(starts).toEqual(['S [a, b, c, g, h]', 'P [g] (2)', 'P [g] (n)']);
  });

  test('a choice gives its values to a recursion that needs them', async () => {
    const down = `process Down [g] (n : Nat) :=
      [n > 0] -> (choice m : Nat [] [Succ(m) = n] -> Down [g] (m)) [] [n < 2] -> g !n; stop endproc`;
    expect(await labelsAfter(spec('Down [a] (3)', down))).toEqual(['a !0', 'a !1']);
  });

  test('an argument that gathers inputs without end meets a limit', async () => {
    const sum = spec('Sum [a] (0)', 'process Sum [g] (n : Nat) := g ?x : Nat; Sum [g] (n + x) endproc');
    expect((await engine.explore(sum)).limit).toMatch(/200 open variables/);
  });

  test('stop is done, and a wait is a deadlock', async () => {
    expect(await outcomes(spec('a; (stop ||| stop) [] b; (c; stop |[c]| stop)'))).toEqual([
      'stop ||| stop',
      'stuck: c; stop |[c]| stop',
    ]);
  });

  test('a long sequence and deep brackets are read, passed gates and run', async () => {
    const body = `${'('.repeat(1000)}${'g !n; '.repeat(5000)}h !${'Succ('.repeat(90)}n${')'.repeat(90)}; stop${')'.repeat(1000)}`;
    const long = spec('P [a, b] (1)', `process P [g, h] (n : Nat) := ${body} endproc`);
    expect(await size(long)).toEqual([5002, 5001, true]);
    expect(await problems(spec(`${'('.repeat(5000)}stop${')'.repeat(5000)}`))).toEqual([
      expect.stringMatching(/limit of 1100/),
    ]);
  });
});

describe('symbolic steps', () => {
  test('two inputs that meet keep both conditions', async () => {
    expect(await conditions(spec('g ?x : Nat [x > 1]; stop |[g]| g ?y : Nat [y < 4]; stop'))).toEqual([
      'g ?x:Nat [x > 1 and x < 4]',
    ]);
  });

  test('what a meeting finds out about an open variable reaches every component', async () => {
    const [step] = await stepsAfter(spec('a ?x : Nat; (g !x; stop |[g]| g !3; stop ||| h !x; stop)'), 'a ?x:Nat').then(
      (all) => all.filter(({ condition }) => condition),
    );
    expect(step).toMatchObject({ label: 'g !3', condition: 'x = 3', target: 'stop |[g]| stop ||| h !3; stop' });
  });

  test.each([
    'g ?x : Nat [(x > 5) and (x < 3)]; stop',
    'g ?x : Nat ?y : Nat [(x + y < 4) and (x > (y + 9))]; stop',
    'g ?x : Nat [(2 * x) == 7]; stop',
    'g ?x : Nat [(x mod 3) > 2]; stop',
    'g ?x : Bool [x and not(x)]; stop',
    'choice x : Nat [] (g !x; stop |[g]| g !Succ(x); stop)',
  ])('%s has no step, but shows one greyed', async (behaviour) => {
    const { steps } = await engine.stateAt(spec(behaviour), [], { impossible: true });
    expect(steps.map(({ blocked }) => blocked !== undefined)).toEqual([true]);
  });

  test('the path rules a step out, also for weak steps, traces and ends', async () => {
    const narrowed = spec('g ?x : Nat [x > 5]; i; ([x < 3] -> a; stop [] [x < 9] -> b; c; stop)');
    expect(await labelsAfter(narrowed, 'g ?x:Nat', 'i')).toEqual(['b']);
    const weak = await engine.steps(narrowed, { trace: await engine.movesAlong(narrowed, [1]), weak: true });
    expect(new Set(weak.steps.map(({ label }) => label))).toEqual(new Set(['i', 'b']));
    expect((await engine.traces(narrowed, { weak: true })).traces.at(-1)).toEqual(['g ?x:Nat', 'b', 'c']);
    expect((await engine.explore(narrowed)).ends.map(({ trace }) => trace.at(-1))).toEqual(['c']);
  });

  test('a name that comes round again is a new variable', async () => {
    const loop = spec('P [g, h]', 'process P [g, h] := g ?x : Nat [x > 5]; h ?x : Nat [x < 2]; P [g, h] endproc');
    expect(await labelsAfter(loop, 'g ?x:Nat', 'h ?x:Nat')).toEqual(['g ?x:Nat']);
    const { view } = await engine.stateAt(loop, await engine.movesAlong(loop, [1, 1]));
    expect(view.parts[1].rows.map(([, text]) => engine.flattened(text))).toEqual([
      "g ?x':Nat · h ?x:Nat",
      "x' > 5 ∧ x < 2",
    ]);
  });

  test('states are one up to the names of variables, but steps are not', async () => {
    expect(await size(spec('g ?x : Nat; h !x; stop [] a ?y : Nat; h !y; stop'))).toEqual([3, 3, true]);
    expect(await labelsAfter(spec('g ?x, y : Nat; (a; h !x; stop [] a; h !y; stop)'), 'g ?x:Nat ?y:Nat')).toEqual([
      'a',
      'a',
    ]);
  });

  test('a variable takes a value that the path allows', async () => {
    const open = spec('g ?x : Nat [x > 2]; h !(x * x); stop');
    const trace = await engine.movesAlong(open, [1]);
    const given = await engine.inputMove(open, trace, 'x = 1 + 2');
    expect(engine.flattened((await engine.stateAt(open, [...trace, given])).text)).toBe('h !9; stop');
    await expect(engine.inputMove(open, trace, 'x = 1')).rejects.toThrow(/cannot hold/);
    await expect(engine.inputMove(open, trace, 'x = true')).rejects.toThrow(/sort `Nat`/);
  });

  test('a state is shown as a behaviour with its substitution', async () => {
    const term = spec('P [g] (2)', 'process P [g] (n : Nat) := a; g !(n + 1); stop endproc');
    const { view } = await engine.stateAt(term, await engine.movesAlong(term, [1]));
    expect(view.parts.at(-1).rows.map((row) => row.map(engine.flattened))).toEqual([['g !(n + 1); stop', 'n ↦ 2']]);
  });
});

describe('concrete steps', () => {
  test('an infinite sort is cut at the bound, and the answer says so', async () => {
    expect(await labelsAfter(concrete('g ?x : Nat [x > 100]; stop', '', { bound: '2' }))).toEqual(['g !101', 'g !102']);
    expect((await engine.explore(concrete('g ?x : Nat; stop'))).limit).toMatch(/first 5 values of `Nat`/);
  });

  test.each([
    ['g ?x : Nat; h !x; stop |[g]| g !1000; stop', [3, 2, true]],
    ['g ?x : Nat [x < 8]; stop', [2, 8, true]],
    ['g ?x : Nat [(x == 3) or (x == 5000000)]; stop', [2, 2, true]],
    ['hide g in g ?x : Nat; stop', [2, 1, true]],
  ])('%s needs no cut', async (behaviour, expected) => expect(await size(concrete(behaviour))).toEqual(expected));

  test.each([
    ['g ?x : Nat ?y : Nat; h !(x + y); stop |[g]| (g !7 !8; stop [] g !1 !2; stop)', [4, 4, true], 0],
    ['(g ?x : Nat; h !x; stop |[g]| g ?y : Nat [y > 8]; stop) |[g]| (g !7; stop ||| g !9; stop)', [3, 2, true], 0],
    ['hide g in g ?x : Nat [x < 6]; h !x; stop |[g]| g ?y : Nat [y < 9]; stop', [8, 12, true], 0],
    ['(exit (any Nat) ||| exit (77)) >> accept x : Nat in g !x; stop', [3, 2, true], 0],
    ['g ?x : Nat !1; a; stop |[g]| g !2 ?y : Nat; stop', [3, 2, true], 1],
    ['g ?x : Nat; stop ||| g !77; stop', [4, 12, false], 2],
  ])('the network explorer takes the inputs of %s from their partners', async (behaviour, expected, byRules) => {
    const { system } = await running(concrete(behaviour));
    const steps = vi.spyOn(system, 'steps');
    const { states, targets } = explore(stateSpace(system, engine.DEFAULT_LIMITS));
    expect([states, targets.length, system.cut!() === undefined]).toEqual(expected);
    // A state of one part is no network.
    expect(steps.mock.calls.filter(([state]) => system.network!.split(state))).toHaveLength(byRules);
  });

  test('one text in two sorts is two events', async () => {
    const bit = 'type B is sorts B opns 0 : -> B endtype';
    expect(await labelsAfter(concrete('g !0 of B; stop [] g !0 of Nat; stop [] h !0 of B; stop', bit))).toEqual([
      'g !0 of B',
      'g !0 of Nat',
      'h !0',
    ]);
    expect(await size(concrete('hide g in g !0 of B; stop |[g]| g !0 of Nat; stop', bit))).toEqual([1, 0, true]);
  });

  test('an open start is refused', async () => {
    await expect(stepsAfter({ ...concrete('g ?x : Nat; stop'), start: 'g !x; stop' })).rejects.toThrow(
      /needs a value for `x`/,
    );
  });
});

describe('static checks', () => {
  const p = 'process P [g] (n : Nat) : exit (Nat) := exit (n) endproc';
  test.each([
    ['P [a, b] (1)', p, /^2:1 .*1 gate \(`g`\), but is given 2/],
    ['P [a]', p, /^2:1 .*1 value \(`n : Nat`\), but is given 0/],
    ['P [a] (true)', p, /^2:8 .*sort `Nat` is needed.*`Bool`/],
    ['P [a] (1) >> stop', p, /^2:11 .*`exit \(Nat\)`.*accept x1 : Nat/],
    ['exit (1) [] exit (true)', '', /^2:13 .*must exit alike/],
    ['stop', 'process P : noexit := exit endproc', /^3:29 .*declared as `noexit`/],
    ['[1 + 1] -> stop', '', /^2:2 .*must be a `Bool`/],
    ['g ?x : Nat; stop [] h !x; stop', '', /^2:24 The value `x` is not defined/],
    ['hide i in stop', '', /^2:6 `i` is the internal action/],
    ['Q', 'process P := Q where process Q := stop endproc endproc', /^2:1 The process `Q` is not defined/],
    ['stop', 'process P [x] := Q where process Q := x; stop endproc endproc', /enclosing process/],
    ['d; stop', '', /^2:1 The gate `d` is not declared/],
    ['(* open', '', /^2:1 This comment is never closed/],
  ])('%s where %s', async (behaviour, where, message) => {
    expect(await problems(spec(behaviour, where))).toEqual([expect.stringMatching(message)]);
  });

  test.each([
    ['a; b', 'a; b; stop'],
    ['(a; )', '(a; stop )'],
    ['g ?x : Natt; stop', 'g ?x : Nat; stop'],
    ['g !1 stop', 'g !1; stop'],
    ['hide x-y in stop', 'hide x_y in stop'],
    ['g !1 h !2; stop', 'g !1; h !2; stop'],
  ])('%s is mended', async (faulty, sound) => expect(await mended(spec(faulty))).toBe(spec(sound).text));

  test('`i` names a variable, and `in` a gate', async () => {
    const text = 'process Cell [in, out] := in ?i : Bool; let j : Bool = i in out !j; stop endproc';
    expect(await labelsAfter(file(text), 'in ?i:Bool')).toEqual(['out !i']);
  });
});
