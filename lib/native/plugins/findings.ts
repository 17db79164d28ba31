import { inFolder, shellWord } from '@/lib/input/shell-word';
import { packageNameOf } from '@/lib/repo/manifest';
import { childOf, nameOf } from '@/lib/repo/paths';
import type { Finding } from '@/lib/status/finding';
import type { PackageFinding } from '../package-finding';
import type { ConfigPlugin, NativeApp, NativeReport, PluginNeed } from '../schema';

export function configPluginFindings(report: NativeReport, app: NativeApp): PackageFinding[] {
  const configFile = report.config?.file ?? childOf(app.root, 'package.json');
  // While both projects are in git, plugins decide nothing about what is built.
  const severity = app.platforms.every(({ project }) => project !== null) ? 'info' : 'warning';
  return [
    ...configFindings(report),
    ...report.plugins.flatMap((plugin) => pluginFindings(plugin, app.root)),
    ...report.pluginNeeds.flatMap((need) => needFindings(need, configFile, severity)),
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

function pluginFindings({ name, kind, listedIn, found, source }: ConfigPlugin, appRoot: string): PackageFinding[] {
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
      fix: inFolder(appRoot, `npx expo install ${shellWord(packageName)}`),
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

/** As a shell word. Null when the package brings its own plugin. */
export function pluginToInstall(need: PluginNeed): string | null {
  const provider = packageNameOf(need.plugin) ?? need.plugin;
  return provider === need.package ? null : shellWord(provider);
}

function needFindings(need: PluginNeed, file: string, severity: Finding['severity']): PackageFinding[] {
  if (need.state !== 'missing') return [];
  const provider = pluginToInstall(need);
  const install = provider === null ? '' : `// npx expo install ${provider}\n`;
  const message = `${need.package} needs a config plugin for its native setup, and the app config lists none for it.`;
  const fix = `${install}// Add to the "plugins" list:\n${JSON.stringify(need.plugin)},`;
  return [{ code: 'plugin-missing', severity, message, file, fix, package: need.package }];
}
