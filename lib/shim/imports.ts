import type { ImportSite } from '@/lib/contract/callers/loads';
import { packageNameOf } from '@/lib/repo/manifest';
import type { Analysis } from '@/lib/scan/analysis';
import { scannedFiles } from '@/lib/scan/packages/mentions';
import { usesOf } from '@/lib/scan/packages/uses';
import { summaryOf } from '@/lib/source/summary';

/** The uses that name the package, whether or not the Expo app loads them yet. */
export function importsOfPackage(analysis: Analysis, name: string): ImportSite[] {
  const uses = usesOf(analysis, name);
  // A file that no entry point reaches is often a tool's, such as a test set-up that imports the package's mock.
  const tracked = uses.some(({ stray }) => !stray)
    ? uses.filter(({ stray, specifier }) => !stray || specifier === name)
    : uses;
  // A package that is not known to be native has no uses on record, and can be given a shim all the same.
  const imports = tracked.length > 0 ? tracked : productionImports(analysis);
  return imports.filter(({ specifier }) => packageNameOf(specifier) === name);
}

function productionImports(analysis: Analysis): ImportSite[] {
  return scannedFiles(analysis).flatMap((file) =>
    summaryOf(analysis.view, file).imports.flatMap(({ specifier, line, bundles }) =>
      bundles ? { file, line, specifier } : [],
    ),
  );
}
