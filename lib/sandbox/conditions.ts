// An unknown value is an object, so a condition would take it for true. The operands that may be one are therefore
// passed through the guest's `tested`, which ends the evaluation instead of guessing.
import { extensionOf } from '@/lib/repo/paths';
import type { RepoView } from '@/lib/repo/view';
import { allNodes, type Node } from '@/lib/source/node';
import { parseSource } from '@/lib/source/parse';

/** An operand's offsets, and whether the code that it guards is about redirects. */
type Operand = [start: number, end: number, decisive: boolean];

const PACKAGE_LOAD = /\b(?:require\s*\(|from)\s*['"]([^.'"][^'"]*)['"]/g;
/** These have stand-ins or only wrap a config. Most configs load nothing else, and are not parsed. */
const KNOWN = /^(?:node:)?(?:path|fs|os|url|module|process)$|metro/;
const ABOUT_REDIRECTS = /resolveRequest|extraNodeModules|nodeModulesPaths|b(?:lock|lack)list|alias|shim|react-native-/i;
/** A longer file is data or a bundle, and the search below is not linear. */
const MAX_LENGTH = 100_000;
const COMPARISON = /^(?:[!=]==?|[<>]=?)$/;

/** The file's text, with the same lines. */
export function withTestedConditions(view: RepoView, path: string): string {
  const text = view.text(path) ?? '';
  if (text.length > MAX_LENGTH || !loadsPackage(text)) return text;
  const operands = view.derive(`conditions${extensionOf(path)}`, path, () => operandsIn(path, text)) ?? [];
  const insertions = operands.flatMap(([start, end, decisive]) => [
    { at: start, code: ' __tested((' },
    { at: end, code: `), ${decisive})` },
  ]);
  let copied = 0;
  const parts = insertions.sort((a, b) => a.at - b.at).map(({ at, code }) => text.slice(copied, (copied = at)) + code);
  return parts.join('') + text.slice(copied);
}

function loadsPackage(code: string): boolean {
  return [...code.matchAll(PACKAGE_LOAD)].some(([, name = '']) => !KNOWN.test(name));
}

function operandsIn(path: string, text: string): Operand[] {
  const parsed = parseSource(path, text);
  if ('error' in parsed) return [];
  const nodes = allNodes(parsed.program);
  const codeOf = (node: Node | null | undefined) => (node ? text.slice(node.start, node.end) : '');
  const namesIn = (node: Node) => codeOf(node).match(/(?<![.\w$])[\w$]+/g) ?? [];

  // By name and in the order of the text, which may mark too much. That costs time and changes no answer.
  const suspects = new Set<string>();
  const isSuspect = (node: Node) => loadsPackage(codeOf(node)) || namesIn(node).some((name) => suspects.has(name));
  for (const node of nodes.toSorted((a, b) => a.start - b.start)) {
    const [bound, value] = bindingIn(node) ?? [];
    if (bound && value && isSuspect(value)) for (const name of bound.flatMap(namesIn)) suspects.add(name);
  }

  const operands = new Map<Node, boolean>();
  for (const node of nodes) {
    const [test, ...branches] = conditionIn(node);
    if (!test) continue;
    const guarded = branches.map(codeOf).join('');
    for (const operand of leavesOf(test).filter(isSuspect)) {
      operands.set(operand, operands.get(operand) || ABOUT_REDIRECTS.test(guarded));
    }
  }
  return [...operands].map(([{ start, end }, decisive]) => [start, end, decisive]);
}

function bindingIn(node: Node): [bound: Node[], value: Node | null] | null {
  if (node.type === 'ImportDeclaration') return [node.specifiers, node];
  if (node.type === 'VariableDeclarator') return [[node.id], node.init];
  return node.type === 'AssignmentExpression' ? [[node.left], node.right] : null;
}

/** A test, and the code that it guards. */
function conditionIn(node: Node): (Node | null)[] {
  if (node.type === 'IfStatement' || node.type === 'ConditionalExpression')
    return [node.test, node.consequent, node.alternate];
  return node.type === 'LogicalExpression' && node.operator === '&&' ? [node.left, node.right] : [];
}

function leavesOf(node: Node): Node[] {
  if (node.type === 'UnaryExpression' && node.operator === '!') return leavesOf(node.argument);
  const isCompound =
    node.type === 'LogicalExpression' || (node.type === 'BinaryExpression' && COMPARISON.test(node.operator));
  return isCompound ? [...leavesOf(node.left), ...leavesOf(node.right)] : [node];
}
