// Each fact of the report that asks for work, with its fix. docs/native.md lists the codes.
import { packageNameOf } from '@/lib/repo/manifest';
import { childOf, nameOf } from '@/lib/repo/paths';
import type { Finding } from '@/lib/status/finding';
import type { ConfigPlugin, NativeApp, NativeReport, Patch, PluginNeed } from './schema';

export interface PackageFinding extends Finding {
  /** Set when it concerns one package, whose page should show it. */
  package?: string;
}

export const CLEAN_PREBUILD = 'npx expo prebuild --clean --no-install';

export function nativeFindings(report: NativeReport): PackageFinding[] {
  const app = report.apps.find(({ role }) => role === 'expo');
  if (!app) return report.patches.flatMap((patch) => patchFindings(patch, null));
  return [
    ...projectFindings(app),
    ...versionFindings(report),
    ...configFindings(report),
    ...report.plugins.flatMap(pluginFindings),
    ...report.pluginNeeds.flatMap((need) =>
      needFindings(need, report.config?.file ?? childOf(app.root, 'package.json')),
    ),
    ...report.patches.flatMap((patch) => patchFindings(patch, app.root)),
    ...ciFindings(report),
  ];
}

/** For a POSIX shell. Paths and names come from the repository, and a fix is meant to be pasted. */
function quoted(word: string): string {
  return /^[\w@./][\w@./+-]*$/.test(word) ? word : `'${word.replaceAll("'", `'\\''`)}'`;
}

function projectFindings({ root, platforms, extraTargets }: NativeApp): Finding[] {
  const kept = platforms.filter(({ project }) => project !== null);
  const folders = kept.map(({ platform }) => childOf(root, platform));
  const old = platforms.filter(({ newArchitecture }) => newArchitecture === false);
  const findings: Finding[] = extraTargets.map(({ name, kind, file, line }) => ({
    code: 'native-extra-target',
    severity: 'info',
    message: `The ${kind} "${name}" is an Xcode target that \`expo prebuild\` does not generate. A config plugin has to add it.`,
    file,
    line,
    fix: 'npx expo install @bacons/apple-targets\nnpx create-target',
  }));
  if (kept[0]) {
    findings.unshift({
      code: 'native-folders-in-git',
      severity: 'info',
      message: `The Expo app keeps ${folders.map((folder) => `${folder}/`).join(' and ')} in git, so config plugins do not decide what is built.`,
      file: kept[0].project!,
      fix: [
        '# Once config plugins make every change that these folders hold:',
        `git rm -r --cached ${folders.map(quoted).join(' ')}`,
        `printf '${kept.map(({ platform }) => `\\n/${platform}`).join('')}\\n' >> ${quoted(childOf(root, '.gitignore'))}`,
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
        ? "# android/gradle.properties\nnewArchEnabled=true\n# ios/Podfile, at the top\nENV['RCT_NEW_ARCH_ENABLED'] = '1'"
        : '"newArchEnabled": true',
    });
  }
  return findings;
}

function versionFindings({ versions }: NativeReport): Finding[] {
  if (versions?.match !== false) return [];
  const message = `Expo SDK ${versions.sdk} is built for React Native ${versions.expected}, and the app has ${versions.reactNative}.`;
  return [
    {
      code: 'sdk-version-mismatch',
      severity: 'warning',
      message,
      ...versions.declaredIn,
      fix: 'npx expo install --fix',
    },
  ];
}

function configFindings({ config }: NativeReport): Finding[] {
  if (!config?.unreadable) return [];
  const message = `The app config could not be read, so its plugins are unknown: ${config.unreadable}`;
  return [
    {
      code: 'app-config-unreadable',
      severity: 'warning',
      message,
      file: config.file,
      fix: 'npx expo config --type prebuild',
    },
  ];
}

function pluginFindings({ name, kind, listedIn, found, source }: ConfigPlugin): PackageFinding[] {
  const findings: PackageFinding[] = [];
  if (!found && kind === 'local') {
    const message = `The config lists the plugin ${name}, and there is no such file, so \`expo prebuild\` fails.`;
    findings.push({
      code: 'plugin-file-missing',
      severity: 'error',
      message,
      ...listedIn,
      fix: `Restore the file, or remove ${JSON.stringify(name)} from "plugins".`,
    });
  } else if (!found) {
    const packageName = packageNameOf(name)!;
    const message = `The config lists the plugin ${name}, and the Expo app does not install ${packageName}, so \`expo prebuild\` fails.`;
    findings.push({
      code: 'plugin-not-installed',
      severity: 'error',
      message,
      ...listedIn,
      fix: `npx expo install ${quoted(packageName)}`,
      package: packageName,
    });
  }
  if (source && !source.documented) {
    findings.push({
      code: 'plugin-undocumented',
      severity: 'info',
      message: `The local plugin ${nameOf(source.file)} has no comment saying why it exists, so nobody can tell when it may go.`,
      file: source.file,
      line: 1,
      fix: '// Why: <what breaks without this plugin>\n// Remove when: <the release or issue that makes it needless>',
    });
  }
  if (source?.broad) {
    findings.push({
      code: 'plugin-too-broad',
      severity: 'info',
      message: `The local plugin ${nameOf(source.file)} changes ${source.changes.length} things at once: ${source.changes.join(', ')}.`,
      file: source.file,
      line: 1,
      fix: "// Give each purpose a file, and list them:\nmodule.exports = (config) => require('expo/config-plugins').withPlugins(config, [withFirstPurpose, withSecondPurpose]);",
    });
  }
  return findings;
}

function needFindings(need: PluginNeed, file: string): PackageFinding[] {
  if (need.state !== 'missing') return [];
  const provider = packageNameOf(need.plugin) ?? need.plugin;
  const install = provider === need.package ? '' : `// npx expo install ${quoted(provider)}\n`;
  const message = `${need.package} needs a config plugin for its native setup, and the app config lists none for it.`;
  const fix = `${install}"plugins": [${JSON.stringify(need.plugin)}]`;
  return [{ code: 'plugin-missing', severity: 'warning', message, file, fix, package: need.package }];
}

function patchFindings(
  { file, package: name, changesNativeCode, leftBehind }: Patch,
  expoRoot: string | null,
): PackageFinding[] {
  if (leftBehind && expoRoot !== null) {
    const folder = quoted(childOf(expoRoot, 'patches'));
    const message = `Only the legacy app patches ${name}. The Expo app installs it without the patch.`;
    const fix = `# Then apply it on install, as the legacy app does:\nmkdir -p ${folder} && cp ${quoted(file)} ${folder}`;
    return [{ code: 'patch-left-behind', severity: 'warning', message, file, fix, package: name }];
  }
  if (!changesNativeCode) return [];
  const message = `A patch changes the native code of ${name}. It survives prebuild, and has to be redone at each upgrade.`;
  const fix = `# Once a release or a replacement makes it needless:\ngit rm ${quoted(file)}`;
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
