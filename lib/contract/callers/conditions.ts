// What the code around an expression says about when it runs.
import { identifierName, unwrap, type Node } from '@/lib/source/node';
import { PLATFORMS, type Platform } from '@/lib/status/status';
import type { Scopes } from './scopes';
import { isCall, isMember, isNullish, lastName, memberName, stringOf } from './syntax';

/** The platforms whose production bundle can run `node`. */
export function platformsRunning(scopes: Scopes, node: Node): Platform[] {
  return PLATFORMS.filter((platform) => {
    for (let child = node, parent; (parent = scopes.parentOf(child)); child = parent) {
      if (isSkipped(scopes, parent, child, platform)) return false;
    }
    return true;
  });
}

/** Whether the value of `node` is only asked whether it exists. */
export function isTested(node: Node, parent: Node): boolean {
  if ('test' in parent && parent.test === node) return parent.type !== 'SwitchCase';
  if (parent.type === 'UnaryExpression') return parent.operator === '!' || parent.operator === 'typeof';
  if (parent.type === 'CallExpression') return identifierName(parent.callee) === 'Boolean';
  if (parent.type !== 'BinaryExpression' || !/^[!=]==?$/.test(parent.operator)) return false;
  return isNullish(parent.left === node ? parent.right : parent.left);
}

function isSkipped(scopes: Scopes, parent: Node, child: Node, platform: Platform): boolean {
  switch (parent.type) {
    case 'IfStatement':
    case 'ConditionalExpression':
      return parent.test !== child && truthOf(parent.test, platform) === (parent.consequent !== child);
    case 'LogicalExpression':
      return (
        parent.right === child &&
        parent.operator !== '??' &&
        truthOf(parent.left, platform) === (parent.operator === '||')
      );
    case 'BlockStatement':
      return parent.body.some(
        (before) =>
          before.end <= child.start &&
          child.type !== 'FunctionDeclaration' &&
          before.type === 'IfStatement' &&
          truthOf(before.test, platform) === true &&
          leaves(before.consequent),
      );
    case 'SwitchStatement': {
      if (child.type !== 'SwitchCase') return false;
      const label = stringOf(child.test);
      const fallenInto = parent.cases[parent.cases.indexOf(child) - 1]?.consequent.length === 0;
      return isPlatform(parent.discriminant, 'OS') && label !== null && label !== platform && !fallenInto;
    }
    case 'ObjectExpression': {
      const call = scopes.parentOf(parent);
      if (!call || !isCall(call) || !isPlatform(call.callee, 'select') || child.type !== 'Property') return false;
      const keys = parent.properties.map(memberName);
      return memberName(child) !== [platform, 'native', 'default'].find((key) => keys.includes(key));
    }
    default:
      return false;
  }
}

function truthOf(wrapped: Node, platform: Platform): boolean | undefined {
  const test = unwrap(wrapped);
  if (identifierName(test) === '__DEV__') return false;
  // Flags such as isIOS are defined elsewhere. Trusting the name can only spare a shim, never block it.
  const [, flag] = /^is_?(ios|android|web)$/i.exec(lastName(isCall(test) ? test.callee : test) ?? '') ?? [];
  if (flag) return flag.toLowerCase() === platform;
  if (test.type === 'UnaryExpression' && test.operator === '!') {
    const inner = truthOf(test.argument, platform);
    return inner === undefined ? undefined : !inner;
  }
  if (test.type === 'LogicalExpression' && test.operator !== '??') {
    const decisive = test.operator === '||';
    const sides = [truthOf(test.left, platform), truthOf(test.right, platform)];
    return sides.includes(decisive) ? decisive : sides.includes(undefined) ? undefined : !decisive;
  }
  if (test.type !== 'BinaryExpression' || !/^[!=]==?$/.test(test.operator)) return undefined;
  const compared = isPlatform(test.left, 'OS') ? test.right : isPlatform(test.right, 'OS') ? test.left : undefined;
  const name = stringOf(compared);
  return name === null ? undefined : (name === platform) === (test.operator[0] === '=');
}

function isPlatform(wrapped: Node, member: string): boolean {
  const node = unwrap(wrapped);
  return isMember(node) && lastName(node) === member && lastName(node.object) === 'Platform';
}

function leaves(statement: Node | undefined): boolean {
  if (statement?.type === 'BlockStatement') return leaves(statement.body.at(-1));
  return statement?.type === 'ReturnStatement' || statement?.type === 'ThrowStatement';
}
