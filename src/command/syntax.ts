/** How deep brackets and blocks may lie inside each other. */
export const MAX_NESTING = 50;

/** A half-open range of UTF-16 offsets into a line. */
export interface Span {
  readonly start: number;
  readonly end: number;
}

export interface Word extends Span {
  /** The word as typed, quotes and all. */
  readonly text: string;
  /** The word without its quotes. Globs and expansions stand as typed, but for a leading `~` or `$HOME`. */
  readonly value: string;
  /** False when the shell would expand the word, so that `value` is not what the program got. */
  readonly isLiteral: boolean;
}

export interface Redirection extends Span {
  /** As bash spells it: `>`, `>>`, `<`, `>&`, `&>`, `<<` and so on. */
  readonly operator: string;
  readonly descriptor?: number | undefined;
  readonly target?: Word | undefined;
}

export interface Pipeline extends Span {
  /** How it is tied to the pipeline before it; `;` also stands for a line break and for the start of a list. */
  readonly joinedBy: ';' | '&&' | '||';
  /** How many commands it has. */
  readonly length: number;
  /** True after `!`, or when it runs in the background: its status is then not its last command's. */
  readonly hidesStatus: boolean;
}

/** A program with its arguments, assignments and redirections. */
export interface SimpleCommand extends Span {
  readonly assignments: readonly Word[];
  readonly words: readonly Word[];
  readonly redirections: readonly Redirection[];
  readonly pipeline: Pipeline;
  /** Its place in the pipeline, from 0. */
  readonly stage: number;
  /** The innermost construct around it: `$(…)`, `(…)`, or a loop, condition, group or function. */
  readonly within?: (Span & { readonly kind: 'substitution' | 'subshell' | 'block' }) | undefined;
}

export interface ParsedLine {
  /** In the order in which they start. */
  readonly commands: readonly SimpleCommand[];
  /** Why the shell would refuse the line. The commands are then a best effort. */
  readonly error?: string | undefined;
}

/** How one shell reads and writes a line. */
export interface Syntax {
  /** Never throws, whatever the line. */
  parse(line: string): ParsedLine;
  /** Text that the shell reads back as exactly one word with this value, and that is safe to show on a terminal. */
  quote(value: string): string;
  /** Runs `second` if `first` succeeded. Both stand in the result unchanged. */
  and(first: string, second: string): string;
  /** Makes one command of a list, in the current shell. */
  group(list: string): string;
  /** Rewrites what rules take for granted and this shell lacks, in a whole fix for the line `typed`. */
  adapt?(fix: string, home: string, typed?: string): string;
}
