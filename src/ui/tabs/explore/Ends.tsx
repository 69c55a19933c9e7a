import type { ReactElement } from 'react';
import { setTrace } from '../../documents/trace.ts';
import { FailureNote } from '../../engine/FailureNote.tsx';
import { StatusBadge } from '../../parts/StatusBadge.tsx';
import { clipped, counted } from '../../parts/words.ts';
import { Words } from '../../text/Typeset.tsx';
import type { Counting } from './Counts.tsx';

const MOST_NAMED = 14;
const LONGEST_OUTCOME = 400;

export const traceText = (labels: readonly string[]): string =>
  labels.map((label) => (label === 'tau' ? 'τ' : label)).join(' · ');

/** Every way in which a run can end, each with a shortest trace that a click loads. */
export function Ends({ counting: { value, fresh, status, failure } }: { readonly counting: Counting }): ReactElement {
  if (failure)
    return (
      <div className="listing">
        <FailureNote failure={failure} />
      </div>
    );
  if (!value || !fresh) {
    return (
      <p className="empty">
        {status === 'stopped' ? 'The search was stopped, so the ends are not known.' : 'Searching…'}
      </p>
    );
  }
  const { ends, complete, limit, moreEnds, states } = value;
  if (complete && ends.length === 0) return <p className="empty">No run ends: every state has a step.</p>;
  return (
    <div className="listing scroll">
      {!complete && (
        <p className="note">
          <Words text={limit ?? ''} />{' '}
          {ends.length === 0
            ? `No end was found in ${counted(states, 'state')}, but there may be some.`
            : 'There may be more ends.'}
        </p>
      )}
      <ul aria-label="Ends">
        {ends.map(({ status: how, outcome, reason, trace, moves }) => (
          <li key={`${how} ${outcome}`}>
            <button type="button" className="end" onClick={() => setTrace(moves)}>
              <StatusBadge status={how} />
              <code>{clipped(outcome, LONGEST_OUTCOME) || '(nothing)'}</code>
              {reason && (
                <span className="faint">
                  <Words text={reason} />
                </span>
              )}
              <span className="faint end-trace">
                {trace.length === 0
                  ? 'At the start'
                  : `${counted(trace.length, 'step')}: ${traceText(trace.slice(0, MOST_NAMED))}`}
                {trace.length > MOST_NAMED && ' …'}
              </span>
            </button>
          </li>
        ))}
      </ul>
      {moreEnds && (
        <p className="note">Only the nearest {counted(ends.length, 'end')} are listed. The command lists them all.</p>
      )}
    </div>
  );
}
