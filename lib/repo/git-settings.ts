// The git settings that decide what counts as ignored or changed. None of them can name a program.
import { execFile } from 'node:child_process';
import { statSync } from 'node:fs';
import { homedir } from 'node:os';
import { join, resolve } from 'node:path';
import { MAX_FILE_BYTES } from './tree';

const WORDS = ['filemode', 'ignorecase', 'symlinks', 'precomposeunicode', 'trustctime', 'checkstat', 'longpaths'];
const PATTERN = `^core\\.(${[...WORDS, 'excludesfile'].join('|')})$`;

/**
 * The settings of the system, the user and the repository, as `-c` options for git.
 * @param standIn Git runs against it, so that it reads the repository's config as data alone, with no includes.
 */
export async function workingTreeSettings(standIn: string, commonDir: string, workTree: string): Promise<string[]> {
  const own = join(commonDir, 'config');
  const sources = [['--includes'], ...(isSmallFile(own) ? [['--no-includes', '--file', own]] : [])];
  const lists = await Promise.all(sources.map((source) => readSettings(standIn, source)));
  return [...new Map(lists.flat())].flatMap(([key, value]) => {
    if (key !== 'core.excludesfile') return isValid(key, value) ? ['-c', `${key}=${value}`] : [];
    const file = resolve(workTree, value.replace(/^~(?=\/)/, homedir()));
    // A file that is named but missing still takes the place of git's default one.
    return ['-c', `${key}=${isSmallFile(file) ? file : join(standIn, 'no-excludes')}`];
  });
}

function readSettings(standIn: string, source: string[]): Promise<[key: string, value: string][]> {
  const isKept = (name: string): boolean =>
    !name.startsWith('GIT_') || /^GIT_CONFIG_(?:GLOBAL|(?:NO)?SYSTEM)$/.test(name);
  const inherited = Object.entries(process.env).filter(([name]) => isKept(name));
  const env = { ...(Object.fromEntries(inherited) as NodeJS.ProcessEnv), GIT_DIR: standIn };
  return new Promise((done) => {
    // Git exits with an error when nothing is set, and a config that it cannot read sets nothing.
    execFile('git', ['config', ...source, '--null', '--get-regexp', PATTERN], { cwd: standIn, env }, (_, output) => {
      const entries = output.split('\0').filter(Boolean);
      done(entries.map((entry) => entry.split('\n')).map(([key = '', value = 'true']) => [key, value]));
    });
  });
}

function isValid(key: string, value: string): boolean {
  const valid = key === 'core.checkstat' ? /^(?:default|minimal)$/ : /^(?:true|false|yes|no|on|off|1|0)$/i;
  return valid.test(value);
}

function isSmallFile(path: string): boolean {
  try {
    const stats = statSync(path);
    return stats.isFile() && stats.size <= MAX_FILE_BYTES;
  } catch {
    return false;
  }
}
