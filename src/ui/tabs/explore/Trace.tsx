import { ChevronLeft, ChevronRight, Dices, FastForward, RotateCcw, Shuffle, Square } from 'lucide-react';
import { useEffect, useRef, type ReactElement } from 'react';
import { useWorkspace } from '../../documents/document.ts';
import { jumpTo } from '../../documents/trace.ts';
import { IconButton } from '../../parts/IconButton.tsx';
import { clipped, counted } from '../../parts/words.ts';
import { Typeset } from '../../text/Typeset.tsx';
import type { Stepping } from './use-stepping.ts';

/** Of a longer trace, only the last steps are named, and a slider reaches the rest. */
const MOST_NAMED = 40;
const LONGEST_SPOKEN = 200;

export function Trace({ stepping }: { readonly stepping: Stepping }): ReactElement {
  const { here, stopRun, point } = stepping;
  const wanted = useWorkspace(({ trace }) => trace.length);
  const ahead = useWorkspace((workspace) => workspace.ahead?.length ?? 0);
  const list = useRef<HTMLOListElement>(null);
  const { trace = [], labels = [], dropped = 0 } = here ?? {};
  const from = Math.max(0, labels.length - MOST_NAMED);
  const ended = !here?.steps.some(({ blocked }) => blocked === undefined);
  useEffect(() => void list.current?.scrollTo(list.current.scrollWidth, list.current.scrollHeight), [here]);

  return (
    <section className="trace" aria-label="Trace" data-length={labels.length}>
      <div className="toolbar">
        <h2 className="caption">Trace</h2>
        <span className="spacer" />
        <IconButton
          small
          icon={RotateCcw}
          label="Back to the start"
          disabled={wanted === 0}
          onClick={() => jumpTo(0)}
        />
        <IconButton small icon={ChevronLeft} label="Step back" disabled={wanted === 0} onClick={stepping.back} />
        <IconButton
          small
          icon={ChevronRight}
          label="Step forward again"
          disabled={ahead === 0}
          onClick={stepping.forward}
        />
        <IconButton small icon={Dices} label="Take a random step" disabled={ended} onClick={stepping.takeAny} />
        <IconButton
          small
          icon={Shuffle}
          label="Run at random"
          disabled={ended || stopRun !== undefined}
          onClick={() => stepping.run(Math.floor(Math.random() * 2 ** 31))}
        />
        {stopRun ? (
          <IconButton small icon={Square} label="Stop the run" onClick={stopRun} />
        ) : (
          <IconButton small icon={FastForward} label="Run to the end" disabled={ended} onClick={() => stepping.run()} />
        )}
      </div>
      {wanted + ahead > MOST_NAMED && (
        <input
          type="range"
          aria-label="Point of the trace"
          min={0}
          max={wanted + ahead}
          value={wanted}
          onChange={({ target }) => jumpTo(Number(target.value))}
        />
      )}
      <p className="spoken" aria-live="polite">
        {trace.length > 0 &&
          `Step ${trace.length} was ${clipped(trace.at(-1)?.label ?? '', LONGEST_SPOKEN)}. ${counted(here?.steps.length ?? 0, 'step')} on offer.`}
      </p>
      <ol ref={list} className="scroll">
        {labels.length === 0 && <li className="trace-hint">Click a step, or press its number.</li>}
        {from > 0 && <li className="faint">…</li>}
        {labels.slice(from).map((label, index) => {
          const length = from + index + 1;
          return (
            <li key={length}>
              <button
                type="button"
                aria-label={`After step ${length}: ${trace[length - 1]?.label ?? ''}`}
                aria-current={length === labels.length ? 'step' : undefined}
                onClick={() => jumpTo(length)}
                onPointerEnter={() => point({ trace: trace.slice(0, length) })}
                onPointerLeave={() => point(undefined)}
              >
                <Typeset text={label} />
              </button>
            </li>
          );
        })}
        {labels.length > 8 && <li className="badge">{counted(labels.length, 'step')}</li>}
        {dropped > 0 && <li className="trace-hint">{counted(dropped, 'more step')} cannot be taken now.</li>}
      </ol>
    </section>
  );
}
