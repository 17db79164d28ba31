import { gzipSync } from 'node:zlib';
import { beforeEach, expect, it, vi } from 'vitest';
import { z } from 'zod';
import { route, type RouteHandler } from '@/app/api/_lib/route';
import { readAccessSettings } from '@/lib/auth/settings';
import { startAccess } from '@/lib/auth/start';
import { InputError } from '@/lib/input/input-error';
import { ConflictError } from '@/lib/input/refusal';
import { useScratchDatabase } from '../support/database';

const scratch = useScratchDatabase();

const start = (behindProxy: boolean) =>
  startAccess({
    settings: readAccessSettings({ host: 'localhost', behindProxy }, {}),
    ...scratch,
    url: 'http://localhost',
  });

beforeEach(async () => void (await start(false)));

async function call(handler: RouteHandler, body?: BodyInit) {
  const request = new Request('http://localhost/api', { method: 'POST', body, duplex: 'half' } as RequestInit);
  const response = await handler(request, { params: Promise.resolve({ slug: 'absent' }) });
  return { status: response.status, type: response.headers.get('content-type'), body: await response.json() };
}

const named = z.object({ name: z.string() });
const echo = route(
  { permission: 'project:create', summary: '', body: named, response: named, gzip: true, maxBytes: 8192, status: 201 },
  ({ body }) => body,
);

function endlessBody() {
  const source = { pulls: 0 };
  const pull = (stream: ReadableStreamDefaultController) => (source.pulls++, stream.enqueue(new Uint8Array(1024)));
  return { source, stream: new ReadableStream({ pull }, { highWaterMark: 0 }) };
}

const text = '{"name": "Café [[[\\" {{"}\r\n';

it.each([
  ['UTF-8', Buffer.from(text)],
  ['UTF-8 with a byte-order mark', Buffer.from(`\ufeff${text}`)],
  ['UTF-16', Buffer.from(`\ufeff${text}`, 'utf16le')],
  ['UTF-16 with no byte-order mark', Buffer.from(text, 'utf16le')],
  ['gzip', gzipSync(text)],
])('reads JSON as %s with no content type', async (_, bytes) => {
  expect(await call(echo, bytes)).toMatchObject({ status: 201, body: JSON.parse(text) });
});

it.each([
  ['an empty body', '', 400, 'empty'],
  ['broken JSON', '{"name":', 400, 'not valid JSON'],
  ['Windows-1252', Buffer.from(text, 'latin1'), 400, 'not valid UTF-8'],
  ['gzipped Windows-1252', gzipSync(Buffer.from(text, 'latin1')), 400, 'not valid UTF-8'],
  ['Windows-1252 after a UTF-8 mark', Buffer.from(`\xef\xbb\xbf${text}`, 'latin1'), 400, 'not valid UTF-8'],
  ['a wrong field', '{"name":1}', 400, 'name: '],
  ['deep nesting', '['.repeat(65), 400, 'nested more than 64'],
  ['a flood of objects', `[${'{},'.repeat(2000)}{}]`, 413, 'more than 256 values'],
  ['a flood of numbers', `[${'0,'.repeat(2000)}0]`, 413, 'more than 256 values'],
  ['a large body', ' '.repeat(8193), 413, '8 kB'],
  ['a body that is large once decompressed', gzipSync(' '.repeat(1_000_000)), 413, '8 kB'],
  ['cut-off gzip', gzipSync(text).subarray(0, 20), 400, 'damaged gzip'],
])('refuses %s', async (_, body, status, cause) => {
  expect(await call(echo, body)).toMatchObject({
    status,
    type: 'application/problem+json',
    body: { status, detail: expect.stringContaining(cause) },
  });
});

it('stops checking a list at its first wrong value', async () => {
  const list = route({ permission: 'public', summary: '', body: z.object({ items: z.array(named) }) }, () => {});
  expect((await call(list, JSON.stringify({ items: Array(5000).fill(0) }))).body.detail).toBe(
    'The request body is not valid. items[0]: Invalid input: expected object, received number',
  );
});

it('words only the issues that it shows', async () => {
  const error = vi.fn(() => 'Too small');
  const list = route({ permission: 'public', summary: '', body: z.array(z.number().min(1, { error })) }, () => {});
  expect((await call(list, JSON.stringify(Array(5000).fill(0)))).body.detail).toMatch(
    /\[2\]: Too small; and 4997 more$/,
  );
  expect(error).toHaveBeenCalledTimes(3);
});

it('stops reading a body at its limit', async () => {
  const { source, stream } = endlessBody();
  expect((await call(echo, stream)).status).toBe(413);
  expect(source.pulls).toBe(9);
});

it('reads none of the body of someone who is not allowed', async () => {
  await start(true);
  const { source, stream } = endlessBody();
  expect((await call(echo, stream)).status).toBe(401);
  expect(source.pulls).toBe(0);
});

it('says that a project is missing only to those who could read it', async () => {
  const read = route({ permission: 'project:read', summary: '' }, () => {});
  expect(await call(read)).toMatchObject({ status: 404, body: { detail: 'There is no project "absent".' } });
  await start(true);
  expect((await call(read)).status).toBe(401);
});

it.each([
  [new InputError('Bad ref.'), { status: 400, detail: 'Bad ref.' }],
  [new ConflictError('Changed.', { current: 2 }), { status: 409, detail: 'Changed.', current: 2 }],
  [new Error('query', { cause: { message: 'database or disk is full' } }), { status: 507 }],
  [new Error('open /private/path'), { status: 500, detail: expect.not.stringContaining('private') }],
])('answers %s as a problem', async (error, body) => {
  const log = vi.spyOn(console, 'error').mockImplementation(() => {});
  const failing = route({ permission: 'public', summary: '' }, () => Promise.reject(error));
  expect(await call(failing)).toMatchObject({ status: body.status, body });
  log.mockRestore();
});
