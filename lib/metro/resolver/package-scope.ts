import { fieldsOf } from '@/lib/input/json-values';
import { isRecord, readManifest } from '@/lib/repo/manifest';
import { childOf, nameOf, parentOf, ROOT } from '@/lib/repo/paths';
import type { RepoView } from '@/lib/repo/view';
import { isOutside } from '@/lib/sandbox/mount';
import type { Family } from '../project';
import type { Context } from './context';
import { holds } from './listing';

const BUILD_SCRIPT = /^(?:build|prepare|prepack|compile)/;

/** What Metro reads in a package.json. */
export interface PackageFields {
  name: unknown;
  main: string;
  /** The `react-native` and `browser` tables, merged. */
  replacements: Map<string, string | false> | null;
  exports: unknown;
  imports: unknown;
  /** The order of their conditions matters, which a comparison by value would miss. */
  mapsAsText: string;
  hasBuildScript: boolean;
}

export function packageFields(view: RepoView, folder: string, mainFields: readonly string[]): PackageFields {
  const compute = (): PackageFields => {
    const json = readManifest(view, folder)?.json ?? {};
    const values = mainFields.map((field) => json[field]);
    const entries = values.filter(isRecord).reverse().flatMap(Object.entries);
    const usable = entries.filter(
      (entry): entry is [string, string | false] => typeof entry[1] === 'string' || entry[1] === false,
    );
    return {
      name: json.name,
      main: values.find((value): value is string => typeof value === 'string' && value !== '') ?? 'index',
      replacements: usable.length > 0 ? new Map(usable) : null,
      exports: json.exports,
      imports: json.imports,
      mapsAsText: JSON.stringify([json.exports, json.imports]),
      hasBuildScript: Object.keys(fieldsOf(json.scripts)).some((name) => BUILD_SCRIPT.test(name)),
    };
  };
  return view.memo(`package-fields:${folder}:${mainFields.join()}`, compute, { byValue: true });
}

export interface Scope {
  root: string;
  fields: PackageFields;
}

const SCOPES: Family<Scope | null> = {
  name: 'scope',
  compute(project, _, folder) {
    const { view, files, setup } = project;
    if (isOutside(folder) || nameOf(folder) === 'node_modules') return null;
    if (holds(view, folder, 'package.json') && files.file(childOf(folder, 'package.json'))) {
      return { root: folder, fields: packageFields(view, folder, setup.settings.mainFields) };
    }
    return folder === ROOT ? null : project.cached(SCOPES, '', parentOf(folder));
  },
};

/** The nearest package, from `folder` up, whose package.json Metro sees. The search ends at a node_modules. */
export function scopeOf({ project, options }: Context, folder: string): Scope | null {
  const scope = project.cached(SCOPES, '', folder);
  if (!scope || options.mainFields === project.setup.settings.mainFields) return scope;
  return { root: scope.root, fields: packageFields(project.view, scope.root, options.mainFields) };
}

/** The package that holds `path`, which may be a file, a folder or missing. */
export function scopeAround(context: Context, path: string): Scope | null {
  return scopeOf(context, context.project.view.kind(path) === 'directory' ? path : parentOf(path));
}

export function replacementOf({ replacements }: PackageFields, key: string): string | false | undefined {
  return replacements?.get(key) ?? replacements?.get(`${key}.js`) ?? replacements?.get(`${key}.json`);
}
