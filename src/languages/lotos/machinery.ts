import { ascii, SpecificationError, START, type Verdict } from '../../core/index.ts';
import { equal, type Equality, type Term } from '../../rewriting/index.ts';
import { Domains } from './data/domains.ts';
import { ValuePrinter } from './data/print.ts';
import { mismatch, sameSorts } from './functionality.ts';
import { Identity } from './identity.ts';
import { Moves } from './moves.ts';
import { nameOf } from './names.ts';
import { Printer } from './print.ts';
import type { Site } from './read-behaviour.ts';
import type { Specification } from './read.ts';
import { Substitution } from './substitution.ts';
import { Solver } from './symbolic/solver.ts';
import type { Behaviour, Of, Terms } from './syntax.ts';

/** Enough for the conditions that people write, and little enough that no step waits for it. */
export const WORK_OF_A_STEP = 4000;
const LONGEST_QUOTED = 200;
const MOST_VERDICTS = 100_000;

/** What all the systems of one specification share. */
export class Machinery {
  readonly make: Terms;
  readonly substitution: Substitution;
  readonly moves: Moves;
  readonly identity: Identity;
  readonly solver: Solver;
  readonly printer: Printer;
  private readonly verdicts = new Map<string, Verdict>();

  constructor(readonly specification: Specification) {
    const { make, spellings } = specification;
    this.make = make;
    this.substitution = new Substitution(make);
    this.moves = new Moves(this.substitution);
    this.identity = new Identity(this.substitution);
    this.solver = new Solver(new Domains(make.algebra));
    this.printer = new Printer(
      new ValuePrinter(make.algebra),
      (each) =>
        spellings.sortOf(nameOf(each)) === each.sort && make.algebra.printed.overloads(nameOf(each)).length === 0,
    );
  }

  /**
   * Whether some values satisfy a condition, together with what is `known`. An "unknown" is remembered too: a second
   * try would get further on what the first had found, and a state would not always have the same steps.
   */
  canHold(condition: readonly Equality[], known = this.solver.logic.yes): Verdict {
    if (condition.length === 0) return true;
    const { solver, verdicts } = this;
    const { logic } = solver;
    let key = String(known.id);
    for (const { left, right } of condition) key += ` ${logic.algebra.id(left)} ${logic.algebra.id(right)}`;
    let verdict = verdicts.get(key);
    if (verdict !== undefined) return verdict;
    const inFull = logic.fuel >= WORK_OF_A_STEP;
    verdict = solver.within(WORK_OF_A_STEP, () => solver.satisfiable(logic.and([known, logic.all(condition)]))) ?? null;
    if (verdicts.size >= MOST_VERDICTS) verdicts.clear();
    if (inFull) verdicts.set(key, verdict);
    return verdict;
  }

  quoted(condition: readonly Equality[]): string {
    return `\`${ascii(this.printer.condition(condition), { clip: LONGEST_QUOTED })}\``;
  }

  whyFalse(test: Equality): string {
    const { algebra } = this.make;
    const left = algebra.reduce(test.left);
    const truth = algebra.truth(left.sort);
    if (truth && equal(test.right, truth) && left.args.length > 0) {
      return `${this.quoted([test])} is not true: no equation reduces ${this.quoted([{ left, right: truth }])}.`;
    }
    return `${this.quoted([test])} is false.`;
  }

  /** Where a behaviour is written, before any substitution. */
  sitesOf(behaviour: Behaviour): readonly Site[] {
    const sites: Site[] = [];
    for (let each: Behaviour | undefined = behaviour; each; each = each.origin?.source)
      sites.push(...(this.specification.sites.get(each) ?? []));
    return sites;
  }

  /** Where a process leaves out its functionality, a wrong `accept` shows only when it is reached. */
  checkExit({ variables, body }: Of<'enable'>, values: readonly Term[]): void {
    const [given, accepted] = [values.map(({ sort }) => sort), variables.map(({ sort }) => sort)];
    if (sameSorts(given, accepted)) return;
    let written = body;
    while (written.origin) written = written.origin.source;
    const [, [site] = []] =
      [...this.specification.sites].find(([each]) => each.kind === 'enable' && [written, body].includes(each.body)) ??
      [];
    throw SpecificationError.at(site ?? { from: 0, to: 0, file: START }, mismatch(given, accepted));
  }
}
