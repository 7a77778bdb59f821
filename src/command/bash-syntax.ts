import { hasUnprintable, hexEscape, isPlainWord } from './characters';
import { parseBash } from './parse-bash';
import { parsePlain } from './parse-plain';
import type { Syntax } from './syntax';

function quote(value: string): string {
  if (isPlainWord(value)) return value;
  if (!hasUnprintable(value)) return `'${value.replaceAll("'", "'\\''")}'`;
  // `!` is escaped too: history expansion does not know $'…', and would act on it in a line put up for editing.
  const escaped = [...value].map((char) => (hasUnprintable(char) || `'\\!`.includes(char) ? hexEscape(char) : char));
  return `$'${escaped.join('')}'`;
}

/** The syntax of bash and of zsh. */
export const bashSyntax: Syntax = {
  parse: (line) => parsePlain(line) ?? parseBash(line),
  quote,
  and: (first, second) => `${first} && ${second}`,
  group: (list) => `{ ${list}; }`,
};
