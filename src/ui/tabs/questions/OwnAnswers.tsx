import { useEffect, useMemo, useState } from 'react';
import type { Spec } from '../../../engine/index.ts';
import { useEffort } from '../../answers/use-answer.ts';
import { toneOf, verdictWord } from '../../answers/Verdict.tsx';
import { change, useWorkspace } from '../../documents/document.ts';
import { useLineNotes, type LineNote } from '../../editor/marks.ts';
import { failureOf } from '../../engine/client.ts';
import { useEngine } from '../../engine/use-engine.ts';
import { clipped, counted } from '../../parts/words.ts';
import { showPane } from '../../shell/panes.ts';
import type { TabProps } from '../registry.ts';
import { choose, OWN_LANE, useOwnAnswers, type Asking } from './own-answers.ts';

const LONGEST_NOTE = 40;

function noteText({ result, failure }: Asking): string {
  if (!result) return failure?.kind === 'input' ? 'Faulty' : failure ? 'Unknown' : '…';
  const { verdict, solutions } = result;
  const found = solutions ? counted(solutions.length, 'solution') : result.result?.replace(/\s+/g, ' ');
  const text = [verdict !== undefined && verdictWord(verdict), found].filter(Boolean).join(': ') || 'Done';
  return clipped(text, LONGEST_NOTE);
}

/** Answers the document's own questions in turn, and puts each answer beside its line. */
export default function OwnAnswers({ spec: given }: TabProps): undefined {
  const { spec, further } = useEffort(given);
  const listed = useEngine((engine) => engine.ownQuestions(spec).then((questions) => ({ spec, questions })), [spec], {
    lane: 'text',
  }).value;
  const questions = listed?.spec === spec ? listed.questions : undefined;
  const [found, setFound] = useState<{ spec?: Spec; askings: readonly Asking[] }>({ askings: [] });
  const asked = useEngine(
    async (engine, progress, signal) => {
      if (!questions) return;
      let askings: readonly Asking[] = questions.map((question) => ({ question }));
      setFound({ spec, askings });
      for (const [index, question] of questions.entries()) {
        const answer = await engine.answerOwn(spec, index, { progress }).then(
          (result) => ({ result }),
          (thrown: unknown) => ({ failure: failureOf(thrown) }),
        );
        if (signal.aborted) return;
        setFound({ spec, askings: (askings = askings.with(index, { question, ...answer })) });
      }
    },
    [questions],
    { lane: OWN_LANE, delayMs: 150 },
  );

  // While new answers are awaited the rows stay, but not their verdicts.
  const askings = useMemo(
    () => (found.spec === spec ? found.askings : found.askings.map(({ question }) => ({ question }))),
    [found, spec],
  );
  useEffect(() => useOwnAnswers.setState({ askings, work: { ...asked, spec, further } }));
  useEffect(
    () => () => {
      useOwnAnswers.setState({ askings: [], work: undefined });
      choose(undefined);
    },
    [],
  );

  const inPlace = useWorkspace(({ text }) => text === found.spec?.text);
  const notes = useMemo(
    () =>
      askings.flatMap((asking: Asking, index): LineNote[] => {
        const onClick = (): void => {
          choose({ list: 'own', index });
          change({ tab: 'questions' });
          showPane('views');
        };
        const { span } = asking.question;
        return span ? [{ ...span, text: noteText(asking), tone: toneOf(asking.result?.verdict), onClick }] : [];
      }),
    [askings],
  );
  useLineNotes(inPlace ? notes : undefined);
}
