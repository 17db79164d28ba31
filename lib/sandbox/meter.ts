// QuickJS can be interrupted between steps of a script, but not inside a built-in function such as a regular
// expression's. So its WebAssembly is rewritten: every loop burns fuel, and traps when there is none.

/** The name under which the rewritten module exports its fuel, an i32 global. */
export const FUEL = 'fuel';

/** What it starts with: enough for work that a config cannot prolong, such as making and freeing a runtime. */
export const INITIAL_FUEL = 2 ** 31 - 1;

const HEADER_BYTES = 8;
const [GLOBALS, EXPORTS, CODE] = [6, 7, 10];
const [UNREACHABLE, LOOP, IF, END, BR_TABLE, GET, SET] = [0x00, 0x03, 0x04, 0x0b, 0x0e, 0x23, 0x24];
const [CONST, F32_CONST, F64_CONST, LT_S, SUB, SHR_U, EXTENDED] = [0x41, 0x43, 0x44, 0x48, 0x6b, 0x76, 0xfc];
const [MEMORY_COPY, MEMORY_FILL] = [10, 11];
const [I32, NO_RESULT, MUTABLE, GLOBAL_KIND] = [0x7f, 0x40, 1, 3];
/** Copying 2^5 bytes takes about as long as one turn of a loop. */
const BYTES_PER_UNIT_LOG = 5;

/** How many integers follow each opcode. */
const OPERANDS = new Uint8Array(256)
  .fill(1, 0x02, 0x05)
  .fill(1, 0x0c, 0x0e)
  .fill(1, 0x10, 0x11)
  .fill(2, 0x11, 0x12)
  .fill(1, 0x20, 0x25)
  .fill(2, 0x28, 0x3f)
  .fill(1, 0x3f, 0x43);

type Bytes = Uint8Array | number[];

class Reader {
  constructor(
    readonly bytes: Uint8Array,
    public at = 0,
  ) {}

  integer(): number {
    for (let value = 0, shift = 0; ; shift += 7) {
      const byte = this.bytes[this.at++]!;
      value |= (byte & 0x7f) << shift;
      if (byte < 0x80) return value;
    }
  }

  /** A section or a function's body, which starts with its length. */
  sized(): Uint8Array {
    const length = this.integer();
    return this.bytes.subarray(this.at, (this.at += length));
  }
}

/** Knows the instructions of the pinned QuickJS build, which imports no global. */
export function metered(wasm: Uint8Array): Uint8Array<ArrayBuffer> {
  const reader = new Reader(wasm, HEADER_BYTES);
  const parts: Bytes[] = [wasm.subarray(0, HEADER_BYTES)];
  const newGlobal = [I32, MUTABLE, CONST, ...integer(INITIAL_FUEL), END];
  let fuel = 0;
  while (reader.at < wasm.length) {
    const id = reader.integer();
    let section = reader.sized();
    if (id === GLOBALS) {
      fuel = new Reader(section).integer();
      section = appended(section, [newGlobal, newGlobal]);
    } else if (id === EXPORTS) {
      section = appended(section, [[FUEL.length, ...Buffer.from(FUEL), GLOBAL_KIND, ...integer(fuel)]]);
    } else if (id === CODE) {
      section = meteredCode(section, integer(fuel), integer(fuel + 1));
    }
    parts.push([id, ...integer(section.length)], section);
  }
  return joined(parts);
}

function meteredCode(section: Uint8Array, fuel: number[], length: number[]): Uint8Array {
  const burn = (amount: number[]) => [GET, ...fuel, ...amount, SUB, SET, ...fuel];
  const check = [GET, ...fuel, CONST, 0, LT_S, IF, NO_RESULT, UNREACHABLE, END];
  const perTurn = Uint8Array.from([...burn([CONST, 1]), ...check]);
  const cost = [GET, ...length, CONST, BYTES_PER_UNIT_LOG, SHR_U];
  const perCopy = Uint8Array.from([SET, ...length, ...burn(cost), ...check, GET, ...length]);
  const reader = new Reader(section);
  const bodies = Array.from({ length: reader.integer() }, () => reader.sized());
  // The largest function is the interpreter, which counts its own steps and must stay fast.
  const largest = Math.max(...bodies.map((body) => body.length));
  const rewritten = bodies.map((body) => (body.length === largest ? body : meteredBody(body, perTurn, perCopy)));
  return joined([integer(bodies.length), ...rewritten.flatMap((body) => [integer(body.length), body])]);
}

function meteredBody(body: Uint8Array, perTurn: Uint8Array, perCopy: Uint8Array): Uint8Array {
  const reader = new Reader(body);
  let skipped = 2 * reader.integer();
  let { at } = reader;
  const parts: Bytes[] = [];
  let copied = 0;
  while (at < body.length) {
    for (; skipped > 0; skipped--) while (body[at++]! >= 0x80);
    const opcode = body[at++]!;
    skipped = OPERANDS[opcode]!;
    if (opcode === LOOP) {
      skipped = 0;
      parts.push(body.subarray(copied, (copied = ++at)), perTurn);
    } else if (opcode === BR_TABLE) {
      reader.at = at;
      skipped = reader.integer() + 1;
      at = reader.at;
    } else if (opcode === F32_CONST || opcode === F64_CONST) {
      at += opcode === F32_CONST ? 4 : 8;
    } else if (opcode === EXTENDED) {
      const operation = body[at++];
      skipped = operation === MEMORY_COPY ? 2 : operation === MEMORY_FILL ? 1 : 0;
      if (skipped > 0) parts.push(body.subarray(copied, (copied = at - 2)), perCopy);
    }
  }
  return copied === 0 ? body : joined([...parts, body.subarray(copied)]);
}

function appended(section: Uint8Array, entries: number[][]): Uint8Array {
  const reader = new Reader(section);
  return joined([integer(reader.integer() + entries.length), section.subarray(reader.at), ...entries]);
}

function integer(value: number): number[] {
  return value < 0x80 ? [value] : [(value & 0x7f) | 0x80, ...integer(value >>> 7)];
}

function joined(parts: Bytes[]): Uint8Array<ArrayBuffer> {
  const bytes = new Uint8Array(parts.reduce((sum, part) => sum + part.length, 0));
  let at = 0;
  for (const part of parts) {
    bytes.set(part, at);
    at += part.length;
  }
  return bytes;
}
