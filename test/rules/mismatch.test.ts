import { expect, test } from 'vitest';
import { stage, suggest } from '../support/table';
import { TABLES } from './tables';

// Every command of a line sees the same output, so a rule may be given output that is about other words.

/** The line with each of its words in turn left out, or changed. */
function neighboursOf(line: string): string[] {
  const words = line.split(' ');
  return words.flatMap((_, at) => [words.toSpliced(at, 1), words.with(at, 'other')].map((each) => each.join(' ')));
}

const WITH_OUTPUT = TABLES.filter(({ fixes }) => fixes.some(({ output }) => output));

test.for(WITH_OUTPUT)('$name does not fail on the output of another line', async ({ name, fixes }) => {
  const failures = [];
  for (const given of fixes.filter(({ output }) => output)) {
    const staged = stage(given);
    for (const line of neighboursOf(given.line)) {
      const { warnings } = await suggest(staged, { ...given, line }, [name]);
      failures.push(...warnings.map((warning) => `${line}: ${warning}`));
    }
  }
  expect(failures).toEqual([]);
});
