import { expect, test } from './kit.ts';

test('symbolic steps build a path, rule a step out, and let a variable be given a value', async ({ unfold, page }) => {
  await unfold.example('lotos/path-condition');
  await unfold.step('age ?n:Nat');
  await unfold.step('adult');
  await expect(unfold.state.getByRole('group', { name: 'Path' })).toContainText('n ge 18');
  await expect(unfold.steps).toHaveCount(2);
  await page.getByRole('checkbox', { name: 'Show blocked' }).check();
  await expect(unfold.button('free, blocked')).toContainText('cannot hold');
  await expect(unfold.region('Derivation')).toContainText('Guard');
  await unfold.shots('lotos-path');

  const field = unfold.state.getByRole('textbox', { name: 'n : Nat' });
  await field.fill('70');
  await field.press('Enter');
  await expect(unfold.state.getByRole('group', { name: 'As a term' })).toContainText('n ↦ 70');
  await unfold.shots('lotos-given');
  await unfold.step('pay !1');
  await expect(unfold.state).toContainText('stop');
  await unfold.expectAccessible();
});

test('a symbolic graph stands beside its concrete one', async ({ unfold }) => {
  await unfold.example('lotos/one-step-or-many');
  await expect(unfold.counts).toHaveText('3 states, 3 transitions');
  await unfold.shots('lotos-first');
  await unfold.tab('Side by side');
  await expect(unfold.region('Symbolic')).toContainText('3 states, 3 transitions');
  await expect(unfold.region('Concrete')).toContainText('6 states, 8 transitions');
  await expect(unfold.region('Concrete').locator('.graph-step')).toHaveCount(8);
  await unfold.shots('lotos-beside');
});

test('the Reduce box shows each equation that is used', async ({ unfold, page }) => {
  await unfold.example('lotos/queue');
  await unfold.show('Reduce');
  await page.getByRole('textbox', { name: 'Term' }).fill('first (add (1, add (2, nil)))');
  const box = page.getByRole('group', { name: 'Reduce' });
  await expect(box.getByRole('status')).toHaveText('2 : Nat');
  await expect(box.getByRole('listitem')).toHaveCount(2);
  await unfold.shots('lotos-reduce');
  await unfold.expectAccessible();
});

test('a message crosses the alternating bit protocol as a variable', async ({ unfold }) => {
  await unfold.example('lotos/alternating-bit');
  await unfold.step('put ?m:Nat');
  await unfold.step('i');
  await expect(unfold.region('Derivation')).toContainText('Sync');
  await unfold.shots('lotos-protocol');
});

test('FULL and comparison are decided for all the naturals', async ({ unfold }) => {
  const text = `specification S [g, h] : noexit library NaturalNumber endlib
behaviour g ?x : Nat; h !(x + 1); stop endspec`;
  const formulas = ['[forall n:Nat g]<exists m:Nat h>(m gt n)', '[-][h !3]ff'];
  const questions = formulas.map((formula) => ({ kind: 'formula', formula }) as const);
  await unfold.open({ language: 'lotos', text, tab: 'questions', questions });
  await expect(unfold.region('Questions').locator('.verdict')).toHaveText(['Yes', 'No']);
  await expect(unfold.region('Reasons').getByRole('listitem').last()).toContainText('m ↦ x + 1');
  await unfold.shots('lotos-questions');
  await unfold.button('Step through').click();
  await expect(unfold.trace).toHaveText(['g !2', 'h !3']);

  await unfold.example('lotos/alternating-bit');
  await unfold.tab('Compare');
  await expect(unfold.region('Comparison').locator('.verdict')).toHaveText('Yes');
  await unfold.shots('lotos-compare');
});

test('a game can start from a process with parameters', async ({ unfold, page }) => {
  await unfold.example('lotos/queue');
  await unfold.tab('Games');
  await expect(page.getByRole('button', { name: /put !0/ }).first()).toBeVisible();
  await unfold.shots('lotos-game');
});

test('a long walk through a wide graph does not leave every neighbour in the drawing', async ({ unfold }) => {
  const text = `specification S [a] : noexit behaviour ${Array(12).fill('P [a]').join(' ||| ')}
where process P [a] : noexit := a; a; a; a; a; P [a] endproc endspec`;
  await unfold.open({ language: 'lotos', text });
  const drawn = unfold.page.locator('.graph-state[data-current]');
  for (let taken = 0; taken < 12; taken++) {
    const before = await drawn.textContent();
    await unfold.step(1 + (taken % 9));
    await expect(drawn).not.toHaveText(before!);
  }
  expect(await unfold.graphStates.count()).toBeLessThan(90);
});
