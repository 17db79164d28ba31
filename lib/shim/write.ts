// Creates files in a repository, and adds lines to its configs. It replaces nothing.
import { isUtf8 } from 'node:buffer';
import { existsSync, lstatSync, mkdirSync, readFileSync, realpathSync, writeFileSync } from 'node:fs';
import { dirname, isAbsolute, join, relative, resolve, sep } from 'node:path';
import { InputError, messageOf } from '@/lib/input/input-error';
import type { Snippet } from '@/lib/metro/types';

const BYTE_ORDER_MARK = '\uFEFF';

/** `path` as the repository names it. */
export function pathInRepository(root: string, path: string): string {
  const inner = relative(realLocation(resolve(root)), realLocation(resolve(path)));
  if (inner.split(sep)[0] === '..' || isAbsolute(inner)) throw new InputError(`${path} is outside the repository.`);
  return inner.split(sep).join('/') || '.';
}

/** Creates the files, or none of them. @param advice What to do when one exists. */
export function writeNewFiles(
  root: string,
  files: { path: string; code: string | Uint8Array }[],
  advice: string,
): void {
  for (const { path } of files) {
    pathInRepository(root, join(root, path));
    if (isTaken(join(root, path))) throw new InputError(`${path} already exists. ${advice}`);
  }
  for (const { path, code } of files) attempt(path, () => create(join(root, path), code));
}

/** Whether the lines were added. When they were not, a person has to place them. */
export function writeConfig(root: string, { file, edited, placement }: Snippet): boolean {
  const path = join(root, file);
  pathInRepository(root, path);
  if (edited === null || (placement === 'create') === isTaken(path)) return false;
  if (placement === 'create') {
    attempt(file, () => create(path, edited));
    return true;
  }
  const before = readFileSync(path);
  // Writing UTF-8 would ruin a file in another encoding.
  if (before.includes(0) || !isUtf8(before)) return false;
  const mark = before.toString().startsWith(BYTE_ORDER_MARK) ? BYTE_ORDER_MARK : '';
  const text = before.includes('\r\n') ? edited.replaceAll('\n', '\r\n') : edited;
  attempt(file, () => writeFileSync(path, mark + text));
  return true;
}

function create(path: string, text: string | Uint8Array): void {
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, text, { flag: 'wx' });
}

function attempt(path: string, write: () => void): void {
  try {
    write();
  } catch (error) {
    throw new InputError(`${path} could not be written: ${messageOf(error)}`);
  }
}

/** A dangling symlink takes a name too. */
function isTaken(path: string): boolean {
  try {
    return Boolean(lstatSync(path));
  } catch {
    return false;
  }
}

/** A symlink in a repository could lead a write out of it. */
function realLocation(path: string): string {
  const parent = dirname(path);
  return existsSync(path) || parent === path ? realpathSync(path) : join(realLocation(parent), relative(parent, path));
}
