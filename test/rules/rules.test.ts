import { describe, expect, test } from 'vitest';
import { RULES } from '../../src/cli/catalogue.generated';
import { stage, suggest } from '../support/table';
import { TABLES } from './tables';

test.for(RULES.all.map((rule) => rule.name))('%s has a table of lines to fix and to leave', (name) => {
  const table = TABLES.find((each) => each.name === name);
  expect(table?.fixes.length).toBeGreaterThan(0);
  expect(table?.leaves.length).toBeGreaterThan(0);
});

describe.for(TABLES)('$name', ({ name, fixes, leaves }) => {
  test.for(fixes)('fixes $line', async (given) => {
    const staged = stage(given);
    const want = [given.want].flat().map(staged.fill);
    const alone = await suggest(staged, given, [name]);
    expect(Array.isArray(given.want) ? alone.scripts : alone.scripts.slice(0, 1)).toEqual(want);
    if (given.risk) expect(alone.suggestions[0].risk).toBe(given.risk);

    const together = await suggest(staged, given, ['DEFAULT_RULES', name]);
    expect([...alone.warnings, ...together.warnings]).toEqual([]);
    expect(given.outranked ? together.scripts : together.scripts.slice(0, 1)).toContain(want[0]);
  });

  test.for(leaves)('leaves $line', async (given) => {
    const { scripts, warnings } = await suggest(stage(given), given, [name]);
    expect({ scripts, warnings }).toEqual({ scripts: [], warnings: [] });
  });
});
