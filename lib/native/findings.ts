// Each fact of the report that asks for work, with its fix. docs/native.md lists the codes.
import { inFolder, shellWord } from '@/lib/input/shell-word';
import { childOf } from '@/lib/repo/paths';
import type { Finding } from '@/lib/status/finding';
import type { PackageFinding } from './package-finding';
import { configPluginFindings } from './plugins/findings';
import type { NativeApp, NativeReport, Patch } from './schema';

export const CLEAN_PREBUILD = 'npx expo prebuild --clean --no-install';

/** @param openSettings Null when the scan says nothing of native settings. */
export function nativeFindings(report: NativeReport, openSettings: number | null): PackageFinding[] {
  const app = report.apps.find(({ role }) => role === 'expo');
  if (!app) return report.patches.flatMap((patch) => patchFindings(patch, null));
  return [
    ...projectFindings(app, openSettings),
    ...versionFindings(report, app.root),
    ...configPluginFindings(report, app),
    ...report.patches.flatMap((patch) => patchFindings(patch, app.root)),
    ...ciFindings(report),
  ];
}

function projectFindings({ root, platforms, extraTargets }: NativeApp, openSettings: number | null): Finding[] {
  const kept = platforms.filter(({ project }) => project !== null);
  const folders = kept.map(({ platform }) => childOf(root, platform));
  const old = platforms.filter(({ newArchitecture }) => newArchitecture === false);
  const findings: Finding[] = extraTargets.map(({ name, kind, file, line }) => ({
    code: 'native-extra-target',
    severity: 'info',
    message: `The ${kind} "${name}" is an Xcode target that \`expo prebuild\` does not generate. A config plugin has to add it.`,
    file,
    line,
    fix: inFolder(root, 'npx expo install @bacons/apple-targets\nnpx create-target'),
  }));
  if (kept[0]) {
    findings.unshift({
      code: 'native-folders-in-git',
      severity: 'info',
      message: `The Expo app keeps ${folders.map((folder) => `${folder}/`).join(' and ')} in git, so config plugins do not decide what is built.`,
      file: kept[0].project!,
      fix:
        openSettings !== 0
          ? `# Keep them until no native setting is open. This lists what would be lost:\nshimboard native`
          : [
              '# Prebuild gives every native setting that these folders hold.',
              `git rm -r --cached ${folders.map(shellWord).join(' ')}`,
              `printf '${kept.map(({ platform }) => `\\n/${platform}`).join('')}\\n' >> ${shellWord(childOf(root, '.gitignore'))}`,
            ].join('\n'),
    });
  }
  if (old[0]) {
    findings.push({
      code: 'new-architecture-off',
      severity: 'info',
      message: `The New Architecture is off on ${old.map(({ platform }) => (platform === 'ios' ? 'iOS' : 'Android')).join(' and ')}. SDK 54 is the last that can run without it.`,
      ...old[0].newArchitectureSetIn,
      fix: old[0].project
        ? "# android/gradle.properties, in place of any line that turns it off\nnewArchEnabled=true\n# ios/Podfile, at the top, and remove any line that turns it off\nENV['RCT_NEW_ARCH_ENABLED'] = '1'"
        : '"newArchEnabled": true',
    });
  }
  return findings;
}

function versionFindings({ versions }: NativeReport, appRoot: string): Finding[] {
  if (versions?.match !== false) return [];
  const message = `Expo SDK ${versions.sdk} is built for React Native ${versions.expected}, and the app has ${versions.reactNative}.`;
  return [
    {
      code: 'sdk-version-mismatch',
      severity: 'warning',
      message,
      ...versions.declaredIn,
      fix: inFolder(appRoot, 'npx expo install --fix'),
    },
  ];
}

function patchFindings(
  { file, package: name, changesNativeCode, leftBehind }: Patch,
  expoRoot: string | null,
): PackageFinding[] {
  if (leftBehind && expoRoot !== null) {
    const folder = shellWord(childOf(expoRoot, 'patches'));
    const message = `Only the legacy app patches ${name}. The Expo app installs it without the patch.`;
    const fix = `# Then apply it on install, as the legacy app does:\nmkdir -p ${folder} && cp ${shellWord(file)} ${folder}`;
    return [{ code: 'patch-left-behind', severity: 'warning', message, file, fix, package: name }];
  }
  if (!changesNativeCode) return [];
  const message = `A patch changes the native code of ${name}. It survives prebuild, and has to be redone at each upgrade.`;
  const fix = `# Once a release or a replacement makes it needless:\ngit rm ${shellWord(file)}`;
  return [{ code: 'native-patch', severity: 'info', message, file, fix, package: name }];
}

function ciFindings({ ci }: NativeReport): Finding[] {
  if (ci.prebuild === 'not-clean') {
    const message = 'CI runs `expo prebuild` without `--clean`, so edits made by hand can survive unnoticed.';
    return [{ code: 'ci-prebuild-not-clean', severity: 'info', message, ...ci.site, fix: CLEAN_PREBUILD }];
  }
  const message = 'CI never runs `expo prebuild --clean`, so nothing shows that the config alone can generate the app.';
  return ci.prebuild === 'none' ? [{ code: 'ci-no-prebuild', severity: 'info', message, fix: CLEAN_PREBUILD }] : [];
}
