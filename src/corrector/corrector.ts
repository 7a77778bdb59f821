import { expandAliases } from '../command/aliases';
import { Command } from '../command/command';
import { readTypedLine } from '../command/line';
import { applyEdits } from '../command/splice';
import type { World } from '../machine/world';
import { higherRisk, type Risk } from '../risk/level';
import { Consultant, type Proposal } from './consult';
import { BUILT_IN, isFor, type RuleEntry } from './entry';
import { tidyOutput } from './output';
import type { Selection } from './selection';
import { type Evidence, type Suspect, suspectsOf } from './suspects';

/** Rules from this priority on are guesses, which rank last and never settle a matter. */
const GUESS_PRIORITY = 3000;
const CONFIDENT = 0.8;
const MAX_SUGGESTIONS = 9;
const MAX_SUSPECTS = 12;
const MAX_CHAIN = 2;

export interface Suggestion {
  /** The whole line, mended. */
  readonly script: string;
  readonly rule: string;
  readonly reason: string;
  readonly risk: Risk;
  /** Why it has that risk; empty for `none`. */
  readonly hazard: string;
  /** Sure enough to be offered unasked, and to make running the command again pointless. */
  readonly isConfident: boolean;
  /** Whether a rule that is not built in might come before it, if only it had the output. */
  readonly mayBeOutranked: boolean;
  /** Whether `accept` has anything to do. */
  readonly hasSideEffect: boolean;
  /** Call once the user has chosen this fix: runs its rule's `sideEffect`. */
  accept(): Promise<void>;
}

interface Ranked extends Proposal {
  readonly priority: number;
}

/** Finds the fixes for lines. */
export class Corrector {
  readonly #world: World;
  readonly #selection: Selection;
  readonly #consultant: Consultant;

  constructor(world: World, selection: Selection) {
    this.#world = world;
    this.#selection = selection;
    this.#consultant = new Consultant(world);
  }

  /** The fixes for a line, best first. Runs neither the line nor a fix. */
  async correct(typed: string, evidence: Evidence): Promise<Suggestion[]> {
    const world = this.#world;
    const { line, contract } = expandAliases(readTypedLine(typed, world), world.live.aliases);
    const output = evidence.output === undefined ? undefined : tidyOutput(evidence.output);
    const suspects = suspectsOf(line, { ...evidence, output }, world).slice(0, MAX_SUSPECTS);

    const ranked: Ranked[] = [];
    for (const entry of this.#inOrder(suspects)) ranked.push(...(await this.#apply(entry, suspects)));
    ranked.sort(byMerit(ranked));

    const seen = new Set([sameness(suspects[0]?.command)]);
    const suggestions: Suggestion[] = [];
    for (const first of ranked) {
      if (suggestions.length === MAX_SUGGESTIONS) break;
      const chain = await this.#chain(first);
      const { fixed } = chain.at(-1) ?? first;
      // A user's rule may know syntax that the parser does not.
      const breaksLine = line.error === undefined && fixed.place.line.error !== undefined;
      if (seen.has(sameness(fixed)) || (breaksLine && first.entry.source === BUILT_IN)) continue;
      seen.add(sameness(fixed));
      suggestions.push(
        await this.#suggest(
          first,
          chain,
          contract(world.syntax.adapt?.(fixed.line, world.home, line.source) ?? fixed.line),
        ),
      );
    }
    if (suggestions.length < 2 || !world.settings.learn) return suggestions;
    return (await import('../learning/recall')).inLearnedOrder(typed, suggestions, world);
  }

  #inOrder(suspects: readonly Suspect[]): RuleEntry[] {
    const selection = this.#selection;
    return selection
      .for(suspects.map(({ command }) => command))
      .filter((entry) => selection.isEverEnabled(entry))
      .sort((a, b) => selection.priorityOf(a) - selection.priorityOf(b));
  }

  /** A rule mends the likeliest command that it applies to. */
  async #apply(entry: RuleEntry, suspects: readonly Suspect[]): Promise<Ranked[]> {
    for (const { command, hasOutput, mayHaveFailed } of suspects) {
      // A later command's success says nothing of this one, and its output may be lost: `git satus | tail -1`.
      const isUnproved = command.exitCode === undefined && entry.requiresOutput === false;
      if (!isFor(entry, command) || !(mayHaveFailed || isUnproved || entry.afterSuccess)) continue;
      const canMatch = hasOutput || entry.requiresOutput === false;
      if (!canMatch && !(entry.foresees && mayHaveFailed)) continue;
      const proposals = await this.#consultant.ask(entry, canMatch ? 'match' : 'foresee', command);
      if (proposals.length === 0) continue;
      return proposals.flatMap((proposal) => {
        const programs = [command, proposal.fixed].flatMap(({ program, subcommand }) => [
          program,
          `${program} ${subcommand}`,
        ]);
        const priority = this.#selection.priorityOf(entry, programs);
        return this.#selection.isEnabled(entry, programs) ? { ...proposal, priority } : [];
      });
    }
    return [];
  }

  /** The proposal, then those of rules that foresee a second failure in its fix. */
  async #chain(first: Proposal): Promise<Proposal[]> {
    const chain = [first];
    while (chain.length <= MAX_CHAIN) {
      const { fixed } = chain.at(-1) ?? first;
      // An earlier step of the line may change the very state that would be looked at.
      if (fixed.place.line.commands.length > 1 && fixed.place.line.commands[0] !== fixed.place.node) break;
      const next = await this.#foresee(new Command(fixed.place), chain);
      if (!next) break;
      chain.push(next);
    }
    return chain;
  }

  async #foresee(command: Command, chain: readonly Proposal[]): Promise<Proposal | undefined> {
    for (const entry of this.#selection.for([command])) {
      if (!entry.foresees || chain.some((link) => link.entry === entry)) continue;
      if (!this.#selection.isEnabled(entry, [command.program])) continue;
      const [proposal] = await this.#consultant.ask(entry, 'foresee', command);
      if (proposal) return proposal;
    }
    return undefined;
  }

  #mayOutrank(entry: RuleEntry, { original, priority }: Ranked): boolean {
    if (entry.requiresOutput === false || !isFor(entry, original)) return false;
    return this.#selection.isEverEnabled(entry) && this.#selection.priorityOf(entry) <= priority;
  }

  async #suggest(first: Ranked, chain: readonly Proposal[], script: string): Promise<Suggestion> {
    const { judgeFix } = await import('../risk/assess');
    const confidence = Math.min(...chain.map((link) => link.confidence));
    const judged = judgeFix(first.original.place.line, (chain.at(-1) ?? first).fixed.place.line, {
      isGuess: confidence < 1,
      world: this.#world,
    });
    const risk = chain.reduce((level, link) => higherRisk(level, link.risk), judged.level);
    const rules = await Promise.all(chain.map((link) => link.entry.load()));
    return {
      script,
      rule: first.entry.name,
      reason: chain.map((link) => link.reason).join(' '),
      risk,
      hazard: risk === judged.level ? judged.reason : judged.reason || 'may be hard to take back',
      isConfident: confidence >= CONFIDENT && first.priority < GUESS_PRIORITY,
      mayBeOutranked: this.#selection.added.some((entry) => this.#mayOutrank(entry, first)),
      hasSideEffect: rules.some((rule) => rule.sideEffect !== undefined),
      accept: async () => {
        for (const link of chain) await this.#consultant.runSideEffect(link, script);
      },
    };
  }
}

/** Priority, then confidence. But a built-in fix that keeps a misspelt option would be refused again, and comes last. */
function byMerit(fixes: readonly Ranked[]): (a: Ranked, b: Ranked) => number {
  const refused = fixes.flatMap((fix) => fix.refusedOption ?? []);
  const futility = ({ entry, fixed }: Ranked): number =>
    Number(entry.source === BUILT_IN && fixed.scriptParts.some((part) => refused.includes(part)));
  return (a, b) => futility(a) - futility(b) || a.priority - b.priority || b.confidence - a.confidence;
}

/** Equal for two lines that differ only in blanks and quotes. */
function sameness(command: Command | undefined): string {
  if (!command) return '';
  const { source, commands, error } = command.place.line;
  if (error !== undefined) return source;
  const edits = commands
    .flatMap((node) => node.words)
    .filter((word) => word.isLiteral || !/[(`]/.test(word.text))
    .map((word) => ({
      ...word,
      text: (word.isLiteral ? JSON.stringify(word.value) : `$${word.text}`).replaceAll(' ', '\\s'),
    }));
  return applyEdits(source, edits)
    .replace(/[ \t]+/g, ' ')
    .trim();
}
