// The content-addressed cache. Each run adds one immutable segment, named by its checksum and moved into place whole,
// so processes need no lock, and a damaged segment is simply dropped. A cache that cannot be written is no error.
import { createHash, randomUUID } from 'node:crypto';
import { mkdirSync, readdirSync, readFileSync, renameSync, rmSync, statSync, utimesSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import envPaths from 'env-paths';
import type { DerivedStore } from './view';

export interface CacheLimits {
  /** For one repository. */
  folderBytes: number;
  totalBytes: number;
  segments: number;
}

export const CACHE_LIMITS: CacheLimits = { folderBytes: 64 * 2 ** 20, totalBytes: 512 * 2 ** 20, segments: 24 };
const CODE_VERSION = process.env.SHIMBOARD_CODE_VERSION ?? 'source';
const OWN_FOLDER = /^scan-\w+-[0-9a-f]{16}$/;

export function defaultCacheRoot(): string {
  return process.env.SHIMBOARD_CACHE || envPaths('shimboard', { suffix: '' }).cache;
}

export class Cache implements DerivedStore {
  /** Key to JSON text, oldest first. Values are parsed when asked for. */
  private loaded: Map<string, string> | undefined;
  private readonly unsaved = new Set<string>();
  private readonly segments: string[] = [];
  private readonly folder: string | null;
  private storedBytes = 0;

  /** @param root Null keeps everything in memory. */
  constructor(
    root: string | null,
    repository: string,
    private readonly limits = CACHE_LIMITS,
  ) {
    this.folder = root && join(root, `scan-${CODE_VERSION}-${checksum(repository).slice(0, 16)}`);
  }

  has(key: string): boolean {
    return this.entries.has(key);
  }

  get(key: string): unknown {
    const json = this.entries.get(key);
    return json === undefined ? undefined : JSON.parse(json);
  }

  set(key: string, value: unknown): void {
    this.setJson(key, JSON.stringify(value ?? null));
  }

  setJson(key: string, json: string): void {
    this.entries.set(key, json);
    if (this.folder && !/[\t\n]/.test(key)) this.unsaved.add(key);
  }

  save(): void {
    const { folder } = this;
    if (!folder || this.unsaved.size === 0) return;
    quietly(() => {
      const added = this.linesOf(this.unsaved, this.limits.folderBytes);
      const full =
        this.segments.length >= this.limits.segments || this.storedBytes + added.length > this.limits.folderBytes;
      const replaced = full ? this.segments.splice(0) : [];
      if (full) this.storedBytes = 0;
      const written = this.write(
        folder,
        full ? this.linesOf(this.entries.keys(), this.limits.folderBytes * 0.75) : added,
      );
      for (const segment of replaced) if (segment !== written) rmSync(segment, { force: true });
      this.evictOtherFolders(dirname(folder));
    });
    this.unsaved.clear();
  }

  /** Read on first use. */
  private get entries(): Map<string, string> {
    if (this.loaded) return this.loaded;
    this.loaded = new Map();
    const { folder } = this;
    if (folder) quietly(() => this.load(folder));
    return this.loaded;
  }

  private load(folder: string): void {
    for (const { path, name } of filesOf(folder)) {
      if (name.endsWith('.tmp')) continue;
      quietly(() => {
        const bytes = readFileSync(path);
        if (checksum(bytes) !== name) return rmSync(path, { force: true });
        this.segments.push(path);
        this.storedBytes += bytes.length;
        for (const line of bytes.toString().split('\n')) {
          const tab = line.indexOf('\t');
          if (tab > 0) this.entries.set(line.slice(0, tab), line.slice(tab + 1));
        }
      });
    }
    utimesSync(folder, new Date(), new Date());
  }

  /** The newest of `keys` that fit. */
  private linesOf(keys: Iterable<string>, budget: number): Buffer {
    const lines: string[] = [];
    for (const key of [...keys].reverse()) {
      const line = `${key}\t${this.entries.get(key)}\n`;
      if ((budget -= Buffer.byteLength(line)) < 0) break;
      if (!/[\t\n]/.test(key)) lines.push(line);
    }
    return Buffer.from(lines.reverse().join(''));
  }

  private write(folder: string, bytes: Buffer): string {
    mkdirSync(folder, { recursive: true, mode: 0o700 });
    const draft = join(folder, `${randomUUID()}.tmp`);
    const segment = join(folder, checksum(bytes));
    try {
      writeFileSync(draft, bytes);
      renameSync(draft, segment);
    } finally {
      rmSync(draft, { force: true });
    }
    this.segments.push(segment);
    this.storedBytes += bytes.length;
    return segment;
  }

  /** Other repositories' and other versions' folders go, least recently used first. */
  private evictOtherFolders(root: string): void {
    let room = this.limits.totalBytes - this.storedBytes;
    for (const { path, name } of filesOf(root).reverse()) {
      if (path === this.folder || !OWN_FOLDER.test(name)) continue;
      room -= filesOf(path).reduce((sum, file) => sum + file.size, 0);
      if (room < 0) rmSync(path, { recursive: true, force: true });
    }
  }
}

/** Oldest first. */
function filesOf(folder: string): { path: string; name: string; size: number; time: number }[] {
  const files = readdirSync(folder).flatMap((name) => {
    const path = join(folder, name);
    const stats = statSync(path, { throwIfNoEntry: false });
    return stats ? [{ path, name, size: stats.size, time: stats.mtimeMs }] : [];
  });
  return files.sort((a, b) => a.time - b.time);
}

function checksum(content: string | Buffer): string {
  return createHash('sha1').update(content).digest('hex');
}

function quietly(action: () => void): void {
  try {
    action();
  } catch (error) {
    if (!(error instanceof Error && 'code' in error)) throw error;
  }
}
