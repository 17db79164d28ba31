import { InputError } from '@/lib/input/input-error';
import { isLoopback } from './address';

export interface AccessFlags {
  /** The address that the server listens on. */
  host: string;
  publicUrl?: string;
  behindProxy?: boolean;
}

interface OAuthClient {
  clientId: string;
  clientSecret: string;
}

export interface AccessSettings {
  signIn: boolean;
  /** The origin that people type, with no trailing slash. */
  publicUrl: string | null;
  /** How many proxies in front of the server may be believed about the client's address. */
  proxies: number;
  github: OAuthClient | null;
  oidc: (OAuthClient & { issuer: string; name: string; trustEmail: boolean }) | null;
}

type Environment = Record<string, string | undefined>;

/** Reads and checks the access settings. A flag wins over its variable. */
export function readAccessSettings(flags: AccessFlags, env: Environment = process.env): AccessSettings {
  const publicUrl = readPublicUrl(flags.publicUrl ?? env.SHIMBOARD_PUBLIC_URL);
  const proxies = readProxies(env.SHIMBOARD_BEHIND_PROXY) || (flags.behindProxy ? 1 : 0);
  const github = readClient('GITHUB', env);
  const oidc = readOidc(env);
  if ((github || oidc) && !publicUrl) {
    throw new InputError(`${github ? 'GitHub' : 'OIDC'} sign-in needs --public-url, the address to come back to`);
  }
  return { signIn: !isLoopback(flags.host) || proxies > 0 || publicUrl !== null, publicUrl, proxies, github, oidc };
}

function readPublicUrl(value: string | undefined): string | null {
  if (!value) return null;
  const url = URL.parse(value);
  if (!url || !/^https?:$/.test(url.protocol) || url.href !== `${url.origin}/`) {
    throw new InputError('--public-url must be an address with no path, such as https://shimboard.example.com');
  }
  return url.origin;
}

function readSwitch(value = ''): boolean | null {
  if (/^(?:|0|false|no|off)$/i.test(value)) return false;
  return /^(?:1|true|yes|on)$/i.test(value) ? true : null;
}

function readProxies(value = ''): number {
  const count = /^\d$/.test(value) ? value : readSwitch(value);
  if (count !== null) return Number(count);
  throw new InputError('SHIMBOARD_BEHIND_PROXY must be true, false or the number of proxies');
}

function readClient(provider: 'GITHUB' | 'OIDC', env: Environment): OAuthClient | null {
  const names = [`SHIMBOARD_${provider}_CLIENT_ID`, `SHIMBOARD_${provider}_CLIENT_SECRET`];
  const [clientId, clientSecret] = names.map((name) => env[name]);
  if (clientId && clientSecret) return { clientId, clientSecret };
  if (clientId || clientSecret) throw new InputError(`${names.join(' and ')} must be set together`);
  return null;
}

function readOidc(env: Environment): AccessSettings['oidc'] {
  const client = readClient('OIDC', env);
  if (!client && !env.SHIMBOARD_OIDC_ISSUER) return null;
  if (!client) throw new InputError('SHIMBOARD_OIDC_ISSUER needs SHIMBOARD_OIDC_CLIENT_ID and its secret');
  const issuer = URL.parse(env.SHIMBOARD_OIDC_ISSUER ?? '');
  if (!issuer || !(issuer.protocol === 'https:' || (issuer.protocol === 'http:' && isLoopback(issuer.hostname)))) {
    throw new InputError("SHIMBOARD_OIDC_ISSUER must be the provider's https address");
  }
  const trustEmail = readSwitch(env.SHIMBOARD_OIDC_TRUST_EMAIL);
  if (trustEmail === null) throw new InputError('SHIMBOARD_OIDC_TRUST_EMAIL must be true or false');
  const name = env.SHIMBOARD_OIDC_NAME || 'single sign-on';
  return { ...client, issuer: issuer.href.replace(/\/$/, ''), name, trustEmail };
}
