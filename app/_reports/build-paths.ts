import { projectPath } from '@/app/_ui/paths';
import type { SearchParams } from '@/app/_ui/query';

export function buildPath(slug: string, id: number): string {
  return projectPath(slug, `builds/${id}`);
}

/** Each side is a build's id, or `s` and a series' id. */
export function comparePath(slug: string, a: number | string, b: number | string): string {
  return projectPath(slug, 'builds/compare', { a, b });
}

/** A positive whole number from an address, or else null. */
export function numberIn(value: SearchParams[string]): number | null {
  return typeof value === 'string' && /^[1-9]\d{0,8}$/.test(value) ? Number(value) : null;
}
