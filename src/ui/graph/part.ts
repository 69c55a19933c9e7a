// From the part of a graph that the engine gives to what a `Graph` draws. A step's id is its index among the edges.
import type { GraphPart, Move, Rich } from '../../engine/index.ts';
import { stateName, type Diagram, type DiagramStep } from '../../formats/drawing/diagram.ts';
import { lengthOf } from '../../formats/drawing/words.ts';
import { clipped } from '../parts/words.ts';

const LONGEST_CONDITION = 28;
/** Found by looking at the examples on a projector's screen. */
const MOST_INK = 170;

/** The longest term that stands in a state. The more states there are, the less room each has. */
const longestTerm = (states: number): number => (states <= 8 ? 28 : states <= 16 ? 18 : 8);

export interface Naming {
  /** The number of each state that has had one. It is added to, so that a state keeps its number as the graph grows. */
  readonly numbers: Map<string, number>;
  readonly longest: number;
  /** Stands before the number, to tell two graphs apart. */
  readonly letter?: string;
}

/** Use one naming for a graph that grows, so that its states keep their looks. */
export const namingFor = ({ nodes, whole }: GraphPart): Naming => ({
  numbers: new Map(),
  longest: longestTerm(whole ? nodes.length : 16),
});

export function diagramOf(part: GraphPart, { numbers, longest, letter }: Naming = namingFor(part)): Diagram {
  const states = part.nodes.map(({ id, text, end, folded }) => {
    const number = numbers.get(id) ?? numbers.size;
    numbers.set(id, number);
    const short = lengthOf(text) <= longest;
    const label: Rich = short ? text : stateName(number, letter);
    return { id, label, detail: short ? undefined : text, end, more: folded };
  });
  const steps = part.edges.map(({ source, target, label, condition, silent }, index): DiagramStep => {
    const shown = condition && clipped(condition, LONGEST_CONDITION);
    return {
      id: String(index),
      from: source,
      to: target,
      silent,
      label: shown ? [...label, { text: ` [${shown}]`, styles: ['faint'] }] : label,
    };
  });
  return { states, steps };
}

/** Whether a whole graph has so many crossways, with labels so long, that it is better unfolded bit by bit. */
export function isTangled({ nodes, edges, whole }: GraphPart): boolean {
  const arrows = new Set(edges.map(({ source, target }) => `${source} ${target}`)).size;
  const typical = edges.reduce((total, { label }) => total + lengthOf(label), 0) / edges.length;
  return whole && nodes.length > 12 && (arrows - nodes.length) * (typical + 3) > MOST_INK;
}

/** A shortest way between two states over the steps that are drawn. */
export function movesBetween({ edges }: GraphPart, from: string, to: string): Move[] | undefined {
  const ways = new Map<string, Move[]>([[from, []]]);
  for (const [state, way] of ways) {
    if (state === to) return way;
    for (const { source, target, move } of edges)
      if (source === state && !ways.has(target)) ways.set(target, [...way, move]);
  }
  return undefined;
}
