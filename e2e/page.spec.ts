import { expect, test, Unfold } from './kit.ts';

const CLOCK = "Clock = tick.'ring.Clock + stop.0;";

test('a process is typed, stepped by pointer and keyboard, proved, and found again through its link', async ({
  unfold,
  page,
  browser,
}) => {
  await unfold.visit();
  await expect(unfold.graphStates.first()).toBeVisible();
  await expect(unfold.region('Derivation')).toContainText('COM3');

  await unfold.menu('File', 'New');
  await unfold.editor.click();
  await page.keyboard.type(CLOCK);
  await expect(unfold.counts).toHaveText('3 states, 3 transitions');
  await expect(unfold.steps).toHaveCount(2);

  await unfold.clickGraph(unfold.graphStates.filter({ hasText: 'ring' }));
  await expect(unfold.trace).toHaveText(['tick']);
  await unfold.clickGraph(unfold.graphSteps.filter({ hasText: 'ring' }));
  await expect(unfold.trace).toHaveText(['tick', "'ring"]);
  for (const key of ['2', 'Backspace', '1']) await page.keyboard.press(key);
  await expect(unfold.trace).toHaveText(['tick', "'ring", 'tick']);
  await expect(unfold.region('Derivation')).toContainText('SUM');

  const link = await unfold.link();
  expect(link).toMatch(/[a-z0-9]$/i);
  const context = await browser.newContext();
  const friend = new Unfold(await context.newPage(), unfold.site);
  await friend.visit(link);
  await expect(friend.trace).toHaveText(['tick', "'ring", 'tick']);
  await expect(friend.state).toHaveText("'ring.Clock");
  await expect(friend.editor).toContainText(CLOCK);
  await context.close();
});

test('pointing at a step lights its edge and its source, and the trace can be walked both ways', async ({
  unfold,
  page,
}) => {
  await unfold.open({ language: 'ccs', text: CLOCK });
  await expect(unfold.editor).toBeVisible();
  await unfold.button('2 stop').hover();
  await expect(page.locator('.graph-step .pointed')).toHaveText('stop');
  await expect(page.locator('.code-lit')).toHaveCount(1);

  await unfold.step('tick');
  await unfold.step(1);
  await unfold.step('stop');
  await expect(unfold.region('Steps')).toContainText('Done');
  await unfold.button('After step 1: tick').click();
  await expect(unfold.trace).toHaveCount(1);
  await page.keyboard.press('ArrowRight');
  await page.keyboard.press('ArrowRight');
  await expect(unfold.trace).toHaveText(['tick', "'ring", 'stop']);
});

test('weak steps, traces and ends', async ({ unfold, page }) => {
  await unfold.open({ language: 'ccs', text: 'P = (tau.a.0 + b.c.0) \\ {c};' });
  await unfold.button('Weak').click();
  await expect(unfold.button(/^\d a$/)).toBeVisible();
  await unfold.show('Traces');
  await expect(page.getByRole('group', { name: 'Traces' }).getByRole('listitem')).toHaveCount(3);
  await unfold.show('Ends');
  await page.getByRole('list', { name: 'Ends' }).getByRole('button', { name: /Stuck/ }).click();
  await expect(unfold.trace).toHaveText(['b']);
});

test('an infinite graph unfolds by clicks, and what is on screen stays where it is', async ({ unfold, page }) => {
  await unfold.example('ccs/counter');
  const places = () =>
    unfold.graphStates.evaluateAll((states) =>
      states.map((state) => `${state.textContent} ${state.style.left} ${state.style.top}`),
    );
  await expect(page.locator('.graph-state[data-more]').first()).toBeVisible();
  const before = await places();
  await unfold.clickGraph(page.locator('.graph-state[data-more]').last());
  await expect.poll(async () => (await places()).length).toBeGreaterThan(before.length);
  expect(await places()).toEqual(expect.arrayContaining(before));
  await unfold.button('Stop').or(unfold.button('Go further')).first().click();
  await expect(unfold.counts).not.toContainText('transitions');
});

test('a dragged state keeps its place in the link', async ({ unfold, page }) => {
  await unfold.open({ language: 'ccs', text: CLOCK });
  const state = unfold.graphStates.filter({ hasText: 'ring' });
  const place = () =>
    state.evaluate(({ style }) =>
      [parseFloat(style.left) + parseFloat(style.width) / 2, parseFloat(style.top) + parseFloat(style.height) / 2].map(
        Math.round,
      ),
    );
  await expect(unfold.editor).toBeVisible();
  const before = await place();
  const { x, y } = (await state.boundingBox())!;
  await page.mouse.move(x + 20, y + 15);
  await page.mouse.down();
  await page.mouse.move(x + 60, y - 70, { steps: 6 });
  await page.mouse.up();
  const after = await place();
  expect(after).not.toEqual(before);
  await unfold.visit(await unfold.link());
  await expect.poll(place).toEqual(after);
});

test('the gallery is searched, and the old document stays in the list', async ({ unfold, page }) => {
  await unfold.open({ language: 'ccs', text: CLOCK, title: 'My clock' });
  await unfold.button('Examples').click();
  await page.getByRole('searchbox').fill('ccs philosophers');
  await unfold.expectAccessible();
  await page.keyboard.press('Enter');
  await expect(page).toHaveTitle(/philosophers/i);
  await unfold.menu('File', 'Documents…');
  await page.getByRole('button', { name: /^My clock/ }).click();
  await expect(unfold.editor).toContainText(CLOCK);
});

test('files open as people save them, and a text is saved again', async ({ unfold, page }) => {
  await unfold.visit();
  await unfold.openFiles({ 'bell.ccs': Buffer.from('\ufeffBell = ‘ring.Bell;\r\n', 'utf16le') });
  await expect(unfold.button("1 'ring")).toBeVisible();
  await unfold.openFiles({
    'photo.ccs': Buffer.from([137, 80, 78, 71, 13, 10, 26, 10, 0, 0, 0, 0, 1, 2, 3, 4, 5, 6, 7, 8, 9]),
  });
  await expect(page.getByText('photo.ccs is not a text file')).toBeVisible();

  const dataTransfer = await page.evaluateHandle(() => {
    const transfer = new DataTransfer();
    transfer.items.add(new File(['Lamp = on.off.Lamp;'], 'lamp.ccs'));
    transfer.items.add(new File(['notes'], 'notes.lib'));
    return transfer;
  });
  await page.dispatchEvent('main', 'drop', { dataTransfer });
  await expect(unfold.button('1 on')).toBeVisible();
  await expect(unfold.button('notes.lib')).toBeVisible();
  const saved = page.waitForEvent('download');
  await unfold.menu('File', 'Save the text');
  expect((await saved).suggestedFilename()).toBe('lamp.ccs');
});

test('help shows the manual, and axe finds nothing serious', async ({ unfold, page }) => {
  await unfold.example('ccs/level-crossing');
  await expect(unfold.editor).toBeVisible();
  await unfold.step('car');
  await unfold.expectAccessible();
  await page.keyboard.press('?');
  await expect(page.getByRole('dialog').getByRole('heading', { name: 'The page', exact: true })).toBeVisible();
  await unfold.expectAccessible();
});

test('on a phone the panes are tabs', async ({ unfold, page }) => {
  await page.setViewportSize({ width: 390, height: 800 });
  await unfold.example('ccs/vending-machine');
  await unfold.step(1);
  await expect(unfold.region('Editor')).toBeHidden();
  await unfold.button('Text').click();
  await expect(unfold.editor).toContainText('Student');
  expect(await page.evaluate(() => document.querySelector('header')!.scrollWidth)).toBeLessThanOrEqual(390);
});

test('a text stays text, and the policy stops scripts that are not ours', async ({ unfold, page }) => {
  const markup = '<img src=x onerror="document.title=1">';
  await unfold.open({ language: 'ccs', title: markup, text: `* ${markup}\nP = a.P;`, start: markup });
  await expect(unfold.editor).toContainText(markup);
  await expect(page.locator('img[src=x]')).toHaveCount(0);
  expect(unfold.errors).toEqual([]);
  await expect(page.addScriptTag({ content: 'document.title = "ran"' })).rejects.toThrow(/Content Security Policy/);
  unfold.errors.length = 0;
});
