import fc from 'fast-check';
import { expect, test } from 'vitest';
import { parseBash } from '../../src/command/parse-bash';
import { parsePlain } from '../../src/command/parse-plain';

const PIECES = [
  ...' a1-=+%@:,./_\'"',
  ' ',
  ' ',
  ' ',
  'git',
  'if',
  'time',
  'export',
  'let',
  'in',
  "'a b'",
  '"c\nd"',
  "''",
  '$',
  '\\',
  '#',
  '~',
];

test('a plain line is read as the full parser reads it', () => {
  let plain = 0;
  const lines = fc.array(fc.constantFrom(...PIECES), { maxLength: 9 }).map((pieces) => pieces.join(''));
  const agrees = fc.property(lines, (line) => {
    const parsed = parsePlain(line);
    if (parsed) plain++;
    if (parsed) expect(parsed).toEqual(parseBash(line));
  });
  fc.assert(agrees, { seed: 1, numRuns: 10_000 });
  expect(plain).toBeGreaterThan(1000);
});
