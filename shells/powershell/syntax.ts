import { hasUnprintable, UNPRINTABLE } from '../../src/command/characters';
import type { Dialect, Quoting } from '../../src/command/dialect';
import { hasQuotesAfterTilde, readLine } from '../../src/command/line';
import { parseDialect } from '../../src/command/parse-dialect';
import { applyEdits, type Edit } from '../../src/command/splice';
import type { SimpleCommand, Syntax, Word } from '../../src/command/syntax';

const IF_SUCCEEDED = '; if ($?) ';

const NAMED: Record<string, string> = { 0: '\0', a: '\x07', b: '\b', f: '\f', n: '\n', r: '\r', t: '\t', v: '\v' };

function readEscape(sequence: string): string {
  const code = /0x(\w+)/.exec(sequence)?.[1];
  return code ? String.fromCharCode(Number.parseInt(code, 16)) : (NAMED[sequence.slice(1)] ?? sequence.slice(1));
}

const IN_DOUBLE_QUOTES: Quoting = {
  escape: /`.|""|\$\(\[char\]0x[\da-f]{1,4}\)/suy,
  unescape: readEscape,
  expansion: /\$/y,
  substitutions: { '$(': ')' },
};

const POWERSHELL: Dialect = {
  bare: {
    escape: /`./suy,
    unescape: readEscape,
    expansion: /\$|(?<=\s)@/y,
    substitutions: { '$(': ')', '@(': ')', '(': ')', '{': '}' },
  },
  strings: { "'": { escape: /(['‘-‛])\1/y }, '"': IN_DOUBLE_QUOTES },
  // `&` before a command only says to run it, and `if ($?)` is read as the `&&` that version 5.1 lacks.
  blank: /(?:[ \t\r]|`\r?\n|<#.*?#>|#.*|&(?<=(?:^|[;|{(\n]|&&)[ \t]{0,9}&)(?!&))+/y,
  separators: { '&&': '&&', '||': '||', '|': '|', '&': '&', ';': ';', '\n': ';' },
  redirection: /[1-6*]?(?:>>|>&|>)/y,
  readRedirection: (text) => ({
    operator: text
      .replace(/^\d/, '')
      .replace(/^\*(?!>&)/, '&')
      .replace('*', ''),
    descriptor: Number.parseInt(text, 10) || undefined,
  }),
  wordEnd: /[ \t\r\n;|&)}]/y,
  groups: {
    '(': { close: ')', kind: 'subshell' },
    '. {': { close: '}', kind: 'block' },
    '{': { close: '}', kind: 'block' },
  },
  keywords: {
    'if ($?)': { joins: '&&' },
    ...Object.fromEntries(
      ['if', 'foreach', 'for', 'while', 'switch', 'function', 'try'].map((name) => [name, { takesWords: true }]),
    ),
  },
};

/** A comma makes a list, and a bare `-a.b` or `-a:b` is split in two. Backslashes are ordinary. */
const PLAIN = /^(?:(?!-)[\p{L}\p{M}\p{N}_./\\:=+%-]+|-[\w-]*|--\w[\w./\\:=+-]*)$/u;

/** Text in double quotes, with the characters that `spelled` matches given by their codes. Works in 5.1 too. */
export function doubleQuoted(value: string, spelled: RegExp): string {
  const spell = (unit: string): string => `$([char]0x${unit.charCodeAt(0).toString(16)})`;
  const escaped = [...value].map((char) =>
    spelled.test(char) ? char.replace(/./gs, spell) : char.replace(/[`$"“-„]/, '`$&'),
  );
  return `"${escaped.join('')}"`;
}

/** PowerShell also takes typographic quotes for quotes. */
function quote(value: string): string {
  if (PLAIN.test(value)) return value;
  return hasUnprintable(value)
    ? doubleQuoted(value, new RegExp(UNPRINTABLE, 'u'))
    : `'${value.replace(/['‘-‛]/g, '$&$&')}'`;
}

/** The cmdlets whose first operand is a pattern even in quotes. Of the aliases, only `cd` is not expanded for rules. */
const TAKES_PATTERN =
  /^(?:cd|(?:Set|Push)-Location|(?:Get|Set|Add|Clear)-Content|Get-ChildItem|(?:Get|Copy|Move|Remove|Rename|Invoke)-Item|(?:Test|Resolve)-Path)$/i;
const SWITCH = /^-(?:Force|Recurse|Raw|File|Directory|Name|PassThru|WhatIf|Confirm|Verbose)$/i;

/** To a cmdlet, `'a[1]'` is the file a1. */
function literalPath([program, ...args]: readonly Word[], isNew: (word: Word) => boolean): Edit[] {
  if (!TAKES_PATTERN.test(program?.value ?? '') || args.some(({ text }) => /^-(?:LiteralPath|LP)$/i.test(text)))
    return [];
  const option = args.find(({ text }) => /^-Path$/i.test(text));
  const path = option ? args[args.indexOf(option) + 1] : args.find(({ text }) => !SWITCH.test(text));
  if (!path?.isLiteral || !isNew(path) || !/^(?!-).*['"]/.test(path.text) || !/[[\]]/.test(path.value)) return [];
  return [option ? { ...option, text: '-LiteralPath' } : { start: path.start, end: path.start, text: '-LiteralPath ' }];
}

/** A quoted path is only text without the call operator. Alone in brackets or before a pipe, it may be meant as that. */
function needsCallOperator({ words, within, pipeline }: SimpleCommand, fix: string): boolean {
  const [program, next] = words;
  if (!program?.isLiteral || !(/^['"]/.test(program.text) || hasQuotesAfterTilde(program))) return false;
  const mayBeText = (within && within.kind !== 'block') || (next ? /^(?:\+|-f)$/.test(next.text) : pipeline.length > 1);
  return !mayBeText && /^(?:\.{0,2}|\w:)[/\\]/.test(program.value) && !/(?<!&)&\s*$/.test(fix.slice(0, program.start));
}

/** `&&` and `||` cannot follow an `if`. A line that has them is for version 7, where the `if` can be `&&` too. */
function withoutIfBeforeOperator(fix: string): string {
  for (const { within } of powershellSyntax.parse(fix).commands) {
    if (within?.kind !== 'block' || !/^\s*(?:&&|\|\|)/.test(fix.slice(within.end))) continue;
    const before = fix.slice(0, within.start);
    if (!before.endsWith(IF_SUCCEEDED)) continue;
    const body = fix.slice(within.start + 1, within.end - 1).trim();
    return withoutIfBeforeOperator(`${before.slice(0, -IF_SUCCEEDED.length)} && ${body}${fix.slice(within.end)}`);
  }
  return fix;
}

/** Makes the words that a rule wrote mean what they do in other shells. The user's own words stay as they are. */
function adapt(fix: string, home: string, typed = ''): string {
  const commandsIn = (line: string): readonly SimpleCommand[] =>
    readLine(line, { syntax: powershellSyntax, home }).commands;
  const own = new Set(commandsIn(typed).flatMap(({ words }) => words.map(({ text }) => text)));
  const isNew = ({ text }: Word): boolean => !own.has(text);
  const edits = commandsIn(fix).flatMap((command) => [
    ...literalPath(command.words, isNew),
    ...command.words.filter(isNew).flatMap((word) => {
      // A program gets `~` as it is from a word that has quotes.
      const text = hasQuotesAfterTilde(word) ? quote(word.value) : word.text;
      const call = word === command.words[0] && needsCallOperator(command, fix) ? '& ' : '';
      return call + text === word.text ? [] : { ...word, text: call + text };
    }),
  ]);
  return withoutIfBeforeOperator(applyEdits(fix, edits));
}

export const powershellSyntax: Syntax = {
  parse: (line) => parseDialect(line, POWERSHELL),
  quote,
  adapt,
  and: (first, second) => `${first}${IF_SUCCEEDED}{ ${second} }`,
  group: (list) => `. { ${list} }`,
};
