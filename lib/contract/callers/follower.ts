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

export interface Trail {
  path: string[];
  /** The indexes in `path` whose absence the caller tolerates. */
  tolerates: number[];
  /** The value may have come from somewhere else, or may be only a type. */
  unsure: boolean;
}

export interface Arrival extends Trail {
  node: Node;
  usage: Usage;
  /** Set when the caller checks for this member or assigns it: the code in which that protects other reads. */
  protects?: { start: number; end: number };
}

const MAX_STEPS = 20_000;
const VALUE: Usage = { as: 'value' };

const into = (trail: Trail, name: string | null): Trail =>
  trail.path.at(-1) === COMPUTED ? trail : { ...trail, path: [...trail.path, name ?? COMPUTED] };
const tolerating = (trail: Trail): Trail => ({ ...trail, tolerates: [...trail.tolerates, trail.path.length - 1] });

export class Follower {
  readonly arrivals: Arrival[] = [];
  /** Members that the file exports again, by their new names. */
  readonly relays: [string, Trail][] = [];
  private readonly following = new Set<Node>();
  private steps = 0;

  constructor(private readonly scopes: Scopes) {}

  /** `node` is an expression whose value is the member at `trail`. */
  value(node: Node, trail: Trail): void {
    const parent = this.scopes.parentOf(node);
    if (!parent || (this.steps += 1) > MAX_STEPS) return;
    if (isTransparent(parent)) return this.value(parent, trail);
    const isObject = isMember(parent) && parent.object === node;
    const isCallee = isCall(parent) && parent.callee === node;
    const isOptional = (isObject || isCallee) && 'optional' in parent && parent.optional;
    const reached = isOptional ? tolerating(trail) : trail;
    if (isObject) return this.value(parent, into(reached, memberName(parent)));
    if (parent.type === 'VariableDeclarator' && parent.init === node) return this.declarator(parent, node, trail);
    if (parent.type === 'AssignmentExpression') return this.assignment(parent, node, trail);
    if (parent.type === 'LogicalExpression') return this.logical(parent, node, trail);
    if (isTested(node, parent)) return this.check(node, trail);
    if (parent.type === 'BinaryExpression' && parent.operator === 'in' && parent.right === node)
      return this.check(node, into(trail, stringOf(parent.left)));
    if (parent.type === 'ConditionalExpression') {
      const other = parent.consequent === node ? parent.alternate : parent.consequent;
      return this.value(parent, { ...trail, unsure: trail.unsure || !isNullish(other) });
    }
    if (parent.type === 'PropertyDefinition' && parent.value === node && !parent.static) this.field(parent, trail);
    if (parent.type === 'ExportDefaultDeclaration') this.relays.push(['default', trail]);
    if (parent.type === 'ExportSpecifier') this.relays.push([exportName(parent.exported), trail]);
    const usage = usageOf(this.scopes, node, parent);
    // An instance that is only passed on asks nothing more of the shim than its class did.
    if (trail.path.at(-1) !== INSTANCE) this.arrive(node, reached, usage);
    if (!isCallee || trail.path.includes(RESULT)) return;
    this.value(parent, into(trail, parent.type === 'NewExpression' ? INSTANCE : RESULT));
  }

  /** `pattern` receives the member at `trail`. */
  bind(pattern: Node, trail: Trail): void {
    if (pattern.type === 'AssignmentPattern') return this.bind(pattern.left, { ...tolerating(trail), unsure: true });
    if (pattern.type === 'Identifier') return this.variable(pattern, trail);
    if (pattern.type !== 'ObjectPattern') return this.arrive(pattern, trail);
    for (const property of pattern.properties) {
      if (property.type === 'RestElement') {
        this.bind(property.argument, trail);
        continue;
      }
      const member = into(trail, memberName(property));
      const before = this.arrivals.length;
      this.bind(property.value, member);
      const hasDefault = property.value.type === 'AssignmentPattern';
      if (this.arrivals.length === before) this.arrive(property, hasDefault ? tolerating(member) : member);
    }
  }

  arrive(node: Node, trail: Trail, usage = VALUE): void {
    if (usage !== VALUE || trail.path.at(-1) !== INSTANCE) this.arrivals.push({ ...trail, node, usage });
  }

  private declarator(declarator: NodeOf<'VariableDeclarator'>, value: Node, trail: Trail): void {
    const before = this.arrivals.length;
    this.bind(declarator.id, trail);
    if (this.isExported(this.scopes.parentOf(declarator)) || this.arrivals.length === before) this.arrive(value, trail);
  }

  private variable(identifier: NodeOf<'Identifier'>, trail: Trail): void {
    if (this.following.has(identifier)) return;
    this.following.add(identifier);
    const mentions = this.scopes.references(identifier);
    const writes = mentions.filter((each) => this.isWritten(each));
    const replaced = writes.some((each) => !this.isCleared(each));
    const held = replaced ? { ...trail, unsure: true } : trail;
    const statement = this.scopes.closest(
      identifier,
      (each) => /(?:Declaration|Statement)$/.test(each.type) || isFunction(each),
    );
    if (this.isExported(statement)) this.relays.push([identifier.name, held]);
    for (const mention of mentions) if (!writes.includes(mention)) this.value(mention, held);
    this.following.delete(identifier);
  }

  /** `source` is a field of a class, or an assignment to `this.field`. */
  private field(source: Node, trail: Trail): void {
    if (this.following.has(source)) return;
    this.following.add(source);
    const mentions = this.scopes.fieldMentions(source);
    const writes = mentions.filter((each) => this.isWritten(each));
    const others = writes.filter((each) => each !== source && !this.isCleared(each));
    const held = others.length > 0 ? { ...trail, unsure: true } : trail;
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

  private assignment(assignment: NodeOf<'AssignmentExpression'>, node: Node, trail: Trail): void {
    if (assignment.left === node) {
      this.arrivals.push({ ...tolerating(trail), node, usage: VALUE, protects: { start: 0, end: Infinity } });
      return;
    }
    const target = unwrap(assignment.left);
    if (isFieldOfThis(target)) this.field(target, trail);
    const initial = target.type === 'Identifier' ? this.scopes.initialValue(target) : undefined;
    this.bind(target, initial && !isNullish(initial) ? { ...trail, unsure: true } : trail);
  }

  private logical(logical: NodeOf<'LogicalExpression'>, node: Node, trail: Trail): void {
    if (logical.left === node) this.check(node, trail);
    if (logical.operator !== '&&')
      this.value(logical, { ...(logical.left === node ? tolerating(trail) : trail), unsure: true });
    else if (logical.right === node) this.value(logical, trail);
  }

  private check(node: Node, trail: Trail): void {
    const { end } = this.scopes.closest(node, isFunction);
    this.arrivals.push({ ...tolerating(trail), node, usage: VALUE, protects: { start: node.start, end } });
  }
}
