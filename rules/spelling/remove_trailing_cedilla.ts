import { defineRule } from 'mulligan';
import { restored } from './_speller';

/** The keys beside Enter on Spanish, Portuguese, French, Italian and German keyboards. */
const STRAY = /(?<=[ -~])[çÇù´¨]$/;

export default defineRule({
  description: 'Drops a ç, or another key beside Enter, from the end of the line.',
  requiresOutput: false,
  requiresMarks: true,
  match: ({ line, scriptParts }, context) => STRAY.test(line) && !context.stat(scriptParts.at(-1) ?? ''),
  getNewCommand: (command, context) => restored(command, command.line.replace(STRAY, '').trimEnd(), context),
});
