import { basename } from 'node:path';
import { type Command, defineRule } from 'mulligan';
import { scriptOf, shebangOf } from './_scripts';

/** How dash and busybox complain of what only bash has. */
const BASHISM =
  /: (?:\[\[|source|declare|shopt|pushd|function|mapfile|let): not found|[Ss]yntax error: (?:"\(" unexpected|redirection unexpected|Bad for loop|unexpected "\(")|: \d+: Bad substitution|Illegal option -o pipefail|\[: .{0,80}unexpected operator/;

const POSIX_SHELLS = ['sh', 'dash', 'ash'];

const runsScript = ({ program, scriptParts }: Command): boolean =>
  POSIX_SHELLS.includes(program) || scriptParts[0] !== program;

export default defineRule({
  description: 'Runs the script with bash, which it was written for.',
  match: (command, context) => runsScript(command) && BASHISM.test(command.output) && context.which('bash'),
  getNewCommand(command, context) {
    if (POSIX_SHELLS.includes(command.program)) return command.withProgram('bash');
    const path = scriptOf(command, context);
    return path && basename(shebangOf(path, context)?.[0] ?? '') === 'sh' ? command.withWrapper('bash') : undefined;
  },
});
