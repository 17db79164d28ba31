import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { loadDirectory } from '@/lib/catalog/directory';
import { shimboard } from '@/tests/support/cli';
import { scratchFolder, type Files } from '@/tests/support/scratch';

const LIBRARIES = [
  { githubUrl: 'https://github.com/acme/React-Native-Kite/', newArchitecture: 'new-arch-only', ios: true },
  {
    githubUrl: 'https://github.com/acme/tools/tree/main/packages/sail',
    npmPkg: '@acme/sail',
    configPlugin: 'https://github.com/acme/sail-plugin',
    newArchitecture: false,
    alternatives: ['react-native-kite'],
  },
];
const CHECKS = { '@acme/sail': { newArchitecture: 'untested', unmaintained: true } };
const STORED = {
  'react-native-kite': { newArchitecture: true },
  '@acme/sail': { newArchitecture: false, configPlugin: true, alternatives: ['react-native-kite'] },
};

function workspace(files: Files = {}) {
  const cwd = scratchFolder({ 'libraries.json': LIBRARIES, ...files });
  const data = join(cwd, 'data');
  return {
    catalog: (...args: string[]) => shimboard(['catalog', ...args, '--data', data], { cwd }),
    stored: () => loadDirectory(data)?.packages,
  };
}

test('show answers with nothing downloaded', async () => {
  const { code, stdout } = await workspace().catalog('show', 'react-native-sound', '--sdk', '55');
  expect(code).toBe(0);
  expect(stdout).toMatch(/Optional swap +expo-audio\n +In other SDKs +expo-av\n/);
});

test('show gives the reason that a package must go, and what its users would lose', async () => {
  const { stdout } = await workspace().catalog('show', 'react-native-push-notification');
  expect(stdout).toMatch(/Must go because +It needs receivers.*README/);
  expect(stdout).toMatch(/If swapped +Users stop getting pushes.*\n +To carry it over +Send the device token/);
});

test('update loads both Directory files, and "untested" hides no known fact', async () => {
  const { catalog, stored } = workspace({ 'checks.json': CHECKS });
  expect((await catalog('update', 'libraries.json')).stdout).toContain('2 packages');
  expect(stored()).toEqual(STORED);
  await catalog('update', 'checks.json');
  expect(JSON.parse((await catalog('show', '@acme/sail', '--json')).stdout)).toMatchObject({
    native: null,
    newArchitecture: false,
    configPlugin: true,
    note: expect.stringContaining('unmaintained'),
  });
});

test('update reads a file saved as UTF-16, and mends a damaged store', async () => {
  const { catalog, stored } = workspace({
    'libraries.json': Buffer.from(`\ufeff${JSON.stringify(LIBRARIES)}`, 'utf16le'),
    'data/react-native-directory.json': '{"formatVersion": 1, "pack',
  });
  expect(stored()).toBeUndefined();
  await catalog('update', 'libraries.json');
  expect(stored()).toEqual(STORED);
});

test('update reads a URL, and names a failure without the secrets in it', async () => {
  const server = createServer((request, response) => {
    response.writeHead(request.url === '/libraries' ? 200 : 404).end(JSON.stringify({ libraries: LIBRARIES }));
  }).listen(0, '127.0.0.1');
  onTestFinished(() => void server.close());
  await once(server, 'listening');
  const host = `127.0.0.1:${(server.address() as AddressInfo).port}`;
  const { catalog, stored } = workspace();

  await catalog('update', `http://${host}/libraries`);
  expect(stored()).toEqual(STORED);
  expect(await catalog('update', `http://${host}/gone?token=secret`)).toMatchObject({
    code: 2,
    stderr: `shimboard: Could not read http://${host}/gone: the server answered 404\n`,
  });
  expect((await catalog('update', `http://me:secret@${host}/libraries`)).stderr).toMatch(/^(?!.*secret).*password/);
});

test.each([
  ['missing', null, /no such file/],
  ['cut short', '[{"githubUrl": "https://gi', /is not JSON: .* on line 1/],
  ['empty', [], /lists no packages/],
  ['of another kind', { name: 'app', version: '1.0.0' }, /is not React Native Directory's .* at "name"/],
  ['too large', Buffer.alloc(33 * 2 ** 20), /larger than 32 MB/],
])('update refuses a file that is %s in one line, and stores nothing', async (_, content, cause) => {
  const { catalog, stored } = workspace({ 'bad.json': content });
  const { code, stderr } = await catalog('update', 'libraries.json', 'bad.json');
  expect(code).toBe(2);
  expect(stderr.trim().split('\n')).toEqual([expect.stringMatching(cause)]);
  expect(stored()).toBeUndefined();
});
