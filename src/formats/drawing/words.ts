// Typeset text word by word, as it is shortened and broken into lines.
import type { Piece, Rich } from '../../core/index.ts';

export const ARROW = /^[⟶⟹⇌]$/;
export const SEPARATOR = /^[,;|∥]$/;
const WORD = /[\p{L}\p{N}_′']{1,24}|[^]/gu;
const OPENING = '([{⟨';
const CLOSING = ')]}⟩';

export const lengthOf = (text: Rich): number => text.reduce((sum, piece) => sum + piece.text.length, 0);

export const isSpace = (word: Piece | undefined): boolean => word?.text === ' ';

/** A labelled arrow or an abbreviation is one word. */
const isWhole = ({ over, more }: Piece): boolean => over !== undefined || more !== undefined;

export function wordsOf(pieces: Rich, pattern = WORD): Piece[] {
  const words: Piece[] = [];
  for (const piece of pieces) {
    const { text, styles } = piece;
    if (isWhole(piece)) words.push(piece);
    else for (const word of text.match(pattern) ?? []) words.push(styles ? { text: word, styles } : { text: word });
  }
  return words;
}

/** Makes one piece of neighbours that are set alike. `apart` is left as it is. */
export function rejoined(words: Rich, apart?: Piece): Rich {
  const pieces: Piece[] = [];
  for (const word of words) {
    const last = pieces.at(-1);
    if (last && last.styles === word.styles && ![last, word].some((each) => each === apart || isWhole(each))) {
      pieces[pieces.length - 1] = { ...last, text: last.text + word.text };
    } else pieces.push(word);
  }
  return pieces;
}

/** The places of the two brackets of each pair, inner pairs first. */
export function bracketsIn(words: Rich): (readonly [open: number, close: number])[] {
  const pairs: [number, number][] = [];
  const opened: { at: number; closer: string | undefined }[] = [];
  for (const [at, { text }] of words.entries()) {
    const innermost = opened.at(-1);
    if (text.length === 1 && OPENING.includes(text)) opened.push({ at, closer: CLOSING[OPENING.indexOf(text)] });
    else if (text === innermost?.closer) {
      pairs.push([innermost.at, at]);
      opened.pop();
    }
  }
  return pairs;
}
