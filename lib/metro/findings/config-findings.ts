import { childOf } from '@/lib/repo/paths';
import type { Finding } from '@/lib/status/finding';
import { NEWEST_SDK } from '@/lib/versions/features';
import { metroConfigOf } from '../config/metro-config';
import { versionsOf } from '../config/toolchain';
import type { Project } from '../project';
import { exoticFindings } from './exotic';
import { failureFinding } from './failure';
import { metroConfigFindings } from './metro-config';
import { siteOf } from './site';
import { tsconfigFindings } from './tsconfig';

export function configFindings(project: Project): Finding[] {
  const sources = [newerSdk, failures, metroConfigFindings, babelFindings, tsconfigFindings, exoticFindings];
  const standing = project.memo('findings', (current) => sources.flatMap((source) => [...source(current)]));
  const reported = [...project.reported].sort(([a], [b]) => (a < b ? -1 : 1));
  return [...standing, ...reported.map(([, finding]) => finding)];
}

function* newerSdk({ view, root, cli }: Project): Iterable<Finding> {
  const { sdk } = versionsOf(view, root, cli);
  if (sdk <= NEWEST_SDK) return;
  yield {
    code: 'sdk-unknown',
    severity: 'warning',
    message: `Expo SDK ${sdk} is newer than this Shimboard knows. Imports were resolved as SDK ${NEWEST_SDK} does it, so a status may be wrong.`,
    ...siteOf(view, childOf(root, 'package.json'), 'expo'),
    fix: 'Update Shimboard. Until then, `shimboard measure` shows where imports lead in a real bundle.',
  };
}

function* failures({ view, root, cli, setup: { babel } }: Project): Iterable<Finding> {
  const { failure } = metroConfigOf(view, root, cli);
  if (failure) yield failureFinding('The Metro config', failure);
  for (const config of babel.configs) {
    if (config.failure) yield failureFinding('The Babel config', config.failure);
  }
}

function* babelFindings(project: Project): Iterable<Finding> {
  for (const { file, notFollowed } of project.setup.babel.configs) {
    for (const name of notFollowed) {
      yield {
        code: 'babel-plugin-not-followed',
        severity: 'info',
        message: `The Babel config uses ${name}, which is not run. Any import that it rewrites is resolved as written.`,
        ...siteOf(project.view, file, name.replace('babel-plugin-', '')),
        fix: "If it redirects native packages, list those under ['module-resolver', { alias: { ... } }] instead.",
      };
    }
  }
}
