// Asks the config's `resolveRequest` what it would do with a specifier, without resolving anything.
import { childOf } from '@/lib/repo/paths';
import { mounted } from '@/lib/sandbox/mount';
import type { Project } from '../project';
import { callConfig } from './request-call';

/** For each platform: the specifier that the function passes on, its own result, or null where it does more than that. */
interface Rehearsal {
  ios: unknown;
  android: unknown;
  readsImporter: boolean;
}

/** @param importer Null for no file in particular. */
export function rehearse(project: Project, importer: string | null, specifier: string): Rehearsal {
  return project.memo(`rehearsal:${importer}\0${specifier}`, (current) => {
    const answer = callConfig(current, 'dryRun', [specifier, mounted(importer ?? anyFile(current))], null);
    return rehearsalOf('value' in answer ? answer.value : null);
  });
}

function anyFile({ root }: Project): string {
  return childOf(root, 'index.js');
}

function rehearsalOf(value: unknown): Rehearsal {
  const [ios, android, readsImporter] = Array.isArray(value) ? (value as unknown[]) : [];
  return { ios, android, readsImporter: readsImporter === true };
}
