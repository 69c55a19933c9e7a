import { useRef } from 'react';
import type { Failure, GraphPart, Spec } from '../../../engine/index.ts';
import { useWorkspace } from '../../documents/document.ts';
import type { Engine } from '../../engine/client.ts';
import { useEngine } from '../../engine/use-engine.ts';
import type { Diagram } from '../../../formats/drawing/diagram.ts';
import { diagramOf, isTangled, namingFor, type Naming } from '../../graph/part.ts';
import type { Here } from './use-stepping.ts';

export interface Drawn {
  readonly part: GraphPart;
  readonly diagram: Diagram;
  /** The state that the part was asked for. */
  readonly here: Here;
}

/** Up to this many states, a graph can be read whole on a projector. */
const WHOLE_UP_TO = 40;

/** The part of the graph to draw. It follows the stepper, whose answers come first. */
export function useGraphPart(here: Here | undefined): { drawn: Drawn | undefined; failure: Failure | undefined } {
  const unfolded = useWorkspace((workspace) => workspace.unfolded);
  const last = useRef<{ spec: Spec; naming: Naming; shape: string; diagram: Diagram }>(undefined);
  const draw = async (engine: Engine, state: Here): Promise<Drawn> => {
    const { spec, trace } = state;
    let part = await engine.graphPart(spec, { trace, unfolded, wholeUpTo: WHOLE_UP_TO });
    if (isTangled(part)) part = await engine.graphPart(spec, { trace, unfolded, wholeUpTo: 0 });
    const naming = last.current?.spec === spec ? last.current.naming : namingFor(part);
    const fresh = diagramOf(part, naming);
    // A step within a graph that is drawn already costs no new layout.
    const shape = JSON.stringify(fresh);
    const diagram = last.current?.shape === shape ? last.current.diagram : fresh;
    last.current = { spec, naming, shape, diagram };
    return { part, diagram, here: state };
  };
  const { value, failure } = useEngine((engine) => here && draw(engine, here), [here, unfolded], { patient: true });
  return { drawn: value, failure };
}
