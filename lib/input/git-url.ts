import { InputError } from '@/lib/input/input-error';

export const GIT_PROTOCOLS = ['https', 'http', 'ssh', 'git', 'file'];

export interface GitUrl {
  /** With no credentials: safe to show, to log and to put on a command line. */
  url: string;
  credentials: { username: string; password: string } | null;
}

/** No part may start with a dash, which ssh would take for an option. */
const SCP_LIKE = /^(?:\w[\w.-]*@)?[a-z\d][\w.-]*:[\w~/.][\w~/.+-]*$/i;
const HOST = /^(?:[a-z\d][\w.-]*|\[[\da-f:.]+\])$/i;

/** Accepts only what git can take for nothing but an address. Its errors never repeat the text, which may hold a secret. */
export function parseGitUrl(text: string): GitUrl {
  const unusable = new InputError(
    'That is not a git URL that Shimboard can use. Give one such as https://host/team/app.git or git@host:team/app.git.',
  );
  if (!text.includes('://')) {
    if (SCP_LIKE.test(text)) return { url: text, credentials: null };
    throw unusable;
  }
  const url = /\s/.test(text) ? null : URL.parse(text);
  const protocol = url?.protocol.slice(0, -1) ?? '';
  if (!url || !GIT_PROTOCOLS.includes(protocol) || url.search || url.hash) throw unusable;
  if (protocol !== 'file' && !HOST.test(url.hostname)) throw unusable;

  const [username = '', password = ''] = [url.username, url.password].map(percentDecoded);
  if (/\p{Cc}/u.test(username + password)) throw unusable;
  if (protocol === 'ssh') {
    if (password) throw new InputError("An ssh URL cannot hold a password. Give the server's user a key instead.");
    if (!/^(?:\w[\w.@-]*)?$/.test(username)) throw unusable;
    return { url: url.href, credentials: null };
  }
  url.username = url.password = '';
  return { url: url.href, credentials: username || password ? { username, password } : null };
}

function percentDecoded(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}
