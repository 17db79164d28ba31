import { spawnSync } from 'node:child_process';
import { createRequire } from 'node:module';

/** Far below the depth at which the parser runs out of stack. */
const SAFE_DEPTH = 1500;
/** An operator straight after a word or a number extends a chain, which takes far less stack than nesting. */
const LINK_DEPTH = 1 / 8;
const DIGIT_ZERO = 48;

/** Looks like a long subtraction. It cannot be code, where a quote followed by M is a syntax error. */
const SVG_PATH = /['"][Mm][\w .,-]{40,}/g;

const CLASS_OF = new Uint8Array(128);
const [OPENS, CLOSES, NESTS, CHAINS, SEPARATES] = [1, 2, 3, 4, 5];
for (const [characters, kind] of [
  ['([{', OPENS],
  [')]}', CLOSES],
  ['!?:=<>~`', NESTS],
  ['.+-*/%&|^', CHAINS],
  [',;', SEPARATES],
] as const) {
  for (const character of characters) CLASS_OF[character.charCodeAt(0)] = kind;
}

/**
 * oxc is native and recursive, so deep enough nesting ends the whole process. A file that might be that deep is
 * tried first in a process of its own, on a thread with the smallest stack that it will meet.
 */
export function overflowsParser(text: string, lang: string): boolean {
  if (!mayNestDeeply(text) || !mayNestDeeply(text.replace(SVG_PATH, ''))) return false;
  const parser = createRequire(import.meta.url).resolve('oxc-parser');
  const parse = `require(${JSON.stringify(parser)}).parseSync('source', require('fs').readFileSync(0, 'utf8'), { lang: '${lang}' })`;
  const trial = `new (require('worker_threads').Worker)(${JSON.stringify(parse)}, { eval: true })`;
  return spawnSync(process.execPath, ['-e', trial], { input: text, stdio: ['pipe', 'ignore', 'ignore'] }).status !== 0;
}

/** Counts open brackets and the operators chained inside each. Text in strings and comments can only add to it. */
function mayNestDeeply(text: string): boolean {
  if (text.length < SAFE_DEPTH) return false;
  const enclosing: number[] = [];
  let base = 0;
  let depth = 0;
  for (let index = 0; index < text.length; index++) {
    const code = text.charCodeAt(index);
    const kind = code < 128 ? CLASS_OF[code] : 0;
    if (!kind) continue;
    if (kind === SEPARATES) depth = base;
    else if (kind === CLOSES) {
      depth = base;
      base = enclosing.pop() ?? 0;
    } else if ((depth += kind === CHAINS && text.charCodeAt(index - 1) >= DIGIT_ZERO ? LINK_DEPTH : 1) > SAFE_DEPTH)
      return true;
    else if (kind === OPENS) {
      enclosing.push(base);
      base = depth;
    }
  }
  return (
    /(?:\b(?:typeof|void|new|await|delete|yield|keyof)\s+){200}/.test(text) || text.split('else').length > SAFE_DEPTH
  );
}
