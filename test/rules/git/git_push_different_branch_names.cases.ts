import { rejected, repository } from './repository';

const outputFor = (upstream) => `fatal: The upstream branch of your current branch does not match
the name of your current branch.  To push to the upstream branch
on the remote, use

    git push origin HEAD:${upstream}
`;

export default {
  fixes: [
    {
      line: 'git push',
      output: outputFor('release'),
      want: ['git push origin HEAD:release', 'git push --set-upstream origin HEAD'],
    },
    {
      line: 'git push origin',
      output: outputFor('main'),
      files: repository({ on: 'topic' }),
      want: ['git push --set-upstream origin HEAD', 'git push origin HEAD:main'],
    },
  ],
  leaves: [
    { line: 'git push', output: rejected('main') },
    { line: 'git push fork', output: outputFor('main') },
  ],
};
