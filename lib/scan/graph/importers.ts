import { bundlerFor } from '@/lib/metro/bundler';
import { bundleBit } from '@/lib/source/bundles';
import { summaryOf } from '@/lib/source/summary';
import type { Site } from '@/lib/status/finding';
import type { Platform } from '@/lib/status/status';
import type { Analysis } from '../analysis';
import { edgesOf } from './edges';
import { graphOf } from './graph';

type ImportSite = Site & { specifier: string };

/** The imports in an app's bundle that land on `target`. */
export function importersOf(analysis: Analysis, app: string, target: string, platform: Platform): ImportSite[] {
  const { view } = analysis;
  const find = (): ImportSite[] => {
    const bundler = bundlerFor(view, app);
    const bit = bundleBit(bundler.cli, platform);
    return (importingFiles(analysis, app, platform).get(target) ?? []).flatMap((file) =>
      summaryOf(view, file).imports.flatMap(({ specifier, line, bundles }) => {
        const landing = bundles & bit ? bundler.resolve(file, specifier, platform) : null;
        return landing?.kind === 'file' && landing.path === target ? [{ file, line, specifier }] : [];
      }),
    );
  };
  return view.memo(`importers:${app}\0${target}\0${platform}`, find, { byValue: true });
}

function importingFiles(analysis: Analysis, app: string, platform: Platform): Map<string, string[]> {
  const { view } = analysis;
  return view.memo(`importing-files:${app}\0${platform}`, () => {
    const bit = bundleBit(bundlerFor(view, app).cli, platform);
    const index = new Map<string, string[]>();
    for (const [file, bundles] of graphOf(analysis, app).loaded) {
      for (const target of bundles & bit ? edgesOf(view, app, file, false)[platform] : []) {
        const importers = index.get(target);
        if (!importers) index.set(target, [file]);
        else if (importers.at(-1) !== file) importers.push(file);
      }
    }
    return index;
  });
}
