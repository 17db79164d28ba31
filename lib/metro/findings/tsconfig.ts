import { inFolder } from '@/lib/input/shell-word';
import { parentOf } from '@/lib/repo/paths';
import type { Finding } from '@/lib/status/finding';
import { PLATFORMS } from '@/lib/status/status';
import { SKIP_REASONS, type TsconfigPaths } from '../config/tsconfig';
import { pasteable, snippetFor } from '../form/snippet';
import { lookUp } from '../mechanisms/tsconfig-paths';
import type { Project } from '../project';
import { contextOf } from '../resolver/context';
import { UNCACHED } from '../resolver/resolve';
import { siteOf } from './site';

const SKIPPED = { code: 'tsconfig-paths-skipped', severity: 'warning' } as const;
const INSTALL_TYPESCRIPT = 'npx expo install typescript -- --save-dev';
const SWITCH_ON = 'In the Expo config: "experiments": { "tsconfigPaths": true }';
const WHOLE_NAME = /^[@\w][\w@./-]{0,120}$/;

export function* tsconfigFindings(project: Project): Iterable<Finding> {
  const { view, setup } = project;
  const { tsconfig } = setup;
  if (!tsconfig) return;
  const { file, paths, skipped, fault, unseen } = tsconfig;
  if (skipped === 'syntax-error' && fault) {
    const effect = setup.features.ownTsconfigReader ? 'drops its paths without a word' : 'fails to start';
    yield {
      code: 'tsconfig-invalid',
      severity: 'error',
      message: `${fault.file} does not parse (${fault.message}), so Expo CLI ${effect}.`,
      file: fault.file,
      line: fault.line,
      fix: 'Mend the syntax at this line.',
    };
  } else if (unseen && skipped !== 'switched-off') {
    yield {
      ...SKIPPED,
      message: `The app's tsconfig extends ${unseen}, which Metro does not see. Expo CLI leaves it out, or stops with "Failed to collapse".`,
      file: unseen,
      fix: pasteable(snippetFor(project, { watchFolders: [parentOf(unseen)] })),
    };
  } else if (skipped && paths.length > 0) {
    const fix = skipped === 'no-typescript' ? inFolder(project.root, INSTALL_TYPESCRIPT) : SWITCH_ON;
    const message = `Expo CLI passes over these paths without a word, because ${SKIP_REASONS[skipped]}.`;
    yield { ...SKIPPED, message, ...siteOf(view, file, 'paths'), fix };
  } else if (!skipped) yield* missingTargets(project, tsconfig);
}

/** A pattern whose folder is absent is as often generated or left over, so only whole names are reported. */
function* missingTargets(project: Project, tsconfig: TsconfigPaths): Iterable<Finding> {
  for (const [key] of tsconfig.paths.filter(([each]) => WHOLE_NAME.test(each))) {
    const results = PLATFORMS.map((platform) => lookUp(contextOf(project, platform, UNCACHED), tsconfig, key));
    const missing = results.find((result) => result && !result.resolution)?.path;
    if (missing === undefined) continue;
    yield {
      ...SKIPPED,
      message: `Metro sees no file at ${missing}, so Expo CLI passes over the path for ${key} without a word.`,
      ...siteOf(project.view, tsconfig.file, key),
      fix: `Create ${missing} inside projectRoot or watchFolders, or correct the path.`,
    };
  }
}
