import { defineRule } from 'mulligan';

const SPACED = /^((?:export|alias|declare|local|readonly) )?\$?([A-Za-z_]\w*)[ \t]*=[ \t]*(?=[^\s=])/;

export default defineRule({
  description: 'Writes the assignment as the shell wants it: NAME=value.',
  requiresOutput: false,
  requiresMarks: true,
  match: ({ script, scriptParts: [name = ''] }, context) =>
    /^(?:ba|z|k|da)?sh$/.test(context.shell) &&
    SPACED.test(script) &&
    (SPACED.exec(script)?.[1] || !context.hasCommand(name)),
  getNewCommand: (command) => command.script.replace(SPACED, '$1$2='),
});
