// A step of a long protocol, and a network without data against the same network in CCS.
import { derivation, stateAt, type Move } from '../../engine/index.ts';
import { PROTOCOL, range } from '../protocol.ts';
import { costOfUnfold, scratchFile, timeRatio, type Suite } from '../suite.ts';

const CELLS = 19;
const STEPS = 300;

/** A row of buffers, each joined to the next by a hidden gate. */
function rowInLotos(): string {
  const gate = (at: number): string => (at === 0 ? 'put' : at === CELLS ? 'get' : `m${at}`);
  const cell = (at: number): string => `Cell [${gate(at)}, ${gate(at + 1)}]`;
  const row = range(CELLS - 1).reduceRight((rest, at) => `${cell(at)} |[${gate(at + 1)}]| ${rest}`, cell(CELLS - 1));
  return `specification Row [put, get] : noexit behaviour hide ${range(CELLS).slice(1).map(gate).join(', ')} in ${row}
    where process Cell [a, b] : noexit := a; b; Cell [a, b] endproc endspec`;
}

function rowInCcs(): string {
  const cells = range(CELLS).map((at) => `C${at} = m${at}.'m${at + 1}.C${at};`);
  const hidden = range(CELLS)
    .slice(1)
    .map((at) => `m${at}`);
  return `${cells.join('\n')}\nRow = (${range(CELLS)
    .map((at) => `C${at}`)
    .join(' | ')}) \\ {${hidden.join(', ')}};`;
}

/** What the page asks for at each click: the state with its steps, and the derivation of the step taken. */
async function millisecondsOfSteps(text: string): Promise<number[]> {
  const spec = { language: 'lotos', text };
  const trace: Move[] = [];
  const times: number[] = [];
  let { steps } = await stateAt(spec, trace);
  for (const count of range(STEPS)) {
    const open = steps.filter(({ blocked }) => blocked === undefined);
    trace.push(...(open[(count * 7) % open.length]?.moves ?? []));
    const started = performance.now();
    ({ steps } = await stateAt(spec, trace));
    await derivation(spec, { kind: 'step', trace });
    times.push(performance.now() - started);
  }
  return times.sort((a, b) => a - b);
}

export const suite: Suite = async (report) => {
  const times = await millisecondsOfSteps(PROTOCOL);
  const detail = `the slowest of ${STEPS}; the median is ${times[STEPS / 2]?.toFixed(1)} ms`;
  report({
    name: `a step of a LOTOS protocol of ${PROTOCOL.split('\n').length} lines`,
    value: times.at(-1) ?? NaN,
    unit: 'ms',
    atMost: 50,
    detail,
  });

  const [lotos, ccs] = [scratchFile('row.lotos', rowInLotos()), scratchFile('row.ccs', rowInCcs())].map((path) =>
    costOfUnfold('explore', path, '--json'),
  );
  if (!lotos || lotos.output !== ccs?.output) throw new Error('The two rows of buffers differ.');
  report(timeRatio(`exploring ${CELLS} buffers in LOTOS, against CCS`, lotos.seconds, ccs.seconds, 2));
};
