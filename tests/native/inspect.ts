import { readFileSync } from 'node:fs';
import { beforeAll, expect } from 'vitest';
import { nativeReport, type NativeInput } from '@/lib/native/report';
import { nativeReportSchema } from '@/lib/native/schema';
import { readManifest } from '@/lib/repo/manifest';
import { prepareSandbox } from '@/lib/sandbox/engine';
import type { Files } from '../support/scratch';
import { viewOf } from '../support/view';

beforeAll(() => prepareSandbox());

export const manifest = (dependencies: object = {}, rest: object = {}) => ({
  dependencies: { expo: '~53.0.0', 'react-native': '0.79.6', ...dependencies },
  ...rest,
});
export const needs = (name: string, pluginPackage: string | null = null) => ({
  name,
  configPlugin: true,
  pluginPackage,
  inExpoApp: true,
});
const DOCS = readFileSync('docs/findings.md', 'utf8');

/** The report on an SDK 53 app. Every finding must be documented and have a fix. */
export function inspect(files: Files, input: Partial<NativeInput> = {}) {
  const view = viewOf({ 'package.json': manifest(), ...files });
  const versionOf = (root: string, name: string) => readManifest(view, root)?.installs[name] ?? null;
  const { report, findings } = nativeReport(view, {
    legacy: '.',
    expo: '.',
    packages: [],
    modules: [],
    openSettings: 0,
    versionOf,
    ...input,
  });
  expect(nativeReportSchema.parse(report)).toEqual(report);
  for (const { code, fix } of findings)
    expect([code, DOCS.includes(`\`${code}\``), Boolean(fix)]).toEqual([code, true, true]);
  return { ...report, findings, codes: findings.map(({ code }) => code) };
}
