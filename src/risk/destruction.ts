import { basename, join } from 'node:path';
import type { Command } from '../command/command';
import { gitDestruction } from './git';
import type { Destruction, Surroundings } from './types';

/** Programs that destroy what their operands name. */
const DESTROYERS = new Map<string, string>(
  Object.entries({
    rm: 'deletes',
    rmdir: 'deletes',
    unlink: 'deletes',
    shred: 'overwrites',
    truncate: 'cuts short',
    kill: 'stops',
    pkill: 'stops',
    killall: 'stops',
    userdel: 'deletes the user',
    deluser: 'deletes the user',
    groupdel: 'deletes the group',
    dropdb: 'deletes the database',
    dropuser: 'deletes the role',
    'remove-item': 'deletes',
  }),
);
const DISK_TOOLS = /^(?:mkfs(?:\..+)?|mke2fs|mkswap|wipefs|blkdiscard|[sc]?fdisk|s?gdisk|parted|[lvp][vg]remove)$/;
const POWER = /^(?:reboot|shutdown|poweroff|halt|kexec)$/;
/** Subcommands that destroy, in any tool: `docker rm`, `kubectl delete`, `apt purge`, `heroku apps:destroy`. */
const DESTRUCTIVE_VERB =
  /(?:^|[:-])(?:rm|rmi|rb|remove|autoremove|del|delete|destroy|drop|purge|prune|uninstall|unpublish|erase|wipe|kill|terminate|flushall|flushdb)(?:$|[:-])/;
/** Their operands are text or files, so a destructive verb among them means nothing. */
const NO_VERBS =
  /^(?:echo|printf|man|help|info|tldr|which|type|whatis|[ef]?grep|rg|ag|cat|less|ls|cd|cp|mkdir|touch|head|tail|wc|n?vim?|nano|code|history|alias)$/;
const HARMLESS_VERBS = /^(?:install|add|search|show|info|help|view|list|get|describe|logs?)$/;
const DEVICE = /^\/dev\/(?:[shv]d|xvd|nvme|mmcblk|r?disk|mapper\/|md|loop)/;
const SYSTEM_FOLDER =
  /^\/(?:bin|boot|dev|etc|home|lib\d*|opt|root|sbin|srv|sys|usr(?:\/(?:bin|lib|local))?|var|Users|System)?$/;

/** What a command destroys or forces, if anything. */
export function destructionOf(command: Command, around: Surroundings): Destruction | undefined {
  const { program } = command;
  const operands = command.operands.map((word) => word.value);
  const device = [
    ...command.redirections.flatMap(({ operator, target }) => (operator.includes('>') ? (target?.value ?? []) : [])),
    ...(['dd', 'shred', 'tee'].includes(program) ? operands.map((operand) => operand.replace(/^of=/, '')) : []),
  ].find((path) => DEVICE.test(path));
  if (device) return { verb: 'overwrites the disk', targets: [device], wrecks: true };
  if (command.hasOption('--help', '--dry-run', '--version')) return undefined;
  if (program === 'git') return gitDestruction(command, around);
  if (DISK_TOOLS.test(program) && !command.hasOption('-l', '--list')) {
    return { verb: 'can erase', targets: operands, wrecks: true };
  }
  if (POWER.test(program) || (program === 'systemctl' && POWER.test(operands[0] ?? ''))) {
    return { verb: 'shuts the machine down', targets: [] };
  }

  const isVital = (path: string): boolean => {
    const folder = around.resolve(path.replace(/(^|\/)\.?\*$/, '$1.'));
    return SYSTEM_FOLDER.test(folder) || `${around.home}/`.startsWith(`${folder}/`);
  };
  const isRecursive = command.hasOption('-r', '-R', '--recursive');
  const verb = DESTROYERS.get(program.toLowerCase());
  if (verb) return { verb, targets: operands, wrecks: program === 'rm' && isRecursive && operands.some(isVital) };
  if (/^ch(?:mod|own|grp)$/.test(program) && command.hasOption('-R', '--recursive')) {
    return { verb: 'changes everything in', targets: operands.slice(1), wrecks: operands.slice(1).some(isVital) };
  }
  if (program === 'find' && command.scriptParts.some((part) => ['-delete', 'rm', 'shred'].includes(part))) {
    const isFiltered = command.scriptParts.some((part) => /^-i?(?:name|path|regex)$/.test(part));
    const [top = '.'] = operands;
    return {
      verb: 'deletes files in',
      targets: operands.slice(0, 1),
      wrecks: SYSTEM_FOLDER.test(top) || (!isFiltered && isVital(top)),
    };
  }
  return overwriting(command, operands, around) ?? verbDestruction(command, operands);
}

/** The existing files that a command's `>` empties. */
export function truncationBy({ redirections }: Command, around: Surroundings): Destruction | undefined {
  const targets = redirections
    .flatMap(({ operator, target }) => (/^&?>\|?$/.test(operator) ? (target?.value ?? []) : []))
    .filter((path) => around.isFile(path));
  return targets.length > 0 ? { verb: 'overwrites', targets, isRoutine: true } : undefined;
}

function overwriting(command: Command, operands: string[], around: Surroundings): Destruction | undefined {
  const { program, scriptParts } = command;
  const last = operands.slice(-1);
  if (program === 'mv') return { verb: 'moves', targets: operands, isRoutine: !around.isFile(last[0] ?? '') };
  if (program === 'cp' && around.isFile(last[0] ?? '')) return { verb: 'overwrites', targets: last };
  if (program === 'cp' && operands.slice(0, -1).some((file) => around.isFile(join(last[0] ?? '', basename(file))))) {
    return { verb: 'overwrites files in', targets: last, isRoutine: true };
  }
  if (program === 'tee' && !command.hasOption('-a', '--append') && operands.some(around.isFile)) {
    return { verb: 'overwrites', targets: operands.filter(around.isFile), isRoutine: true };
  }
  if (program === 'ln' && command.hasOption('-f', '--force')) return { verb: 'replaces', targets: last };
  if (program === 'dd') return { verb: 'overwrites', targets: operands.filter((operand) => operand.startsWith('of=')) };
  if (program === 'sed' && scriptParts.some((part) => /^-[a-zA-Z]*i|^--in-place/.test(part))) {
    return { verb: 'rewrites', targets: last };
  }
  if (program === 'rsync' && scriptParts.some((part) => /^--(?:del$|delete|remove-source)/.test(part))) {
    return { verb: 'deletes files in', targets: last };
  }
  if (/^(?:docker|podman)/.test(program) && operands.includes('down') && command.hasOption('-v', '--volumes')) {
    return { verb: "deletes the project's volumes", targets: [] };
  }
  if (program === 'crontab' && command.hasOption('-r')) return { verb: 'deletes the crontab', targets: [] };
  if (program === 'ssh-keygen' && command.hasOption('-R')) return { verb: 'forgets a host key', targets: [] };
  if (program === 'fuser' && command.hasOption('-k')) return { verb: 'stops what uses', targets: operands };
  if (/^(?:pacman|yay|paru)$/.test(program) && command.hasOption('-R')) return { verb: 'removes', targets: operands };
  return undefined;
}

function verbDestruction({ program }: Command, operands: string[]): Destruction | undefined {
  const index = operands
    .slice(0, 3)
    .findIndex((operand) => /^[a-z:-]+$/.test(operand) && DESTRUCTIVE_VERB.test(operand));
  if (index === -1 || NO_VERBS.test(program) || operands.slice(0, index).some((each) => HARMLESS_VERBS.test(each))) {
    return undefined;
  }
  return { verb: `runs ${program} ${operands.slice(0, index + 1).join(' ')}`, targets: operands.slice(index + 1) };
}
