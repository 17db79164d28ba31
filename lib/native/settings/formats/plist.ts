import bplist from 'bplist-parser';
import { lineOf } from '@/lib/input/lines';
import type { ProjectReader } from '../project-files';
import { isDictionary, type Dictionary, type Value } from '../setting';
import { FormatError } from './format-error';
import { parseOpenStep } from './open-step';
import { parseXml, type XmlElement } from './xml';

export interface Plist {
  file: string;
  entries: Dictionary;
  /** The line of each top-level key. */
  lines: Record<string, number>;
}

/** Stands before the text of a <data> or <date>, which an app config cannot express. */
export const NOT_JSON = '\0';
const MAX_BINARY_VALUES = 100_000;

/** An XML, binary or old-style plist, or a .strings file. */
export function readPlist(reader: ProjectReader, file: string): Plist | null {
  return reader.parse(file, (text) => {
    if (text.startsWith('bplist')) return { file, entries: fromBinary(reader.files.bytes(file)), lines: {} };
    if (!/^\s*</.test(text)) {
      const entries = parseOpenStep(file.endsWith('.strings') ? `{${text}\n}` : text);
      return {
        file,
        entries,
        lines: Object.fromEntries(Object.keys(entries).map((key) => [key, lineOf(text, key) ?? 1])),
      };
    }
    const root = parseXml(text);
    const top = root.name === 'plist' ? root.children[0] : root;
    if (top?.name !== 'dict') throw new FormatError('it is not a dictionary', root.line);
    const lines = Object.fromEntries(pairsOf(top).map(([key]) => [key.text, key.line]));
    return { file, entries: dictionaryFrom(top), lines };
  });
}

function pairsOf(dictionary: XmlElement): [key: XmlElement, value: XmlElement][] {
  return dictionary.children.flatMap((key, index): [XmlElement, XmlElement][] => {
    if (index % 2 === 1) return [];
    const value = dictionary.children[index + 1];
    if (key.name !== 'key' || !value || value.name === 'key')
      throw new FormatError('a key and its value do not pair up', key.line);
    return [[key, value]];
  });
}

function dictionaryFrom(element: XmlElement): Dictionary {
  return Object.fromEntries(pairsOf(element).map(([key, value]) => [key.text, valueFrom(value)]));
}

function valueFrom(element: XmlElement): Value {
  const { name, text, children, line } = element;
  if (name === 'dict') return dictionaryFrom(element);
  if (name === 'array') return children.map(valueFrom);
  if (name === 'string') return text;
  if (name === 'true' || name === 'false') return name === 'true';
  if (name === 'integer' || name === 'real') return Number(text);
  if (name === 'data' || name === 'date') return NOT_JSON + text.replace(/\s/g, '');
  throw new FormatError('it holds an element that no plist has', line);
}

function fromBinary(bytes: Uint8Array | null): Dictionary {
  let count = 0;
  const convert = (value: unknown): Value => {
    if (++count > MAX_BINARY_VALUES) throw new RangeError('Too many values');
    if (Buffer.isBuffer(value)) return NOT_JSON + value.toString('base64');
    if (value instanceof Date) return NOT_JSON + value.toISOString().replace('.000', '');
    if (Array.isArray(value)) return value.map(convert);
    if (isDictionary(value))
      return Object.fromEntries(Object.entries(value).map(([key, each]) => [key, convert(each)]));
    return typeof value === 'number' || typeof value === 'boolean' ? value : String(value);
  };
  try {
    const buffer = Buffer.from(bytes ?? []);
    checkExpansion(buffer);
    const value = convert(bplist.parseBuffer(buffer)[0]);
    if (isDictionary(value)) return value;
  } catch {
    // The parser's own messages quote the file.
  }
  throw new FormatError('it is a damaged binary plist');
}

/** Objects refer to each other by number, so a few hundred bytes can unfold into more than memory holds. */
function checkExpansion(buffer: Buffer): void {
  const trailer = buffer.subarray(-32);
  const [offsetSize, referenceSize] = [trailer.readUInt8(6), trailer.readUInt8(7)];
  const table = trailer.readUInt32BE(28);
  const pending = [trailer.readUInt32BE(20)];
  for (const object of pending) {
    let at = buffer.readUIntBE(table + object * offsetSize, offsetSize);
    const marker = buffer.readUInt8(at++);
    const referencesPerEntry = { 0xa: 1, 0xd: 2 }[marker >> 4];
    if (!referencesPerEntry) continue;
    let length = marker & 0xf;
    if (length === 0xf) {
      const size = 2 ** (buffer.readUInt8(at++) & 0xf);
      length = buffer.readUIntBE(at, size);
      at += size;
    }
    if (pending.length + length * referencesPerEntry > MAX_BINARY_VALUES) throw new RangeError('Too many values');
    for (let index = 0; index < length * referencesPerEntry; index++)
      pending.push(buffer.readUIntBE(at + index * referenceSize, referenceSize));
  }
}
