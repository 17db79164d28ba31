import { createHash } from 'node:crypto';

/** The id that git gives this content, so that a file on disk shares cache entries with its committed twin. */
export function blobId(bytes: Uint8Array): string {
  return createHash('sha1').update(`blob ${bytes.length}\0`).update(bytes).digest('hex');
}
