// Gives each expression and declaration of a shim its shape.
import type { ts as TS } from 'ts-morph';
import { bodyOf } from './bodies';
import { callShape } from './calls';
import type { Compiled } from './compiler';
import type { Evaluator, Role } from './evaluator';
import { classShape, enumShape, objectShape } from './literals';
import { ShapeTable } from './shape';
import { variableShape } from './variables';

export class ShapeEvaluator implements Evaluator {
  readonly table = new ShapeTable();
  readonly effects: (TS.BinaryExpression | TS.CallExpression)[] = [];
  readonly functions = new Map<number, TS.FunctionLikeDeclaration>();
  private readonly known: Record<Role, Map<TS.Node, number | 'in progress'>> = {
    value: new Map(),
    variable: new Map(),
  };

  constructor(readonly compiled: Compiled) {
    const { ts, file } = compiled;
    const visit = (node: TS.Node): void => {
      const operator = ts.isBinaryExpression(node) && node.operatorToken.kind;
      const assigns = operator && operator >= ts.SyntaxKind.FirstAssignment && operator <= ts.SyntaxKind.LastAssignment;
      if (assigns || ts.isCallExpression(node)) this.effects.push(node as TS.BinaryExpression | TS.CallExpression);
      ts.forEachChild(node, visit);
    };
    visit(file);
  }

  shapeOf(node: TS.Node): number {
    return this.once(node, 'value', () => this.evaluate(node));
  }

  once(node: TS.Node, role: Role, compute: () => number): number {
    const known = this.known[role].get(node);
    if (known === 'in progress') return this.table.unknown('it is defined in terms of itself');
    if (known !== undefined) return known;
    this.known[role].set(node, 'in progress');
    const id = compute();
    this.known[role].set(node, id);
    return id;
  }

  keyOf(name: TS.Node): string | null {
    const { ts } = this.compiled;
    if (ts.isPropertyAccessExpression(name)) return name.name.text;
    const computed = ts.isElementAccessExpression(name)
      ? name.argumentExpression
      : ts.isComputedPropertyName(name) && name.expression;
    if (!computed) return (name as TS.Identifier).text ?? null;
    return ts.isStringLiteralLike(computed) || ts.isNumericLiteral(computed) ? computed.text : null;
  }

  unwrapped(node: TS.Node): TS.Node {
    const { ts } = this.compiled;
    const wraps =
      ts.isParenthesizedExpression(node) ||
      ts.isAssertionExpression(node) ||
      ts.isSatisfiesExpression(node) ||
      ts.isNonNullExpression(node);
    return wraps ? this.unwrapped(node.expression) : node;
  }

  private evaluate(node: TS.Node): number {
    const { table, compiled } = this;
    const { ts } = compiled;
    const { SyntaxKind: Kind } = ts;
    if (this.unwrapped(node) !== node) return this.shapeOf(this.unwrapped(node));
    if (ts.isIdentifier(node)) return variableShape(this, node);
    if (ts.isObjectLiteralExpression(node)) return objectShape(this, node);
    if (ts.isClassLike(node)) return classShape(this, node);
    if (ts.isEnumDeclaration(node)) return enumShape(this, node);
    if (ts.isFunctionLike(node)) return this.functionShape(node as TS.FunctionLikeDeclaration);
    if (ts.isCallExpression(node) || ts.isNewExpression(node)) return callShape(this, node);
    if (ts.isPropertyAccessExpression(node) || ts.isElementAccessExpression(node)) {
      if (this.isModuleExports(node)) return this.commonExports();
      const key = this.keyOf(node);
      return key === null
        ? table.unknown('it is read by a computed key')
        : table.member(this.shapeOf(node.expression), key);
    }
    if (ts.isConditionalExpression(node))
      return table.either([this.shapeOf(node.whenTrue), this.shapeOf(node.whenFalse)]);
    if (ts.isBinaryExpression(node)) {
      const operator = node.operatorToken.getText();
      if (['=', ',', '&&'].includes(operator)) return this.shapeOf(node.right);
      if (['||', '??'].includes(operator)) return table.either([this.shapeOf(node.left), this.shapeOf(node.right)]);
    }
    if (node.kind === Kind.ThisKeyword) return this.thisShape(node);
    if (node.kind === Kind.NullKeyword || ts.isVoidExpression(node)) return table.add({ kind: 'nullish' });
    const isData = ts.isLiteralExpression(node) || ts.isTemplateExpression(node) || ts.isArrayLiteralExpression(node);
    return isData ? table.add({ kind: 'data' }) : table.unknown('it is computed at run time');
  }

  isModuleExports(node: TS.Node): boolean {
    const { ts } = this.compiled;
    const access = ts.isPropertyAccessExpression(node) || ts.isElementAccessExpression(node);
    return access && this.keyOf(node) === 'exports' && this.unwrapped(node.expression).getText() === 'module';
  }

  commonExports(): number {
    const { ts, file } = this.compiled;
    return this.once(file, 'variable', () => {
      const values = this.effects.flatMap((each) =>
        ts.isBinaryExpression(each) && this.isModuleExports(each.left) ? this.shapeOf(each.right) : [],
      );
      return values.length > 0 ? this.table.either(values) : this.table.add({ kind: 'object' });
    });
  }

  private functionShape(node: TS.FunctionLikeDeclaration): number {
    const prototype = this.table.add({ kind: 'object', open: 'it is made by a constructor function' });
    const id = this.table.add({
      kind: 'function',
      body: bodyOf(this.compiled, node),
      members: [['prototype', prototype]],
    });
    this.functions.set(id, node);
    return id;
  }

  private thisShape(node: TS.Node): number {
    const { ts } = this.compiled;
    const binds = (each: TS.Node): boolean =>
      ts.isClassElement(each) || (ts.isFunctionLike(each) && !ts.isArrowFunction(each));
    const member = ts.findAncestor(node, binds);
    const owner = member && (ts.isPropertyAssignment(member.parent) ? member.parent.parent : member.parent);
    if (owner && ts.isObjectLiteralExpression(owner)) return this.shapeOf(owner);
    if (!owner || !ts.isClassLike(owner)) return this.table.unknown('it depends on how it is called');
    const isStatic =
      ts.isClassStaticBlockDeclaration(member) ||
      ts.getCombinedModifierFlags(member as TS.Declaration) & ts.ModifierFlags.Static;
    return isStatic ? this.shapeOf(owner) : this.table.member(this.shapeOf(owner), 'prototype');
  }
}
