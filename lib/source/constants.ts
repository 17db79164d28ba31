// The constant folding that decides which branches, and so which requires, a production bundle keeps.
import type { Bundle } from './bundles';
import { dottedName, keyOf, unwrap, type Node, type NodeOf } from './node';
import type { Scope } from './scope';

type Folded = { value: unknown } | null;

const MAX_DEPTH = 24;

/** The expression's value in `bundle`, or null when it is only known at run time. */
export function fold(expression: Node, scope: Scope, bundle: Bundle, depth = 0): Folded {
  if (depth > MAX_DEPTH) return null;
  const node = unwrap(expression);
  const inner = (child: Node): Folded => fold(child, scope, bundle, depth + 1);
  switch (node.type) {
    case 'Literal':
      return { value: node.value };
    case 'TemplateLiteral':
      return foldTemplate(node, inner);
    case 'Identifier': {
      const binding = scope.lookup(node.name);
      if (binding) return binding.constant && inner(binding.constant);
      return node.name === '__DEV__' ? { value: false } : null;
    }
    case 'MemberExpression':
      return inlined(dottedName(node), bundle);
    case 'UnaryExpression': {
      const argument = inner(node.argument);
      if (argument && node.operator === 'typeof') return { value: typeof argument.value };
      return argument && node.operator === '!' ? { value: !argument.value } : null;
    }
    case 'BinaryExpression': {
      const left = inner(node.left);
      const right = left && inner(node.right);
      return left && right && foldBinary(node.operator, left.value, right.value);
    }
    case 'LogicalExpression': {
      const left = inner(node.left);
      return left && (shortCircuits(node.operator, left.value) ? left : inner(node.right));
    }
    case 'ConditionalExpression': {
      const test = inner(node.test);
      return test && inner(test.value ? node.consequent : node.alternate);
    }
    default:
      return null;
  }
}

export function shortCircuits(operator: string, left: unknown): boolean {
  if (operator === '??') return left !== null && left !== undefined;
  return operator === '||' ? Boolean(left) : !left;
}

/** The properties of a `Platform.select({...})` call, when all of its keys are spelled out. */
export function platformChoices({ callee, arguments: [choices] }: NodeOf<'CallExpression'>): Node[] | null {
  if (choices?.type !== 'ObjectExpression' || callee.type !== 'MemberExpression') return null;
  if (callee.computed || dottedName(callee) !== 'Platform.select') return null;
  return choices.properties.every((property) => keyOf(property) !== null) ? choices.properties : null;
}

/** Expo's Babel preset keeps one choice. React Native CLI keeps them all. */
export function keepsChoice(choice: Node, choices: Node[], bundle: Bundle): boolean {
  if (bundle.cli !== 'expo') return true;
  const keys = choices.map(keyOf);
  return keyOf(choice) === [bundle.platform, 'native', 'default'].find((key) => keys.includes(key));
}

function inlined(name: string | null, bundle: Bundle): Folded {
  if (name === 'process.env.NODE_ENV') return { value: 'production' };
  const namesPlatform = name === 'Platform.OS' || name === 'process.env.EXPO_OS';
  return namesPlatform && bundle.cli === 'expo' ? { value: bundle.platform } : null;
}

function foldBinary(operator: string, left: unknown, right: unknown): Folded {
  if (operator === '+') return { value: (left as string) + (right as string) };
  if (operator === '===') return { value: left === right };
  if (operator === '!==') return { value: left !== right };
  if (operator === '==') return { value: left == right };
  return operator === '!=' ? { value: left != right } : null;
}

function foldTemplate(node: NodeOf<'TemplateLiteral'>, inner: (child: Node) => Folded): Folded {
  let value = '';
  for (const [index, text] of node.quasis.entries()) {
    const expression = node.expressions[index];
    const part = expression ? inner(expression) : { value: '' };
    if (!part) return null;
    value += text.value.cooked + String(part.value);
  }
  return { value };
}
