import { execFileSync } from 'node:child_process';
import { scratchFolder, writeFiles, type Files } from './scratch';

const DAY = 86_400_000;

/** A real repository in a scratch folder, whose commits are a day apart unless dated. */
export function gitRepo(files?: Files) {
  const dir = scratchFolder();
  let clock = Date.UTC(2025, 0, 1);
  const run = (args: string[], env: Record<string, string> = {}) =>
    execFileSync('git', ['-c', 'user.name=Test', '-c', 'user.email=test@example.com', ...args], {
      cwd: dir,
      encoding: 'utf8',
      stdio: 'pipe',
      env: { ...process.env, GIT_CONFIG_GLOBAL: '/dev/null', ...env },
    }).trim();
  const commit = (changes: Files, message = 'Change', options: { date?: string; author?: string } = {}) => {
    writeFiles(dir, changes);
    const date = options.date ?? new Date((clock += DAY)).toISOString();
    const author = options.author ? ['--author', options.author] : [];
    run(['add', '-A']);
    run(['commit', '-q', '--allow-empty', '-m', message, ...author], {
      GIT_AUTHOR_DATE: date,
      GIT_COMMITTER_DATE: date,
    });
    return run(['rev-parse', 'HEAD']);
  };
  run(['init', '-q', '-b', 'main']);
  if (files) commit(files, 'Start');
  return { dir, commit, git: (...args: string[]) => run(args) };
}
