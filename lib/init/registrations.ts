// The root components that a file registers with React Native.
import { fieldsOf } from '@/lib/input/json-values';
import { parseLooseJson } from '@/lib/input/loose-json';
import { joinPath, parentOf } from '@/lib/repo/paths';
import type { RepoView } from '@/lib/repo/view';
import { childrenOf, dottedName, unwrap, type Node } from '@/lib/source/node';
import { parseSource } from '@/lib/source/parse';

interface Imported {
  specifier: string;
  exported: string;
}

export interface Registration {
  file: string;
  /** Null when it is only known at run time. */
  name: string | null;
  /** Set when the call is a statement of the file itself, and registers a plain import. */
  component: Imported | null;
}

export function registrationsIn(view: RepoView, file: string): Registration[] {
  const text = view.text(file) ?? '';
  const parsed = /register(?:Root)?Component/.test(text) ? parseSource(file, text) : null;
  if (!parsed || 'error' in parsed) return [];
  const program = parsed.program as unknown as Node;
  const nodes = [program];
  for (const node of nodes) childrenOf(node, (child) => nodes.push(child));

  return nodes.flatMap((node): Registration[] => {
    const callee = node.type === 'CallExpression' ? (dottedName(node.callee) ?? '') : '';
    if (callee === 'registerRootComponent') return [{ file, name: 'main', component: null }];
    if (!/(?:^|\.)AppRegistry\.registerComponent$/.test(callee) || node.arguments.length < 2) return [];
    const [name, provider] = (node.arguments as Node[]).map(unwrap) as [Node, Node];
    const isStatement = (program.body as Node[]).some(({ expression }) => expression === node);
    const returned = isStatement && provider.type === 'ArrowFunctionExpression' ? unwrap(provider.body) : null;
    const component = returned?.type === 'Identifier' ? importOf(program, returned.name) : null;
    return [{ file, name: nameOf(view, file, program, name), component }];
  });
}

function nameOf(view: RepoView, file: string, program: Node, node: Node): string | null {
  if (node.type === 'Literal') return String(node.value);
  const [local = '', ...members] = dottedName(node)?.split('.') ?? [];
  const imported = importOf(program, local);
  if (!imported?.specifier.endsWith('.json')) return null;
  const { value } = parseLooseJson(view.text(joinPath(parentOf(file), imported.specifier)) ?? '');
  const keys = [...(imported.exported === 'default' ? [] : [imported.exported]), ...members];
  const name = keys.reduce((holder, key) => fieldsOf(holder)[key], value);
  return typeof name === 'string' ? name : null;
}

function importOf(program: Node, local: string): Imported | null {
  for (const statement of (program.body as Node[]).filter(({ type }) => type === 'ImportDeclaration')) {
    const binding = (statement.specifiers as Node[]).find((each) => each.local.name === local);
    const exported = binding?.type === 'ImportDefaultSpecifier' ? 'default' : binding?.imported?.name;
    if (exported) return { specifier: statement.source.value, exported };
  }
  return null;
}
