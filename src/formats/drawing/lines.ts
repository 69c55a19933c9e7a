// Breaks a long judgement into lines, as a textbook does: before its arrow, and else between its largest parts.
import type { Piece, Rich } from '../../core/index.ts';
import { cheapest } from './geometry.ts';
import { ARROW, bracketsIn, isSpace, lengthOf, rejoined, SEPARATOR, wordsOf } from './words.ts';

export const BREAK: Piece = { text: '\n' };

/** A line may be this much longer than was asked, rather than leave a stub for the next. */
const SLACK = 1.15;

/** The judgement with a `BREAK` between lines of about `room` characters. */
export function inLines(judgement: Rich, room: number): Rich {
  if (lengthOf(judgement) <= SLACK * room) return judgement;
  // The short form of an abbreviation can itself be longer than a line.
  const words = wordsOf(
    judgement.map((piece) => (piece.text.length > room / 2 ? { ...piece, more: undefined } : piece)),
  );
  const depths = words.map(() => 0);
  for (const [open, close] of bracketsIn(words))
    for (let at = open; at < close; at++) depths[at] = (depths[at] ?? 0) + 1;
  const starts = [0];
  for (const word of words) starts.push((starts.at(-1) ?? 0) + lengthOf([word, ...(word.over ?? [])]));
  const lengthBetween = (from: number, to: number): number => (starts[to] ?? 0) - (starts[from] ?? 0);

  const broken = (from: number, to: number): Piece[] => {
    const length = lengthBetween(from, to);
    const spaces = [...words.keys()].slice(from + 1, to - 1).filter((at) => isSpace(words[at]));
    if (length <= SLACK * room || spaces.length === 0) return words.slice(from, to);
    const space = cheapest(spaces, (at) => {
      const [before = '', after = ''] = [words[at - 1]?.text, words[at + 1]?.text];
      const lopsided = Math.abs(lengthBetween(from, at) / length - 0.5);
      const place = ARROW.test(after) || before === '⊢' ? 0 : SEPARATOR.test(before) ? 2 : 3;
      return place + (depths[at] ?? 0) + 30 * lopsided ** 2;
    });
    return [...broken(from, space), BREAK, ...broken(space + 1, to)];
  };
  return rejoined(broken(0, words.length), BREAK);
}
