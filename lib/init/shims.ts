// What becomes of each tracked package, and the ready-made shims for those that must go.
import { readyShimFor, type ReadyShim } from '@/lib/catalog/ready-shims';
import { memberLabel } from '@/lib/contract/member-label';
import { counted, listed } from '@/lib/input/wording';
import { childOf } from '@/lib/repo/paths';
import { whyItCanStay } from '@/lib/scan/packages/can-stay';
import { judgeAll } from '@/lib/scan/packages/judge';
import { catalogName } from '@/lib/scan/packages/nativeness';
import { fileFor, shimFilesOf, shimNameOf, subjectOf } from '@/lib/shim/files';
import type { NewFile } from '@/lib/shim/ready';
import type { Bridge, Part } from './bridge';

export interface WrittenShim {
  ready: ReadyShim;
  /** Its file, or its folder. */
  target: string;
  mainFile: string;
}

export interface PackagesPart extends Part {
  files: NewFile[];
  shims: WrittenShim[];
  /** The native packages that the bridge installs. */
  kept: string[];
  /** Those that it does not: the shimmed ones, and any that must go and that nothing uses. */
  dropped: string[];
}

export function packagesPart(bridge: Bridge): PackagesPart {
  const { analysis, sdk } = bridge;
  const part: PackagesPart = { files: [], left: [], shims: [], kept: [], dropped: [] };
  const judgements = judgeAll(analysis).filter(({ facts }) => facts.inLegacyApp);
  const unknown: string[] = [];
  for (const { name, facts } of judgements.filter(({ kind }) => kind === 'package')) {
    const catalog = analysis.catalog.lookup(catalogName(analysis, name), sdk);
    const mustGo = whyItCanStay(analysis, name, catalog) === null ? catalog?.mustGo : null;
    const ready = mustGo && readyShimFor(name);
    const isDropped = ready || (mustGo && facts.uses === 0);
    (isDropped ? part.dropped : part.kept).push(name);
    if (ready) addShim(bridge, ready, part);
    else if (mustGo) {
      const state = isDropped
        ? 'Nothing imports it, so it is left out'
        : 'It is installed as it is, so that the app bundles';
      const instead = catalog?.replacements.length ? ` Its replacement is ${catalog.replacements[0]}.` : '';
      part.left.push(`${name} must go. ${mustGo.reason} ${state}.${instead}`);
    } else if (whyItCanStay(analysis, name, catalog) === null) unknown.push(name);
    if (mustGo && catalog?.userData) part.left.push(`${name}: ${catalog.userData.loses} ${catalog.userData.carryOver}`);
  }

  const modules = judgements.filter(({ kind }) => kind === 'module').map(({ name }) => name);
  if (unknown.length > 0)
    part.left.push(`Try in a build what is not known to work under prebuild: ${listed(unknown, 12)}.`);
  if (modules.length > 0) {
    part.left.push(
      `The bridge lacks the app's own ${counted(modules.length, 'native module')}: ${listed(modules, 12)}.`,
    );
  }
  return part;
}

function addShim({ analysis, folder }: Bridge, ready: ReadyShim, part: PackagesPart): void {
  const subject = subjectOf(analysis, ready.package, ready);
  const target = childOf(folder, `shims/${shimNameOf(subject)}`);
  const { files, coverage, notes } = shimFilesOf(analysis, subject, target);
  part.files.push(...files);
  part.shims.push({ ready, target, mainFile: fileFor(subject, target, ready.package) });
  part.left.push(...notes);
  for (const gap of coverage?.gaps ?? []) {
    part.left.push(
      `${ready.package} is blocked until you write ${gap.specifier === ready.package ? memberLabel(gap) : gap.specifier}. ${gap.because}`,
    );
  }
}
