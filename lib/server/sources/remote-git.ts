import { spawn } from 'node:child_process';
import { GIT_PROTOCOLS, type GitUrl } from '@/lib/input/git-url';
import { InputError } from '@/lib/input/input-error';

const SILENCE_LIMIT_MS = 120_000;

/** Credentials go by the environment, since command lines are visible to every user, and only to their own host. */
const CREDENTIAL_HELPER = `!f() { printf 'username=%s\\npassword=%s\\n' "$SHIMBOARD_GIT_USER" "$SHIMBOARD_GIT_PASSWORD"; }; f`;

/** What a server that was started from a git hook would inherit, and what could open a prompt. */
const UNWANTED = /^(?:GIT_(?:DIR|WORK_TREE|INDEX_FILE|OBJECT_DIRECTORY|COMMON_DIR|ASKPASS|TRACE.*)|SSH_ASKPASS)$/;

function environmentFor({ credentials }: GitUrl): NodeJS.ProcessEnv {
  const inherited = Object.entries(process.env).filter(([name]) => !UNWANTED.test(name));
  return {
    ...(!process.env.GIT_SSH && { GIT_SSH_COMMAND: 'ssh -o BatchMode=yes' }),
    ...(Object.fromEntries(inherited) as NodeJS.ProcessEnv),
    GIT_ALLOW_PROTOCOL: GIT_PROTOCOLS.join(':'),
    GIT_TERMINAL_PROMPT: '0',
    GCM_INTERACTIVE: 'never',
    LC_ALL: 'C',
    SHIMBOARD_GIT_USER: credentials?.username,
    SHIMBOARD_GIT_PASSWORD: credentials?.password,
  };
}

function configFor({ url, credentials }: GitUrl): string[] {
  const config = ['core.askPass=', 'gc.autoDetach=false', 'maintenance.autoDetach=false'];
  // The empty helper drops the user's own, which would save these credentials in their keychain.
  if (credentials) config.push('credential.helper=', `credential.${new URL(url).origin}.helper=${CREDENTIAL_HELPER}`);
  return config.flatMap((setting) => ['-c', setting]);
}

function causeOf(stderr: string, { credentials }: GitUrl): string {
  if (/Authentication failed|could not read (?:Username|Password)|returned error: 40[13]/.test(stderr)) {
    return credentials
      ? 'the host refused the credentials in the URL.'
      : 'it is private or does not exist. For a private one, use https://user:TOKEN@host/… or an ssh URL.';
  }
  const lines = stderr.split(/[\r\n]+/).filter((line) => line.trim() !== '');
  const line = lines.find((text) => /^(?:fatal|error|ssh):|Permission denied|verification failed/i.test(text));
  const secrets = [credentials?.password, credentials?.username].filter((text): text is string => Boolean(text));
  const cause = (line ?? lines.at(-1) ?? 'git stopped').replace(/^(?:fatal|error): /, '');
  return secrets.reduce((text, secret) => text.replaceAll(secret, '***'), cause).slice(0, 400);
}

/** Runs git in one of our own mirrors, with no prompts and only over protocols that run no command. */
export function remoteGit(
  mirror: string,
  remote: GitUrl,
  args: string[],
  onOutput?: (text: string) => void,
): Promise<string> {
  const child = spawn('git', [...configFor(remote), `--git-dir=${mirror}`, ...args], {
    cwd: mirror,
    env: environmentFor(remote),
    stdio: ['ignore', 'pipe', 'pipe'],
  });
  return new Promise((resolve, reject) => {
    let stdout = '';
    let stderr = '';
    const fail = (cause: string): void => reject(new InputError(`Could not fetch ${remote.url}: ${cause}`));
    const silence = setTimeout(() => {
      child.kill();
      fail(`the host was silent for ${SILENCE_LIMIT_MS / 1000} seconds.`);
    }, SILENCE_LIMIT_MS);
    child.stdout.setEncoding('utf8').on('data', (text: string) => (stdout += text));
    child.stderr.setEncoding('utf8').on('data', (text: string) => {
      silence.refresh();
      stderr = (stderr + text).slice(-8000);
      onOutput?.(text);
    });
    child.on('error', (error) => fail(`git could not be run (${error.message}).`));
    child.on('close', (code) => {
      clearTimeout(silence);
      if (code === 0) resolve(stdout);
      else fail(causeOf(stderr, remote));
    });
  });
}
