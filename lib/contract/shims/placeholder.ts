/** The function that a skeleton calls for a value that is still to be written. */
export const PLACEHOLDER = 'unwrittenValue';
