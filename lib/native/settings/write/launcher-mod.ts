// Moves the home-screen icon from prebuild's activity to aliases with the old class names.
import { isLauncher } from '../android/launcher';
import { toNode } from '../prebuild/xml-nodes';
import type { Setting } from '../setting';
import type { PluginSource } from './plugin-source';

/** Lines of a manifest mod. They come after those that add intent filters to the activity. */
export function launcherLines(source: PluginSource, settings: Setting[]): string[] {
  const aliases = settings.find(isLauncher)?.elements ?? [];
  if (aliases.length === 0) return [];
  const name = source.constant('LAUNCHERS', aliases.map(toNode));
  return [
    "// Home screens hold the app by its launcher's class name. Keep these aliases for as long as the app is installed anywhere.",
    `if (!${name}.some(({ $ }) => $['android:name'] === \`\${mod.android?.package}.MainActivity\`)) {`,
    `  merge(application, { 'activity-alias': ${name} });`,
    '  // Otherwise the app would have two icons.',
    "  activity['intent-filter'] = activity['intent-filter'].flatMap((filter) => {",
    "    const category = filter.category?.filter(({ $ }) => !$['android:name'].endsWith('LAUNCHER'));",
    '    if (!category) return filter;',
    '    return category.length > 0 ? { ...filter, category } : [];',
    '  });',
    '}',
  ];
}
