import { execFile } from 'node:child_process';
import { homedir } from 'node:os';
import { promisify } from 'node:util';
import type { Actor } from './actor';

async function gitIdentity(key: 'name' | 'email'): Promise<string | null> {
  try {
    const args = ['config', '--global', '--includes', '--get', `user.${key}`];
    const { stdout } = await promisify(execFile)('git', args, { cwd: homedir(), timeout: 5000 });
    return stdout.trim() || null;
  } catch {
    return null;
  }
}

/** With sign-in off, changes are put down to whoever runs the server, by the name that their commits carry. */
export async function readLocalActor(): Promise<Actor> {
  const [name, email] = await Promise.all([gitIdentity('name'), gitIdentity('email')]);
  return { kind: 'local', name: name ?? 'Local user', email: email?.toLowerCase() ?? null };
}
