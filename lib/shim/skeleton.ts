// TypeScript for one module of a shim: exactly the members in use, each throwing until it is written.
import type { UserData } from '@/lib/catalog/schema';
import { memberLabel } from '@/lib/contract/member-label';
import { INSTANCE, RESULT } from '@/lib/contract/segments';
import { PLACEHOLDER } from '@/lib/contract/shims/placeholder';
import type { MemberTree } from './member-tree';
import { isIdentifier, parametersOf, propertyKey, quote, returnTypeOf } from './signatures';

/** Names that a module cannot declare, or that the skeleton itself relies on. */
const TAKEN = new Set(
  `arguments await break case catch class const continue debugger default delete do else enum eval export exports
   extends false finally for function if implements import in instanceof interface let module new null package private
   protected public require return static super switch this throw true try typeof undefined var void while with yield
   Error Object Promise Proxy ${PLACEHOLDER}`.split(/\s+/),
);

const PLACEHOLDER_SOURCE = `/** Stands for a value, and throws on any use of it. Delete it when nothing calls it. */
function ${PLACEHOLDER}(name: string): unknown {
  const fail = (): never => {
    throw new Error(\`Not written yet: \${name}\`);
  };
  return new Proxy(fail, { get: fail, has: fail, ownKeys: fail });
}`;

const indent = (code: string): string => code.replace(/^(?=.)/gm, '  ');
const block = (parts: string[]): string => (parts.length > 0 ? `{\n${indent(parts.join('\n'))}\n}` : '{}');
const comment = (text: string): string => `// ${text.replace(/[\p{Cc}\u2028\u2029]/gu, ' ')}\n`;
const isInvoked = ({ usages }: MemberTree): boolean => usages.some((usage) => usage.as !== 'value');
const isClass = (node: MemberTree): boolean =>
  node.children.has(INSTANCE) || node.usages.some((usage) => usage.as === 'construct');
const membersOf = (node: MemberTree | undefined): [string, MemberTree][] =>
  [...(node?.children ?? [])]
    .filter(([name]) => name !== INSTANCE && name !== RESULT)
    .sort(([a], [b]) => (a < b ? -1 : 1));

export function skeletonOf(
  specifier: string,
  root: MemberTree,
  replacements: readonly string[],
  userData: UserData | null = null,
): string {
  const writer = new Writer(specifier);
  const body = isInvoked(root) ? writer.commonJs(root) : writer.exports(root);
  const header =
    comment(`Shim for ${specifier}. Each member throws, and counts as missing, until it is written.`) +
    (replacements.length > 0 ? comment(`Build it on ${replacements.join(' or ')}.`) : '') +
    (userData ? comment(userData.loses) + comment(userData.carryOver) : '') +
    (root.hasComputedKey ? notesOn(root) : '');
  return `${[header.trimEnd(), ...(writer.needsPlaceholder ? [PLACEHOLDER_SOURCE] : []), ...body].join('\n\n')}\n`;
}

function notesOn({ sites, hasComputedKey }: MemberTree): string {
  const [first] = sites;
  if (first === undefined) return '';
  const where = sites.size > 1 ? `${first} and ${sites.size - 1} more` : first;
  return (
    comment(`Used in ${where}`) + (hasComputedKey ? comment('Some members are picked at run time: add those too.') : '')
  );
}

class Writer {
  needsPlaceholder = false;

  constructor(private readonly specifier: string) {}

  exports(root: MemberTree): string[] {
    const taken = new Set([...TAKEN, ...root.children.keys()]);
    const statements = membersOf(root).map(([name, node]) => {
      const value = this.expression(node);
      if (isIdentifier(name) && !TAKEN.has(name)) return `${notesOn(node)}export const ${name} = ${value};`;
      let local = pascalCase(name === 'default' ? this.specifier : name);
      while (taken.has(local)) local += 'Shim';
      taken.add(local);
      const exported = name === 'default' ? `default ${local}` : `{ ${local} as ${propertyKey(name)} }`;
      return `${notesOn(node)}const ${local} = ${value};\nexport ${exported};`;
    });
    return statements.length > 0 ? statements : [`${comment('It is imported only for its side effects.')}export {};`];
  }

  /** Callers invoke what `require` returns, which no ES module allows. */
  commonJs(root: MemberTree): string[] {
    const marker = root.children.has('default')
      ? ["Object.defineProperty(module.exports, '__esModule', { value: true });"]
      : [];
    const declaration = 'declare const module: { exports: object };\nexport type {};';
    return [declaration, `${notesOn(root)}module.exports = ${this.expression(root)};`, ...marker];
  }

  private expression(node: MemberTree): string {
    const members = membersOf(node);
    if (isClass(node)) {
      const constructor = `constructor${parametersOf(node.usages)} ${this.failure(node)}`;
      const statics = members.map(([name, member]) => this.member(name, member, 'static'));
      const fields = membersOf(node.children.get(INSTANCE)).map(([name, member]) =>
        this.member(name, member, 'instance'),
      );
      return `class ${block([constructor, ...statics, ...fields])}`;
    }
    if (isInvoked(node)) {
      const callable = `${parametersOf(node.usages)}${returnTypeOf(node)} => ${this.failure(node)}`;
      const statics = block(members.map(([name, member]) => this.member(name, member, 'assigned')));
      return members.length === 0 ? callable : `Object.assign(\n${indent(`${callable},\n${statics},`)}\n)`;
    }
    if (members.length > 0) return block(members.map(([name, member]) => this.member(name, member, 'object')));
    this.needsPlaceholder = true;
    return `${PLACEHOLDER}(${quote(this.label(node))})`;
  }

  private member(name: string, node: MemberTree, place: 'object' | 'assigned' | 'static' | 'instance'): string {
    const inClass = place === 'static' || place === 'instance';
    const lead = notesOn(node) + (place === 'static' ? 'static ' : '');
    const key = propertyKey(name);
    const end = inClass ? '' : ',';
    const isLeaf = membersOf(node).length === 0 && !isClass(node);
    if (isLeaf && isInvoked(node))
      return `${lead}${key}${parametersOf(node.usages)}${returnTypeOf(node)} ${this.failure(node)}${end}`;
    // Object.assign would run a getter as the module loads.
    if (isLeaf && place !== 'assigned') return `${lead}get ${key}(): unknown ${this.failure(node)}${end}`;
    return inClass ? `${lead}${key} = ${this.expression(node)};` : `${lead}${key}: ${this.expression(node)},`;
  }

  private failure(node: MemberTree): string {
    return block([`throw new Error(${quote(`Not written yet: ${this.label(node)}`)});`]);
  }

  private label(node: MemberTree): string {
    return `${memberLabel(node)} of ${this.specifier}`;
  }
}

function pascalCase(specifier: string): string {
  const words = specifier
    .split('/')
    .at(-1)!
    .replace(/^react-native-/, '')
    .match(/[A-Za-z][A-Za-z\d]*/g) ?? ['shim'];
  return words.map((word) => word[0]!.toUpperCase() + word.slice(1)).join('');
}
