// The part of a graph that the page draws: all of a small one, and of a large one what the user has unfolded.
import { labelDoc, rich, silentLabel, type Rich, type Status, type Step } from '../core/index.ts';
import type { Move } from '../formats/workspace.ts';
import { using, type Running } from './running.ts';
import type { Spec } from './spec.ts';
import { sketcher, type Sketch } from './state-sketches.ts';
import { walk } from './walk.ts';

export interface GraphNode {
  /** Made from the state's text, so it outlasts edits elsewhere. */
  readonly id: string;
  /** Its place in the order of discovery; the start is 0. */
  readonly number: number;
  readonly text: Rich;
  /** Whether it has steps that are not drawn. */
  readonly folded: boolean;
  readonly end?: Status;
  /** The index of the edge by which it was first reached. Following these back gives a trace to it. */
  readonly via?: number;
}

export interface GraphEdge {
  readonly source: string;
  readonly target: string;
  /** Takes this edge from its source. */
  readonly move: Move;
  readonly label: Rich;
  readonly condition?: string;
  readonly silent: boolean;
}

export interface GraphPart {
  readonly nodes: readonly GraphNode[];
  readonly edges: readonly GraphEdge[];
  /** Whether this is the whole graph. */
  readonly whole: boolean;
  /** The ids of the last states of the trace, ending with the current one, and the indices of the edges between them. */
  readonly path: { readonly nodes: readonly string[]; readonly edges: readonly number[] };
}

export interface GraphOptions {
  readonly unfolded?: readonly string[];
  readonly trace?: readonly Move[];
  /** A graph with at most this many states is drawn whole. */
  readonly wholeUpTo?: number;
}

const FIRST_NODES = 7;
const MOST_NODES = 600;
const MOST_FROM_ONE_NODE = 60;
const PATH_SHOWN = 40;

export const graphPart = (spec: Spec, options: GraphOptions = {}): Promise<GraphPart> =>
  using(spec, (running) => {
    const { trace = [], unfolded = [], wholeUpTo = 64 } = options;
    const { states, steps, moves } = walk(running, trace);
    const sketchOf = sketcher(running);
    let drawing = new Drawing(running, sketchOf);
    if (!drawing.unfoldUpTo(wholeUpTo)) (drawing = new Drawing(running, sketchOf)).unfoldUpTo(FIRST_NODES);

    const from = Math.max(0, steps.length - PATH_SHOWN);
    let current = drawing.visit(states[from]);
    const path = { nodes: [current.id], edges: [] as number[] };
    for (const [index, step] of steps.slice(from).entries()) {
      path.edges.push(drawing.connect(current, step, moves[from + index] ?? { step: 1 }));
      current = drawing.visit(step.target);
      path.nodes.push(current.id);
    }
    drawing.unfold(current);
    const wanted = new Set(unfolded);
    for (const each of drawing.nodes.values()) if (wanted.has(each.id)) drawing.unfold(each);
    const nodes = [...drawing.nodes.values()].map((each) => drawing.shown(each));
    return { nodes, edges: drawing.edges, whole: !nodes.some(({ folded }) => folded) && !running.system.cut?.(), path };
  });

interface Visited {
  readonly id: string;
  readonly number: number;
  readonly sketch: Sketch;
  /** The index of each edge drawn from it, by its label, condition and target. */
  readonly drawn: Map<string, number>;
  via?: number;
}

class Drawing {
  readonly nodes = new Map<string | number, Visited>();
  readonly edges: GraphEdge[] = [];
  private readonly ids = new Set<string>();

  constructor(
    private readonly running: Running,
    private readonly sketchOf: (state: unknown) => Sketch,
  ) {
    this.visit(running.system.start);
  }

  /** Unfolds breadth first. Tells whether the graph ran out before it had more than `most` states. */
  unfoldUpTo(most: number): boolean {
    for (const each of this.nodes.values()) {
      this.unfold(each);
      if (this.nodes.size > most) return false;
    }
    return true;
  }

  unfold(from: Visited): void {
    for (const [index, step] of (from.sketch.steps ?? []).slice(0, MOST_FROM_ONE_NODE).entries()) {
      if (this.nodes.size < MOST_NODES) this.connect(from, step, { step: index + 1, label: step.label });
    }
  }

  visit(state: unknown): Visited {
    const { system } = this.running;
    const known = this.nodes.get(system.key(state));
    if (known) return known;
    const sketch = this.sketchOf(state);
    let id = this.ids.has(sketch.id) ? sketch.longId : sketch.id;
    if (this.ids.has(id)) id += `-${this.nodes.size}`;
    this.ids.add(id);
    const visited = { id, number: this.nodes.size, sketch, drawn: new Map<string, number>() };
    this.nodes.set(system.key(state), visited);
    return visited;
  }

  connect(from: Visited, step: Step<unknown>, move: Move): number {
    const { system } = this.running;
    const before = this.nodes.size;
    const to = this.visit(step.target);
    const key = edgeKey(step, to);
    const known = from.drawn.get(key);
    if (known !== undefined) return known;
    from.drawn.set(key, this.edges.length);
    if (to.number >= before && (from.number === 0 || from.via !== undefined)) to.via = this.edges.length;
    const label = rich(labelDoc(system, step.label), { clip: 60 });
    const silent = step.label === silentLabel(system);
    return this.edges.push({ source: from.id, target: to.id, move, label, condition: step.condition, silent }) - 1;
  }

  shown(visited: Visited): GraphNode {
    const { system } = this.running;
    const { id, number, sketch, via, drawn } = visited;
    const { state, steps, text } = sketch;
    const folded = steps?.some((step) => !drawn.has(edgeKey(step, this.nodes.get(system.key(step.target))))) ?? true;
    const end = steps?.length === 0 ? system.end(state).status : undefined;
    return { id, number, text, folded, end, via };
  }
}

const edgeKey = ({ label, condition = '' }: Step<unknown>, target: Visited | undefined): string =>
  `${label}\0${condition}\0${target?.id ?? ''}`;
