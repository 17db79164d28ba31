// Apart from the schemas, so that forms can show these without loading zod in the browser.
export const MAX_REASON_LENGTH = 1000;
export const MAX_COMMENT_LENGTH = 5000;
/** Packages in one request, and rows in one import. */
export const MAX_CHANGES = 2000;
export const MAX_ENGINEERS = 200;
export const MAX_IMPORT_BYTES = 5 * 2 ** 20;
