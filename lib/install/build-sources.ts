// A workspace package often names build output that is not in git. Its imports are those of the source it is built from.
import { fieldsOf, stringsIn } from '@/lib/input/json-values';
import { parseLooseJson } from '@/lib/input/loose-json';
import { readManifest } from '@/lib/repo/manifest';
import { childOf, isInside, joinPath, relativeTo } from '@/lib/repo/paths';
import type { RepoView } from '@/lib/repo/view';

/** Files under `output` come from their namesakes under the first of `sources` that has one. */
interface Build {
  output: string;
  sources: string[];
}

const TSCONFIG = /^tsconfig(?:\.(?!test|spec|eslint)[\w-]+)?\.json$/;
const BABEL_COMMAND = /\b(?:babel|swc) +([\w./]+) [^&|;]*?(?:--out-dir|-d)[ =]([\w./-]+)/g;
const BUNDLE_COMMAND = /\btsup(?:-node)? +(?:--entry[ =])?([\w./-]+)\/[\w-]+\.[jt]sx?\b/g;
const BUNDLER_CONFIG = /^(?:rollup|tsup|tsdown|vite)\.config\./;
const BUNDLER_INPUT = /\b(?:input|entry): *\[?['"]([\w./-]+)['"] *[\],\n}]/g;
const SCRIPT_EXTENSION = /\.(?:[cm]?js|jsx)$/;

/**
 * Where the missing `path` of the package in `folder` would be built from, with no extension, likeliest first.
 * Empty unless the package itself says so.
 */
export function buildSourcesOf(view: RepoView, folder: string, path: string): string[] {
  const { builds, entry } = view.memo(`builds:${folder}`, () => describe(view, folder), { byValue: true });
  const stem = stemOf(path);
  const mapped = builds
    .filter(({ output }) => isInside(output, stem))
    .flatMap(({ output, sources }) => sources.map((source) => joinPath(source, relativeTo(output, stem))));
  return [...(entry?.outputs.includes(stem) ? [entry.source] : []), ...mapped];
}

function describe(view: RepoView, folder: string) {
  const json = readManifest(view, folder)?.json ?? {};
  const at = (path: string) => joinPath(folder, path);
  const scripts = stringsIn(Object.values(fieldsOf(json.scripts))).join(';');
  const tsconfigs = view.list(folder).filter((name) => TSCONFIG.test(name));
  const builds: Build[] = [
    ...bobBuilds(json['react-native-builder-bob'], at),
    ...[...scripts.matchAll(BABEL_COMMAND)].map(([, source, output]) => ({
      output: at(output!),
      sources: [at(source!)],
    })),
    ...[...scripts.matchAll(BUNDLE_COMMAND)].map(([, source = '']) => ({ output: at('dist'), sources: [at(source)] })),
    ...tsconfigs.flatMap((name) => tscBuilds(view.text(childOf(folder, name)) ?? '', at, /\btsc\b/.test(scripts))),
  ];
  const source = stringsIn([json.source, bundlerInput(view, folder)]).find((each) => view.kind(at(each)) === 'file');
  const main = fieldsOf(json.exports)['.'] ?? json.exports;
  const outputs = leavesOf([json.main, json.module, main]).map((each) => stemOf(at(each)));
  return {
    // The innermost output folder is the one that a file belongs to.
    builds: builds.sort((a, b) => b.output.length - a.output.length),
    entry: source === undefined ? null : { source: at(source).replace(/\.\w+$/, ''), outputs },
  };
}

/** The entry file that the package's bundler configs name, when they name only one. */
function bundlerInput(view: RepoView, folder: string): string | undefined {
  const configs = [folder, childOf(folder, 'config')].flatMap((place) =>
    view.list(place).flatMap((name) => (BUNDLER_CONFIG.test(name) ? childOf(place, name) : [])),
  );
  const texts = configs.map((file) => view.text(file) ?? '');
  const inputs = new Set(texts.flatMap((text) => [...text.matchAll(BUNDLER_INPUT)].map((match) => match[1])));
  return inputs.size === 1 ? [...inputs][0] : undefined;
}

function bobBuilds(settings: unknown, at: (path: string) => string): Build[] {
  const { source, output } = fieldsOf(settings);
  if (typeof source !== 'string' || typeof output !== 'string') return [];
  return ['commonjs', 'module'].map((target) => ({ output: at(`${output}/${target}`), sources: [at(source)] }));
}

function tscBuilds(text: string, at: (path: string) => string, isRun: boolean): Build[] {
  const { outDir, rootDir, noEmit } = fieldsOf(fieldsOf(parseLooseJson(text).value).compilerOptions);
  // With no rootDir, TypeScript takes the folder that all its inputs share.
  const sources = (typeof rootDir === 'string' ? [rootDir] : ['src', '.']).map(at);
  if (typeof outDir === 'string') return [{ output: at(outDir), sources }];
  return isRun && noEmit !== true ? [{ output: at('.'), sources: [at('.')] }] : [];
}

function stemOf(path: string): string {
  return path.replace(SCRIPT_EXTENSION, '');
}

function leavesOf(value: unknown): string[] {
  if (typeof value === 'string') return [value];
  return typeof value === 'object' && value !== null ? Object.values(value).flatMap(leavesOf) : [];
}
