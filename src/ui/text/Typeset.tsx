import { Fragment, memo, useState, type ReactElement } from 'react';
import type { Piece, Rich } from '../../engine/index.ts';
import './typeset.css';

function samePiece(first: Piece, second: Piece | undefined): boolean {
  return (
    first.text === second?.text &&
    first.styles?.length === second.styles?.length &&
    (first.styles ?? []).every((style, at) => style === second.styles?.[at]) &&
    sameText(first.over, second.over) &&
    sameText(first.more, second.more)
  );
}

const sameText = (first: Rich | undefined, second: Rich | undefined): boolean =>
  first === second ||
  (first !== undefined && first.length === second?.length && first.every((piece, at) => samePiece(piece, second[at])));

/** A term or a judgement, set as in a textbook. Most of a state is the same after a step, and is not set again. */
export const Typeset = memo(Pieces, (before, after) => sameText(before.text, after.text));

function Pieces({ text }: { text: Rich }): ReactElement {
  return (
    <span className="typeset">
      {text.map((piece, index) => (
        <TypesetPiece key={index} piece={piece} />
      ))}
    </span>
  );
}

function TypesetPiece({ piece: { text, styles = [], over, more } }: { piece: Piece }): ReactElement {
  const className = styles.map((style) => `t-${style}`).join(' ');
  if (more) return <Abbreviation short={text} full={more} className={className} />;
  if (over) {
    return (
      <span className={`t-arrow ${text === '⟹' ? 'weak' : ''} ${className}`}>
        <span className="spoken"> by </span>
        <Typeset text={over} />
        <span className="spoken"> to </span>
      </span>
    );
  }
  const content = (
    <>
      {text}
      {text.endsWith('.') && <wbr />}
    </>
  );
  if (className === '') return content;
  return (
    <span className={className}>
      {styles.includes('overline') && <span className="spoken">'</span>}
      {content}
    </span>
  );
}

function Abbreviation({ short, full, className }: { short: string; full: Rich; className: string }): ReactElement {
  const [open, setOpen] = useState(false);
  return (
    <span className={`t-brief ${className}`} onClick={() => setOpen(!open)}>
      {open ? <Typeset text={full} /> : short}
    </span>
  );
}

/** A sentence from the engine, with what stands between backticks set as code. */
export function Words({ text }: { text: string }): ReactElement {
  return (
    <>
      {text
        .split('`')
        .map((part, index) => (index % 2 ? <code key={index}>{part}</code> : <Fragment key={index}>{part}</Fragment>))}
    </>
  );
}
