import { homedir } from 'node:os';
import { basename, isAbsolute, join, resolve } from 'node:path';
import { InputError } from '@/lib/input/input-error';
import { existingFolder } from '@/lib/repo/git';
import { parseGitUrl } from '@/lib/input/git-url';

export interface Repository {
  source: 'path' | 'url';
  /** An absolute folder, or a URL with its credentials. */
  location: string;
  /** What to call its project when nobody says. */
  name: string;
}

/** `scheme://`, `helper::address` or `host:path`, but not a Windows drive. */
const URL_LIKE = /^[^/\\]{2,}:/;

/** Understands a folder or a git URL. A relative folder needs `cwd`: a browser's user cannot know the server's. */
export function parseRepository(input: string, cwd?: string): Repository {
  const text = input.trim();
  if (text === '' || /\p{Cc}/u.test(text)) throw new InputError('Give the repository as a folder or a git URL.');
  if (URL_LIKE.test(text)) return { source: 'url', location: text, name: nameOf(parseGitUrl(text).url) };

  const path = /^~(?:$|[/\\])/.test(text) ? join(homedir(), text.slice(1)) : text;
  if (!cwd && !isAbsolute(path)) {
    throw new InputError("Give the folder's full path on the server, or a git URL such as https://host/team/app.git.");
  }
  const location = existingFolder(resolve(cwd ?? '', path));
  return { source: 'path', location, name: nameOf(location) };
}

function nameOf(location: string): string {
  const name = basename(location.replace(/[/\\]?\.git[/\\]?$/, '')).replace(/^.*:/, '');
  return name.slice(0, 100) || 'App';
}
