import { existsSync, symlinkSync } from 'node:fs';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { join } from 'node:path';
import { beforeEach, expect, test } from 'vitest';
import { DiskTree } from '@/lib/repo/disk-tree';
import { RepoView } from '@/lib/repo/view';
import { prepareSandbox } from '@/lib/sandbox/engine';
import { evaluateModule } from '@/lib/sandbox/evaluate-module';
import { isUnknown } from '@/lib/sandbox/unknown';
import { scratchFolder } from '../support/scratch';
import { viewOf } from '../support/view';

beforeEach(prepareSandbox);

const evaluate = (text: string, args: unknown[] = []) =>
  evaluateModule(viewOf({ 'a.js': text }), 'a.js', { cwd: '.', args });

test('gives the export as JSON, with what is not data marked', () => {
  const result = evaluate(
    "import tool from 'tool'; export default async (given) => ({ given, tool: tool.x(), text: `a${tool}`, run() {} });",
    [1],
  );
  expect(result).toMatchObject({
    value: { given: 1, tool: { $unknown: 'tool' }, run: { $function: 'run' } },
    unavailable: ['tool'],
  });
  expect(isUnknown((result as { value: { text: string } }).value.text)).toBe(true);
});

test('shows nothing of the host', () => {
  const text =
    "module.exports = [Object.keys(process.env), __dirname, this.constructor.constructor('return typeof require')()];";
  expect(evaluate(text)).toMatchObject({ value: [[], '/checkout', 'undefined'] });
});

test.each([
  ['time', 'for (;;) try { for (;;); } catch {}'],
  ['time', "/^(a+)+$/.test('a'.repeat(60) + 'b');"],
  ['time', "for (;;) require('fs').existsSync('a.js');"],
  ['time|memory', 'const again = () => Promise.resolve().then(again); again();'],
  ['time', 'Array.prototype.lastIndexOf.call({ length: 2 ** 53 - 1 }, 1);'],
  ['time', 'const bytes = new Uint8Array(3e7); for (;;) bytes.copyWithin(1, 0);'],
  ['memory', 'const all = []; for (;;) try { all.push(new ArrayBuffer(2e7)); } catch {}'],
  ['memory', "module.exports = 'x'.repeat(1e7);"],
  ['stack', '(function again() { again(); })();'],
  ['stack', "JSON.parse('['.repeat(1e6));"],
  ['error', 'module.exports = new Promise(() => {});'],
  ['error', 'process.exit(1);'],
])('ends with %s: %s, and the next config still runs', (kind, text) => {
  expect(evaluate(text)).toMatchObject({ failure: { kind: expect.stringMatching(kind), file: 'a.js' } });
  expect(evaluate('module.exports = 1;')).toMatchObject({ value: 1 });
});

test('has room for a config that works through megabytes of data', () => {
  const text = "const rows = Array.from({ length: 30000 }, (_, n) => ({ ['key' + n]: 'text '.repeat(9) }));";
  expect(evaluate(`${text} module.exports = JSON.parse(JSON.stringify(rows)).length;`)).toMatchObject({ value: 30000 });
});

test('reaches no file, process or server outside, even when it catches the refusal', async () => {
  let requests = 0;
  const server = createServer((_, response) => response.end(String(++requests)));
  await new Promise<void>((done) => server.listen(0, '127.0.0.1', done));
  const url = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
  const outer = scratchFolder({ 'private.js': "module.exports = 'private';" });
  const [secret, marker] = ['private.js', 'marker'].map((name) => JSON.stringify(join(outer, name)));
  const attempts = [
    ['outside', `require('fs').readFileSync(${secret})`],
    ['outside', "require('../private.js')"],
    ['write', `require('node:fs').writeFileSync(${marker}, '')`],
    ['process', `require('child_process').execFileSync('touch', [${marker}])`],
    ['network', `fetch('${url}')`],
    ['network', `require('http').get('${url}')`],
  ];
  for (const [kind, attempt] of attempts) {
    expect(evaluate(`\ntry { ${attempt}; } catch {}`)).toMatchObject({ failure: { kind, file: 'a.js', line: 2 } });
  }
  await new Promise((done) => server.close(done));
  expect([requests, existsSync(join(outer, 'marker'))]).toEqual([0, false]);

  const inner = scratchFolder({ 'a.js': "module.exports = require('./link.js');" });
  symlinkSync(join(outer, 'private.js'), join(inner, 'link.js'));
  expect(evaluateModule(new RepoView(new DiskTree(inner)), 'a.js', { cwd: '.' })).toMatchObject({
    failure: { kind: 'error' },
  });
});

test('a config that tampers with the built-ins harms only itself', () => {
  expect(evaluate('Object.prototype.toJSON = () => 7; module.exports = {};')).toHaveProperty('failure');
  expect(evaluate('module.exports = { a: 1 };')).toMatchObject({ value: { a: 1 } });
});
