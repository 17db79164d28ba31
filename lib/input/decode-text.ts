import { isUtf8 } from 'node:buffer';

type Encoding = 'utf-8' | 'utf-16le' | 'utf-16be';

function encodingOf(bytes: Uint8Array): Encoding {
  const [first, second, third, fourth] = bytes;
  if (first === 0xff && second === 0xfe) return 'utf-16le';
  if (first === 0xfe && second === 0xff) return 'utf-16be';
  // With no byte-order mark, UTF-16 gives itself away: every other byte of ASCII text is zero.
  if (first && second === 0 && third && fourth === 0) return 'utf-16le';
  if (first === 0 && second && third === 0 && fourth) return 'utf-16be';
  return 'utf-8';
}

/** A file's text, whichever way it was saved: no byte-order mark, and `\n` at the end of each line. */
export function decodeText(bytes: Uint8Array): string {
  const encoding = encodingOf(bytes);
  const marked = encoding !== 'utf-8' || (bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf);
  let text: string;
  try {
    text = new TextDecoder(encoding, { fatal: !marked }).decode(bytes);
  } catch {
    // Without `stream`, Node 20 takes a shortcut that reads Windows' quotes and dashes as control characters.
    text = new TextDecoder('windows-1252').decode(bytes, { stream: true });
  }
  return text.includes('\r') ? text.replace(/\r\n?/g, '\n') : text;
}

/** True if `decodeText` had to guess the code page. Zero bytes mean UTF-16, which needs no guess. */
export function isLegacyEncoding(bytes: Uint8Array): boolean {
  return !isUtf8(bytes) && !bytes.includes(0);
}
