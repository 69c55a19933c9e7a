// What the drawing of a graph needs to know about each state. One drawing is much like the last, so it is kept.
import { ascii, distinctSteps, rich, type Rich, type Step } from '../core/index.ts';
import { digest } from '../formats/digest.ts';
import { limitOf } from './failure.ts';
import type { Running } from './running.ts';

/** The characters of a state's text that make its id, that tell it from one with that id, and that are shown. */
const CLIP = { id: 2000, longId: 100_000, text: 300 };

export class Sketch {
  readonly id: string;
  private known: { longId?: string; text?: Rich; steps?: readonly Step<unknown>[] | null } = {};

  constructor(
    private readonly running: Running,
    readonly state: unknown,
  ) {
    this.id = this.digested(CLIP.id);
  }

  /** For a state whose text begins as another's does. */
  get longId(): string {
    return (this.known.longId ??= this.digested(CLIP.longId));
  }

  get text(): Rich {
    return (this.known.text ??= rich(this.running.system.show(this.state), { clip: CLIP.text }));
  }

  /** `null` when a limit hides them. */
  get steps(): readonly Step<unknown>[] | null {
    if (this.known.steps !== undefined) return this.known.steps;
    try {
      return (this.known.steps = distinctSteps(this.running.system, this.state, this.running.prover));
    } catch (thrown) {
      if (limitOf(thrown) === undefined) throw thrown;
      return (this.known.steps = null);
    }
  }

  private digested(clip: number): string {
    return digest(ascii(this.running.system.show(this.state), { clip }));
  }
}

const latest = new WeakMap<Running, ReadonlyMap<unknown, Sketch>>();

/** Gives the sketches for one drawing. Those of the drawing before that are not asked for again are dropped. */
export function sketcher(running: Running): (state: unknown) => Sketch {
  const [before, now] = [latest.get(running), new Map<unknown, Sketch>()];
  latest.set(running, now);
  return (state) => {
    const sketch = now.get(state) ?? before?.get(state) ?? new Sketch(running, state);
    now.set(state, sketch);
    return sketch;
  };
}
