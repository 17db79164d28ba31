import { bundlerFor } from '@/lib/metro/bundler';
import { bundleBit } from '@/lib/source/bundles';
import { summaryOf } from '@/lib/source/summary';
import type { Site } from '@/lib/status/finding';
import type { Platform } from '@/lib/status/status';
import type { Analysis } from '../analysis';
import { edgesIn } from './edges';
import { graphOf } from './graph';

type ImportSite = Site & { specifier: string };

/** The imports in an app's bundle that land on `target`. */
export function importersOf(analysis: Analysis, app: string, target: string, platform: Platform): ImportSite[] {
  const { view } = analysis;
  const find = (): ImportSite[] => {
    const bundler = bundlerFor(view, app);
    const bit = bundleBit(bundler.cli, platform);
    const edgesOf = edgesIn(view, app);
    const importing: string[] = [];
    graphOf(analysis, app).loaded.forEach((bundles, file) => {
      if (bundles & bit && edgesOf(file).files.includes(target)) importing.push(file);
    });
    return importing.flatMap((file) =>
      summaryOf(view, file).imports.flatMap(({ specifier, line, bundles }) => {
        const landing = bundles & bit ? bundler.resolve(file, specifier, platform) : null;
        return landing?.kind === 'file' && landing.path === target ? [{ file, line, specifier }] : [];
      }),
    );
  };
  return view.memo(`importers:${app}\0${target}\0${platform}`, find, { byValue: true });
}
