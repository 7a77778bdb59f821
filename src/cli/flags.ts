import type { Command as Program } from 'commander';

// Loading commander is a tenth of what a correction costs. So the subcommands that people wait for list their flags as
// data, and read the plainest form of their arguments without it. Help, errors and all other forms are commander's.

export interface Flag {
  /** As commander takes it: `-d, --debug` or `--shell <shell>`. */
  readonly usage: string;
  readonly help: string;
  readonly parse?: (text: string) => unknown;
}

/** Each flag, under the name of the option that it sets. */
export type Flags<Options> = Readonly<Record<keyof Options, Flag>>;

export function withFlags(command: Program, flags: Readonly<Record<string, Flag>>): Program {
  for (const { usage, help, parse } of Object.values(flags)) {
    if (parse) command.option(usage, help, parse);
    else command.option(usage, help);
  }
  return command;
}

/** Reads whole flags with sound values, and then any operands after `--`. Undefined for arguments in another form. */
export function readPlainly<Options>(
  args: readonly string[],
  flags: Flags<Options>,
): { operands: string[]; options: Options } | undefined {
  const options: Record<string, unknown> = {};
  const rest = [...args];
  for (let arg = rest.shift(); arg !== undefined && arg !== '--'; arg = rest.shift()) {
    const found = Object.entries<Flag>(flags).find(([, { usage }]) => namesIn(usage).includes(arg));
    if (!found) return undefined;
    const [name, flag] = found;
    options[name] = flag.usage.endsWith('>') ? parsed(rest.shift(), flag) : true;
    if (options[name] === undefined) return undefined;
  }
  return { operands: rest, options: options as Options };
}

const namesIn = (usage: string): string[] => usage.split(' <', 1).flatMap((names) => names.split(', '));

function parsed(text: string | undefined, { parse }: Flag): unknown {
  try {
    return text !== undefined && parse ? parse(text) : text;
  } catch {
    return undefined;
  }
}
