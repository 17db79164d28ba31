import { isRecord, readManifest } from '@/lib/repo/manifest';
import { childOf, nameOf, parentOf, ROOT } from '@/lib/repo/paths';
import type { RepoView } from '@/lib/repo/view';
import { isOutside } from '@/lib/sandbox/mount';
import type { Context } from './context';
import { namesIn } from './file-map';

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

/** The nearest folder, from `folder` up, whose package.json Metro sees. The search ends at a node_modules. */
export function packageRootOf({ project }: Pick<Context, 'project'>, folder: string): string | null {
  return project.memo(`package-root:${folder}`, (current) => {
    if (isOutside(folder) || nameOf(folder) === 'node_modules') return null;
    const manifest = childOf(folder, 'package.json');
    if (namesIn(current.view, folder).has('package.json') && current.files.file(manifest)) return folder;
    return folder === ROOT ? null : packageRootOf({ project: current }, parentOf(folder));
  });
}

export interface Scope {
  root: string;
  fields: PackageFields;
}

export function scopeOf(context: Context, folder: string): Scope | null {
  const root = packageRootOf(context, folder);
  return root === null ? null : { root, fields: packageFields(context.project.view, root, context.options.mainFields) };
}

/** The package that holds `path`, which may be a file, a folder or missing. */
export function scopeAround(context: Context, path: string): Scope | null {
  const parent = parentOf(path);
  return scopeOf(context, namesIn(context.project.view, parent).has(nameOf(path)) ? path : parent);
}

export function replacementOf({ replacements }: PackageFields, key: string): string | false | undefined {
  return replacements?.get(key) ?? replacements?.get(`${key}.js`) ?? replacements?.get(`${key}.json`);
}
