import type { ts as TS } from 'ts-morph';
import type { Compiled } from './compiler';
import type { ShapeTable } from './shape';

/** A function's declaration stands both for the function and for the variable that it starts in. */
export type Role = 'value' | 'variable';

/** What the rules for calls, literals and variables need to evaluate the nodes inside theirs. */
export interface Evaluator {
  readonly compiled: Compiled;
  readonly table: ShapeTable;
  /** Every assignment and call in the file, in source order. */
  readonly effects: (TS.BinaryExpression | TS.CallExpression)[];
  /** The syntax behind each function shape. */
  readonly functions: Map<number, TS.FunctionLikeDeclaration>;
  shapeOf(node: TS.Node): number;
  /** One shape per node, so that members assigned through one name show through every other. */
  once(node: TS.Node, role: Role, compute: () => number): number;
  /** The name of a property; null when it is computed at run time. */
  keyOf(name: TS.Node): string | null;
  unwrapped(node: TS.Node): TS.Node;
  isModuleExports(node: TS.Node): boolean;
  /** `module.exports`, after every assignment to it. */
  commonExports(): number;
}
