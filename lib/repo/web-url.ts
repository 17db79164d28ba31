import type { Git } from './git';
import { readGitConfig } from './git-dir';

/** The web page of the origin remote, without credentials. Null when origin is a local path or absent. */
export function webUrlOf(git: Git): string | null {
  const origin = /^\s*\[remote "origin"\][^[]*?^\s*url\s*=\s*"?([^"\s]+)/m.exec(readGitConfig(git.location))?.[1] ?? '';
  const address = origin.includes('://') ? origin : origin.replace(/^([^/@]+@[^/:]+):\/?/, 'ssh://$1/');
  if (!/^(?:https?|ssh|git):\/\//.test(address) || !URL.canParse(address)) return null;
  const url = new URL(address);
  const site = url.protocol.startsWith('http') ? url.origin : `https://${url.hostname}`;
  return site + url.pathname.replace(/(?:\.git)?\/*$/, '');
}
