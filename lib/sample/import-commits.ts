import { execFile } from 'node:child_process';
import { mkdir, readdir } from 'node:fs/promises';
import { promisify } from 'node:util';
import { InputError } from '@/lib/input/input-error';
import type { SampleCommit } from './commits';
import type { Files } from './source-files';

const BRANCH = 'refs/heads/main';

/** Makes a checkout with these commits, oldest first, in a new or empty folder. */
export async function importCommits(dir: string, commits: SampleCommit[]): Promise<void> {
  await mkdir(dir, { recursive: true });
  if ((await readdir(dir)).length > 0) throw new InputError(`The sample needs an empty folder, and ${dir} is not.`);
  await git(dir, ['init', '--quiet', '--template=']);
  await git(dir, ['symbolic-ref', 'HEAD', BRANCH]);
  await git(dir, ['fast-import', '--quiet'], importStream(commits));
  await git(dir, ['reset', '--quiet', '--hard']);
}

function importStream(commits: SampleCommit[]): string {
  const data = (text: string): string => `data ${Buffer.byteLength(text)}\n${text}`;
  const records = commits.flatMap(({ subject, author, date, files }, index) => {
    const before: Files = commits[index - 1]?.files ?? {};
    return [
      `commit ${BRANCH}`,
      `committer ${author} ${Math.floor(date.getTime() / 1000)} +0000`,
      data(subject),
      ...Object.keys(before).flatMap((path) => (path in files ? [] : `D ${path}`)),
      ...Object.entries(files).flatMap(([path, text]) =>
        before[path] === text ? [] : `M 100644 inline ${path}\n${data(text)}`,
      ),
    ];
  });
  return `${records.join('\n')}\n`;
}

/** The user's own git settings, such as hooks and line endings, must not shape the sample. */
async function git(dir: string, args: string[], input = ''): Promise<void> {
  const env = { ...process.env };
  for (const name of Object.keys(env)) if (name.startsWith('GIT_')) delete env[name];
  Object.assign(env, { GIT_CONFIG_NOSYSTEM: '1', GIT_CONFIG_GLOBAL: '/dev/null' });
  const running = promisify(execFile)('git', args, { cwd: dir, env });
  // Git may exit before it has read its input; its exit code tells why.
  running.child.stdin!.on('error', () => {}).end(input);
  await running;
}
