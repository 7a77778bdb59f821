import { Command as Program } from 'commander';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { readPlainly } from '../../src/cli/flags';
import { LINE_FLAGS, takeLine } from '../../src/cli/line-options';

const PIECES = [
  ...['--', '--', '--', '-d', '--debug', '--help', '--deb', '--shell=zsh', '-dd', '-', '', 'gti status', '<n>'].map(
    (arg) => [arg],
  ),
  ...['bash', '-d', '--', ''].map((value) => ['--shell', value]),
  ...['0', '127', '-1', '1.5', 'x'].map((value) => ['--status', value]),
  ['--output-file', '-'],
  ['--output-file'],
];

function readByCommander(args) {
  let read: unknown;
  takeLine(new Program().exitOverride())
    .action((operands, options) => {
      read = { operands, options };
    })
    .parse(args, { from: 'user' });
  return read;
}

test('plain arguments are read as commander reads them', () => {
  let plain = 0;
  const agrees = fc.property(fc.array(fc.constantFrom(...PIECES), { maxLength: 5 }), (pieces) => {
    const read = readPlainly(pieces.flat(), LINE_FLAGS);
    if (!read?.operands.length) return;
    plain++;
    expect(read).toEqual(readByCommander(pieces.flat()));
  });
  fc.assert(agrees, { seed: 1, numRuns: 3000 });
  expect(plain).toBeGreaterThan(200);
});

test.for(['--status x -- ls', '--status', '--help', '--shell=zsh -- ls', 'ls'])('%s is left to commander', (args) => {
  expect(readPlainly(args.split(' '), LINE_FLAGS)).toBeUndefined();
});
