import type { Command as Program } from 'commander';

/**
 * What a file in `commands/` exports. The file's name is the subcommand's; the build finds it.
 * `define` adds the description, options and action. An action sets `process.exitCode`, or throws a UserError.
 */
export interface Subcommand {
  define(command: Program): void;
  /** Runs the action if `readPlainly` can read the arguments, and else gives undefined. */
  runPlainly?(args: readonly string[]): Promise<void> | undefined;
  /** Left out of `--help`: the shell function calls it, not people. */
  readonly isHidden?: boolean;
}
