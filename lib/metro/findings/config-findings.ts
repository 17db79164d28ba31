import type { Finding } from '@/lib/status/finding';
import { metroConfigOf } from '../config/metro-config';
import type { Project } from '../project';
import { siteOf } from '../redirects';
import { exoticFindings } from './exotic';
import { failureFinding } from './failure';
import { metroConfigFindings } from './metro-config';
import { tsconfigFindings } from './tsconfig';

export function configFindings(project: Project): Finding[] {
  const sources = [failures, metroConfigFindings, babelFindings, tsconfigFindings, exoticFindings];
  const standing = project.memo('findings', (current) => sources.flatMap((source) => [...source(current)]));
  const incidents = [...project.incidents].sort(([a], [b]) => (a < b ? -1 : 1));
  return [...standing, ...incidents.map(([, finding]) => finding)];
}

function* failures({ view, root, cli, setup: { babel } }: Project): Iterable<Finding> {
  const { failure } = metroConfigOf(view, root, cli);
  if (failure) yield failureFinding('The Metro config', failure);
  for (const config of [...babel.everywhere, ...babel.nearest]) {
    if (config.failure) yield failureFinding('The Babel config', config.failure);
  }
}

function* babelFindings(project: Project): Iterable<Finding> {
  const { everywhere, nearest } = project.setup.babel;
  for (const { file, notFollowed } of [...everywhere, ...nearest]) {
    for (const name of notFollowed) {
      yield {
        code: 'babel-plugin-not-followed',
        severity: 'info',
        message: `The Babel config uses ${name}, which is not run. Any import that it rewrites is resolved as written.`,
        ...siteOf(project, file, name.replace('babel-plugin-', '')),
        fix: "If it redirects native packages, list those under ['module-resolver', { alias: { ... } }] instead.",
      };
    }
  }
}
