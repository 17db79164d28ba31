// Names the modules of a Java, Kotlin or Swift file, following constants and base classes into other files.
import { extensionOf, parentOf } from '@/lib/repo/paths';
import type { RepoView } from '@/lib/repo/view';
import { outlineOf, type ClassOutline, type FileOutline } from './classes';
import type { Declared } from './objective-c';

interface Located {
  path: string;
  file: FileOutline;
  type: ClassOutline;
}

const MAX_HOPS = 6;
const MODULE_BASE = /^(?:ReactContextBaseJavaModule|BaseJavaModule|NativeModule|TurboModule|RCTBridgeModule)$/;
const VIEW_BASE = /^(?:(?:Simple|Base)?ViewManager|ViewGroupManager|React\w+Manager|RCTViewManager)$/;
const MIGHT_DECLARE = /com\.facebook\.react|ModuleDefinition|\bmoduleName\s*\(|\bgetName\s*\(\s*\)\s*[:={]|Spec\b/;

export function classModules(view: RepoView, path: string): (Declared & { expo: boolean })[] {
  const file = view.derive('native-module-outline', path, (text) => MIGHT_DECLARE.test(text) && outlineOf(text));
  if (!file) return [];
  return file.classes.flatMap((type) => {
    const at = { path, file, type };
    const kind = type.expo ? 'module' : kindOf(view, at, 0);
    if (!kind) return [];
    // Swift classes are registered by a macro in an Objective-C file unless they name themselves.
    const mayBeUnnamed = type.expo || (!type.abstract && type.naming !== null);
    const name = nameOfClass(view, at, 0) ?? (mayBeUnnamed ? fallbackName(type) : null);
    return name === null ? [] : { name, kind, line: type.line, expo: type.expo };
  });
}

function fallbackName({ expo, name }: ClassOutline): string {
  return expo ? name : name.replace(/\B(?:Module|Manager)$/, '');
}

function kindOf(view: RepoView, at: Located, hops: number): Declared['kind'] | null {
  const { supertypes } = at.type;
  if (supertypes.some((name) => VIEW_BASE.test(name))) return 'view';
  if (supertypes.some((name) => MODULE_BASE.test(name))) return 'module';
  for (const name of hops < MAX_HOPS ? supertypes : []) {
    const base = locate(view, at, name);
    const kind = base && kindOf(view, base, hops + 1);
    if (kind) return kind;
  }
  // Codegen writes these base classes at build time, so they are not in the repository.
  const generated = at.file.importsReact ? /^\w+Spec$/ : /^Native\w+Spec$/;
  return supertypes.some((name) => generated.test(name)) ? 'module' : null;
}

function nameOfClass(view: RepoView, at: Located, hops: number): string | null {
  const own = at.type.naming === null ? null : evaluate(view, at, at.type.naming, hops);
  return own ?? inherited(view, at, hops, (base) => nameOfClass(view, base, hops + 1));
}

function evaluate(view: RepoView, at: Located, expression: string, hops: number): string | null {
  if (expression[0] === '"') return expression.slice(1, -1);
  if (hops > MAX_HOPS) return null;
  if (/simpleName(?:\(\))?$/i.test(expression))
    return /^([A-Z]\w*)(?:::|\.)class/.exec(expression)?.[1] ?? at.type.name;
  const parts = expression.split('.').filter((part) => !['Companion', 'this', 'Self'].includes(part));
  const [member = '', ownerName] = parts.reverse();
  const owner = ownerName === undefined ? at : locate(view, at, ownerName);
  if (!owner) return nameInSpec(view, at.path, ownerName!);
  if (member === 'getName()') return nameOfClass(view, owner, hops + 1);
  const constants = owner.file.constants.filter(([, name]) => name === member);
  const constant = constants.find(([type]) => type === owner.type.name) ?? constants[0];
  if (constant) return evaluate(view, owner, constant[2], hops + 1);
  return inherited(view, owner, hops, (base) => evaluate(view, base, member, hops + 1));
}

function inherited(view: RepoView, at: Located, hops: number, ask: (base: Located) => string | null): string | null {
  for (const name of hops < MAX_HOPS ? at.type.supertypes : []) {
    const base = locate(view, at, name);
    const found = base ? ask(base) : nameInSpec(view, at.path, name);
    if (found !== null) return found;
  }
  return null;
}

function locate(view: RepoView, from: Located, name: string): Located | null {
  const local = from.file.classes.find((type) => type.name === name);
  if (local) return { ...from, type: local };
  const path = nearestFile(view, from.path, name, extensionOf(from.path) === '.swift' ? ['.swift'] : ['.kt', '.java']);
  const file = path === undefined ? null : view.derive('native-outline', path, outlineOf);
  const type = file?.classes.find((each) => each.name === name);
  return type ? { path: path!, file: file!, type } : null;
}

/** Codegen makes the class NativeFooSpec from NativeFoo.ts, and takes its name from the registry call there. */
export function nameInSpec(view: RepoView, from: string, className: string): string | null {
  const stem = /^(Native\w+)Spec$/.exec(className)?.[1];
  const spec = stem && nearestFile(view, from, stem, ['.ts', '.tsx', '.js']);
  const registered = /TurboModuleRegistry\s*\.\s*get\w*\s*(?:<[^(]*>)?\s*\(\s*['"`]([\w.-]+)/;
  return spec ? view.derive('native-spec-name', spec, (text) => registered.exec(text)?.[1] ?? null) : null;
}

function nearestFile(view: RepoView, from: string, stem: string, extensions: string[]): string | undefined {
  const candidates = extensions.flatMap((extension) => view.filesNamed(stem + extension));
  for (let folder = from; candidates.length > 1 && folder.includes('/');) {
    folder = parentOf(folder);
    const near = candidates.find((path) => path.startsWith(`${folder}/`));
    if (near) return near;
  }
  return candidates[0];
}
