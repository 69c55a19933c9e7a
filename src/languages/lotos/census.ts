import { counted, DEFAULT_LIMITS, LimitError, type Limits } from '../../core/index.ts';
import type { Identity } from './identity.ts';
import type { Behaviour } from './syntax.ts';

/** A sequential state weighs 1, and another more by its nesting. */
const MOST_WEIGHT = 300_000;
const WEIGHT_OF_A_LEVEL = 1 / 10;
/** Of a unit of reasoning about the conditions of steps. */
const WEIGHT_OF_WORK = 1 / 15;
/** For finding again the steps to what an exploration has found, once it has been stopped. */
const RESERVE = 20_000;

/**
 * Bounds the states that one system holds as terms, which are far dearer than the packed states of a network. So an
 * endless process is stopped within seconds, unless the user has set a limit on states.
 */
export class Census {
  private readonly seen: Set<number> | undefined;
  private weight = 0;
  /** The part of the weight that is for reasoning. */
  private reasoning = 0;
  private most = MOST_WEIGHT;

  constructor(
    private readonly identity: Identity,
    { states, terms }: Limits,
  ) {
    if (states === DEFAULT_LIMITS.states && terms === DEFAULT_LIMITS.terms) this.seen = new Set();
  }

  key(state: Behaviour): number {
    const { shape, nesting } = this.identity.unfolded(state);
    if (this.seen?.has(shape) !== false) return shape;
    if (this.weight >= this.most) {
      const what = this.reasoning > this.weight / 2 ? 'reasoning about conditions' : 'what is held as terms';
      throw new LimitError(
        `Stopped at the limit on ${what}, after ${counted(this.seen.size, 'state')}. A limit on states that you set replaces it.`,
      );
    }
    this.weight += 1 + nesting * WEIGHT_OF_A_LEVEL;
    this.seen.add(shape);
    return shape;
  }

  charge(work: number): void {
    this.weight += work * WEIGHT_OF_WORK;
    this.reasoning += work * WEIGHT_OF_WORK;
  }

  /** The state whose steps are wanted, once it has been counted. */
  counted(state: Behaviour): Behaviour {
    const full = this.weight >= this.most;
    try {
      this.key(state);
      return state;
    } catch (thrown) {
      if (full) this.most = MOST_WEIGHT + RESERVE;
      throw thrown;
    }
  }
}
