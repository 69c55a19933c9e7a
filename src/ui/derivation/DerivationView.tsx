import { useState, type ReactElement, type ReactNode } from 'react';
import type { Folding, ShownNode, Spec, Subject } from '../../engine/index.ts';
import type { LaneName } from '../engine/client.ts';
import { useEngine } from '../engine/use-engine.ts';
import { useProofOnScreen } from '../export/on-screen.ts';
import { Segments } from '../parts/Segments.tsx';
import { useClicker } from '../present/clicker.ts';
import { Typeset, Words } from '../text/Typeset.tsx';
import type { Part } from './canvas.ts';
import { nodesIn } from './layout.ts';
import { Outline } from './Outline.tsx';
import { ProofCanvas } from './ProofCanvas.tsx';
import { lastMoment, Replay } from './Replay.tsx';
import { RuleCard } from './RuleCard.tsx';

interface Props {
  readonly spec: Spec | undefined;
  readonly subject: Subject | undefined;
  /** Heads the pane. */
  readonly title?: ReactNode;
  readonly lane?: LaneName;
  /** Whether it is what a presentation steps through. */
  readonly presented?: boolean;
  /** Buttons for the end of the toolbar. */
  readonly tools?: ReactNode;
}

/** What the user has done to one derivation. */
interface Handling extends Folding {
  readonly of: string;
  readonly chosen?: number | undefined;
  readonly focus?: number;
}

const FORMS = [
  ['tree', 'Tree'],
  ['outline', 'Outline'],
] as const;

/** The derivation of a subject, with folding, replay and the rules' schemas. It fills its parent. */
export function DerivationView({ spec, subject, title = 'Derivation', lane, presented, tools }: Props): ReactElement {
  const of = JSON.stringify([subject, spec?.language, spec?.start, spec?.semantics, spec?.text.length]);
  const [form, setForm] = useState<'tree' | 'outline'>('tree');
  const [last, setHandling] = useState<Handling>({ of });
  const handling = last.of === of ? last : { of };
  const { root, open, moment, chosen, focus } = handling;
  const change = (news: Partial<Handling>): void => setHandling({ ...handling, ...news });
  const { value, failure, status } = useEngine(
    (engine) => spec && subject && engine.derivation(spec, subject, { root, open, moment }),
    [spec, of, root, open, moment],
    { lane, patient: true },
  );

  const pick = (node: ShownNode, part: Part): void => {
    const folds = node.premises.length > 0 || node.hidden > 0;
    const abbreviates = form === 'tree' && node.conclusion.some(({ more }) => more) && node.premises.length > 0;
    if (part === 'rule' || !folds || (part === 'conclusion' && abbreviates && chosen !== node.id)) {
      change({ chosen: chosen === node.id ? undefined : node.id, focus: node.id });
    } else change({ open: { ...open, [node.id]: node.premises.length === 0 }, focus: node.id });
  };
  const shown = subject && !failure ? value : undefined;
  const card = shown && nodesIn(shown.tree).find(({ id }) => id === chosen);
  const below = shown?.below;
  useProofOnScreen(shown?.tree);
  const replay = (next: number | undefined): void => change({ moment: next, open: undefined });
  const end = shown ? lastMoment(shown.size) : 0;
  useClicker(
    presented && shown
      ? {
          next: () => replay(Math.min(end, (moment ?? -1) + 1)),
          previous: () => replay(Math.max(0, (moment ?? end) - 1)),
          first: () => replay(0),
          last: () => replay(end),
        }
      : undefined,
  );
  return (
    <section className="pane derivation" aria-label="Derivation" aria-busy={status === 'working'}>
      <div className="toolbar">
        <h2 className="caption">{title}</h2>
        {shown && shown.size > 12 && !below && <span className="badge">{shown.size.toLocaleString('en')} nodes</span>}
        {below && moment === undefined && (
          <>
            <button type="button" className="button quiet small" onClick={() => change({ root: below.root })}>
              ↓ {below.depth.toLocaleString('en')} below
            </button>
            <button type="button" className="button quiet small" onClick={() => change({ root: 0 })}>
              To the root
            </button>
          </>
        )}
        <span className="spacer" />
        {shown && shown.size > 1 && <Replay size={shown.size} moment={moment} onMoment={replay} />}
        <Segments label="Form of the derivation" choices={FORMS} value={form} onChange={setForm} />
        {tools}
      </div>
      {shown?.context && (
        <p className="derivation-context" aria-live="polite">
          <span className="caption">Context</span>
          <Typeset text={shown.context} />
        </p>
      )}
      <div className="fill derivation-body">
        {!shown ? (
          <div className="empty">
            <p>{failure ? <Words text={failure.message} /> : status === 'done' && 'There is no step to prove here.'}</p>
          </div>
        ) : form === 'tree' ? (
          <ProofCanvas tree={shown.tree} chosen={chosen} focus={focus} open={open} onPick={pick} />
        ) : (
          <div className="scroll derivation-outline">
            <Outline nodes={[shown.tree]} onPick={pick} />
          </div>
        )}
        {card && (
          <RuleCard
            node={card}
            onClose={() => change({ chosen: undefined })}
            onRoot={
              card === shown.tree || moment !== undefined
                ? undefined
                : () => change({ root: card.id, chosen: undefined })
            }
          />
        )}
      </div>
    </section>
  );
}
