// The steps of a member's path that are not names.

/** A key that is computed at run time. */
export const COMPUTED = '*';
/** What `new` makes of the member before. */
export const INSTANCE = 'prototype';
/** What a call of the member before returns. */
export const RESULT = '()';

/** Of a result, only the methods that are called count. Its data may be optional, and says nothing of the shim. */
export function isContractual(path: readonly string[], isCalled: boolean): boolean {
  const result = path.indexOf(RESULT);
  return result === -1 || (isCalled && result === path.length - 2);
}
