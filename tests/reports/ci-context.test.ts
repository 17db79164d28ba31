import { expect, test } from 'vitest';
import { ciContext } from '@/lib/reports/ci-context';

const commit = 'a'.repeat(40);

test.each([
  [
    {
      GITHUB_ACTIONS: 'true',
      GITHUB_SHA: commit,
      GITHUB_REF_NAME: 'main',
      GITHUB_HEAD_REF: '',
      GITHUB_RUN_ID: '7',
      GITHUB_RUN_ATTEMPT: '1',
      RUNNER_OS: 'Linux',
      RUNNER_ARCH: 'X64',
      RUNNER_NAME: 'GitHub Actions 12',
    },
    { commit, branch: 'main', run: '7', runner: 'GitHub Linux X64' },
  ],
  [
    {
      GITHUB_ACTIONS: 'true',
      GITHUB_SHA: commit,
      GITHUB_REF_NAME: '5/merge',
      GITHUB_HEAD_REF: 'topic',
      GITHUB_RUN_ID: '7',
      GITHUB_RUN_ATTEMPT: '2',
      RUNNER_ENVIRONMENT: 'self-hosted',
      RUNNER_OS: 'macOS',
    },
    { commit, branch: 'topic', run: '7.2', runner: 'GitHub self-hosted macOS' },
  ],
  [
    {
      GITLAB_CI: 'true',
      CI_COMMIT_SHA: commit,
      CI_COMMIT_BRANCH: 'main',
      CI_JOB_ID: '9',
      CI_RUNNER_EXECUTABLE_ARCH: 'linux/amd64',
      CI_RUNNER_TAGS: '["large", "docker"]',
    },
    { commit, branch: 'main', run: '9', runner: 'GitLab linux/amd64 large,docker' },
  ],
  [
    { CIRCLECI: 'true', CIRCLE_SHA1: commit, CIRCLE_BRANCH: 'main', CIRCLE_BUILD_NUM: '3', CIRCLE_JOB: 'bundle' },
    { commit, branch: 'main', run: '3', runner: 'CircleCI bundle' },
  ],
  [
    {
      BITRISE_IO: 'true',
      GIT_CLONE_COMMIT_HASH: commit,
      BITRISE_GIT_BRANCH: 'main',
      BITRISE_BUILD_NUMBER: '4',
      BITRISEIO_STACK_ID: 'osx-xcode-16',
    },
    { commit, branch: 'main', run: '4', runner: 'Bitrise osx-xcode-16' },
  ],
  [
    { EAS_BUILD: 'true', EAS_BUILD_GIT_COMMIT_HASH: commit, EAS_BUILD_ID: 'e1', EAS_BUILD_PLATFORM: 'ios' },
    { commit, branch: null, run: 'e1', runner: 'EAS ios' },
  ],
  [
    { CI: 'true', GITHUB_ACTIONS: 'false', GITHUB_SHA: commit },
    { commit: null, branch: null, run: null, runner: null },
  ],
])('reads the job from its variables (%#)', (env, expected) => {
  expect(ciContext(env)).toEqual(expected);
});
