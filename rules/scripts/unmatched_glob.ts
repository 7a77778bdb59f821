import { type Command, defineRule, type Word } from 'mulligan';

/** An address with a query, a package with extras or a task with arguments, and a remote pattern. */
const NO_PATTERN = /^\w+:\/\/|^[\w.:-]+\[[\w, -]+\](?:[=<>~][\w.=]*)?$|^[\w.@-]+:[^$`]*$/;

const refused = ({ words, output }: Command): Word | undefined =>
  words.find(({ text }) => output.includes(`no matches found: ${text}`) && NO_PATTERN.test(text));

export default defineRule({
  description: 'Quotes an address or a name with brackets that zsh took for a pattern.',
  match: refused,
  getNewCommand(command) {
    const word = refused(command);
    if (!word || /['"$`\\]/.test(word.text)) return undefined;
    const { line } = command;
    // In an address, what follows & was cut off as another command.
    const [whole = ''] = word.text.includes('://')
      ? (/^[^\s;|'"$`\\]+/.exec(line.slice(word.start)) ?? [])
      : [word.text];
    return command.withLine(line.slice(0, word.start) + command.quote(whole) + line.slice(word.start + whole.length));
  },
});
