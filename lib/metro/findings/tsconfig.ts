import type { Finding } from '@/lib/status/finding';
import { PLATFORMS } from '@/lib/status/status';
import { SKIP_REASONS, tsconfigPaths } from '../mechanisms/tsconfig-paths';
import type { Project } from '../project';
import { siteOf } from '../redirects';
import { contextOf } from '../resolver/context';

const FIXES = {
  'no-typescript': 'npx expo install typescript -- --save-dev',
  'switched-off': 'In the Expo config: "experiments": { "tsconfigPaths": true }',
};

export function* tsconfigFindings(project: Project): Iterable<Finding> {
  const { tsconfig } = project.setup;
  if (!tsconfig || tsconfig.paths.length === 0) return;
  const finding = { code: 'tsconfig-paths-skipped', severity: 'warning' } as const;
  if (tsconfig.skipped) {
    const message = `Expo CLI passes over these paths without a word, because ${SKIP_REASONS[tsconfig.skipped]}.`;
    yield { ...finding, message, ...siteOf(project, tsconfig.file, 'paths'), fix: FIXES[tsconfig.skipped] };
    return;
  }
  // A pattern whose folder is absent is as often generated or left over, so only whole names are reported.
  for (const [key] of tsconfig.paths.filter(([each]) => /^[@\w][\w@./-]{0,120}$/.test(each))) {
    const aims = PLATFORMS.map((platform) => tsconfigPaths.aim(contextOf(project, platform), project.root, key));
    const target = aims.find((aim) => aim && !aim.outcome)?.target;
    if (!target || !('path' in target)) continue;
    yield {
      ...finding,
      message: `Metro sees no file at ${target.path}, so Expo CLI passes over the path for ${key} without a word.`,
      ...siteOf(project, tsconfig.file, key),
      fix: `Create ${target.path} inside projectRoot or watchFolders, or correct the path.`,
    };
  }
}
