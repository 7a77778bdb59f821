import type { Command, Context, Word } from 'mulligan';

const NOT_FOUND = /no such file|command not found|cannot find module|can't (?:open|cd to)|does not exist/i;
/** Their last operand is a name to create, or they destroy what they are given. */
const WRITERS = /^(?:touch|mkdir|tee|rm|rmdir|unlink|shred|truncate)$/;
const COPIERS = /^(?:cp|mv|ln|install|rsync|scp)$/;

/** The path, given to be read or run, that the output says is not there. */
export function missingPath(command: Command, context: Context): Word | undefined {
  const { program, words, operands, output } = command;
  const script = words.slice(0, 1).filter(({ value }) => /\/|\w\.\w+$/.test(value));
  if (![...script, ...operands].some(({ value }) => output.includes(value)) || WRITERS.test(program)) return undefined;
  const rows = output.split('\n', 200).filter((row) => NOT_FOUND.test(row));
  const names = rows.map((row) => `${row.replace(/['"`‘’:]/g, ' ')} `);
  return [...script, ...(COPIERS.test(program) ? operands.slice(0, -1) : operands)].find(
    ({ value, isLiteral }) =>
      isLiteral &&
      value !== '' &&
      !context.stat(value) &&
      names.some((row) => row.includes(` ${value} `) || row.includes(` ${context.cwd}/${value} `)),
  );
}
