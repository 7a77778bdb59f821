export default {
  fixes: [
    {
      line: 'docker build -t web',
      output: "docker: 'docker build' requires 1 argument\n",
      want: 'docker build -t web .',
    },
    {
      line: 'docker exec web',
      output: '"docker exec" requires at least 2 arguments.\n',
      want: 'docker exec -it web sh',
    },
  ],
  leaves: [
    { line: 'docker build web .', output: '"docker build" requires exactly 1 argument.\n' },
    { line: 'docker start web', output: '"docker exec" requires at least 2 arguments.\n' },
    { line: 'docker exec', output: '"docker exec" requires at least 2 arguments.\n' },
  ],
};
