import type { Doc, Style } from './doc.ts';

/** A run of typeset text. The page, SVG and LaTeX all draw from these. */
export interface Piece {
  readonly text: string;
  readonly styles?: readonly Style[];
  /** Set when `text` is an arrow: the label that stands above it. */
  readonly over?: Rich;
  /** Set when the piece abbreviates something: what a click opens. */
  readonly more?: Rich;
}
export type Rich = readonly Piece[];

export interface Layout {
  /** Lines break to fit this many characters. Without it, all is on one line. */
  readonly width?: number;
  /** Text past this many characters gives way to an ellipsis. */
  readonly clip?: number;
}

interface Setting {
  readonly indent: number;
  readonly flat: boolean;
  readonly styles: readonly Style[];
}

const PLAIN: readonly Style[] = [];
const INDENT = 2;
const OPENED_CLIP = 2000;
const isList = (doc: Doc): doc is readonly Doc[] => Array.isArray(doc);

/** The text that the command prints, and that reads back. */
export function ascii(doc: Doc, layout: Layout = {}): string {
  if (layout.width === undefined) return oneLine(doc, layout.clip ?? Infinity);
  // Adding piece to piece would keep a tree of them all, many times the size of the text.
  const pieces: string[] = [];
  lay(doc, layout, 'ascii', (text) => pieces.push(text));
  return pieces.join('');
}

/** What `lay` gives without a width, several times faster: states are keyed and long proofs printed this way. */
function oneLine(root: Doc, clip: number): string {
  const pieces: string[] = [];
  const stack = [root];
  for (let doc = stack.pop(), room = clip; doc !== undefined && room >= 0; doc = stack.pop()) {
    if (typeof doc === 'string') {
      pieces.push(doc.length > room ? `${doc.slice(0, room)}…` : doc);
      room -= doc.length;
    } else if (isList(doc)) for (let index = doc.length - 1; index >= 0; index--) stack.push(doc[index] ?? '');
    else if (doc.kind === 'lazy') stack.push(doc.build());
    else if (doc.kind === 'symbol') stack.push(doc.ascii);
    else if (doc.kind === 'line') stack.push(doc.flat ?? ' ');
    else if (doc.kind === 'arrow') stack.push(asciiArrow(doc));
    else stack.push(doc.kind === 'brief' ? doc.short : doc.content);
  }
  return pieces.join('');
}

const asciiArrow = ({ weak, label }: Extract<Doc, { kind: 'arrow' }>): Doc =>
  weak ? ['==', label, '==>'] : ['--', label, '-->'];

export function rich(doc: Doc, layout: Layout = {}): Rich {
  return typeset(doc, layout, 'typeset');
}

/** Typeset pieces as a line of Unicode, for screen readers, tooltips and searches. */
export function flattened(pieces: Rich): string {
  return pieces
    .map(({ text, over, styles }) => {
      if (over) return text === '⟹' ? `=${flattened(over)}⇒` : `–${flattened(over)}→`;
      return styles?.includes('overline') ? `'${text}` : text;
    })
    .join('');
}

/** An `opened` text is what an abbreviation opens to. Its own abbreviations stay shut, as they may be circular. */
type Mode = 'ascii' | 'typeset' | 'opened';

/** What makes a piece stand alone, whatever the styles of its neighbours. */
type Extra = Pick<Piece, 'over' | 'more'>;
type Emit = (text: string, styles: readonly Style[], extra?: Extra) => void;

function typeset(doc: Doc, layout: Layout, mode: Mode): Rich {
  const pieces: Piece[] = [];
  let open: { text: string; readonly styles?: readonly Style[] } | undefined;
  lay(doc, layout, mode, (text, all, extra) => {
    const styles = all.length > 0 ? all : undefined;
    if (open && open.styles === styles && !extra) open.text += text;
    else {
      const piece = styles ? { text, styles } : { text };
      pieces.push(extra ? { ...piece, ...extra } : piece);
      open = extra ? undefined : piece;
    }
  });
  return pieces;
}

function lay(root: Doc, { width, clip = Infinity }: Layout, mode: Mode, emit: Emit): void {
  // Two stacks of one height, so that the parts of a list share their setting.
  const docs = [root];
  const settings: Setting[] = [{ indent: 0, flat: width === undefined, styles: PLAIN }];
  let column = 0;
  let room = clip;
  const write = (text: string, styles: readonly Style[], extra?: Extra): void => {
    if (text === '') return;
    emit(text.length > room ? `${text.slice(0, room)}…` : text, styles, extra);
    column += text.length;
    room -= text.length;
  };

  for (let setting = settings.pop(); setting && room >= 0; setting = settings.pop()) {
    const doc = docs.pop() ?? '';
    const { indent, flat, styles } = setting;
    let next: Doc;
    if (typeof doc === 'string') {
      write(doc, styles);
      continue;
    }
    if (isList(doc)) {
      for (let index = doc.length - 1; index >= 0; index--) {
        docs.push(doc[index] ?? '');
        settings.push(setting);
      }
      continue;
    }
    switch (doc.kind) {
      case 'line':
        if (width === undefined || (flat && doc.flat !== undefined)) write(doc.flat ?? ' ', styles);
        else {
          write(`\n${' '.repeat(Math.min(indent, width >> 1))}`, PLAIN);
          column = indent;
        }
        continue;
      case 'arrow':
        if (mode === 'ascii') {
          next = asciiArrow(doc);
          break;
        }
        write(doc.weak ? '⟹' : '⟶', styles, { over: typeset(doc.label, { clip }, mode) });
        continue;
      case 'brief':
        if (mode !== 'typeset') {
          next = doc.short;
          break;
        }
        write(flattened(rich(doc.short, { clip })), styles, {
          more: typeset(doc.full, { clip: OPENED_CLIP }, 'opened'),
        });
        continue;
      case 'symbol':
        next = mode === 'ascii' ? doc.ascii : doc.typeset;
        break;
      case 'styled':
        if (mode !== 'ascii' && !styles.includes(doc.style)) setting = { indent, flat, styles: [...styles, doc.style] };
        next = doc.content;
        break;
      case 'group':
        if (!flat && fits(doc.content, (width ?? 0) - column, mode)) setting = { indent, flat: true, styles };
        next = doc.content;
        break;
      case 'nest':
        setting = { indent: indent + INDENT, flat, styles };
        next = doc.content;
        break;
      case 'lazy':
        next = doc.build();
    }
    docs.push(next);
    settings.push(setting);
  }
}

/** Whether a document fits in `room` characters. It gives up on one that nests far deeper than it could be long. */
function fits(root: Doc, room: number, mode: Mode): boolean {
  const stack = [root];
  let patience = 40 * room;
  for (let doc = stack.pop(); doc !== undefined; doc = stack.pop()) {
    if (typeof doc === 'string') room -= doc.length;
    else if (isList(doc)) {
      if (doc.length > patience) return false;
      stack.push(...doc);
    } else if (doc.kind === 'line') {
      if (doc.flat === undefined) return false;
      room -= doc.flat.length;
    } else if (doc.kind === 'symbol') stack.push(mode === 'ascii' ? doc.ascii : doc.typeset);
    else if (doc.kind === 'arrow') stack.push('-->', doc.label);
    else if (doc.kind === 'brief') stack.push(doc.short);
    else stack.push(doc.kind === 'lazy' ? doc.build() : doc.content);
    if (room < 0 || --patience < 0) return false;
  }
  return true;
}
