import {
  boundIdentifiers,
  identifierName,
  isComputed,
  keyNodeOf,
  keyOf,
  sourceOf,
  type Node,
  type NodeOf,
} from '@/lib/source/node';
import { eachChild, isCall, isFieldOfThis, isFunction } from './syntax';

type Identifier = NodeOf<'Identifier' | 'JSXIdentifier'>;

const BLOCKS = /^(?:Program|BlockStatement|StaticBlock|TSModuleBlock|For(?:In|Of)?Statement|SwitchStatement)$/;

/** A file's tree with its parents and its variables. */
export class Scopes {
  /** Every node that can load a module. */
  readonly loads: Node[] = [];
  private readonly parents = new Map<Node, Node>();
  private readonly declared = new Map<Node, Set<string>>();
  private readonly declarations = new Set<Node>();
  private readonly identifiers = new Map<string, Identifier[]>();
  private readonly fields: Node[] = [];

  constructor(program: Node) {
    // A stack, not recursion: generated code can nest deeply.
    const pending = [program];
    for (let next = pending.pop(); next; next = pending.pop()) {
      const node = next;
      this.index(node);
      eachChild(node, (child) => {
        // A shorthand property's key and value may be one node.
        if (this.parents.has(child)) return;
        this.parents.set(child, node);
        pending.push(child);
      });
    }
  }

  parentOf(node: Node): Node | undefined {
    return this.parents.get(node);
  }

  closest(from: Node, test: (node: Node) => boolean): Node {
    let node = from;
    for (let parent; (parent = this.parents.get(node));) if (test((node = parent))) break;
    return node;
  }

  /** Every other mention of the variable that `identifier` names, in source order. */
  references(identifier: Identifier): Node[] {
    const scope = this.scopeOf(identifier);
    return (this.identifiers.get(identifier.name) ?? [])
      .filter((each) => each !== identifier && this.isReference(each) && this.scopeOf(each) === scope)
      .sort((a, b) => a.start - b.start);
  }

  /** What the variable holds before any assignment. For a parameter, that is the parameter itself. */
  initialValue(identifier: Identifier): Node | undefined {
    const scope = this.scopeOf(identifier);
    const mentions = this.identifiers.get(identifier.name) ?? [];
    const declaration = mentions.find((each) => this.declarations.has(each) && this.scopeOf(each) === scope);
    const parent = declaration && this.parents.get(declaration);
    return parent?.type === 'VariableDeclarator' ? (parent.init ?? undefined) : declaration;
  }

  /** Every `this.name` in the class of `field`, which is such an expression or the definition of a field. */
  fieldMentions(field: Node): Node[] {
    const ownerOf = (node: Node): Node => this.closest(node, ({ type }) => type === 'ClassBody');
    const owner = ownerOf(field);
    const name = keyOf(field);
    if (name === null || owner.type !== 'ClassBody') return [];
    return this.fields.filter((each) => keyOf(each) === name && ownerOf(each) === owner);
  }

  isGlobal(identifier: Identifier): boolean {
    return this.scopeOf(identifier) === undefined;
  }

  private scopeOf(identifier: Identifier): Node | undefined {
    let scope = this.parents.get(identifier);
    while (scope && !this.declared.get(scope)?.has(identifier.name)) scope = this.parents.get(scope);
    return scope;
  }

  private isReference(node: Identifier): boolean {
    const parent = this.parents.get(node);
    if (!parent || this.declarations.has(node) || parent.type.startsWith('Import')) return false;
    if (parent.type === 'ExportSpecifier') {
      const statement = this.parents.get(parent);
      return parent.local === node && !(statement && sourceOf(statement));
    }
    if (node.type === 'JSXIdentifier') {
      if (parent.type === 'JSXMemberExpression') return parent.object === node;
      return parent.type === 'JSXOpeningElement' && !/^[a-z]/.test(node.name);
    }
    if (keyNodeOf(parent) === node) return isComputed(parent) || (parent.type === 'Property' && parent.value === node);
    if ('label' in parent) return parent.label !== node;
    if ('exported' in parent) return parent.exported !== node;
    return !('id' in parent) || parent.id !== node;
  }

  private index(node: Node): void {
    if (node.type === 'Identifier' || node.type === 'JSXIdentifier') {
      const mentions = this.identifiers.get(node.name);
      if (mentions) mentions.push(node);
      else this.identifiers.set(node.name, [node]);
      return;
    }
    if (sourceOf(node) || (isCall(node) && identifierName(node.callee) === 'require')) this.loads.push(node);
    if (isFieldOfThis(node)) this.fields.push(node);
    const block = (): Node => this.closest(node, (each) => BLOCKS.test(each.type));
    if (node.type === 'VariableDeclaration') {
      const scope = node.kind === 'var' ? this.closest(node, isFunction) : block();
      for (const declarator of node.declarations) this.declare(scope, declarator.id);
    } else if ('local' in node && node.type.startsWith('Import')) this.declare(block(), node.local);
    else if (node.type === 'CatchClause') this.declare(node, node.param);
    else if ('id' in node && node.type.endsWith('Declaration')) this.declare(block(), node.id);
    else if ('id' in node && node.type.endsWith('Expression')) this.declare(node, node.id);
    if (isFunction(node)) for (const parameter of node.params) this.declare(node, parameter);
  }

  private declare(scope: Node, pattern: Node | null): void {
    for (const identifier of boundIdentifiers(pattern)) {
      this.declarations.add(identifier);
      this.declared.set(scope, (this.declared.get(scope) ?? new Set<string>()).add(identifier.name));
    }
  }
}
