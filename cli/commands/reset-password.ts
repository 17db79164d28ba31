import { randomBytes } from 'node:crypto';
import { existsSync } from 'node:fs';
import { buffer } from 'node:stream/consumers';
import type { Command } from 'commander';
import { decodeText } from '@/lib/input/decode-text';
import { InputError } from '@/lib/input/input-error';
import { resolveDataFolder } from '@/lib/input/data-folder';
import { databaseFile } from '@/lib/store/data-folder';

interface Options {
  data?: string;
  passwordStdin?: boolean;
}

async function readPassword(): Promise<string> {
  if (process.stdin.isTTY) throw new InputError('--password-stdin reads from a pipe or a file, not from the keyboard');
  const { newPasswordSchema } = await import('@/lib/auth/schema');
  const password = decodeText(await buffer(process.stdin)).replace(/\n+$/, '');
  if (password.includes('\n')) throw new InputError('the password must be one line');
  const fault = newPasswordSchema.safeParse(password).error?.issues[0];
  if (fault) throw new InputError(fault.message);
  return password;
}

async function resetPassword(email: string, options: Options): Promise<void> {
  const dataDir = resolveDataFolder(options.data);
  if (!existsSync(databaseFile(dataDir))) {
    throw new InputError(`there is no database in ${dataDir}: give the server's data folder with --data`);
  }
  const password = options.passwordStdin ? await readPassword() : randomBytes(12).toString('hex');
  const { hashPassword } = await import('better-auth/crypto');
  const { closeStore, openStore } = await import('@/lib/store/lifecycle');
  const { replacePassword } = await import('@/lib/store/access/people');
  await openStore(dataDir);
  try {
    await replacePassword(email.trim().toLowerCase(), await hashPassword(password));
  } finally {
    await closeStore();
  }
  console.error(
    `${email} is signed out everywhere${options.passwordStdin ? ', with a new password.' : '. The new password is:'}`,
  );
  if (!options.passwordStdin) console.log(password);
}

export function register(program: Command): void {
  program
    .command('reset-password')
    .description('Give an account a new password and end its sessions. The server may keep running.')
    .argument('<email>', "the account's email")
    .option('--data <dir>', "the server's data folder (SHIMBOARD_DATA)")
    .option('--password-stdin', 'read the new password from stdin, instead of printing a random one')
    .addHelpText('after', '\nExample:\n  shimboard reset-password admin@example.com')
    .action(resetPassword);
}
