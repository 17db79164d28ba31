// What one file reads from each module that it imports.
import { lineFinder } from '@/lib/input/lines';
import type { RepoView } from '@/lib/repo/view';
import { extensionOf } from '@/lib/repo/paths';
import { identifierName, sourceOf, type Node } from '@/lib/source/node';
import { parseSource } from '@/lib/source/parse';
import type { SourceReader } from '@/lib/source/parse-job';
import type { Platform } from '@/lib/status/status';
import { COMPUTED, INSTANCE, isContractual } from '../segments';
import { ownLength } from './built-ins';
import { platformsRunning } from './conditions';
import { Follower, type Access, type MemberPath } from './follower';
import { Scopes } from './scopes';
import { exportName, isCall, isFunction, isMember, isTransparent, lastName, stringOf } from './syntax';
import type { Usage } from './usage';

export interface Read extends MemberPath {
  line: number;
  usage: Usage;
  platforms: Platform[];
  /** Babel's interop applies, under which the default export of a CommonJS module is the module itself. */
  interop: boolean;
}

export interface ImportSite {
  file: string;
  line: number;
  specifier: string;
}

export interface Load {
  specifier: string;
  lines: [number, number];
  interop: boolean;
  reads: Read[];
  relays: [exportedAs: string, member: MemberPath][];
}

const INTEROP_WRAPPER = /^_*(?:interopRequire(?:Default|Wildcard)|import(?:Default|Star))$/;
const at = (...path: string[]): MemberPath => ({ path, tolerates: [], unsure: false });

const kindOf = (file: string, relative: boolean): string =>
  `contract-reads-${relative ? 'relative' : 'bare'}${extensionOf(file)}`;

/** What a file reads from packages. */
export const LOADS_READER: SourceReader = {
  name: 'loads',
  kind: (file) => kindOf(file, false),
  read: (file, text) => loadsIn(file, text, false),
};

export function loadsAt(view: RepoView, { file, line, specifier }: ImportSite): Load[] {
  // Most of a file's imports are relative, and those are rarely asked about.
  const relative = specifier[0] === '.';
  const kind = kindOf(file, relative);
  // A derived value is parsed again on each read, and a file may import one package many times.
  const loads = view.memo(`${kind}:${file}`, () => view.derive(kind, file, (text) => loadsIn(file, text, relative)));
  const named = loads?.filter((load) => load.specifier === specifier) ?? [];
  const here = named.filter(({ lines }) => lines[0] <= line && line <= lines[1]);
  return here.length > 0 ? here : named;
}

function loadsIn(file: string, text: string, relative: boolean): Load[] {
  const parsed = parseSource(file, text);
  if ('error' in parsed) return [];
  const scopes = new Scopes(parsed.program);
  const lineAt = lineFinder(text);
  const loads = scopes.loads.flatMap((node) => {
    const specifier = stringOf(isCall(node) ? node.arguments[0] : sourceOf(node));
    const isShadowed = isCall(node) && node.callee.type === 'Identifier' && !scopes.isGlobal(node.callee);
    if (specifier === null || (specifier[0] === '.') !== relative || isShadowed) return [];
    const follower = new Follower(scopes);
    const interop = follow(scopes, follower, node, /\.[cm]?tsx?$/.test(file));
    return { node, specifier, interop, accesses: follower.accesses, relays: follower.relays };
  });
  const checking = loads.filter(({ accesses }) => accesses.some(({ protects }) => protects));
  return loads.map(({ node, specifier, interop, accesses, relays }) => {
    const checks = checking
      .flatMap((load) => (load.specifier === specifier ? load.accesses : []))
      .filter((each) => each.protects);
    const reads = accesses.flatMap((access): Read | [] => {
      const platforms = platformsRunning(scopes, access.node);
      const { path, usage } = ownPart(access);
      if (platforms.length === 0 || (path.length === 0 && usage.as === 'value')) return [];
      if (!isContractual(path, usage.as === 'call')) return [];
      const tolerates = [...new Set([...access.tolerates, ...protectedIndexes(access, checks)])];
      return { path, tolerates, unsure: access.unsure, line: lineAt(access.node.start), usage, platforms, interop };
    });
    return { specifier, lines: [lineAt(node.start), lineAt(node.end)], interop, reads, relays };
  });
}

/** Returns whether interop applies. */
function follow(scopes: Scopes, follower: Follower, load: Node, typescript: boolean): boolean {
  const holder = scopes.closest(load, (each) => !isTransparent(each));
  switch (load.type) {
    case 'ImportDeclaration':
      for (const each of load.specifiers) {
        if (!scopes.parentOf(each)) continue;
        const name = each.type === 'ImportSpecifier' ? exportName(each.imported) : 'default';
        follower.bind(each.local, each.type === 'ImportNamespaceSpecifier' ? at() : at(name));
      }
      return true;
    case 'ExportNamedDeclaration':
      for (const each of load.specifiers) {
        if (!scopes.parentOf(each)) continue;
        const name = exportName(each.local);
        // TypeScript lets a type be re-exported with the syntax of a value.
        follower.addAccess(each, { ...at(name), unsure: typescript && /^[A-Z]/.test(name) });
        follower.relays.push([exportName(each.exported), at(name)]);
      }
      return true;
    case 'ExportAllDeclaration':
      if (load.exported) follower.relays.push([exportName(load.exported), at()]);
      follower.addAccess(load, at(COMPUTED));
      return true;
    case 'ImportExpression': {
      const then = isMember(holder) && lastName(holder) === 'then' ? scopes.parentOf(holder) : undefined;
      const callback = then && isCall(then) ? then.arguments[0] : undefined;
      if (holder.type === 'AwaitExpression') follower.value(holder, at());
      else if (callback && isFunction(callback) && callback.params[0]) follower.bind(callback.params[0], at());
      return true;
    }
    case 'TSImportEqualsDeclaration':
      follower.bind(load.id, at());
      return false;
    default: {
      const wrapped = isCall(holder) && INTEROP_WRAPPER.test(identifierName(holder.callee) ?? '');
      follower.value(wrapped ? holder : load, at());
      return wrapped;
    }
  }
}

/** A read, cut short where JavaScript's own members begin. */
export function ownPart({ path, usage }: Pick<Read, 'path' | 'usage'>): { path: string[]; usage: Usage } {
  const length = ownLength(path);
  const own = path.slice(0, path[length - 1] === INSTANCE ? length - 1 : length);
  if (own.length === path.length) return { path, usage };
  const invoked = ['call', 'apply', 'bind'].includes(path[length] ?? '') && own.length > 1;
  return { path: own, usage: invoked ? { as: 'call', args: null, result: 'used' } : { as: 'value' } };
}

function protectedIndexes({ node, path }: Access, checks: Access[]): number[] {
  return checks
    .filter(({ protects }) => protects && protects.start <= node.start && node.end <= protects.end)
    .filter((check) => check.path.every((name, index) => name === path[index]))
    .map((check) => check.path.length - 1);
}
