import { sep } from 'node:path';
import type { Word } from './syntax';

const DOCKER = '-H -c -l --host --context --config --log-level';

/** Options that stand before a tool's subcommand and are followed by a value, which is then not the subcommand. */
const GLOBAL_OPTIONS = new Map<string, string>(
  Object.entries({
    git: '-C -c --git-dir --work-tree --namespace',
    hg: '-R --repository --cwd --config',
    docker: DOCKER,
    podman: DOCKER,
    'docker-compose': '-f -p --file --project-name --profile --env-file',
    kubectl: '-n -s --namespace --context --kubeconfig --cluster --server',
    helm: '-n --namespace --kube-context --kubeconfig',
    npm: '-w -C --workspace --prefix --registry',
    pnpm: '-F -C --filter --dir',
    yarn: '--cwd',
    bun: '--cwd',
    apt: '-o -t -c',
    'apt-get': '-o -t -c',
    systemctl: '-H -M -t -p --host --machine --type --property --state',
    adb: '-s -t -H -P -L',
    tmux: '-L -S -f',
    cargo: '-C -Z --config --color',
    go: '-C',
    aws: '--profile --region --output --endpoint-url',
  }),
);

/** The words after the program that are no options. Everything after `--` is an operand. */
export function findOperands(program: string, args: readonly Word[]): Word[] {
  const valued = GLOBAL_OPTIONS.get(program)?.split(' ') ?? [];
  const operands: Word[] = [];
  for (let index = 0; index < args.length; index++) {
    const word = args[index] as Word;
    if (word.value === '--') return [...operands, ...args.slice(index + 1)];
    if (!word.value.startsWith('-') || word.value === '-') operands.push(word);
    else if (operands.length === 0 && valued.includes(word.value)) index++;
  }
  return operands;
}

/** Whether a program is named by its path, and so is not looked for on PATH. */
export function isPath(name: string): boolean {
  return name.includes('/') || name.includes(sep);
}

/** A file name as an argument: one that starts with a dash gets `./`, so that no program takes it for an option. */
export function asPath(name: string): string {
  return name.startsWith('-') ? `./${name}` : name;
}
