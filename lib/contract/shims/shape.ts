// What a module exports, as plain data that depends on its text alone. Shapes refer to each other by index.

export type Body = 'written' | 'empty' | 'throws' | 'unwritten';

export type Origin =
  | { kind: 'object' }
  | { kind: 'function'; body: Body }
  /** A string, number, array and so on: it exists, and its members are JavaScript's. */
  | { kind: 'data' }
  | { kind: 'nullish' }
  /** A skeleton's placeholder. */
  | { kind: 'unwritten' }
  | { kind: 'module'; specifier: string; interop: boolean }
  | { kind: 'member'; of: number; name: string; reexport?: true }
  /** Every export of a module but its default. */
  | { kind: 'star'; of: number }
  | { kind: 'either'; options: number[] }
  | { kind: 'unknown'; because: string };

/** Members can be added to a value of any origin. */
export type Shape = Origin & {
  members?: [string, number][];
  /** Values whose members it also has: spreads, base classes and `export *`. */
  includes?: number[];
  /** Why it may have members that are not listed. */
  open?: string;
};

export interface ModuleShape {
  shapes: Shape[];
  exports: number;
  format: 'esm' | 'commonjs';
}

export class ShapeTable {
  readonly shapes: Shape[] = [];
  private readonly lateMembers = new Map<string, number>();

  add(shape: Shape): number {
    return this.shapes.push(shape) - 1;
  }

  unknown(because: string): number {
    return this.add({ kind: 'unknown', because });
  }

  /** A value that is later set is what counts, not the null that stood in for it. */
  either(options: number[]): number {
    const real = [...new Set(options)].filter((id) => this.shapes[id]!.kind !== 'nullish');
    if (real.length > 1) return this.add({ kind: 'either', options: real });
    return real[0] ?? this.add({ kind: 'nullish' });
  }

  member(of: number, name: string): number {
    const key = `${of} ${name}`;
    if (!this.lateMembers.has(key)) this.lateMembers.set(key, this.add({ kind: 'member', of, name }));
    return this.lateMembers.get(key)!;
  }

  /** What `id` refers to, as far as this file has said so far. */
  settled(id: number): number {
    const shape = this.shapes[id]!;
    const own =
      shape.kind === 'member' && this.shapes[this.settled(shape.of)]!.members?.find(([key]) => key === shape.name);
    return own ? own[1] : id;
  }

  /** A null name is a computed key. */
  set(target: number, name: string | null, value: number): void {
    if (name === null) return this.open(target, 'it has a computed key');
    const members = (this.shapes[this.settled(target)]!.members ??= []);
    const known = members.find(([key]) => key === name);
    if (known) known[1] = this.either([known[1], value]);
    else members.push([name, value]);
  }

  include(target: number, source: number): void {
    (this.shapes[this.settled(target)]!.includes ??= []).push(source);
  }

  open(target: number, because: string): void {
    this.shapes[this.settled(target)]!.open ??= because;
  }
}
