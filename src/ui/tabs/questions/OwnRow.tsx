import { useState, type ReactElement } from 'react';
import type { OwnResult } from '../../../engine/index.ts';
import { Evidence, followWay, WayButton } from '../../answers/Evidence.tsx';
import type { Answering } from '../../answers/use-answer.ts';
import { Verdict, Work } from '../../answers/Verdict.tsx';
import { engineIn, failureOf } from '../../engine/client.ts';
import { FailureNote } from '../../engine/FailureNote.tsx';
import { clipped, counted } from '../../parts/words.ts';
import { notify } from '../../shell/notices.ts';
import { OWN_LANE, type Asking } from './own-answers.ts';

interface Props extends Asking {
  readonly index: number;
  readonly work: Answering<unknown>;
  /** Whether it is the one being worked on. */
  readonly next: boolean;
}

const MOST_SOLUTIONS = 50;
const LONGEST_FOLDED = 240;
const LONGEST_RESULT = 20_000;

/** One of the document's own questions, with its answer. */
export function OwnRow({ question, result, failure, index, work, next }: Props): ReactElement {
  const status = result ? 'done' : failure ? 'failed' : work.status === 'stopped' ? 'stopped' : 'working';
  const follow = (solution: number): void => {
    const say = (message: string): void => notify({ subject: 'question', tone: 'plain', message });
    engineIn(OWN_LANE)
      .ownWay(work.spec, index, solution)
      .then(
        (way) => (way ? followWay(way) : say('There is no run to show for this answer.')),
        (thrown: unknown) => say(failureOf(thrown).message),
      );
  };
  return (
    <>
      <Verdict verdict={result?.verdict} {...{ status, failure }} />
      <div className="question-body">
        <button type="button" className="question-text">
          <code>{clipped(question.text, 2 * LONGEST_FOLDED)}</code>
        </button>
        {failure && <FailureNote failure={failure} />}
        {result && <Evidence answer={result} />}
        {result && <Results result={result} onFollow={result.hasWay ? follow : undefined} />}
        {(next || result) && <Work {...work} status={status} limit={result?.reason} />}
      </div>
    </>
  );
}

/** A long value opens folded. */
function Value({ text }: { readonly text: string }): ReactElement {
  const [open, setOpen] = useState(false);
  if (text.length <= LONGEST_FOLDED) return <code>{text}</code>;
  return (
    <span>
      <code>{clipped(text, open ? LONGEST_RESULT : LONGEST_FOLDED)}</code>{' '}
      <button type="button" className="button quiet small" aria-expanded={open} onClick={() => setOpen(!open)}>
        {open ? 'Less' : 'More'}
      </button>
    </span>
  );
}

function Results({
  result: { result, sort, solutions, states },
  onFollow,
}: {
  readonly result: OwnResult;
  readonly onFollow?: (solution: number) => void;
}): ReactElement {
  const line = (caption: string, texts: readonly string[], solution: number): ReactElement => (
    <p key={caption} className="answer-line">
      <span className="caption">{caption}</span>{' '}
      <span className="answer-values">
        {texts.map((text, index) => (
          <Value key={index} text={text} />
        ))}
      </span>
      {onFollow && <WayButton onClick={() => onFollow(solution)} />}
    </p>
  );
  return (
    <>
      {result !== undefined && line('Result', [sort === undefined ? result : `${sort}: ${result}`], 0)}
      {solutions?.slice(0, MOST_SOLUTIONS).map((solution, index) =>
        line(
          `Solution ${index + 1}`,
          Object.entries(solution).map(([name, value]) => `${name} = ${value}`),
          index,
        ),
      )}
      {solutions && (
        <p className="answer-reason faint">
          {counted(solutions.length, 'solution')}
          {states !== undefined && ` in ${counted(states, 'state')}`}
          {solutions.length > MOST_SOLUTIONS && `; the first ${MOST_SOLUTIONS} are shown`}.
        </p>
      )}
    </>
  );
}
