import { createReadStream } from 'node:fs';
import { mkdir, rename, rm, writeFile } from 'node:fs/promises';
import { dirname } from 'node:path';
import { InputError, messageOf } from '@/lib/input/input-error';
import { directoryFile, loadDirectory, type Directory } from './directory';
import { parseDirectory } from './directory-formats';

const UPSTREAM = 'https://raw.githubusercontent.com/react-native-community/directory/main';
export const DIRECTORY_URLS = [`${UPSTREAM}/react-native-libraries.json`, `${UPSTREAM}/assets/check-data.json`];

const MAX_MEGABYTES = 32;
const TIMEOUT_MS = 60_000;

const isUrl = (source: string): boolean => /^https?:\/\//i.test(source);

/** A URL without the parts that can hold a secret. */
const shown = (source: string): string => (isUrl(source) ? source.replace(/(?<=\/\/)[^/]*@|\?.*/g, '') : source);

async function open(source: string): Promise<AsyncIterable<Uint8Array>> {
  if (!isUrl(source)) return createReadStream(source);
  const { username, password } = new URL(source);
  if (username || password) throw new Error('a URL cannot hold a password; download the file and pass its path');
  const response = await fetch(source, { signal: AbortSignal.timeout(TIMEOUT_MS) });
  if (response.ok && response.body) return response.body as AsyncIterable<Uint8Array>;
  await response.body?.cancel();
  throw new Error(`the server answered ${response.status}`);
}

async function read(source: string): Promise<Uint8Array> {
  try {
    const chunks: Uint8Array[] = [];
    let size = 0;
    for await (const chunk of await open(source)) {
      size += chunk.length;
      if (size > MAX_MEGABYTES * 2 ** 20) throw new Error(`it is larger than ${MAX_MEGABYTES} MB`);
      chunks.push(chunk);
    }
    return Buffer.concat(chunks);
  } catch (error) {
    // Fetch says only "fetch failed", and keeps the reason in its cause.
    const cause = error instanceof Error && error.cause ? error.cause : error;
    throw new InputError(`Could not read ${shown(source)}: ${messageOf(cause) || messageOf(error)}`);
  }
}

/** Through a rename, so that a scan never reads half a file. */
async function store(file: string, directory: Directory): Promise<void> {
  const draft = `${file}.${process.pid}.tmp`;
  try {
    await mkdir(dirname(file), { recursive: true, mode: 0o700 });
    await writeFile(draft, JSON.stringify(directory));
    await rename(draft, file);
  } catch (error) {
    await rm(draft, { force: true }).catch(() => {});
    throw new InputError(`Could not write ${file}: ${messageOf(error)}`);
  }
}

/** Lays the facts of each URL or file over those stored. If any source is bad, nothing changes. */
export async function updateDirectory(sources: string[], dataDir?: string): Promise<{ file: string; loaded: number }> {
  const packages = new Map(Object.entries(loadDirectory(dataDir)?.packages ?? {}));
  const loaded = new Set<string>();
  for (const source of sources) {
    for (const [name, facts] of parseDirectory(await read(source), shown(source))) {
      packages.set(name, { ...packages.get(name), ...facts });
      loaded.add(name);
    }
  }
  const file = directoryFile(dataDir);
  await store(file, { formatVersion: 1, updatedAt: new Date().toISOString(), packages: Object.fromEntries(packages) });
  return { file, loaded: loaded.size };
}
