// Follows an imported value through a file: members, destructuring, aliases and instances.
import { unwrap, type Node, type NodeOf } from '@/lib/source/node';
import { COMPUTED, INSTANCE, RESULT } from '../segments';
import { isTested } from './conditions';
import type { Scopes } from './scopes';
import {
  exportName,
  isCall,
  isFieldOfThis,
  isFunction,
  isMember,
  isNullish,
  isTransparent,
  memberName,
  stringOf,
} from './syntax';
import { usageOf, type Usage } from './usage';

export interface MemberPath {
  path: string[];
  /** The indexes in `path` whose absence the caller tolerates. */
  tolerates: number[];
  /** The value may have come from somewhere else, or may be only a type. */
  unsure: boolean;
}

export interface Access extends MemberPath {
  node: Node;
  usage: Usage;
  /** Set when the caller checks for this member or assigns it: the code in which that protects other reads. */
  protects?: { start: number; end: number };
}

const MAX_STEPS = 20_000;
const VALUE: Usage = { as: 'value' };

const into = (memberPath: MemberPath, name: string | null): MemberPath =>
  memberPath.path.at(-1) === COMPUTED ? memberPath : { ...memberPath, path: [...memberPath.path, name ?? COMPUTED] };
const tolerating = (memberPath: MemberPath): MemberPath => ({
  ...memberPath,
  tolerates: [...memberPath.tolerates, memberPath.path.length - 1],
});

export class Follower {
  readonly accesses: Access[] = [];
  /** Members that the file exports again, by their new names. */
  readonly relays: [string, MemberPath][] = [];
  private readonly following = new Set<Node>();
  private steps = 0;

  constructor(private readonly scopes: Scopes) {}

  /** `node` is an expression whose value is the member at `memberPath`. */
  value(node: Node, memberPath: MemberPath): void {
    const parent = this.scopes.parentOf(node);
    if (!parent || (this.steps += 1) > MAX_STEPS) return;
    if (isTransparent(parent)) return this.value(parent, memberPath);
    const isObject = isMember(parent) && parent.object === node;
    const isCallee = isCall(parent) && parent.callee === node;
    const isOptional = (isObject || isCallee) && 'optional' in parent && parent.optional;
    const reached = isOptional ? tolerating(memberPath) : memberPath;
    if (isObject) return this.value(parent, into(reached, memberName(parent)));
    if (parent.type === 'VariableDeclarator' && parent.init === node) return this.declarator(parent, node, memberPath);
    if (parent.type === 'AssignmentExpression') return this.assignment(parent, node, memberPath);
    if (parent.type === 'LogicalExpression') return this.logical(parent, node, memberPath);
    if (isTested(node, parent)) return this.check(node, memberPath);
    if (parent.type === 'BinaryExpression' && parent.operator === 'in' && parent.right === node)
      return this.check(node, into(memberPath, stringOf(parent.left)));
    if (parent.type === 'ConditionalExpression') {
      const other = parent.consequent === node ? parent.alternate : parent.consequent;
      return this.value(parent, { ...memberPath, unsure: memberPath.unsure || !isNullish(other) });
    }
    if (parent.type === 'PropertyDefinition' && parent.value === node && !parent.static) this.field(parent, memberPath);
    if (parent.type === 'ExportDefaultDeclaration') this.relays.push(['default', memberPath]);
    if (parent.type === 'ExportSpecifier') this.relays.push([exportName(parent.exported), memberPath]);
    const usage = usageOf(this.scopes, node, parent);
    // An instance that is only passed on asks nothing more of the shim than its class did.
    if (memberPath.path.at(-1) !== INSTANCE) this.addAccess(node, reached, usage);
    if (!isCallee || memberPath.path.includes(RESULT)) return;
    this.value(parent, into(memberPath, parent.type === 'NewExpression' ? INSTANCE : RESULT));
  }

  /** `pattern` receives the member at `memberPath`. */
  bind(pattern: Node, memberPath: MemberPath): void {
    if (pattern.type === 'AssignmentPattern')
      return this.bind(pattern.left, { ...tolerating(memberPath), unsure: true });
    if (pattern.type === 'Identifier') return this.variable(pattern, memberPath);
    if (pattern.type !== 'ObjectPattern') return this.addAccess(pattern, memberPath);
    for (const property of pattern.properties) {
      if (property.type === 'RestElement') {
        this.bind(property.argument, memberPath);
        continue;
      }
      const member = into(memberPath, memberName(property));
      const before = this.accesses.length;
      this.bind(property.value, member);
      const hasDefault = property.value.type === 'AssignmentPattern';
      if (this.accesses.length === before) this.addAccess(property, hasDefault ? tolerating(member) : member);
    }
  }

  addAccess(node: Node, memberPath: MemberPath, usage = VALUE): void {
    if (usage !== VALUE || memberPath.path.at(-1) !== INSTANCE) this.accesses.push({ ...memberPath, node, usage });
  }

  private declarator(declarator: NodeOf<'VariableDeclarator'>, value: Node, memberPath: MemberPath): void {
    const before = this.accesses.length;
    this.bind(declarator.id, memberPath);
    if (this.isExported(this.scopes.parentOf(declarator)) || this.accesses.length === before)
      this.addAccess(value, memberPath);
  }

  private variable(identifier: NodeOf<'Identifier'>, memberPath: MemberPath): void {
    if (this.following.has(identifier)) return;
    this.following.add(identifier);
    const mentions = this.scopes.references(identifier);
    const writes = mentions.filter((each) => this.isWritten(each));
    const replaced = writes.some((each) => !this.isCleared(each));
    const held = replaced ? { ...memberPath, unsure: true } : memberPath;
    const statement = this.scopes.closest(
      identifier,
      (each) => /(?:Declaration|Statement)$/.test(each.type) || isFunction(each),
    );
    if (this.isExported(statement)) this.relays.push([identifier.name, held]);
    for (const mention of mentions) if (!writes.includes(mention)) this.value(mention, held);
    this.following.delete(identifier);
  }

  /** `source` is a field of a class, or an assignment to `this.field`. */
  private field(source: Node, memberPath: MemberPath): void {
    if (this.following.has(source)) return;
    this.following.add(source);
    const mentions = this.scopes.fieldMentions(source);
    const writes = mentions.filter((each) => this.isWritten(each));
    const others = writes.filter((each) => each !== source && !this.isCleared(each));
    const held = others.length > 0 ? { ...memberPath, unsure: true } : memberPath;
    for (const mention of mentions) if (!writes.includes(mention)) this.value(mention, held);
    this.following.delete(source);
  }

  private isExported(statement: Node | undefined): boolean {
    return (
      statement?.type === 'VariableDeclaration' && this.scopes.parentOf(statement)?.type === 'ExportNamedDeclaration'
    );
  }

  private isWritten(node: Node): boolean {
    return this.writtenValue(node) !== null;
  }

  private isCleared(node: Node): boolean {
    const value = this.writtenValue(node);
    return value !== null && isNullish(value);
  }

  private writtenValue(node: Node): Node | null {
    const parent = this.scopes.parentOf(node);
    const isWrite = parent && 'left' in parent && parent.left === node && /^(?:Assignment|For)/.test(parent.type);
    return isWrite ? parent.right : null;
  }

  private assignment(assignment: NodeOf<'AssignmentExpression'>, node: Node, memberPath: MemberPath): void {
    if (assignment.left === node) {
      this.accesses.push({ ...tolerating(memberPath), node, usage: VALUE, protects: { start: 0, end: Infinity } });
      return;
    }
    const target = unwrap(assignment.left);
    if (isFieldOfThis(target)) this.field(target, memberPath);
    const initial = target.type === 'Identifier' ? this.scopes.initialValue(target) : undefined;
    this.bind(target, initial && !isNullish(initial) ? { ...memberPath, unsure: true } : memberPath);
  }

  private logical(logical: NodeOf<'LogicalExpression'>, node: Node, memberPath: MemberPath): void {
    if (logical.left === node) this.check(node, memberPath);
    if (logical.operator !== '&&')
      this.value(logical, { ...(logical.left === node ? tolerating(memberPath) : memberPath), unsure: true });
    else if (logical.right === node) this.value(logical, memberPath);
  }

  private check(node: Node, memberPath: MemberPath): void {
    const { end } = this.scopes.closest(node, isFunction);
    this.accesses.push({ ...tolerating(memberPath), node, usage: VALUE, protects: { start: node.start, end } });
  }
}
