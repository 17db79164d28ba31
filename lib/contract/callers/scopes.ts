import { keyOf, type Node } from '@/lib/source/node';
import { eachChild, isFunction } from './syntax';

const BLOCKS = /^(?:Program|BlockStatement|StaticBlock|TSModuleBlock|For(?:In|Of)?Statement|SwitchStatement)$/;

/** A file's tree with its parents and its variables. */
export class Scopes {
  /** Every node that can load a module. */
  readonly loads: Node[] = [];
  private readonly parents = new Map<Node, Node>();
  private readonly declared = new Map<Node, Set<string>>();
  private readonly declarations = new Set<Node>();
  private readonly identifiers = new Map<string, Node[]>();
  private readonly fields: Node[] = [];

  constructor(program: Node) {
    // A stack, not recursion: generated code can nest deeply.
    for (const pending = [program]; pending.length > 0;) {
      const node = pending.pop()!;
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
  references(identifier: Node): Node[] {
    const scope = this.scopeOf(identifier);
    return (this.identifiers.get(identifier.name) ?? [])
      .filter((each) => each !== identifier && this.isReference(each) && this.scopeOf(each) === scope)
      .sort((a, b) => a.start - b.start);
  }

  /** What the variable holds before any assignment. For a parameter, that is the parameter itself. */
  initialValue(identifier: Node): Node | undefined {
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

  isGlobal(identifier: Node): boolean {
    return this.scopeOf(identifier) === undefined;
  }

  private scopeOf(identifier: Node): Node | undefined {
    let scope = this.parents.get(identifier);
    while (scope && !this.declared.get(scope)?.has(identifier.name)) scope = this.parents.get(scope);
    return scope;
  }

  private isReference(node: Node): boolean {
    const parent = this.parents.get(node)!;
    if (this.declarations.has(node) || parent.type.startsWith('Import')) return false;
    if (parent.type === 'ExportSpecifier') return parent.local === node && !this.parents.get(parent)!.source;
    if (node.type === 'JSXIdentifier') {
      const tag = parent.type === 'JSXMemberExpression' ? parent.object === node : !/^[a-z]/.test(node.name);
      return tag && /^JSX(?:MemberExpression|OpeningElement)$/.test(parent.type);
    }
    const isName = parent.key === node || parent.property === node;
    if (isName) return parent.computed === true || parent.value === node;
    return parent.label !== node && parent.id !== node && parent.exported !== node;
  }

  private index(node: Node): void {
    const { type } = node;
    if (type === 'Identifier' || type === 'JSXIdentifier') {
      const mentions = this.identifiers.get(node.name);
      if (mentions) mentions.push(node);
      else this.identifiers.set(node.name, [node]);
      return;
    }
    if (node.source || type === 'TSImportEqualsDeclaration' || node.callee?.name === 'require') this.loads.push(node);
    if (node.object?.type === 'ThisExpression') this.fields.push(node);
    const block = (): Node => this.closest(node, (each) => BLOCKS.test(each.type));
    if (type === 'VariableDeclaration') {
      const scope = node.kind === 'var' ? this.closest(node, isFunction) : block();
      for (const declarator of node.declarations) this.declare(scope, declarator.id);
    } else if (/^Import\w*Specifier$/.test(type)) this.declare(block(), node.local);
    else if (type === 'CatchClause') this.declare(node, node.param);
    else if (type.endsWith('Declaration')) this.declare(block(), node.id);
    else if (type.endsWith('Expression')) this.declare(node, node.id);
    if (isFunction(node)) for (const parameter of node.params) this.declare(node, parameter);
  }

  private declare(scope: Node, pattern: Node | null | undefined): void {
    if (!pattern) return;
    if (pattern.type === 'Identifier') {
      this.declarations.add(pattern);
      this.declared.set(scope, (this.declared.get(scope) ?? new Set<string>()).add(pattern.name));
      return;
    }
    const { properties, elements, value, left, argument, parameter, local } = pattern;
    const inner = properties ?? elements ?? [left ?? argument ?? parameter ?? local ?? value];
    for (const each of inner) if (typeof each === 'object') this.declare(scope, each);
  }
}
