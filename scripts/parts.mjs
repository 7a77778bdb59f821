import { relative, resolve } from 'node:path';
import { root } from './paths.mjs';

// Cuts the program into parts, so that a call reads only the code that it needs. The core has what nearly every
// correction runs, and the rest of each folder is a part. A module is in exactly one part, so it has one state.

const CORE = 'cli';
export const MAIN = 'src/cli/main.ts';
const CORE_ROOTS = [
  MAIN,
  'rules/_index.generated.ts',
  'src/cli/commands/fix.ts',
  'src/command/bash-syntax.ts',
  'src/integration/bourne.ts',
  'src/spelling/speller.ts',
  'src/risk/assess.ts',
  'src/learning/recall.ts',
];

/** Text and data are copied into each part that uses them. */
const isModule = (file) => /^(?:src|rules|shells)\/.*\.ts$/.test(file);

/** Plans the parts from esbuild's list of each file's imports. */
export function planParts(inputs) {
  const parts = new Map();
  /** Gives a part the files, and all that they import statically from the folder, which no earlier part has. */
  function claim(part, roots, folder = '') {
    const files = new Set(roots);
    for (const file of files) {
      if (parts.has(file) || !file.startsWith(folder)) continue;
      parts.set(file, part);
      for (const { path, kind } of inputs[file]?.imports ?? []) if (kind !== 'dynamic-import') files.add(path);
    }
  }
  claim(CORE, CORE_ROOTS);
  claim('call', ['src/cli/commands/call.ts', 'src/terminal/picker.ts', 'src/learning/learn.ts']);
  claim('rules-output', ['rules/_output.generated.ts']);
  claim('rules-git', ['rules/git/_index.generated.ts'], 'rules/git/');
  claim('rules-git-output', ['rules/git/_output.generated.ts'], 'rules/git/');
  const partOf = (file) => parts.get(file) ?? file.split('/', 2).join('-').replace(/\.ts$/, '');

  /** For each part, the modules that other parts import. They are known by their place in the list. */
  const shared = new Map([[CORE, [MAIN]]]);
  const crossings = new Map();
  for (const [importer, { imports }] of Object.entries(inputs).filter(([file]) => isModule(file))) {
    for (const { path, original } of imports.filter(
      ({ path }) => isModule(path) && partOf(path) !== partOf(importer),
    )) {
      const modules = shared.get(partOf(path)) ?? [];
      if (!modules.includes(path)) modules.push(path);
      shared.set(partOf(path), modules);
      crossings.set(`${importer} ${original}`, `./${partOf(path)}.js#${modules.indexOf(path)}`);
    }
  }

  const plugin = {
    name: 'parts',
    setup(build) {
      build.onResolve({ filter: /./ }, ({ path, importer }) => {
        const other = crossings.get(`${relative(root, importer).replaceAll('\\', '/')} ${path}`);
        return other && { path: other, external: true };
      });
    },
  };
  const entryOf = (modules) =>
    `module.exports = [${modules.map((file) => `() => require(${JSON.stringify(resolve(root, file))})`)}]`;
  return { plugin, entries: [...shared].map(([name, modules]) => ({ name, contents: entryOf(modules) })) };
}
