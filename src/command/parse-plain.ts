import type { ParsedLine, Word } from './syntax';

/** Bare letters, or text in quotes that holds nothing to expand. */
const WORD = /[\w.,:@%+=/-]+|'[^']*'|"[^"\\$`!]*"/y;
/** A first word that is no program's name, or after which assignments are read as such. */
const SPECIAL_START =
  'if then elif else fi for while until do done case esac in select function time coproc declare typeset local export readonly alias let eval'.split(
    ' ',
  );

/** Reads one command of plain words, as most lines are, without the cost of loading a parser. Undefined for any other. */
export function parsePlain(line: string): ParsedLine | undefined {
  const words: Word[] = [];
  for (let start = 0; start < line.length; start++) {
    if (line[start] === ' ') continue;
    WORD.lastIndex = start;
    const text = WORD.exec(line)?.[0] ?? '';
    const end = start + text.length;
    if (text === '' || (line[end] ?? ' ') !== ' ') return undefined;
    words.push({ start, end, text, value: `'"`.includes(text.charAt(0)) ? text.slice(1, -1) : text, isLiteral: true });
    start = end;
  }
  const [first] = words;
  if (!first || first.text !== first.value || first.text.includes('=') || SPECIAL_START.includes(first.text))
    return undefined;
  const span = { start: first.start, end: words.at(-1)?.end ?? first.end };
  const pipeline = { ...span, joinedBy: ';', length: 1, hidesStatus: false } as const;
  return { commands: [{ ...span, assignments: [], words, redirections: [], pipeline, stage: 0 }] };
}
