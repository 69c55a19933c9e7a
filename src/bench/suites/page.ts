// The built page in a real browser: what the first graph costs, how soon views follow a key or a click, and how free its thread is.
import { chromium, type Page, type Request } from '@playwright/test';
import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { listExamples, newWorkspace, writeLink, type Example, type Spec } from '../../engine/index.ts';
import { launchOptions } from '../../testing/browser.ts';
import { serveSite } from '../../testing/site.ts';
import { PROTOCOL } from '../protocol.ts';
import type { Figure, Suite } from '../suite.ts';

const KEYS = 3;
const CLICKS = 60;
const median = (values: readonly number[]): number => values.toSorted((a, b) => a - b)[values.length >> 1] ?? NaN;

async function firstGraph(page: Page, site: string): Promise<Figure[]> {
  const requests: Request[] = [];
  page.context().on('requestfinished', (request) => requests.push(request));
  await page.goto(site);
  await page.locator('.monaco-editor').waitFor();
  const { origin, drawn } = await page.evaluate(() => ({
    origin: performance.timeOrigin,
    drawn: performance.getEntriesByName('first graph')[0]?.startTime ?? Infinity,
  }));
  const early = requests.filter(
    (request) => request.url().endsWith('.js') && request.timing().startTime < origin + drawn,
  );
  const scripts = [...new Set(early.map((request) => request.url()))].map((url) =>
    readFileSync(url.replace(site, 'dist/site/')),
  );
  const bytes = scripts.reduce((total, script) => total + gzipSync(script).length, 0);
  const detail = `${scripts.length} files, the workers' included; drawn after ${Math.round(drawn)} ms`;
  return [{ name: 'Gzipped JavaScript before the first graph', value: bytes / 1000, unit: 'kB', atMost: 450, detail }];
}

async function open(page: Page, site: string, spec: Spec): Promise<void> {
  const title = crypto.randomUUID();
  await page.goto(writeLink(site, newWorkspace({ ...spec, title })));
  await page.waitForFunction((opened) => document.title.startsWith(opened), title);
  await page.getByRole('region', { name: 'Editor' }).locator('.monaco-editor').click();
  await page.keyboard.press('ControlOrMeta+End');
}

/**
 * The time from a key to the frame after a part of the page has caught up: when it shows `text`, or without one, when
 * it has been busy and no longer is.
 */
async function afterKey(page: Page, key: string, selector: string, text?: string): Promise<number> {
  await page.waitForTimeout(300);
  const waiting = await page.evaluateHandle(
    ([part, wanted]) => ({
      ms: new Promise<number>((resolve) => {
        let pressed = 0;
        let busy = false;
        addEventListener('keydown', ({ timeStamp }) => (pressed = timeStamp), { capture: true, once: true });
        const observer = new MutationObserver(() => {
          const element = document.querySelector(part);
          const was = busy;
          busy = element?.ariaBusy === 'true';
          if (!pressed || !(wanted === undefined ? was && !busy : element?.textContent.includes(wanted))) return;
          observer.disconnect();
          requestAnimationFrame(() => resolve(performance.now() - pressed));
        });
        observer.observe(document.body, { subtree: true, childList: true, characterData: true, attributes: true });
        setTimeout(() => resolve(Infinity), 10_000);
      }),
    }),
    [selector, text] as const,
  );
  await page.keyboard.press(key);
  return waiting.evaluate(({ ms }) => ms);
}

/** The slowest and the middle example, each by the median of a few keys. */
async function overExamples(
  name: string,
  atMost: number,
  examples: readonly Example[],
  time: (example: Example) => Promise<number[]>,
): Promise<Figure> {
  const times: { id: string; ms: number }[] = [];
  for (const example of examples) times.push({ id: example.id, ms: median(await time(example)) });
  const slow = times.toSorted((a, b) => b.ms - a.ms).filter(({ ms }, index) => index === 0 || ms > atMost);
  const detail = `median of ${times.length}: ${Math.round(median(times.map(({ ms }) => ms)))} ms; slowest: ${slow.map(({ id, ms }) => `${id} ${Math.round(ms)}`).join(', ')}`;
  return { name, value: slow[0]?.ms ?? NaN, unit: 'ms', atMost, detail };
}

async function typing(page: Page, site: string): Promise<Figure[]> {
  const examples = (await listExamples()).filter(({ id }) => new RegExp(process.env.EXAMPLES ?? '').test(id));
  // The derivation is asked for last, after the diagnostics and the steps. A space makes the engine do all again.
  const views = await overExamples(
    'Key to diagnostics, steps and derivation, slowest example',
    200,
    examples,
    async ({ spec }) => {
      await open(page, site, spec);
      const times: number[] = [];
      const proves = await page
        .locator('.derivation[aria-busy=false]')
        .waitFor({ timeout: 5000 })
        .then(
          () => true,
          () => false,
        );
      while (times.length < KEYS) times.push(await afterKey(page, 'Space', proves ? '.derivation' : '.problems'));
      return times;
    },
  );
  // A space leaves a graph as it is, so here each key lengthens a label, and all is measured and routed again.
  const processes = examples.filter(({ spec }) => spec.language === 'ccs');
  const graph = await overExamples('Key to the new graph, slowest CCS example', 500, processes, async ({ spec }) => {
    const main = spec.start ?? [...spec.text.matchAll(/^(\w+) =/gm)].at(-1)?.[1];
    await open(page, site, { ...spec, start: undefined, text: `${spec.text}\nProbe = (${main}) + ping.0;` });
    for (let left = '.0;'.length; left > 0; left--) await page.keyboard.press('ArrowLeft');
    const times: number[] = [];
    while (times.length < KEYS)
      times.push(await afterKey(page, 'x', '.graph-labels', `ping${'x'.repeat(times.length + 1)}`));
    return times;
  });
  return [views, graph];
}

async function exploring(page: Page, site: string): Promise<Figure[]> {
  await open(page, site, { language: 'ccs', text: 'A = a.b.c.d.e.f.g.h.i.j.A;\nP = A | A | A | A | A | A;' });
  const counts = page.getByRole('group', { name: 'Counts' });
  const further = counts.getByRole('button', { name: 'Go further' });
  await further.waitFor({ timeout: 300_000 });
  // A timer that is always due measures every task, also those under the 50 ms that browsers report.
  const watch = await page.evaluateHandle(() => {
    const seen = { longest: 0 };
    let last = performance.now();
    setInterval(() => {
      seen.longest = Math.max(seen.longest, performance.now() - last);
      last = performance.now();
    }, 1);
    return seen;
  });
  await further.click();
  await page.waitForFunction(
    () => /transitions|cut at/.test(document.querySelector('.counts')?.textContent ?? ''),
    undefined,
    { polling: 200, timeout: 600_000 },
  );
  const value = await watch.evaluate(({ longest }) => longest);
  return [
    {
      name: "Longest pause of the page's thread during an exploration",
      value,
      unit: 'ms',
      atMost: 50,
      detail: await counts.innerText(),
    },
  ];
}

/** The time from a click on a step to the end of the frame that shows the next state and its steps. */
const afterClick = (page: Page, choice: number): Promise<number> =>
  page.evaluate(
    (index) =>
      new Promise<number>((resolve) => {
        const steps = document.querySelectorAll<HTMLElement>('button.step');
        const clicked = performance.now();
        const observer = new MutationObserver(() => {
          observer.disconnect();
          const { port1, port2 } = new MessageChannel();
          port1.onmessage = () => resolve(performance.now() - clicked);
          requestAnimationFrame(() => port2.postMessage(0));
        });
        observer.observe(document.body, { subtree: true, attributeFilter: ['data-length'] });
        steps[index % steps.length]?.click();
        setTimeout(() => resolve(Infinity), 10_000);
      }),
    choice,
  );

async function stepping(page: Page, site: string): Promise<Figure[]> {
  await open(page, site, { language: 'lotos', text: PROTOCOL });
  await page.getByRole('button', { name: 'Go further' }).waitFor({ timeout: 300_000 });
  const times: number[] = [];
  while (times.length < CLICKS) {
    await page.waitForTimeout(500);
    times.push(await afterClick(page, times.length * 7));
  }
  const slow = times.filter((ms) => ms > 50).length;
  const detail = `${slow} of ${CLICKS} took over 50 ms, and the slowest ${Math.round(Math.max(...times))} ms`;
  return [
    {
      name: 'Click to the next state of the LOTOS protocol, median',
      value: median(times),
      unit: 'ms',
      atMost: 50,
      detail,
    },
  ];
}

export const suite: Suite = async (report) => {
  const site = await serveSite();
  const browser = await chromium.launch(await launchOptions());
  try {
    for (const measure of [firstGraph, stepping, exploring, typing]) {
      const page = await browser.newPage({ viewport: { width: 1440, height: 900 }, serviceWorkers: 'block' });
      for (const figure of await measure(page, site.url)) report(figure);
      await page.close();
    }
  } finally {
    await browser.close();
    await site.close();
  }
};
