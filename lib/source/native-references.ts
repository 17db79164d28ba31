import { dottedName, isComputed, keyNodeOf, keyOf, unwrap, type Node } from './node';

/** Functions whose first argument names native code, and the framework that each belongs to. */
const LOOKUPS = new Map<string, NativeLookup['framework']>(
  Object.entries({
    'TurboModuleRegistry.get': 'react-native',
    'TurboModuleRegistry.getEnforcing': 'react-native',
    'NativeComponentRegistry.get': 'react-native',
    requireNativeComponent: 'react-native',
    codegenNativeComponent: 'react-native',
    requireNativeModule: 'expo',
    requireOptionalNativeModule: 'expo',
    requireNativeView: 'expo',
    requireNativeViewManager: 'expo',
  } as const),
);

export const MENTIONS_NATIVE_CODE =
  /NativeModules|(?:TurboModule|NativeComponent)Registry|(?:require|codegen)(?:Optional)?Native/;

export interface NativeLookup {
  name: string;
  /** How the code asks for it, such as "NativeModules". */
  through: string;
  framework: 'react-native' | 'expo';
  at: Node;
}

/**
 * The native modules or views that this node asks for by name.
 * @param importedAs The exported name of each renamed import.
 */
export function nativeLookups(
  node: Node,
  importedAs: ReadonlyMap<string, string>,
  constantOf: (node: Node) => unknown,
): NativeLookup[] {
  const spelled = (expression: Node): string[] =>
    (dottedName(expression) ?? keyOf(unwrap(expression)) ?? '')
      .split('.')
      .map((part, index) => (index === 0 && importedAs.get(part)) || part);
  const fromRegistry = (registry: Node, members: Node[]): NativeLookup[] => {
    if (spelled(registry).at(-1) !== 'NativeModules') return [];
    return members.flatMap((at) => {
      const key = keyNodeOf(at);
      const name = keyOf(at) ?? (key && isComputed(at) ? constantOf(key) : null);
      return typeof name === 'string'
        ? [{ name, through: 'NativeModules', framework: 'react-native' as const, at }]
        : [];
    });
  };

  if (node.type === 'MemberExpression') return fromRegistry(node.object, [node]);
  if (node.type === 'VariableDeclarator' && node.init && node.id.type === 'ObjectPattern')
    return fromRegistry(node.init, node.id.properties);
  if (node.type !== 'CallExpression' || !node.arguments[0]) return [];
  const callee = spelled(node.callee);
  const through = [-2, -1].map((start) => callee.slice(start).join('.')).find((name) => LOOKUPS.has(name));
  const framework = through && LOOKUPS.get(through);
  if (!framework) return [];
  const name = constantOf(node.arguments[0]);
  return typeof name === 'string' ? [{ name, through, framework, at: node }] : [];
}
