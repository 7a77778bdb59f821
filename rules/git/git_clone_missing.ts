import { defineRule } from 'mulligan';

const REPOSITORY =
  /^(?:git@[\w.-]+:|(?:ssh|git):\/\/).|^https?:\/\/(?:.+\.git\/?|(?:www\.)?(?:github\.com|gitlab\.com|bitbucket\.org|codeberg\.org|git\.sr\.ht)\/[^/]+\/[^/]+\/?)$/;

export default defineRule({
  description: 'Clones the repository whose address was pasted alone.',
  requiresOutput: false,
  requiresMarks: true,
  match: ({ scriptParts: [first = ''] }) => first.includes(':') && REPOSITORY.test(first),
  getNewCommand: (command) => command.withProgram('git', 'clone', command.words[0] ?? ''),
});
