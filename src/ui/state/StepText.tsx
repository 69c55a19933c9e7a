import type { ReactElement } from 'react';
import type { ShownStep } from '../../engine/index.ts';
import { clipped } from '../parts/words.ts';
import { Typeset, Words } from '../text/Typeset.tsx';
import './step.css';

interface Props {
  readonly step: ShownStep;
  readonly number: number;
  readonly weak?: boolean;
  /** The id of all that follows the label. */
  readonly id?: string;
}

/** A condition on open values can run to megabytes, and would bury the other steps. */
const LONGEST_CONDITION = 200;

/** What stands in a button of the class `step`: its key, its label, its condition and its target. */
export function StepText({ step, number, weak, id }: Props): ReactElement {
  const { shownLabel, condition, target, blocked } = step;
  return (
    <>
      <span className="step-number">{blocked === undefined ? number : '–'}</span>{' '}
      <span className="step-text">
        <span className="step-label">
          <Typeset text={shownLabel} />
        </span>{' '}
        <span id={id}>
          {condition && <span className="step-condition">[{clipped(condition, LONGEST_CONDITION)}] </span>}
          <span className="step-target">
            <span className="step-arrow">{weak ? '⟹' : '⟶'}</span> <Typeset text={target} />
          </span>
          {blocked && (
            <span className="step-blocked">
              <Words text={blocked} />
            </span>
          )}
        </span>
      </span>
    </>
  );
}
