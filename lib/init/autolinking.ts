// The bridge's react-native.config.js, which Expo's autolinking reads too: the packages that a platform must not link.
import { fieldsOf } from '@/lib/input/json-values';
import { listed } from '@/lib/input/wording';
import { sandboxPackages } from '@/lib/install/installed';
import { indent, quote } from '@/lib/metro/form/tables';
import { nativeFilesNaming } from '@/lib/native/autolinking';
import { projectFile } from '@/lib/native/projects';
import { childOf, isInside } from '@/lib/repo/paths';
import { mounted } from '@/lib/sandbox/mount';
import { Sandbox } from '@/lib/sandbox/sandbox';
import { PLATFORMS, type Platform } from '@/lib/status/status';
import { textFile, type Bridge, type Part } from './bridge';

const CONFIG_FILES = ['js', 'cjs', 'mjs', 'ts'].map((extension) => `react-native.config.${extension}`);

/** @param installed The packages that the bridge installs. */
export function autolinkingPart(bridge: Bridge, installed: string[]): Part {
  const { view, legacy } = bridge;
  const file = CONFIG_FILES.map((name) => childOf(legacy.folder, name)).find((path) => view.kind(path) === 'file');
  if (!file || !view.text(file)?.includes('dependencies')) return { files: [], left: [] };

  const program = 'init/guest/autolinking.entry.js';
  const sandbox = new Sandbox(view, { cwd: legacy.folder, env: {}, packages: sandboxPackages(view), program });
  const answer = sandbox.load('autolinking', mounted(file));
  sandbox.dispose();
  if ('failure' in answer) {
    const note = `Copy the "dependencies" of ${file} to the bridge. It could not be evaluated: ${answer.failure.message}.`;
    return { files: [], left: [note] };
  }

  const rows: string[] = [];
  const uncopied: string[] = [];
  for (const [name, entry] of Object.entries(fieldsOf(answer.value))) {
    if (!installed.includes(name)) continue;
    const { platforms, ...others } = fieldsOf(entry);
    const given = fieldsOf(platforms);
    const off = PLATFORMS.filter((platform) => given[platform] === null && !isLinkedByHand(bridge, name, platform));
    const fields = off.map((platform) => `${platform}: null`).join(', ');
    if (off.length > 0) rows.push(`${quote(name)}: { platforms: { ${fields} } },`);
    if (Object.keys(others).length > 0 || PLATFORMS.some((platform) => given[platform])) uncopied.push(name);
  }
  const lines = [
    '// As in the legacy app, autolinking leaves these packages out on these platforms.',
    'module.exports = {',
    ...indent(['dependencies: {', ...indent(rows), '},']),
    '};',
  ];
  const note = `${file} changes how these are linked: ${listed(uncopied, 20)}. Copy what is still needed to the bridge.`;
  return {
    files: rows.length > 0 ? [textFile(bridge, 'react-native.config.js', lines)] : [],
    left: uncopied.length > 0 ? [note] : [],
  };
}

/** Prebuild loses a link that was made by hand, so autolinking has to take it over. */
function isLinkedByHand({ view, legacy }: Bridge, name: string, platform: Platform): boolean {
  const folder = childOf(legacy.folder, platform);
  if (nativeFilesNaming(view, legacy.folder, name).some((file) => isInside(folder, file))) return true;
  const project = projectFile(view, legacy.folder, platform);
  return project !== null && (view.text(project) ?? '').includes(`node_modules/${name}/`);
}
