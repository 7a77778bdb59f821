import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { RULES } from '../../src/cli/catalogue.generated';
import { Sandbox } from '../support/sandbox';
import { correctIn } from '../support/world';
import { TABLES } from './tables';

const THEFUCK_NAMES = readFileSync(new URL('thefuck-names.txt', import.meta.url), 'utf8').match(/^[^#\s]+/gm);
const ALIASES = RULES.all.flatMap((rule) => Object.keys(rule.aliases ?? {}));

test('every name of a rule of thefuck is a rule or an alias', () => {
  const known = [...RULES.all.map((rule) => rule.name), ...ALIASES];
  expect(THEFUCK_NAMES).toHaveLength(172);
  expect(THEFUCK_NAMES.filter((name) => !known.includes(name))).toEqual([]);
});

test('every alias has a table that shows its tool being corrected', () => {
  expect(ALIASES.filter((alias) => !TABLES.some(({ name, fixes }) => name === alias && fixes.length > 0))).toEqual([]);
});

test('excluding an alias switches off its tool only', async () => {
  const box = new Sandbox({ '~/bin/git*': '', '~/bin/hg*': '' });
  const fixes = async (line) =>
    (await correctIn(box, line, { status: 1 }, { settings: { exclude_rules: ['git_not_command'] } })).scripts;
  expect([await fixes('git comit'), await fixes('hg comit')]).toEqual([[], ['hg commit']]);
});
