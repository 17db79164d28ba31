// No installed package runs in the sandbox. What a config takes from one is unknown, and turns into this mark when
// it is used as text, so that a path built from it is known to be unknown too.
import { isRecord } from '@/lib/repo/manifest';

const MARK = /\uE000([^\uE001]*)\uE001/;
const PACKAGE_NAME = /^(?:@[\w.-]{1,100}\/)?[\w.-]{1,100}$/;

export function unknownMark(packageName: string): string {
  return `\uE000${packageName}\uE001`;
}

/** The package that an evaluated value depends on, or null when the value is known. */
export function unknownSource(value: unknown): string | null {
  if (typeof value === 'string' && !value.includes('\uE000')) return null;
  const source = typeof value === 'string' ? MARK.exec(value)?.[1] : isRecord(value) ? value.$unknown : undefined;
  if (typeof source !== 'string') return null;
  return isPackageName(source) ? source : 'a package';
}

export function isUnknown(value: unknown): boolean {
  return unknownSource(value) !== null;
}

export function isPackageName(value: unknown): value is string {
  return typeof value === 'string' && PACKAGE_NAME.test(value);
}
