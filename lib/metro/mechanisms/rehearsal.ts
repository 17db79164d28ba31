// Asks the config's `resolveRequest` what it would do with a specifier, without resolving anything.
import { childOf } from '@/lib/repo/paths';
import { mounted } from '@/lib/sandbox/mount';
import type { Project } from '../project';
import { contextOf } from '../resolver/context';
import { babelRunsCode, rewriteWithBabel } from './babel-alias';
import { callConfig } from './request-call';

/** For each platform: the specifier that the function passes on, its own result, or null where it does more than that. */
interface Rehearsal {
  ios: unknown;
  android: unknown;
  readsImporter: boolean;
}

/** Entering the sandbox costs more than a typical call, so specifiers that are known beforehand go in together. */
const BATCH = 250;
const foreseen = new WeakMap<Project, Map<string, Rehearsal>>();

/** @param importer Null for no file in particular. */
export function rehearse(project: Project, importer: string | null, specifier: string): Rehearsal {
  return (
    (importer === null ? foreseen.get(project)?.get(specifier) : null) ??
    project.memo(`rehearsal:${importer}\0${specifier}`, (current) => {
      const answer = callConfig(current, 'rehearse', [specifier, mounted(importer ?? anyFile(current))], null);
      return rehearsalOf(specifier, 'value' in answer ? answer.value : null);
    })
  );
}

export function foresee(project: Project, specifiers: ReadonlySet<string>): void {
  if (!project.setup.settings.hasResolveRequest || specifiers.size < BATCH) return;
  const context = contextOf(project, 'ios');
  const importer = anyFile(project);
  const rewritten = babelRunsCode(project)
    ? [...specifiers]
    : [...specifiers].map((specifier) => rewriteWithBabel(context, importer, specifier).to);
  const pending = [...new Set(rewritten.filter((each) => typeof each === 'string'))];
  const known = new Map<string, Rehearsal>();
  foreseen.set(project, known);
  while (pending.length > 0) {
    const batch = pending.splice(0, BATCH);
    const answer = callConfig(project, 'rehearseAll', [batch, mounted(importer)], null);
    const values = 'value' in answer ? answer.value : null;
    // What stopped the config may be an import that the app never loads. It starts afresh when it is next asked.
    if (!Array.isArray(values)) return project.sandboxOf(null)?.dispose();
    batch.forEach((specifier, index) => known.set(specifier, rehearsalOf(specifier, values[index])));
  }
}

function anyFile({ root }: Project): string {
  return childOf(root, 'index.js');
}

function rehearsalOf(specifier: string, value: unknown): Rehearsal {
  if (value === 0) return { ios: specifier, android: specifier, readsImporter: false };
  const [ios, android, readsImporter] = Array.isArray(value) ? (value as unknown[]) : [];
  return { ios, android, readsImporter: readsImporter === true };
}
