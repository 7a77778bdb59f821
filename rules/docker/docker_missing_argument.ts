import { defineRule } from 'mulligan';

const NO_CONTEXT = /docker (?:buildx |image )?build['"] requires (?:exactly )?1 argument/;
const NO_COMMAND = /docker (?:container )?exec['"] requires at least 2 arguments/;

export default defineRule({
  description: 'Builds this folder, or opens a shell in the container.',
  apps: ['docker'],
  match: ({ output, operands }) =>
    NO_CONTEXT.test(output) || (NO_COMMAND.test(output) && operands.slice(0, -1).some(({ value }) => value === 'exec')),
  getNewCommand(command) {
    if (NO_CONTEXT.test(command.output)) return command.scriptParts.includes('.') ? undefined : command.append('.');
    return (command.hasOption('-i', '--interactive') ? command : command.insertAfter('exec', '-it')).append('sh');
  },
});
