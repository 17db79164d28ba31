// What is wrong inside a package's shim.
import { readyShimFor, whyUnwritten } from '@/lib/catalog/ready-shims';
import { memberLabel } from '@/lib/contract/member-label';
import { shellWord } from '@/lib/input/shell-word';
import { sentence } from '@/lib/input/wording';
import type { Resolution } from '@/lib/metro/types';
import { packageNameOf } from '@/lib/repo/manifest';
import { bundleBit } from '@/lib/source/bundles';
import { isSource } from '@/lib/source/parse';
import { summaryOf } from '@/lib/source/summary';
import type { Finding } from '@/lib/status/finding';
import { PLATFORMS } from '@/lib/status/status';
import type { Analysis } from '../analysis';
import type { Judgement } from '../packages/judgement';
import { installFix } from './fixes';
import { onPlatforms } from './platforms';
import { reexportFix, replacementFindings } from './replacement-findings';

export function shimFindings(analysis: Analysis, judgement: Judgement): Finding[] {
  const unreadable = judgement.shim.unreadable.map((file): Finding => ({
    code: 'shim-unknown',
    severity: 'warning',
    message: 'It is unknown what the shim provides, because it cannot be parsed.',
    file,
    line: summaryOf(analysis.view, file).error?.line,
    fix: 'Mend the syntax at this line.',
  }));
  const ofImports = shimFilesOf(judgement).flatMap((file) => [
    ...ownImportFindings(analysis, judgement.name, file),
    ...replacementFindings(analysis, file),
  ]);
  return [...unreadable, ...memberFindings(analysis, judgement), ...ofImports];
}

function memberFindings(analysis: Analysis, judgement: Judgement): Finding[] {
  const { name, shim } = judgement;
  const ready = readyShimFor(name);
  return shim.members.flatMap((member): Finding[] => {
    const label = memberLabel(member);
    const note = member.note ? ` ${sentence(member.note)}` : '';
    if (member.state === 'no-op') {
      return [
        { code: 'shim-no-op', severity: 'info', message: `The shim's ${label} does nothing.`, ...member.sites[0] },
      ];
    }
    if (member.state !== 'missing') return [];
    const because = ready && whyUnwritten(ready, member);
    const message = `The shim lacks ${label}, which is used here.${note}${because ? ` ${because}` : ''}`;
    const skeleton = `# Prints a skeleton with every member in use, ${label} among them`;
    const command = `shimboard shim ${shellWord(name)}${ready ? ' --skeleton' : ''}`;
    const fix = reexportFix(analysis, judgement) ?? `${skeleton}\n${command}`;
    return member.sites.map((site) => ({ code: 'shim-incomplete', severity: 'error', message, ...site, fix }));
  });
}

function shimFilesOf({ shim }: Judgement): string[] {
  const landings: Resolution[] = [
    ...shim.targets,
    ...shim.routes.filter(({ outcome }) => outcome === 'served').map(({ landing }) => landing),
  ];
  const files = new Set(
    landings.flatMap((landing) => (landing.kind === 'file' && isSource(landing.path) ? [landing.path] : [])),
  );
  return [...files];
}

function ownImportFindings(analysis: Analysis, name: string, file: string): Finding[] {
  const bundler = analysis.bundler!;
  return summaryOf(analysis.view, file).imports.flatMap(({ specifier, line, bundles, optional }): Finding[] => {
    const needed = packageNameOf(specifier);
    const lacking = PLATFORMS.filter(
      (platform) =>
        bundles & bundleBit(bundler.cli, platform) && bundler.resolve(file, specifier, platform).kind === 'unresolved',
    );
    if (optional || needed === name || lacking.length === 0) return [];
    const message = `The shim imports "${specifier}", which the Expo app lacks${onPlatforms(lacking)}.`;
    const fix = needed ? installFix(analysis, needed) : 'Correct the path, or add the file.';
    return [{ code: 'shim-dependency-missing', severity: 'error', message, file, line, fix }];
  });
}
