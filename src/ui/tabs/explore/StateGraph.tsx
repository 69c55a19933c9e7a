// The graph of the open document: a click takes a step, unfolds a state, or goes to it.
import { useEffect, useMemo, type ReactElement } from 'react';
import type { Move } from '../../../engine/index.ts';
import { change, currentWorkspace, useWorkspace } from '../../documents/document.ts';
import { useReading } from '../../documents/reading.ts';
import { jumpTo, setTrace } from '../../documents/trace.ts';
import type { DiagramState, DiagramStep, Marks, Picture } from '../../../formats/drawing/diagram.ts';
import { Graph } from '../../graph/Graph.tsx';
import type { Positions } from '../../../formats/drawing/plan.ts';
import { movesBetween } from '../../graph/part.ts';
import { counted } from '../../parts/words.ts';
import { firstGraphDrawn } from '../../shell/first-graph.ts';
import { useOnScreen } from '../../export/on-screen.ts';
import type { Drawn } from './use-graph-part.ts';
import type { Pointed, Stepping } from './use-stepping.ts';

/** The engine draws no more states than this, so older ids are of no use. */
const MOST_UNFOLDED = 600;
/** More states than this hide the walk that left them, and slow each further step. */
const MOST_LEFT_BY_A_WALK = 50;

function unfold(ids: readonly string[]): void {
  const { unfolded } = currentWorkspace();
  const added = ids.filter((id) => !unfolded.includes(id));
  if (added.length > 0) change({ unfolded: [...unfolded, ...added].slice(-MOST_UNFOLDED) });
}

const keepPositions = (positions: Positions = {}): void =>
  change({ positions: Object.fromEntries(Object.entries(positions).map(([id, { x, y }]) => [id, [x, y]])) });

function shown(graph: Picture): void {
  useOnScreen.setState({ graph });
  firstGraphDrawn();
}

/** The edges of a step that was pointed at in the stepper or the trace. */
function edgesOf({ trace, edge }: Pointed, { part: { edges, path }, here }: Drawn): string[] {
  if (edge !== undefined) return [edge];
  const beyond = trace.length - here.trace.length;
  if (beyond <= 0) return [String(path.edges[path.edges.length - 1 + beyond])];
  let state = path.nodes.at(-1);
  return trace.slice(here.trace.length).map(({ step }) => {
    const index = edges.findIndex(
      ({ source, move }) => source === state && move.step === step && move.input === undefined,
    );
    state = edges[index]?.target;
    return String(index);
  });
}

export function StateGraph({
  drawn,
  stepping: { pointed, point },
}: {
  readonly drawn: Drawn;
  readonly stepping: Stepping;
}): ReactElement {
  const { part, diagram, here } = drawn;
  const current = part.path.nodes.at(-1) ?? '';
  const stored = useWorkspace((workspace) => workspace.positions);
  const positions = useMemo(
    () => Object.fromEntries(Object.entries(stored).map(([id, [x, y]]) => [id, { x, y }])),
    [stored],
  );
  const marks = useMemo(
    (): Marks => ({
      current,
      path: new Set(part.path.edges.map(String)),
      pointed: new Set(pointed && edgesOf(pointed, drawn)),
    }),
    [current, part, drawn, pointed],
  );

  // What was drawn round a state stays when the user steps on, while there is room.
  const walked = here.trace.length > 0 && !part.whole && part.nodes.length <= MOST_LEFT_BY_A_WALK;
  useEffect(() => {
    // An effect can run after another document has been opened, which must not be written to.
    if (walked && useReading.getState().running?.spec === here.spec) unfold([current]);
  }, [walked, current, here.spec]);
  useEffect(() => () => useOnScreen.setState({ graph: undefined }), []);

  /** On from the current state if it is one step away, back along the trace if it is on it, else by a shortest way. */
  const traceTo = (id: string): readonly Move[] | undefined => {
    const onwards = movesBetween(part, current, id);
    if (onwards && onwards.length <= 1) return [...here.trace, ...onwards];
    const behind = part.path.nodes.toReversed().indexOf(id);
    if (behind >= 0) return here.trace.slice(0, here.trace.length - behind);
    return movesBetween(part, part.nodes[0]?.id ?? '', id) ?? (onwards && [...here.trace, ...onwards]);
  };
  const traceThrough = (step: DiagramStep): Move[] | undefined => {
    const [before, edge] = [traceTo(step.from), part.edges[Number(step.id)]];
    return before && edge && [...before, edge.move];
  };
  const clickState = ({ id, more }: DiagramState): void => {
    const trace = traceTo(id);
    if (more) unfold([id]);
    if (trace && id !== current && (!more || movesBetween(part, current, id)?.length === 1)) setTrace(trace);
  };

  const folded = part.nodes.filter((node) => node.folded).map(({ id }) => id);
  const grown = useWorkspace(({ unfolded }) => unfolded.length > 0);
  const foldUp = (): void => {
    jumpTo(0);
    change({ unfolded: [], positions: {} });
  };
  return (
    <>
      <Graph
        diagram={diagram}
        label={`The graph, with ${counted(part.nodes.length, 'state')} drawn. The list of steps walks it.`}
        subject={here.spec}
        {...{ marks, positions }}
        onMove={keepPositions}
        onPicture={shown}
        onState={clickState}
        onStep={(step) => setTrace(traceThrough(step) ?? here.trace)}
        onPointStep={(step) => {
          const trace = step && traceThrough(step);
          point(trace && { trace, edge: step.id });
        }}
      />
      <div className="graph-growth">
        {folded.length > 0 && (
          <button type="button" className="button small" onClick={() => unfold(folded)}>
            Unfold more
          </button>
        )}
        {grown && (
          <button type="button" className="button small" onClick={foldUp}>
            Fold up
          </button>
        )}
      </div>
    </>
  );
}
