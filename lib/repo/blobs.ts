import type { Git } from './git';
import { MAX_FILE_BYTES } from './tree';

/** Reads blobs in one git process. A missing or oversized one gives null. */
export async function* streamBlobs(git: Git, ids: readonly string[]): AsyncGenerator<[string, Buffer | null]> {
  if (ids.length === 0) return;
  const child = git.spawn(['cat-file', '--batch', '--buffer']);
  child.stderr.resume();
  child.stdin.end(ids.join('\n') + '\n');
  let header = '';
  let body: { id: string; size: number; left: number; parts: Buffer[] } | null = null;
  for await (const chunk of child.stdout as AsyncIterable<Buffer>) {
    let offset = 0;
    while (offset < chunk.length) {
      if (body) {
        const part = chunk.subarray(offset, offset + body.left);
        offset += part.length;
        body.left -= part.length;
        if (body.size <= MAX_FILE_BYTES) body.parts.push(part);
        if (body.left > 0) continue;
        yield [body.id, body.size <= MAX_FILE_BYTES ? Buffer.concat(body.parts, body.size) : null];
        body = null;
        continue;
      }
      const end = chunk.indexOf(10, offset);
      header += chunk.toString('latin1', offset, end === -1 ? chunk.length : end);
      if (end === -1) break;
      offset = end + 1;
      const [id = '', , size] = header.split(' ');
      header = '';
      if (size === undefined) yield [id, null];
      else body = { id, size: Number(size), left: Number(size) + 1, parts: [] };
    }
  }
}
