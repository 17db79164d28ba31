import { readAccessSettings, type AccessSettings } from '@/lib/auth/settings';
import { InputError } from '@/lib/input/input-error';
import { resolveDataFolder } from '@/lib/input/data-folder';

export interface ServeFlags {
  port?: string;
  host?: string;
  data?: string;
  poll?: string;
  workerNice?: string;
  publicUrl?: string;
  behindProxy?: boolean;
  dev?: boolean;
}

export interface ServerSettings {
  port: number;
  host: string;
  dataDir: string;
  /** How often remote repositories are asked whether their branch has moved. 0 is never. */
  pollSeconds: number;
  /** How far the worker's priority is lowered, as for `nice`. */
  workerNice: number;
  dev: boolean;
  access: AccessSettings;
}

function readNumber(name: string, text: string, pattern: RegExp, highest: number): number {
  if (pattern.test(text.trim()) && Number(text) <= highest) return Number(text);
  throw new InputError(`${name} must be a number from 0 to ${highest}, not ${JSON.stringify(text)}`);
}

/** Reads and checks every setting before anything starts. A flag wins over its variable. */
export function readServerSettings(flags: ServeFlags, env = process.env): ServerSettings {
  const host = (flags.host ?? (env.SHIMBOARD_HOST || '127.0.0.1')).trim().replace(/^\[(.*)\]$/, '$1');
  if (!/^[\w.:%-]+$/.test(host)) {
    throw new InputError(`--host (SHIMBOARD_HOST) must be an address or a host name, not ${JSON.stringify(host)}`);
  }
  const port = flags.port ?? (env.SHIMBOARD_PORT || '3000');
  const poll = flags.poll ?? (env.SHIMBOARD_POLL || '60');
  const nice = flags.workerNice ?? (env.SHIMBOARD_WORKER_NICE || '10');
  return {
    host,
    port: readNumber('--port (SHIMBOARD_PORT)', port, /^\d+$/, 65_535),
    pollSeconds: readNumber('--poll (SHIMBOARD_POLL)', poll, /^\d+(\.\d+)?$/, 86_400),
    workerNice: readNumber('--worker-nice (SHIMBOARD_WORKER_NICE)', nice, /^\d+$/, 19),
    dataDir: resolveDataFolder(flags.data),
    dev: flags.dev ?? false,
    access: readAccessSettings({ host, publicUrl: flags.publicUrl, behindProxy: flags.behindProxy }, env),
  };
}
