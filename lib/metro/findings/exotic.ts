import { lineOf } from '@/lib/input/lines';
import { readManifest } from '@/lib/repo/manifest';
import { childOf, ROOT } from '@/lib/repo/paths';
import type { Finding } from '@/lib/status/finding';
import type { Project } from '../project';

const EXOTIC = /^(?![ \t]*(?:#|\/\/)).*(?:EXPO_USE_EXOTIC|mode: *['"]exotic['"])/m;
const SETS_VARIABLES =
  /^(?:\.env.*|\.xcode\.env.*|package\.json|eas\.json|Makefile|Dockerfile|Fastfile|.*\.(?:sh|ya?ml))$/;
const LOCKFILE = /lock/;

export function* exoticFindings({ view, root, setup }: Project): Iterable<Finding> {
  if (!readManifest(view, root)?.installs.expo || !setup.features.tsconfigPaths) return;
  const inApp = ['ios', 'scripts', 'fastlane', '.eas/workflows'].map((name) => childOf(root, name));
  const folders = [root, ...inApp, ROOT, 'scripts', '.github/workflows', '.circleci'];
  const named = (folder: string) =>
    view.list(folder).filter((name) => SETS_VARIABLES.test(name) && !LOCKFILE.test(name));
  const files = folders.flatMap((folder) => named(folder).map((name) => childOf(folder, name)));
  for (const file of new Set([...files, ...(setup.configFile ? [setup.configFile] : [])])) {
    const line = view.derive('exotic-line', file, (text) => (/exotic/i.test(text) && lineOf(text, EXOTIC)) || 0);
    if (!line) continue;
    yield {
      code: 'exotic-leftover',
      severity: 'info',
      message: 'EXPO_USE_EXOTIC does nothing from Expo SDK 50 on, so it no longer speeds up the bundle.',
      file,
      line,
      fix: 'Remove the setting from this line.',
    };
  }
}
