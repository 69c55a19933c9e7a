import { useCallback, useEffect, useMemo, useRef, useState, type DependencyList } from 'react';
import type { Failure } from '../../engine/index.ts';
import { engineIn, failureOf, type Engine, type LaneName } from './client.ts';

export interface Asked<Value> {
  /** The last value that came, which stays while the next is awaited and when a later call fails. */
  readonly value: Value | undefined;
  /** Whether `value` answers the present question. Never show a verdict that is not fresh as if it were. */
  readonly fresh: boolean;
  readonly status: 'idle' | 'working' | 'done' | 'failed' | 'stopped';
  readonly failure: Failure | undefined;
  /** The last count given to `progress`. */
  readonly progress: number | undefined;
  stop(): void;
  /** Asks again, as after `stop`. */
  retry(): void;
}

export interface AskOptions {
  /** The default is `quick`. Give work that may take seconds a lane of its own. */
  readonly lane?: LaneName;
  /** How long the question must stand before it is asked. */
  readonly delayMs?: number;
  /** For an answer that is slow to draw: it waits until what the page has already is on the screen. */
  readonly patient?: boolean;
}

/** A page that is out of sight gets no frames. */
const LONGEST_FRAME_MS = 50;

const painted = (): Promise<void> =>
  new Promise((resolve) => {
    requestAnimationFrame(() => setTimeout(resolve));
    setTimeout(resolve, LONGEST_FRAME_MS);
  });

type Ask<Value> = (engine: Engine, progress: (done: number) => void, signal: AbortSignal) => Promise<Value> | undefined;

interface Heard<Value> extends Partial<Pick<Asked<Value>, 'value' | 'failure' | 'progress'>> {
  readonly question?: object;
  readonly status: Asked<Value>['status'];
}

/**
 * Asks the engine whenever `inputs` change, and cancels the call before. `ask` returns nothing when there is nothing
 * to ask: `useEngine((engine) => spec && engine.steps(spec), [spec])`.
 */
export function useEngine<Value>(ask: Ask<Value>, inputs: DependencyList, options: AskOptions = {}): Asked<Value> {
  const { lane = 'quick', delayMs = 0, patient = false } = options;
  const [attempt, setAttempt] = useState(0);
  // eslint-disable-next-line react-hooks/exhaustive-deps -- the caller lists what `ask` depends on
  const question = useMemo(() => ({ ask }), [...inputs, attempt]);
  const [heard, setHeard] = useState<Heard<Value>>({ status: 'working' });
  const stopping = useRef<() => void>(undefined);

  useEffect(() => {
    const controller = new AbortController();
    const { signal } = controller;
    const hear = (news: Heard<Value>): void => {
      if (!signal.aborted) setHeard(({ value }) => ({ value, question, ...news }));
    };
    const begin = async (): Promise<void> => {
      try {
        const answer = question.ask(
          engineIn(lane, signal),
          (progress) => hear({ status: 'working', progress }),
          signal,
        );
        if (answer && patient) await Promise.all([answer, painted()]);
        hear(answer ? { status: 'done', value: await answer } : { status: 'idle' });
      } catch (thrown) {
        hear({ status: 'failed', failure: failureOf(thrown) });
      }
    };
    const timer = delayMs > 0 ? setTimeout(() => void begin(), delayMs) : void begin();
    const cancel = (): void => {
      clearTimeout(timer);
      controller.abort();
    };
    stopping.current = () => {
      cancel();
      setHeard((last) => {
        if (last.question !== question) return { value: last.value, question, status: 'stopped' };
        return last.status === 'working' ? { ...last, status: 'stopped' } : last;
      });
    };
    return cancel;
  }, [question, lane, delayMs, patient]);

  const stop = useCallback(() => stopping.current?.(), []);
  const retry = useCallback(() => setAttempt((count) => count + 1), []);
  const { status, failure, progress }: Heard<Value> = heard.question === question ? heard : { status: 'working' };
  return { value: heard.value, fresh: status === 'done', status, failure, progress, stop, retry };
}
