// Whether code that was written for an old package's types also type-checks against its shim.
import { join } from 'node:path';
import { ts, type Project } from 'ts-morph';
import members from '@/lib/catalog/data/ready-shim-members.json';

interface Pair {
  file: string;
  /** The names under which releases of the old package are installed. */
  olds: string[];
}

// Enums are compared by their values, and components by the props that they accept.
const PRELUDE = `
type Loose<T> = 0 extends 1 & T ? any
  : T extends string ? (string extends T ? string : \`\${T}\`)
  : T extends number ? number
  : T extends Promise<infer V> ? Promise<Loose<V>>
  : T extends (...args: infer A) => infer R ? (...args: { [K in keyof A]: Loose<A[K]> }) => Loose<R>
  : T extends Date | Error ? T
  : T extends object ? { [K in keyof T]: Loose<T[K]> }
  : T;
type Props<T> = T extends import('react').JSXElementConstructor<infer P> ? Omit<P, 'ref'> : never;
declare function fits<Wanted, _Given extends Wanted>(): void;
`;

const COMPONENTS = /\.tsx$/;
const REACT_METHODS = /^default\.prototype\.(?:render|component)/;

export function compareMembers(project: Project, dir: string, pairs: Pair[]): { compared: number; faults: string[] } {
  const probes = pairs.map((pair) => {
    const imports = pair.olds.map((name, index) => `import * as Old${index} from '${name}';`);
    const shim = `import * as Shim from './shims/${pair.file.replace(/\.tsx?$/, '')}';`;
    const head = [...imports, shim, PRELUDE].join('\n');
    const provided = (members as Record<string, string[]>)[pair.file] ?? [];
    const checks = provided
      .filter((path) => !REACT_METHODS.test(path))
      .flatMap((path) =>
        pair.olds.flatMap((_, index) => checksOf(pair.file, path, `Old${index}`).map((code) => ({ path, code }))),
      );
    const file = project.createSourceFile(
      join(dir, `${pair.file}.check.ts`),
      [head, ...checks.map(({ code }) => code)].join('\n'),
    );
    return { ...pair, file, name: pair.file, checks, firstLine: head.split('\n').length + 1 };
  });

  let compared = 0;
  const faults = probes.flatMap(({ file, name, checks, firstLine }) => {
    const errors = new Map(file.getPreEmitDiagnostics().map((each) => [each.getLineNumber()! - firstLine, each]));
    const textOf = (index: number): string =>
      ts.flattenDiagnosticMessageText(errors.get(index)!.compilerObject.messageText, '\n');
    const ofImports = [...errors.keys()].filter((index) => index < 0).map((index) => `${name}: ${textOf(index)}`);
    const ofMembers = [...new Set(checks.map(({ path }) => path))].flatMap((path) => {
      const index = checks.findIndex((check, at) => check.path === path && !isAbsent(errors.get(at)?.getCode()));
      if (index === -1) return `${name}: the old package has no ${path}`;
      compared += 1;
      return errors.has(index) ? `${name}: ${path}: ${textOf(index)}` : [];
    });
    return [...ofImports, ...ofMembers];
  });
  return { compared, faults };
}

/** TypeScript's codes for a property that does not exist. */
function isAbsent(code: number | undefined): boolean {
  return code === 2339 || code === 2551;
}

function checksOf(file: string, path: string, old: string): string[] {
  const isComponent = COMPONENTS.test(file) && !path.includes('.');
  if (isComponent) return [`fits<Props<typeof Shim.${path}>, Props<typeof ${old}.${path}>>();`];
  // The members of a default export are compared one by one, since a shim has only some of them.
  if (path === 'default') return [`void ${old};`];
  // Babel gives the named exports of a CommonJS package as its default too, and the other way round.
  const spellings = [path, path.startsWith('default.') ? path.slice('default.'.length) : `default.${path}`];
  return spellings.map((spelling) => `fits<Loose<typeof ${old}.${spelling}>, Loose<typeof Shim.${path}>>();`);
}
