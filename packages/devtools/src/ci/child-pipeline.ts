import { stringify } from 'yaml';
import { type Overrides, variableFor } from './overrides.js';

/** A GitLab child pipeline with one job per user. Overrides travel as variables, never as script text. */
export function childPipeline(
  modified: readonly string[],
  users: readonly string[],
  overrides: Overrides,
): string {
  const image = process.env.CI_NODE_IMAGE || 'node:20';
  const literals = Object.entries(overrides).flatMap(([stage, sources]) =>
    [...sources].map(([name, { text }]) => [
      variableFor(stage, name),
      { value: text, expand: false },
    ]),
  );
  const job = (user: string): object => ({
    stage: 'integration',
    image,
    variables: { CI_DEPENDENCY_NAME: modified.join(','), ...Object.fromEntries(literals) },
    script: [
      `npm run -s ci -- integration --only ${user} --message-variable NO_MESSAGE --logs output/ci`,
    ],
    artifacts: { when: 'always', paths: ['output/ci'] },
  });
  // GitLab refuses a pipeline without a job.
  const idle = {
    stage: 'integration',
    image,
    script: ['echo "No package uses the change."'],
  };
  const jobs =
    users.length > 0 ? users.map((user) => [`test ${user}`, job(user)]) : [['no users', idle]];
  // Without a rule of its own, a child of a merge request's pipeline would drop all its jobs.
  const workflow = { rules: [{ when: 'always' }] };
  const pipeline = { workflow, stages: ['integration'], ...Object.fromEntries(jobs) };
  return stringify(pipeline, { aliasDuplicateObjects: false, lineWidth: 0, version: '1.1' });
}
