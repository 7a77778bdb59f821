import { describe, expect, test } from 'vitest';
import { BIN, Sandbox } from '../support/sandbox';

/** Runs a bash script in which `mulligan` dies past 10 s of processor time, or 64 MB of heap, or 256 MB of data. */
function capped(box, script, ...args) {
  const mulligan = `mulligan() (ulimit -t 10 -d 262144; exec node --max-old-space-size=64 ${BIN} "$@")`;
  return box.run('/bin/bash', ['-c', `${mulligan}\n${script}`, 'bash', ...args]);
}
const FIX = 'mulligan fix --status 127 --output-file /dev/null';
const nested = (depth) => `${'$(echo '.repeat(depth)}a${')'.repeat(depth)}`;

describe('a line', () => {
  test.for([
    ['32768 characters', 'x'.repeat(32_768 - 'mkdri '.length)],
    ['2000 words', 'a '.repeat(1999).trim()],
    ['200 commands', `a${'; true'.repeat(199)}`],
    ['50 levels of brackets', nested(50)],
  ])('of %s is still corrected', ([, rest]) => {
    const { status, stdout, stderr } = capped(new Sandbox(), `${FIX} -- "$1"`, `mkdri ${rest}`);
    expect({ status, stderr }).toEqual({ status: 0, stderr: '' });
    expect(stdout.split('\n')[0]).toBe(`mkdir ${rest}`);
  });

  describe.for([FIX, 'mulligan explain'])('given to %s', (command) => {
    test.for([
      ['120000 characters; the limit is 32768', 'x'.repeat(120_000)],
      ['16000 words; the limit is 2000', 'a '.repeat(16_000)],
      ['16000 commands; the limit is 200', 'a;'.repeat(16_000)],
      ['16000 levels of brackets; the limit is 50', '$('.repeat(16_000)],
      ['10000 levels of brackets; the limit is 50', '$(}'.repeat(10_000)],
    ])('is refused with %s', ([message, line]) => {
      const result = capped(new Sandbox(), `${command} -- "$1"`, line);
      expect(result).toMatchObject({ status: 2, stdout: '', stderr: `mulligan: the line has ${message}\n` });
    });
  });
});

test('a line that is not UTF-8 is refused, as its fix would name another file', () => {
  const result = capped(new Sandbox(), `${FIX} -- $'mkdri caf\\xe9'`);
  expect(result).toMatchObject({ status: 2, stdout: '', stderr: 'mulligan: the line has bytes that are not UTF-8\n' });
});

test.for(['yes | mulligan fix --output-file -', 'mulligan fix --output-file /dev/zero'])(
  'output without end is refused: %s',
  (command) => {
    const result = capped(new Sandbox(), `${command} -- 'mkdir a/b'`);
    expect(result).toMatchObject({ status: 2, stdout: '', stderr: expect.stringMatching(/^mulligan: .* past 2 GB/) });
  },
);

describe('size does not matter for', () => {
  const error = 'mkdir: cannot create directory a/b: No such file or directory';
  const fix = 'mulligan fix --status 1';

  test.for([
    ['300 MB of piped output', `{ yes | head -c 300000000; echo; echo "$1"; } | ${fix} --output-file - -- 'mkdir a/b'`],
    [
      'an output file of 4 GB in one line',
      `echo "$1" > out; truncate -s 4G out; ${fix} --output-file out -- 'mkdir a/b'`,
    ],
  ])('%s', ([, script]) => {
    expect(capped(new Sandbox(), script, error)).toMatchObject({ stdout: 'mkdir -p a/b\n', stderr: '' });
  });

  test.for(['~/.bash_history', 'package.json', 'Makefile', '~/.gitconfig'])('a %s of 4 GB', (file) => {
    const script = `truncate -s 4G ${file}; ${FIX} -- 'mkdri a; make tset; npm run biuld; git sttaus'`;
    expect(capped(new Sandbox(), script)).toMatchObject({ stdout: expect.stringMatching(/^mkdir a;/), stderr: '' });
  });

  test('a command that never stops writing when it is run again', () => {
    const box = new Sandbox({ '~/bin/flood*': '#!/bin/sh\nexec yes\n' });
    const script = `MULLIGAN_RERUN=always MULLIGAN_WAIT_COMMAND=1 ${fix} -- flood`;
    expect(capped(box, script)).toMatchObject({ status: 1, stdout: '' });
  });

  test.for(['mulligan/config.yaml', 'thefuck/settings.py', 'mulligan/rules/big.js', 'mulligan/roasts/big.json'])(
    'a %s of 4 GB, which gets a warning',
    (name) => {
      const box = new Sandbox({ [`~/.config/${name}`]: '' });
      const { stdout, stderr } = capped(
        box,
        `truncate -s 4G ~/.config/${name}; MULLIGAN_ROAST=mild ${FIX} -- 'mkdri a'`,
      );
      expect(stdout).toMatch(/^mkdir a\n/);
      expect(stderr).toMatch(new RegExp(`^mulligan: .*${name}.*(?:larger|limit)`));
    },
  );
});
