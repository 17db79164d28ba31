// Whether a function does anything.
import type { ts as TS } from 'ts-morph';
import type { Compiled } from './compiler';
import type { Body } from './shape';

const UNWRITTEN = /\bnot (?:yet )?(?:written|implemented)\b|\bun(?:written|implemented)\b|\btodo\b/i;
const NOTHING = /^(?:undefined|null|void0|Promise\.resolve\((?:undefined|null)?\))$/;

export function bodyOf({ ts }: Compiled, { body }: TS.FunctionLikeDeclaration): Body {
  const isIdle = (expression: TS.Expression | undefined): boolean => {
    const text = expression?.getText().replace(/\s/g, '') ?? 'undefined';
    return (
      NOTHING.test(text) || (ts.isCallExpression(expression!) && /^console\.\w+$/.test(expression.expression.getText()))
    );
  };
  if (!body) return 'written';
  if (!ts.isBlock(body)) return isIdle(body) ? 'empty' : 'written';
  const [first] = body.statements;
  if (first && ts.isThrowStatement(first)) return UNWRITTEN.test(first.getText()) ? 'unwritten' : 'throws';
  const idle = body.statements.every(
    (each) =>
      ts.isEmptyStatement(each) ||
      ((ts.isReturnStatement(each) || ts.isExpressionStatement(each)) && isIdle(each.expression)),
  );
  return idle ? 'empty' : 'written';
}

export function returnedBy({ ts }: Compiled, { body }: TS.FunctionLikeDeclaration): TS.Expression[] {
  if (body && !ts.isBlock(body)) return [body];
  const returned: TS.Expression[] = [];
  const visit = (node: TS.Node): void => {
    if (ts.isReturnStatement(node) && node.expression) returned.push(node.expression);
    else if (!ts.isFunctionLike(node)) ts.forEachChild(node, visit);
  };
  if (body) visit(body);
  return returned;
}
