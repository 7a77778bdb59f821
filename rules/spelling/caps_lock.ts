import { type Command, type Context, defineRule } from 'mulligan';
import { restored } from './_speller';

const flip = (text: string): string =>
  text.replace(/[a-z]/gi, (letter) => (letter < 'a' ? letter.toLowerCase() : letter.toUpperCase()));

/** Caps Lock turns every letter over. Words that make sense as they stand were completed or pasted, and stay. */
function turnedOver({ line }: Command, context: Context): string {
  return line.replace(/\$\{?[A-Z_]+|[^\s$]+/g, (word) => {
    const isSound = word.startsWith('$') || /^HEAD\b/.test(word) || (/[A-Z]/.test(word) && context.stat(word));
    const mostlyUpper = word.replace(/[^A-Z]/g, '').length >= word.replace(/[^a-z]/g, '').length;
    return !isSound && (mostlyUpper || context.stat(flip(word))) ? flip(word) : word;
  });
}

export default defineRule({
  description: 'Retypes a line that was typed with Caps Lock on.',
  requiresOutput: false,
  requiresMarks: true,
  match: ({ scriptParts: [name = ''] }, context) => /^[^a-z]*[A-Z]{2}[^a-z]*$/.test(name) && !context.hasCommand(name),
  getNewCommand: (command, context) => restored(command, turnedOver(command, context), context),
});
