import { isRecord, readManifest } from '@/lib/repo/manifest';
import { childOf, nameOf, parentOf, ROOT } from '@/lib/repo/paths';
import type { RepoView } from '@/lib/repo/view';
import { isOutside } from '@/lib/sandbox/mount';
import type { Context } from './context';
import { holds } from './listing';

/** What Metro reads in a package.json. */
export interface PackageFields {
  main: string;
  /** The `react-native` and `browser` tables, merged. */
  replacements: Map<string, string | false> | null;
  exports: unknown;
  imports: unknown;
  /** A script may write the files that it names. */
  isBuilt: boolean;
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
      main: values.find((value): value is string => typeof value === 'string' && value !== '') ?? 'index',
      replacements: usable.length > 0 ? new Map(usable) : null,
      exports: json.exports,
      imports: json.imports,
      isBuilt:
        isRecord(json.scripts) &&
        Object.keys(json.scripts).some((name) => /^(?:build|prepare|prepack|compile)/.test(name)),
    };
  };
  return view.memo(`package-fields:${folder}:${mainFields.join()}`, compute, { byValue: true });
}

export interface Scope {
  root: string;
  fields: PackageFields;
}

/** The nearest package, from `folder` up, whose package.json Metro sees. The search ends at a node_modules. */
export function scopeOf({ project, options }: Pick<Context, 'project' | 'options'>, folder: string): Scope | null {
  const scope = project.memo(`scope:${folder}`, (current): Scope | null => {
    const { view, files, setup } = current;
    if (isOutside(folder) || nameOf(folder) === 'node_modules') return null;
    if (holds(view, folder, 'package.json') && files.file(childOf(folder, 'package.json'))) {
      return { root: folder, fields: packageFields(view, folder, setup.settings.mainFields) };
    }
    return folder === ROOT ? null : scopeOf({ project: current, options: setup.settings }, parentOf(folder));
  });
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
