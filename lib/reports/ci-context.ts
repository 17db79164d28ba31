type Env = Record<string, string | undefined>;

export interface CiContext {
  commit: string | null;
  branch: string | null;
  /** One attempt at one run. */
  run: string | null;
  /** The kind of machine. Never its name, which hosted services change at every run. */
  runner: string | null;
}

interface Service {
  /** A variable that only this service sets. */
  marker: string;
  read(env: Env): Record<keyof CiContext, string | undefined>;
}

const joined = (separator: string, ...parts: (string | undefined)[]) => parts.filter(Boolean).join(separator);

const SERVICES: Service[] = [
  {
    marker: 'EAS_BUILD',
    read: (env) => ({
      commit: env.EAS_BUILD_GIT_COMMIT_HASH,
      branch: undefined,
      run: env.EAS_BUILD_ID,
      runner: joined(' ', 'EAS', env.EAS_BUILD_PLATFORM, env.EAS_BUILD_RUNNER === 'local-build-plugin' ? 'local' : ''),
    }),
  },
  {
    marker: 'GITHUB_ACTIONS',
    read: (env) => ({
      commit: env.GITHUB_SHA,
      branch: env.GITHUB_HEAD_REF || env.GITHUB_REF_NAME || env.GITHUB_REF?.replace(/^refs\/(heads|tags)\//, ''),
      run: joined('.', env.GITHUB_RUN_ID, env.GITHUB_RUN_ATTEMPT === '1' ? '' : env.GITHUB_RUN_ATTEMPT),
      runner: joined(
        ' ',
        'GitHub',
        env.RUNNER_ENVIRONMENT === 'self-hosted' ? 'self-hosted' : '',
        env.RUNNER_OS,
        env.RUNNER_ARCH,
      ),
    }),
  },
  {
    marker: 'GITLAB_CI',
    read: (env) => ({
      commit: env.CI_COMMIT_SHA,
      branch: env.CI_MERGE_REQUEST_SOURCE_BRANCH_NAME || env.CI_COMMIT_BRANCH || env.CI_COMMIT_REF_NAME,
      run: env.CI_JOB_ID || env.CI_PIPELINE_ID,
      runner: joined(' ', 'GitLab', env.CI_RUNNER_EXECUTABLE_ARCH, env.CI_RUNNER_TAGS?.replace(/[[\]" ]/g, '')),
    }),
  },
  {
    marker: 'CIRCLECI',
    read: (env) => ({
      commit: env.CIRCLE_SHA1,
      branch: env.CIRCLE_BRANCH || env.CIRCLE_TAG,
      run: env.CIRCLE_BUILD_NUM,
      // CircleCI does not tell a job its resource class, but the job's definition fixes it.
      runner: joined(' ', 'CircleCI', env.CIRCLE_JOB),
    }),
  },
  {
    marker: 'BITRISE_IO',
    read: (env) => ({
      commit: env.GIT_CLONE_COMMIT_HASH || env.BITRISE_GIT_COMMIT,
      branch: env.BITRISE_GIT_BRANCH || env.BITRISE_GIT_TAG,
      run: env.BITRISE_BUILD_NUMBER,
      runner: joined(' ', 'Bitrise', env.BITRISEIO_STACK_ID),
    }),
  },
];

/** What the CI service says about this job. Outside a known service, everything is null. */
export function ciContext(env: Env): CiContext {
  const service = SERVICES.find(({ marker }) => env[marker] && !/^(false|0)$/i.test(env[marker]));
  const said = service?.read(env);
  return {
    commit: said?.commit || null,
    branch: said?.branch || null,
    run: said?.run || null,
    runner: said?.runner || null,
  };
}

/** A pull request's job builds a trial merge, or a fork's commit: neither is on the branch that it is named after. */
export function isPullRequest(env: Env): boolean {
  return ['GITHUB_HEAD_REF', 'CI_MERGE_REQUEST_SOURCE_BRANCH_NAME', 'CIRCLE_PR_NUMBER', 'BITRISE_PULL_REQUEST'].some(
    (name) => env[name],
  );
}
