import { nativeReport } from '@/lib/native/report';
import type { NativeReport } from '@/lib/native/schema';
import type { Finding } from '@/lib/status/finding';
import type { Analysis } from './analysis';
import { versionOf } from './describe-package';
import { modulesOf } from './packages/judge-module';
import type { Judgement } from './packages/judgement';
import { moduleKey } from './packages/mentions';
import { usesOf } from './packages/uses';

export interface NativeDescription {
  report: NativeReport;
  /** Those of a tracked package; with null, all the others. */
  findingsOf(name: string | null): Finding[];
}

export function describeNative(analysis: Analysis, judgements: Judgement[]): NativeDescription {
  const { legacy, expo } = analysis.layout;
  const { report, findings } = nativeReport(analysis.view, {
    legacy,
    expo,
    packages: judgements
      .filter(({ kind, status }) => kind === 'package' && status !== 'migrated')
      .map(({ name, catalog, facts }) => ({
        name,
        configPlugin: catalog?.configPlugin ?? null,
        pluginPackage: catalog?.pluginPackage ?? null,
        inExpoApp: facts.inExpoApp,
      })),
    modules: modulesOf(analysis).map((module) => ({
      ...module,
      callers: usesOf(analysis, moduleKey(module.framework, module.name)).map(({ file, line }) => ({ file, line })),
    })),
    versionOf: (app, name) => versionOf(analysis, app, name),
  });
  const tracked = new Set(judgements.map(({ name }) => name));
  const ownerOf = (name: string | undefined): string | null => (name !== undefined && tracked.has(name) ? name : null);
  return {
    report,
    findingsOf: (name) =>
      findings.filter((finding) => ownerOf(finding.package) === name).map(({ package: _, ...finding }) => finding),
  };
}
