import { defineRule } from 'mulligan';
import { FOREIGN_LETTER, onUsKeyboard } from './_layouts';
import { restored } from './_speller';

export default defineRule({
  description: 'Retypes a line that was typed in a Russian, Ukrainian, Greek, Hebrew or Korean layout.',
  aliases: { switch_layout: [] },
  requiresOutput: false,
  requiresMarks: true,
  match: ({ scriptParts: [name = ''] }, context) => FOREIGN_LETTER.test(name) && !context.hasCommand(name),
  getNewCommand(command, context) {
    // Quoted text and the names of files were meant in their own letters.
    const line = command.line.replace(/"[^"]*"|\S+/g, (word) =>
      word.startsWith('"') || !FOREIGN_LETTER.test(word) || context.stat(word) ? word : (onUsKeyboard(word) ?? word),
    );
    return restored(command, line, context);
  },
});
