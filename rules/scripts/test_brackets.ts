import { defineRule } from 'mulligan';

export default defineRule({
  description: 'Puts spaces inside the brackets of the test.',
  requiresOutput: false,
  requiresMarks: true,
  match: ({ script }) => /^\[[^[].*[^\]]\]$/.test(script) && /[^[ ] +[^\] ]/.test(script),
  getNewCommand: ({ script }) => `[ ${script.slice(1, -1).trim()} ]`,
});
