// What is drawn on the editor's text. Once placed, it moves with the text.
import { useLayoutEffect } from 'react';
import type { Coloured, Span } from '../../engine/index.ts';
import { clipped } from '../parts/words.ts';
import type { LineNote } from './marks.ts';
import { monaco, rangeOf } from './monaco.ts';

export type Editor = monaco.editor.IStandaloneCodeEditor;
type Decorate<Item> = (
  item: Item,
  model: monaco.editor.ITextModel,
  index: number,
) => monaco.editor.IModelDeltaDecoration;

const { NeverGrowsWhenTypingAtEdges, GrowsOnlyWhenTypingAfter } = monaco.editor.TrackedRangeStickiness;
const LONGEST_NOTE = 80;
/** How far beyond the lines on view the text is coloured, in characters. */
const COLOURED_MARGIN = 5000;

const colouring: Decorate<Coloured> = (span, model) => ({
  range: rangeOf(model, span),
  options: { inlineClassName: `code-${span.colour}`, stickiness: GrowsOnlyWhenTypingAfter },
});
export const lighting: Decorate<Span> = (span, model) => ({
  range: rangeOf(model, span),
  options: { className: 'code-lit', stickiness: NeverGrowsWhenTypingAtEdges },
});
export const noting: Decorate<LineNote> = ({ to, text, tone, onClick }, model, index) => {
  const { lineNumber } = model.getPositionAt(to);
  const shown = clipped(text, LONGEST_NOTE);
  const inlineClassName = `code-note code-note-${index} ${tone} ${onClick ? 'clickable' : ''}`;
  return {
    range: monaco.Range.fromPositions({ lineNumber, column: model.getLineMaxColumn(lineNumber) }),
    options: {
      showIfCollapsed: true,
      after: {
        // With no-break spaces, a short answer wraps as a whole.
        content: ` ${` ${shown} `.replace(/\s+/g, '\u00a0')}`,
        inlineClassName,
        cursorStops: monaco.editor.InjectedTextCursorStops.None,
      },
    },
  };
};

export function useDecorations<Item>(
  editor: Editor | undefined,
  items: readonly Item[] | undefined,
  decorate: Decorate<Item>,
): void {
  useLayoutEffect(() => {
    const model = editor?.getModel();
    if (!editor || !model || !items) return undefined;
    const collection = editor.createDecorationsCollection(items.map((item, index) => decorate(item, model, index)));
    return () => collection.clear();
  }, [editor, items, decorate]);
}

/** Colours the part of the text that is near the screen, so that a key costs no more in a long text than in a short one. */
export function useColours(editor: Editor | undefined, colours: readonly Coloured[] | undefined): void {
  useLayoutEffect(() => {
    const model = editor?.getModel();
    if (!editor || !model || !colours) return undefined;
    const version = model.getVersionId();
    const collection = editor.createDecorationsCollection();
    let done: Span | undefined;
    const colour = (): void => {
      const [shown = new monaco.Range(1, 1, 1, 1)] = editor.getVisibleRanges();
      const [from, to] = [model.getOffsetAt(shown.getStartPosition()), model.getOffsetAt(shown.getEndPosition())];
      if (model.getVersionId() !== version || (done && done.from <= from && to <= done.to)) return;
      const near = (done = { from: from - COLOURED_MARGIN, to: to + COLOURED_MARGIN });
      collection.set(
        colours.filter((span) => span.to > near.from && span.from < near.to).map((span) => colouring(span, model, 0)),
      );
    };
    colour();
    const listeners = [editor.onDidScrollChange(colour), editor.onDidLayoutChange(colour)];
    return () => {
      for (const listener of listeners) listener.dispose();
      collection.clear();
    };
  }, [editor, colours]);
}
