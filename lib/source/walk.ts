import { BUNDLES, EVERY_BUNDLE, type Bundle } from './bundles';
import { fold, keepsChoice, platformChoices, shortCircuits } from './constants';
import { childrenOf, isAmbient, isComputed, isTypeOnly, TYPE_FIELDS, type Node } from './node';
import { opensScope, Scope } from './scope';

export interface Place {
  scope: Scope;
  /** The production bundles that keep this code. */
  bundles: number;
  /** True if the nearest block is that of a `try`, which makes a require optional. */
  guarded: boolean;
}

const TYPE_STATEMENT = /^(?:TSInterfaceDeclaration|TSTypeAlias|TSDeclare|TypeAlias|OpaqueType|Interface|Declare)/;

const verdicts = new Map<string, boolean>();

function isTypeStatement(type: string): boolean {
  let verdict = verdicts.get(type);
  if (verdict === undefined) verdicts.set(type, (verdict = TYPE_STATEMENT.test(type)));
  return verdict;
}

export const STOP = Symbol('stop');

/** Visits the code that exists at run time: no types, no literals, and no identifier that only names a property or a label. */
export function walkValues(
  program: Node,
  visit: (node: Node, place: Place) => typeof STOP | undefined,
  foldBranches: boolean,
): void {
  let ended = false;
  const step = (node: Node, outer: Place): void => {
    if (ended || node.type === 'Literal') return;
    if (node.type === 'Identifier') {
      ended = visit(node, outer) === STOP;
      return node.decorators?.forEach((each: Node) => step(each, outer));
    }
    if (node.type === 'ImportDeclaration' || isAmbient(node) || isTypeOnly(node)) return;
    if (isTypeStatement(node.type)) return;
    const place = opensScope(node)
      ? { scope: new Scope(node, outer.scope), bundles: outer.bundles, guarded: outer.guarded }
      : outer;
    ended = visit(node, place) === STOP;
    const choices = foldBranches && node.type === 'CallExpression' ? platformChoices(node) : null;
    if (choices && node.type === 'CallExpression') {
      step(node.callee, place);
      for (const choice of choices)
        step(
          choice,
          keptWhere(place, (bundle) => keepsChoice(choice, choices, bundle)),
        );
      return;
    }
    childrenOf(node, (child, field) => {
      if (!TYPE_FIELDS.has(field) && !onlyNames(node, field))
        step(child, foldBranches ? placeOf(child, field, node, place) : place);
    });
  };
  step(program, { scope: new Scope(program), bundles: EVERY_BUNDLE, guarded: false });
}

function onlyNames(parent: Node, field: string): boolean {
  if (field === 'property' || field === 'key') return !isComputed(parent);
  if (field === 'name') return parent.type === 'JSXAttribute';
  if (field === 'specifiers') return parent.type === 'ExportNamedDeclaration' && Boolean(parent.source);
  return (
    field === 'label' ||
    field === 'exported' ||
    field === 'closingElement' ||
    (field === 'id' && parent.type === 'TSEnumMember')
  );
}

function placeOf(child: Node, field: string, parent: Node, outer: Place): Place {
  const place = child.type === 'BlockStatement' ? { ...outer, guarded: field === 'block' } : outer;
  if ((parent.type === 'IfStatement' || parent.type === 'ConditionalExpression') && field !== 'test') {
    return keptWhere(place, (bundle) => {
      const test = fold(parent.test, place.scope, bundle);
      return !test || Boolean(test.value) === (field === 'consequent');
    });
  }
  if (field !== 'right' || parent.type !== 'LogicalExpression') return place;
  return keptWhere(place, (bundle) => {
    const left = fold(parent.left, place.scope, bundle);
    return !left || !shortCircuits(parent.operator, left.value);
  });
}

function keptWhere(place: Place, keeps: (bundle: Bundle) => boolean): Place {
  let bundles = 0;
  for (const bundle of BUNDLES) if (place.bundles & bundle.bit && keeps(bundle)) bundles |= bundle.bit;
  return bundles === place.bundles ? place : { ...place, bundles };
}
