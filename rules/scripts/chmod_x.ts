import { asPath, type Command, type Context, defineRule } from 'mulligan';
import { runsByItself, scriptOf } from './_scripts';

function lacksBit(command: Command, context: Context): boolean {
  const path = scriptOf(command, context);
  return path !== undefined && ((context.stat(path)?.mode ?? 0) & 0o111) === 0 && runsByItself(path, context);
}

function wasNotRun({ scriptParts: [path = ''], output }: Command, context: Context): boolean {
  return path.startsWith('./') && !context.stat(path) && /^(?:\w*sh: .*)?permission denied/im.test(output);
}

export default defineRule({
  description: 'Makes the file executable.',
  requiresMarks: true,
  match: (command, context) => lacksBit(command, context) || wasNotRun(command, context),
  foresee: lacksBit,
  getNewCommand(command) {
    const path = command.scriptParts[0] ?? '';
    return command.precededBy('chmod', '+x', asPath(path.replace(/^\.\/+/, '')));
  },
});
