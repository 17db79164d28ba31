import { expect, it } from 'vitest';
import { readAccessSettings } from '@/lib/auth/settings';

it.each([
  [{ host: '127.0.0.1' }, {}, false],
  [{ host: 'localhost' }, {}, false],
  [{ host: '::1' }, { SHIMBOARD_BEHIND_PROXY: 'false' }, false],
  [{ host: '0.0.0.0' }, {}, true],
  [{ host: '::' }, {}, true],
  [{ host: '' }, {}, true],
  [{ host: 'localhost.example' }, {}, true],
  [{ host: '127.0.0.1', behindProxy: true }, {}, true],
  [{ host: '127.0.0.1' }, { SHIMBOARD_BEHIND_PROXY: 'TRUE' }, true],
  [{ host: '127.0.0.1' }, { SHIMBOARD_PUBLIC_URL: 'https://board.example/' }, true],
])('%o with %o: sign-in is %s', (flags, env, signIn) => {
  expect(readAccessSettings(flags, env).signIn).toBe(signIn);
});

const oidcClient = { SHIMBOARD_OIDC_CLIENT_ID: 'id', SHIMBOARD_OIDC_CLIENT_SECRET: 'secret' };

it.each([
  [{ SHIMBOARD_PUBLIC_URL: 'board.example' }, '--public-url'],
  [{ SHIMBOARD_PUBLIC_URL: 'https://board.example/sub' }, 'no path'],
  [{ SHIMBOARD_BEHIND_PROXY: 'nginx' }, 'SHIMBOARD_BEHIND_PROXY'],
  [{ SHIMBOARD_GITHUB_CLIENT_ID: 'id' }, 'SHIMBOARD_GITHUB_CLIENT_SECRET'],
  [{ SHIMBOARD_GITHUB_CLIENT_ID: 'id', SHIMBOARD_GITHUB_CLIENT_SECRET: 'secret' }, '--public-url'],
  [{ SHIMBOARD_OIDC_ISSUER: 'https://id.example' }, 'SHIMBOARD_OIDC_CLIENT_ID'],
  [{ ...oidcClient, SHIMBOARD_OIDC_ISSUER: 'http://id.example' }, 'https'],
])('refuses %o', (env, cause) => {
  expect(() => readAccessSettings({ host: '127.0.0.1' }, env)).toThrow(cause);
});
