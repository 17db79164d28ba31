import { nativeReport } from '@/lib/native/report';
import type { NativeReport } from '@/lib/native/schema';
import { settingFindings, unreadableFindings } from '@/lib/native/settings/findings';
import type { NativeSetting } from '@/lib/native/settings/schema';
import { isOpenSetting } from '@/lib/status/settings';
import type { Finding } from '@/lib/status/finding';
import type { Analysis } from './analysis';
import { versionOf } from './describe-package';
import { legacyProjects } from './native-settings';
import { modulesOf } from './packages/judge-module';
import type { Judgement } from './packages/judgement';
import { moduleKey } from './packages/mentions';
import { usesOf } from './packages/uses';

export interface NativeDescription {
  report: NativeReport;
  /** Those of a tracked package; with null, all the others. */
  findingsOf(name: string | null): Finding[];
}

export function describeNative(
  analysis: Analysis,
  judgements: Judgement[],
  settings: NativeSetting[],
): NativeDescription {
  const { legacy, expo } = analysis.layout;
  const { report, findings } = nativeReport(analysis.view, {
    legacy,
    expo,
    openSettings: settings.filter(isOpenSetting).length,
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
  findings.push(
    ...legacyProjects(analysis).flatMap(unreadableFindings),
    ...(expo === null ? [] : settingFindings(settings)),
  );
  const tracked = new Set(judgements.map(({ name }) => name));
  const ownerOf = (name: string | undefined): string | null => (name !== undefined && tracked.has(name) ? name : null);
  return {
    report,
    findingsOf: (name) =>
      findings.filter((finding) => ownerOf(finding.package) === name).map(({ package: _, ...finding }) => finding),
  };
}
