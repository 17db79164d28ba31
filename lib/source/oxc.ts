import { createRequire } from 'node:module';
import type { ParseResult, ParserOptions } from 'oxc-parser';

let oxc: typeof import('oxc-parser') | undefined;
let sharesMemory = true;

/** Reads the tree straight from the parser's memory where it can, which takes half the time of JSON. */
export function parseWithOxc(text: string, lang: ParserOptions['lang']): ParseResult {
  oxc ??= createRequire(import.meta.url)('oxc-parser') as typeof import('oxc-parser');
  const options = { lang, sourceType: 'unambiguous', preserveParens: false } as const;
  if (sharesMemory) {
    try {
      return oxc.parseSync('source', text, { ...options, rawTransfer: true });
    } catch (error) {
      // One deep tree can exhaust the stack. Any other fault lasts, such as a platform that cannot share memory.
      sharesMemory = error instanceof RangeError && /call stack/.test(error.message);
    }
  }
  return oxc.parseSync('source', text, options);
}
