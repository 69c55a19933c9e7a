// Shortens a judgement side by side, so that its arrow and its turnstile stay, and with them what a step changes.
import type { Piece, Rich } from '../../core/index.ts';
import { ARROW, bracketsIn, isSpace, lengthOf, rejoined, SEPARATOR, wordsOf } from './words.ts';

/** The signs whose two sides are forms of one term. */
const STEP = /[⟶⇌]/;
const GAP: Piece = { text: ' … ', styles: ['faint'] };
/** Stands for all that is between two brackets. */
const HOLLOW: Piece = { text: '…', styles: ['faint'] };
/** No side is cut to fewer characters than this. */
const LEAST_SIDE = 18;
/** A phrase between separators is kept or dropped whole up to this length, lest `x = … = 2` be read as a value of x. */
const WHOLE_PHRASE = 22;
/** Leaving out fewer characters than this saves nothing. */
const LEAST_GAP = 5;

const differs = (word: Piece, other: Piece | undefined): boolean =>
  word.text !== other?.text || word.styles?.includes('overline') !== other.styles?.includes('overline');

/** About `room` characters of a judgement. Short sides stay whole, and long ones share what is left. */
export function shortened(judgement: Rich, room: number): Rich {
  if (lengthOf(judgement) <= room) return judgement;
  const sides: Piece[][] = [[]];
  const signs: Piece[] = [];
  const words = wordsOf(judgement);
  // Several turnstiles belong to the terms, not to the judgement.
  const turnstiles = words.filter(({ text }) => text === '⊢');
  for (const word of words) {
    if (ARROW.test(word.text) || (turnstiles.length === 1 && word === turnstiles[0])) {
      signs.push(word);
      sides.push([]);
    } else sides.at(-1)?.push(word);
  }
  const share = Math.max(LEAST_SIDE, shareOf(sides.map(lengthOf), room - lengthOf(signs)));
  const opposite = (index: number): Rich =>
    [index, index - 1].flatMap((at) =>
      STEP.test(signs[at]?.text ?? '') ? [sides[at === index ? at + 1 : at]] : [],
    )[0] ?? [];
  const kept = sides.flatMap((side, index) => [...cut(side, opposite(index), share), ...signs.slice(index, index + 1)]);
  return tidied(kept);
}

/** A side condition with its brackets emptied, or else left out. A part of one could say the opposite of the whole. */
export function briefCondition(text: Rich, room: number): Rich {
  if (lengthOf(text) <= room) return text;
  const words = hollowed(wordsOf(text), [0], room);
  return lengthOf(words) <= room ? rejoined(words) : [HOLLOW];
}

/** Joins words again, with one space on each side of a gap, and none inside a bracket. */
function tidied(words: Rich): Rich {
  const close = words.filter((word, at) => !isSpace(word) || (words[at - 1] !== GAP && words[at + 1] !== GAP));
  const spaced = (at: number): Piece => {
    const before = /^[([{⟨]$/.test(close[at - 1]?.text ?? '') ? '' : ' ';
    const after = /^[)\]}⟩,]$/.test(close[at + 1]?.text ?? '') ? '' : ' ';
    return { ...GAP, text: `${before}…${after}` };
  };
  return rejoined(close.map((word, at) => (word === GAP ? spaced(at) : word)));
}

/** The greatest length to which the longer sides can be cut for all to fit. */
function shareOf(lengths: readonly number[], room: number): number {
  let left = room;
  for (const [index, length] of lengths.toSorted((a, b) => a - b).entries()) {
    const share = left / (lengths.length - index);
    if (length > share) return share;
    left -= length;
  }
  return Infinity;
}

/** Keeps what is nearest to the first and the last place where a side differs from the one across its arrow. */
function cut(side: Rich, opposite: Rich, room: number): Rich {
  if (lengthOf(side) <= room + LEAST_GAP) return side;
  const [words, others] = [trimmed(side), trimmed(opposite)];
  const head = words.findIndex((word, at) => differs(word, others[at]));
  const tail = words.findLastIndex((word, at) => differs(word, others.at(at - words.length)));
  const changes = head >= 0 && tail >= 0 && others.length > 0;
  const foci = changes ? [head, tail] : [0, words.length - 1];
  const lighter = changes ? hollowed(words, foci, room) : words;
  const places = foci.map((focus) => lighter.findIndex((word) => word === words[focus]));
  const first = side.findIndex(isPrinted);
  return [...side.slice(0, first), ...around(lighter, places, room), ...side.slice(first + words.length)];
}

const distanceTo = (foci: readonly number[], at: number): number =>
  foci.reduce((least, focus) => Math.min(least, Math.abs(at - focus)), Infinity);
const lengthAt = (words: Rich, places: readonly number[]): number =>
  places.reduce((sum, at) => sum + (words[at]?.text.length ?? 0), 0);

/** Empties the brackets that hold no focus, the furthest first, until the words fit. */
function hollowed(words: Rich, foci: readonly number[], room: number): Rich {
  const quiet = bracketsIn(words).filter(([open, close]) => !foci.some((focus) => open <= focus && focus <= close));
  const outermost: typeof quiet = [];
  for (const pair of quiet) {
    while ((outermost.at(-1)?.[0] ?? -1) > pair[0]) outermost.pop();
    outermost.push(pair);
  }
  const far = (pair: readonly number[]): number => Math.min(...pair.map((at) => distanceTo(foci, at)));
  const left: (Piece | undefined)[] = [...words];
  let length = lengthOf(words);
  for (const [open, close] of outermost.sort((a, b) => far(b) - far(a))) {
    const inside = lengthOf(words.slice(open + 1, close));
    if (length <= room || inside < 2 * LEAST_GAP) continue;
    left.fill(undefined, open + 1, close)[open + 1] = HOLLOW;
    length -= inside - 1;
  }
  return left.filter((word) => word !== undefined);
}

/** The words nearest to the foci, with a gap for each run of the others. A bracket never loses its partner. */
function around(words: Rich, foci: readonly number[], room: number): Rich {
  if (lengthOf(words) <= room + LEAST_GAP) return words;
  const units = unitsOf(words).map((unit) => ({ unit, far: Math.min(...unit.map((at) => distanceTo(foci, at))) }));
  const kept = new Set<number>();
  let left = room;
  for (const { unit, far } of units.sort((a, b) => a.far - b.far)) {
    left -= lengthAt(words, unit);
    if (left < 0 && far > 0) break;
    for (const at of unit) kept.add(at);
  }
  const pairs = bracketsIn(words);
  for (const pair of pairs) if (pair.some((at) => kept.has(at))) for (const at of pair) kept.add(at);

  const result: Piece[] = [];
  const brackets = new Set(pairs.flat());
  let dropped: number[] = [];
  const close = (): void => {
    const stays = lengthAt(words, dropped) < LEAST_GAP && !dropped.some((at) => brackets.has(at));
    result.push(...(stays ? dropped.flatMap((at) => words[at] ?? []) : [GAP]));
    dropped = [];
  };
  for (const [at, word] of words.entries()) {
    if (kept.has(at)) {
      close();
      result.push(word);
    } else dropped.push(at);
  }
  close();
  return result;
}

/** The places of the words that stay or go together: short phrases, and the single words of long ones. */
function unitsOf(words: Rich): number[][] {
  const phrases: number[][] = [[]];
  for (const [at, { text }] of words.entries()) {
    phrases.at(-1)?.push(at);
    if (SEPARATOR.test(text)) phrases.push([]);
  }
  return phrases.flatMap((phrase) => (lengthAt(words, phrase) <= WHOLE_PHRASE ? [phrase] : phrase.map((at) => [at])));
}

/** The subscript that opens a side belongs to the sign before it. */
const isPrinted = (word: Piece): boolean => !isSpace(word) && !word.styles?.includes('subscript');
const trimmed = (side: Rich): Rich => side.slice(side.findIndex(isPrinted), side.findLastIndex((w) => !isSpace(w)) + 1);
