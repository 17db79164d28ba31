// The root components that a file registers with React Native.
import type { Program } from 'oxc-parser';
import { fieldsOf } from '@/lib/input/json-values';
import { parseLooseJson } from '@/lib/input/loose-json';
import { joinPath, parentOf } from '@/lib/repo/paths';
import type { RepoView } from '@/lib/repo/view';
import { allNodes, dottedName, identifierName, unwrap, type Node } from '@/lib/source/node';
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
  const { program } = parsed;

  return allNodes(program).flatMap((node): Registration[] => {
    if (node.type !== 'CallExpression') return [];
    const callee = dottedName(node.callee) ?? '';
    if (callee === 'registerRootComponent') return [{ file, name: 'main', component: null }];
    const [name, provider] = node.arguments.map(unwrap);
    if (!/(?:^|\.)AppRegistry\.registerComponent$/.test(callee) || !name || !provider) return [];
    const isStatement = program.body.some((each) => each.type === 'ExpressionStatement' && each.expression === node);
    const returned = isStatement && provider.type === 'ArrowFunctionExpression' ? unwrap(provider.body) : null;
    const component = returned?.type === 'Identifier' ? importOf(program, returned.name) : null;
    return [{ file, name: nameOf(view, file, program, name), component }];
  });
}

function nameOf(view: RepoView, file: string, program: Program, node: Node): string | null {
  if (node.type === 'Literal') return String(node.value);
  const [local = '', ...members] = dottedName(node)?.split('.') ?? [];
  const imported = importOf(program, local);
  if (!imported?.specifier.endsWith('.json')) return null;
  const { value } = parseLooseJson(view.text(joinPath(parentOf(file), imported.specifier)) ?? '');
  const keys = [...(imported.exported === 'default' ? [] : [imported.exported]), ...members];
  const name = keys.reduce((holder, key) => fieldsOf(holder)[key], value);
  return typeof name === 'string' ? name : null;
}

function importOf(program: Program, local: string): Imported | null {
  for (const statement of program.body.filter((each) => each.type === 'ImportDeclaration')) {
    const binding = statement.specifiers.find((each) => each.local.name === local);
    const named = binding?.type === 'ImportSpecifier' ? identifierName(binding.imported) : null;
    const exported = binding?.type === 'ImportDefaultSpecifier' ? 'default' : named;
    if (exported) return { specifier: statement.source.value, exported };
  }
  return null;
}
