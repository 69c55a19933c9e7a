import { rich, type Piece, type Rich, type Step, type System } from '../core/index.ts';
import { lengthOf, wordsOf } from '../formats/drawing/words.ts';

/** How far to look for the difference between two states. */
const COMPARED = 4000;
/** Past this many pairs of words, all between the first and the last change is marked. */
const MOST_PAIRS = 40_000;
/** Changes that are fewer characters apart are one change. */
const NEAR = 4;
/** The characters to keep on each side of a change, by preference. */
const CONTEXTS = [48, 32, 20, 12, 6];
const GAP: Piece = { text: ' … ', styles: ['faint'] };
const WORD = /[\p{L}\p{N}_]+|[^]/gu;

/** A step's target with what changed marked. Of one longer than `clip`, the parts round the changes are kept. */
export function markedTarget(system: System, source: unknown, step: Step<unknown>, clip: number): Rich {
  const own = system.showTarget?.(step, source);
  const after = words(rich(own ?? system.show(step.target), { clip: COMPARED }));
  if (own !== undefined) return abridged(after, clip);
  const changed = differing(words(rich(system.show(source), { clip: COMPARED })).map(spelling), after.map(spelling));
  const pieces = after.map((piece, index): Piece =>
    changed[index] ? { ...piece, styles: [...(piece.styles ?? []), 'marked'] } : piece,
  );
  return abridged(pieces, clip);
}

const spelling = ({ text, styles = [] }: Piece): string => (styles.includes('overline') ? `'${text}` : text);
const isMarked = ({ styles }: Piece): boolean => styles?.includes('marked') === true;
const isName = (word: string): boolean => /[\p{L}\p{N}]/u.test(word);

const words = (pieces: Rich): Piece[] => wordsOf(pieces, WORD);

/** Which words are new. Where names have only gone, the next name is marked. */
function differing(before: readonly string[], after: readonly string[]): boolean[] {
  const shorter = Math.min(before.length, after.length);
  let [head, tail] = [0, 0];
  while (head < shorter && before[head] === after[head]) head++;
  while (head + tail < shorter && before.at(-1 - tail) === after.at(-1 - tail)) tail++;
  const changed = after.map(() => false);
  let last: number | undefined;
  for (const { from, to, gone } of edits(
    before.slice(head, before.length - tail),
    after.slice(head, after.length - tail),
  )) {
    let [start, end] = [head + from, head + to];
    if (start === end) {
      if (!gone.some(isName)) continue;
      const name = after.slice(start, start + NEAR).findIndex(isName);
      start = Math.min(after.length - 1, start + (name >= 0 ? name : Number(after[start] === ' ')));
      end = start + 1;
    }
    const between = last === undefined ? Infinity : after.slice(last, start).join('').length;
    changed.fill(true, between < NEAR && !after.slice(last, start).includes(' ') ? last : start, end);
    last = end;
  }
  return changed;
}

/** A stretch of new words, and the words that it replaces. Either may be empty. */
interface Edit {
  readonly from: number;
  to: number;
  readonly gone: string[];
}

/** What lies outside a longest common subsequence. */
function edits(before: readonly string[], after: readonly string[]): Edit[] {
  if (before.length * after.length > MOST_PAIRS) return [{ from: 0, to: after.length, gone: [...before] }];
  const width = after.length + 1;
  const table = new Uint16Array((before.length + 1) * width);
  const common = (i: number, j: number): number => table[i * width + j] ?? 0;
  for (let i = before.length - 1; i >= 0; i--) {
    for (let j = after.length - 1; j >= 0; j--) {
      table[i * width + j] =
        before[i] === after[j] ? common(i + 1, j + 1) + 1 : Math.max(common(i + 1, j), common(i, j + 1));
    }
  }
  const found: Edit[] = [];
  let open: Edit | undefined;
  for (let i = 0, j = 0; i < before.length || j < after.length;) {
    // An edit goes on for as long as that loses nothing, so that it does not break up at every bracket.
    const deletes = i < before.length && common(i + 1, j) === common(i, j);
    if (before[i] === after[j] && !(open && deletes)) {
      [i, j, open] = [i + 1, j + 1, undefined];
      continue;
    }
    if (!open) found.push((open = { from: j, to: j, gone: [] }));
    if (deletes) open.gone.push(before[i++] ?? '');
    else open.to = ++j;
  }
  return found;
}

function abridged(pieces: Rich, room: number): Rich {
  if (lengthOf(pieces) <= room || !pieces.some(isMarked)) return clipped(pieces, room);
  const reach = (list: Rich): number[] => {
    let distance = Infinity;
    return list.map((piece) => (distance = isMarked(piece) ? 0 : distance + piece.text.length));
  };
  const [behind, ahead] = [reach(pieces), reach(pieces.toReversed()).reverse()];
  let kept: Piece[] = [];
  for (const context of CONTEXTS) {
    const near = (index: number): boolean => Math.min(behind[index] ?? 0, ahead[index] ?? 0) <= context;
    let length = 0;
    kept = [];
    for (let index = 0; index < pieces.length && length <= room; index++) {
      const piece = near(index) ? pieces[index] : near(index - 1) ? GAP : undefined;
      if (piece) kept.push(piece);
      length += piece?.text.length ?? 0;
    }
    if (length <= room) break;
  }
  return clipped(kept, room);
}

function clipped(pieces: Rich, clip: number): Rich {
  const kept: Piece[] = [];
  let room = clip;
  for (const piece of pieces) {
    if ((room -= piece.text.length) < 0) return [...kept, { text: `${piece.text.slice(0, room)}…` }];
    const last = kept.at(-1);
    const joins =
      last &&
      (last.styles === piece.styles || String(last.styles) === String(piece.styles)) &&
      !(last.over ?? last.more ?? piece.over ?? piece.more);
    if (joins) kept[kept.length - 1] = { ...last, text: last.text + piece.text };
    else kept.push(piece);
  }
  return kept;
}
