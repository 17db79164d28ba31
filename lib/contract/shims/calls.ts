// What calls return, and what they and assignments add to other values.
import type { ts as TS } from 'ts-morph';
import { RESULT } from '../segments';
import { bodyOf, returnedBy } from './bodies';
import type { Evaluator } from './evaluator';
import { PLACEHOLDER } from './placeholder';

const RETURNS_FIRST = /^Object\.(?:assign|freeze|seal|preventExtensions|definePropert(?:y|ies)|setPrototypeOf)$/;
const ONLY_READS =
  /^(?:console\.\w+|JSON\.stringify|Object\.(?:freeze|seal|preventExtensions|keys|values|entries|create)|.*\.(?:bind|call|apply))$/;

export function callShape(evaluator: Evaluator, call: TS.CallExpression | TS.NewExpression): number {
  const { table, compiled } = evaluator;
  const { ts } = compiled;
  const name = evaluator.unwrapped(call.expression).getText();
  const [first] = call.arguments ?? [];
  if (name === 'Proxy') return table.unknown('it is a Proxy');
  if (ts.isNewExpression(call)) return table.member(evaluator.shapeOf(call.expression), 'prototype');
  if (name === PLACEHOLDER) return table.add({ kind: 'unwritten' });
  if (first && name === 'require' && ts.isStringLiteralLike(first)) {
    return table.add({ kind: 'module', specifier: first.text, interop: false });
  }
  if (first && RETURNS_FIRST.test(name)) return evaluator.shapeOf(first);
  if (first && name === 'Object.create' && call.arguments.length === 1) {
    return table.add({ kind: 'object', includes: [evaluator.shapeOf(first)] });
  }
  if (first && /^(?:memo|forwardRef)$/.test(reactExport(evaluator, call.expression) ?? '')) {
    // The wrapper renders the component and has none of its statics.
    const inner = table.shapes[evaluator.shapeOf(first)]!;
    return table.add({ kind: 'function', body: inner.kind === 'function' ? inner.body : 'written' });
  }
  const factory = evaluator.functions.get(table.settled(evaluator.shapeOf(call.expression)));
  // Each call makes a value of its own, so what is assigned to one must not show in another.
  return factory
    ? table.add({ kind: 'either', options: [resultOf(evaluator, factory)] })
    : table.unknown('it is the result of a call');
}

/** Last of all, since a function may return what it is a member of. */
export function addResults(evaluator: Evaluator): void {
  const { table, compiled } = evaluator;
  for (const [id, node] of evaluator.functions) {
    const isUnwritten = bodyOf(compiled, node) === 'unwritten';
    table.set(id, RESULT, isUnwritten ? table.add({ kind: 'unwritten' }) : resultOf(evaluator, node));
  }
}

function resultOf(evaluator: Evaluator, node: TS.FunctionLikeDeclaration): number {
  const { table, compiled } = evaluator;
  const isPlain =
    !node.asteriskToken && !(compiled.ts.getCombinedModifierFlags(node) & compiled.ts.ModifierFlags.Async);
  const result = table.either((isPlain ? returnedBy(compiled, node) : []).map((each) => evaluator.shapeOf(each)));
  return table.shapes[result]!.kind === 'nullish' ? table.unknown('what it returns is not known') : result;
}

/** The name of the export of React that `node` refers to. */
export function reactExport(evaluator: Evaluator, node: TS.Node): string | null {
  const { shapes } = evaluator.table;
  const shape = shapes[evaluator.shapeOf(node)]!;
  if (shape.kind !== 'member') return null;
  const owner = shapes[shape.of]!;
  const source = owner.kind === 'member' && owner.name === 'default' ? shapes[owner.of]! : owner;
  return source.kind === 'module' && source.specifier === 'react' ? shape.name : null;
}

export function applyEffects(evaluator: Evaluator): void {
  const { table, compiled } = evaluator;
  const { ts } = compiled;
  for (const effect of evaluator.effects) {
    if (ts.isCallExpression(effect)) {
      applyCall(evaluator, effect);
      continue;
    }
    const target = evaluator.unwrapped(effect.left);
    const isMember = ts.isPropertyAccessExpression(target) || ts.isElementAccessExpression(target);
    if (!isMember || evaluator.isModuleExports(target)) continue;
    table.set(evaluator.shapeOf(target.expression), evaluator.keyOf(target), evaluator.shapeOf(effect.right));
  }
}

function applyCall(evaluator: Evaluator, call: TS.CallExpression): void {
  const { table, compiled } = evaluator;
  const name = evaluator.unwrapped(call.expression).getText();
  if (ONLY_READS.test(name) || reactExport(evaluator, call.expression) !== null) return;
  const [target, ...others] = call.arguments.map((each) => evaluator.shapeOf(each));
  if (target === undefined) return;
  const key = call.arguments[1];
  if (name === 'Object.assign' || name === 'Object.setPrototypeOf') {
    for (const source of others) table.include(target, source);
  } else if (/^(?:Object|Reflect)\.defineProperty$/.test(name) && key) {
    table.set(
      target,
      compiled.ts.isStringLiteralLike(key) ? key.text : null,
      table.unknown('it is defined by a descriptor'),
    );
  } else {
    for (const each of [target, ...others]) table.open(each, 'it is passed to a function that could add to it');
  }
}
