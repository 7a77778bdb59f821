import { Command } from '../command/command';
import { describeError } from '../errors';
import type { World } from '../machine/world';
import { higherRisk, RISKS, type Risk } from '../risk/level';
import { Context } from './context';
import { BUILT_IN, type RuleEntry } from './entry';
import type { DetailedFix, Fix } from './rule';

const SIDE_EFFECT_DEADLINE_MS = 30_000;

/** One fix of one rule. */
export interface Proposal {
  readonly entry: RuleEntry;
  /** The command that the rule was given. */
  readonly original: Command;
  readonly fixed: Command;
  readonly reason: string;
  readonly risk: Risk;
  readonly confidence: number;
  readonly refusedOption: string | undefined;
}

/** Calls rules on behalf of the corrector. A rule that fails gets one warning, and is not asked again. */
export class Consultant {
  readonly #world: World;
  readonly #broken = new Set<RuleEntry>();

  constructor(world: World) {
    this.#world = world;
  }

  /** The rule's fixes for the command; none if `test` says that the rule does not apply. */
  async ask(entry: RuleEntry, test: 'match' | 'foresee', command: Command): Promise<Proposal[]> {
    if (this.#broken.has(entry)) return [];
    const started = this.#world.settings.debug && process.hrtime.bigint();
    let proposals: Proposal[] = [];
    try {
      const rule = await entry.load();
      const context = new Context(this.#world, command);
      if (await call(entry, () => rule[test]?.(command, context))) {
        const answer = await call(entry, () => rule.getNewCommand(command, context));
        const facts = { name: entry.name, risk: entry.risk, description: entry.description ?? rule.description };
        proposals = [answer ?? []].flat().map((fix) => ({ entry, original: command, ...readFix(fix, facts, command) }));
      }
    } catch (error) {
      this.#giveUp(entry, error);
    }
    if (started) {
      const ms = (Number(process.hrtime.bigint() - started) / 1e6).toFixed(2);
      const count = proposals.length === 1 ? '1 fix' : `${proposals.length || 'no'} fixes`;
      this.#world.debug(`${entry.name}.${test} on ${command.program}: ${count}, ${ms} ms`);
    }
    return proposals;
  }

  async runSideEffect({ entry, original }: Proposal, script: string): Promise<void> {
    this.#world.programs.expectChanges();
    try {
      const rule = await entry.load();
      const context = new Context(this.#world, original);
      await call(entry, () => rule.sideEffect?.(original, script, context), SIDE_EFFECT_DEADLINE_MS);
    } catch (error) {
      this.#giveUp(entry, error);
    }
  }

  #giveUp(entry: RuleEntry, error: unknown): void {
    this.#broken.add(entry);
    this.#world.warn(`rule ${entry.name} (${entry.source}) failed: ${describeError(error)}`);
  }
}

/** Code that is not ours gets a deadline. */
function call<T>(entry: RuleEntry, work: () => T | Promise<T>, ms?: number): T | Promise<T> {
  return entry.source === BUILT_IN ? work() : import('./deadline').then((timer) => timer.withinDeadline(work, ms));
}

/** Checks what a rule returned, and fills in what it left out. */
export function readFix(
  fix: Fix,
  entry: Pick<RuleEntry, 'name' | 'description' | 'risk'>,
  original: Command,
): Omit<Proposal, 'entry' | 'original'> {
  const detailed: DetailedFix = typeof fix === 'string' || fix instanceof Command ? { command: fix } : Object(fix);
  const { command, reason, risk, confidence, refusedOption } = detailed;
  if (!(command instanceof Command) && (typeof command !== 'string' || command.trim() === '')) {
    throw new Error('getNewCommand must return a command, a non-empty string, or a list of them');
  }
  return {
    refusedOption,
    fixed: typeof command === 'string' ? original.withScript(command) : command,
    reason: String(reason ?? entry.description ?? `Suggested by ${entry.name}.`),
    risk: higherRisk(entry.risk ?? 'none', RISKS.find((level) => level === risk) ?? 'none'),
    confidence: typeof confidence === 'number' && confidence >= 0 ? Math.min(confidence, 1) : 1,
  };
}
