// The shapes of object literals, classes and enums.
import type { ts as TS } from 'ts-morph';
import { bodyOf, returnedBy } from './bodies';
import { reactExport } from './calls';
import type { Evaluator } from './evaluator';

export function objectShape(evaluator: Evaluator, node: TS.ObjectLiteralExpression): number {
  const { table, compiled } = evaluator;
  const id = table.add({ kind: 'object' });
  for (const property of node.properties) {
    if (compiled.ts.isSpreadAssignment(property)) table.include(id, evaluator.shapeOf(property.expression));
    else if (evaluator.keyOf(property.name) === '__proto__') table.include(id, valueOf(evaluator, property));
    else table.set(id, evaluator.keyOf(property.name), valueOf(evaluator, property));
  }
  return id;
}

export function classShape(evaluator: Evaluator, node: TS.ClassLikeDeclaration): number {
  const { table, compiled } = evaluator;
  const { ts } = compiled;
  const constructor = node.members.filter(ts.isConstructorDeclaration).find((each) => each.body);
  const instance = table.add({ kind: 'object' });
  const body = constructor && bodyOf(compiled, constructor) === 'unwritten' ? 'unwritten' : 'written';
  const id = table.add({ kind: 'function', body, members: [['prototype', instance]] });
  for (const member of node.members) {
    if (!member.name || (ts.isMethodDeclaration(member) && !member.body)) continue;
    const isStatic = ts.getCombinedModifierFlags(member) & ts.ModifierFlags.Static;
    table.set(isStatic ? id : instance, evaluator.keyOf(member.name), valueOf(evaluator, member));
  }
  for (const parameter of constructor?.parameters ?? []) {
    if (!ts.isParameterPropertyDeclaration(parameter, constructor!)) continue;
    table.set(instance, parameter.name.text, table.unknown('it is a parameter'));
  }
  if (constructor && returnedBy(compiled, constructor).length > 0)
    table.open(instance, 'its constructor returns a value');
  if (ts.getDecorators(node)?.length) for (const each of [id, instance]) table.open(each, 'it has a decorator');

  const base = node.heritageClauses?.find(({ token }) => token === ts.SyntaxKind.ExtendsKeyword)?.types[0]?.expression;
  if (!base) return id;
  table.include(instance, table.member(evaluator.shapeOf(base), 'prototype'));
  // React's base classes have no statics, which keeps a component's own statics a complete list.
  if (!/^(?:Pure)?Component$/.test(reactExport(evaluator, base) ?? '')) table.include(id, evaluator.shapeOf(base));
  return id;
}

export function enumShape(evaluator: Evaluator, node: TS.EnumDeclaration): number {
  const { table } = evaluator;
  const id = table.add({ kind: 'object' });
  for (const member of node.members) table.set(id, evaluator.keyOf(member.name), table.add({ kind: 'data' }));
  return id;
}

function valueOf(evaluator: Evaluator, member: TS.ObjectLiteralElementLike | TS.ClassElement): number {
  const { table, compiled } = evaluator;
  const { ts } = compiled;
  if (ts.isShorthandPropertyAssignment(member)) return evaluator.shapeOf(member.name);
  if (ts.isMethodDeclaration(member)) return evaluator.shapeOf(member);
  if (ts.isGetAccessor(member)) {
    if (bodyOf(compiled, member) === 'unwritten') return table.add({ kind: 'unwritten' });
    return table.either(returnedBy(compiled, member).map((each) => evaluator.shapeOf(each)));
  }
  const { initializer } = member as Partial<TS.PropertyAssignment>;
  return initializer ? evaluator.shapeOf(initializer) : table.add({ kind: 'nullish' });
}
