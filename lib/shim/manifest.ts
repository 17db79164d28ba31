// Adds a shim's Expo modules to the app's package.json.
import { applyEdits, modify } from 'jsonc-parser';
import { sdkVersions } from '@/lib/catalog/sdk-versions';
import type { Snippet } from '@/lib/metro/types';
import { readManifest } from '@/lib/repo/manifest';
import type { RepoView } from '@/lib/repo/view';

/** Those of `names` that the app lacks, each at the version of its SDK. */
export function missingDependencies(view: RepoView, app: string, sdk: number, names: string[]): Record<string, string> {
  const installed = readManifest(view, app)?.installs ?? {};
  const versions = sdkVersions(sdk);
  return Object.fromEntries(names.filter((name) => !installed[name]).map((name) => [name, versions?.get(name) ?? '*']));
}

export function manifestSnippet(view: RepoView, app: string, dependencies: Record<string, string>): Snippet | null {
  const manifest = readManifest(view, app);
  const added = Object.entries(dependencies);
  if (!manifest || added.length === 0) return null;

  const text = view.text(manifest.file) ?? '';
  const indent = /^[ \t]+/m.exec(text)?.[0] ?? '  ';
  const formattingOptions = { insertSpaces: indent[0] === ' ', tabSize: indent.length, eol: '\n' };
  const edited = added.reduce((before, [name, range]) => {
    const getInsertionIndex = (names: string[]): number => names.filter((each) => each < name).length;
    return applyEdits(before, modify(before, ['dependencies', name], range, { formattingOptions, getInsertionIndex }));
  }, text);
  const code = `"dependencies": ${JSON.stringify(dependencies, null, 2)}\n`;
  return { file: manifest.file, code, placement: 'edit', edited: manifest.damage ? null : edited };
}
