import { isUtf8 } from 'node:buffer';
import { promisify } from 'node:util';
import { gunzip } from 'node:zlib';
import { decodeText } from '@/lib/input/decode-text';
import { InputError, messageOf } from '@/lib/input/input-error';
import { TooLargeError } from '@/lib/input/refusal';

export const DEFAULT_MAX_BYTES = 256 * 1024;
const MAX_NESTING = 64;
/** Parsed, `[{},{},...]` takes twenty times its size in memory, so the size limit alone would not bound that. */
const BYTES_PER_VALUE = 32;

function tooLarge(maxBytes: number): TooLargeError {
  const limit = maxBytes < 2 ** 20 ? `${Math.round(maxBytes / 1024)} kB` : `${Math.round(maxBytes / 2 ** 20)} MB`;
  return new TooLargeError(`The request body is larger than the limit of ${limit}.`);
}

/** The body's bytes as they arrive, refused as soon as they are known to pass `maxBytes`. */
export async function* streamBody(request: Request, maxBytes: number): AsyncGenerator<Uint8Array> {
  if (Number(request.headers.get('content-length')) > maxBytes) throw tooLarge(maxBytes);
  // A reader is not cancelled on the way out, which would close the socket before the refusal is sent.
  const reader = request.body?.getReader();
  for (let size = 0; reader;) {
    const { done, value } = await reader.read().catch(() => {
      throw new InputError('The connection closed before the whole request body arrived.');
    });
    if (done) return;
    size += value.length;
    if (size > maxBytes) throw tooLarge(maxBytes);
    yield value;
  }
}

async function inflate(bytes: Buffer, maxBytes: number): Promise<Buffer> {
  try {
    return await promisify(gunzip)(bytes, { maxOutputLength: maxBytes });
  } catch (error) {
    if (error instanceof RangeError) throw tooLarge(maxBytes);
    throw new InputError(`The request body is damaged gzip: ${messageOf(error)}.`);
  }
}

/** JSON is Unicode, and a guess at another code page would store the wrong letters. Only UTF-16 has zero bytes. */
function unicodeText(bytes: Buffer): string {
  if (isUtf8(bytes) || bytes.includes(0)) return decodeText(bytes);
  throw new InputError('The request body is not valid UTF-8. Send JSON as UTF-8, not in a Windows or Latin code page.');
}

function checkShape(text: string, maxValues: number): void {
  let depth = 0;
  let values = 0;
  let inString = false;
  for (let index = 0; index < text.length; index++) {
    const character = text[index];
    if (inString) {
      if (character === '\\') index++;
      else if (character === '"') inString = false;
    } else if (character === '"') inString = true;
    else if (character === ']' || character === '}') depth--;
    else if ((character === '[' || character === '{') && ++depth > MAX_NESTING) {
      throw new InputError(`The request body is nested more than ${MAX_NESTING} deep.`);
    } else if ((character === ',' || character === '[' || character === '{') && ++values > maxValues) {
      throw new TooLargeError(`The request body holds more than ${maxValues} values.`);
    }
  }
}

/** The body as JSON, whatever its content type says, since `curl --data-binary` calls everything a form. */
export async function readJsonBody(request: Request, maxBytes: number, gzip: boolean): Promise<unknown> {
  const chunks: Uint8Array[] = [];
  for await (const chunk of streamBody(request, maxBytes)) chunks.push(chunk);
  const bytes = Buffer.concat(chunks);
  const text = unicodeText(gzip && bytes[0] === 0x1f && bytes[1] === 0x8b ? await inflate(bytes, maxBytes) : bytes);
  if (text.trim() === '') return undefined;
  checkShape(text, Math.floor(maxBytes / BYTES_PER_VALUE));
  try {
    return JSON.parse(text);
  } catch (error) {
    throw new InputError(`The request body is not valid JSON: ${messageOf(error)}.`);
  }
}
