import type { Git } from '@/lib/repo/git';
import { childOf } from '@/lib/repo/paths';
import { summaryOf } from '@/lib/source/summary';
import type { Finding } from '@/lib/status/finding';
import type { Analysis } from '../analysis';
import { graphOf } from '../graph/graph';
import { isAside, manifestsOf } from '../layout/apps';
import type { Past } from '../past/removal';
import type { Judgement } from '../packages/judgement';
import { appsOf, scannedFiles } from '../packages/mentions';
import { unreadSubmodules } from '../packages/unread';
import { swappedStoreFindings } from './advice-findings';
import { bundleFindings } from './bundle-findings';

/** Findings that belong to no one package: above all, whatever could not be read. */
export function repositoryFindings(
  analysis: Analysis,
  judgements: Judgement[],
  past: Past,
  git: Git | null,
): Finding[] {
  return [
    ...(analysis.bundler?.findings() ?? []),
    ...bundleFindings(analysis, judgements),
    ...swappedStoreFindings(analysis, judgements, past),
    ...entryFindings(analysis),
    ...sourceFindings(analysis),
    ...manifestFindings(analysis),
    ...unreadSubmodules(analysis).map(submoduleFinding),
    ...(past.partial ? [historyCutFinding(past)] : []),
    ...(git?.prefix ? [subfolderFinding(git.prefix)] : []),
  ];
}

export function historyCutFinding({ baseline }: Past): Finding {
  return {
    code: 'history-incomplete',
    severity: 'warning',
    message: `This clone is shallow or lacks objects, so packages that were migrated earlier may be missing. What it holds goes back to ${baseline?.slice(0, 10)}.`,
    fix: 'git fetch --unshallow',
  };
}

function subfolderFinding(prefix: string): Finding {
  return {
    code: 'subfolder-scanned',
    severity: 'info',
    message: `Only ${prefix} was scanned. Apps, shared code and node_modules elsewhere in the repository are not seen.`,
    fix: 'shimboard scan "$(git rev-parse --show-toplevel)"',
  };
}

function submoduleFinding(folder: string): Finding {
  return {
    code: 'submodule-not-read',
    severity: 'warning',
    message: `The submodule ${folder} is empty here, so any use in it is not counted.`,
    file: '.gitmodules',
    fix: `Scan a working tree after git submodule update --init. If it holds no app code, add to shimboard.config.json: "exclude": [${JSON.stringify(`${folder}/**`)}]`,
  };
}

function entryFindings(analysis: Analysis): Finding[] {
  return appsOf(analysis).flatMap((app): Finding[] => {
    const { lost } = graphOf(analysis, app);
    if (lost === null) return [];
    const isExpo = app === analysis.layout.expo;
    const outcome = isExpo
      ? 'Every use is judged as if it were loaded.'
      : "Its uses are told from tests and tooling by their files' names alone.";
    return [
      {
        code: 'entry-not-followed',
        severity: isExpo ? 'warning' : 'info',
        message: `The ${isExpo ? 'Expo' : 'legacy'} app's entry point cannot be followed: ${lost}. ${outcome}`,
        file: childOf(app, 'package.json'),
        fix: 'Point "main" at the entry file, and mend any config that could not be evaluated.',
      },
    ];
  });
}

function sourceFindings(analysis: Analysis): Finding[] {
  const isLoaded = (file: string): boolean => appsOf(analysis).some((app) => graphOf(analysis, app).loaded.has(file));
  return scannedFiles(analysis).flatMap((file): Finding[] => {
    const { error, computedImports } = summaryOf(analysis.view, file);
    if (error) {
      const message = `This file cannot be parsed (${error.message.replace(/\.$/, '')}). Whatever looks like an import in it is counted as one.`;
      const fix = `Mend the file, or if it is not app code add it to shimboard.config.json: "exclude": [${JSON.stringify(file)}]`;
      return [{ code: 'file-unparsed', severity: 'warning', message, file, line: error.line, fix }];
    }
    if (!computedImports || !isLoaded(file)) return [];
    const message =
      'What this imports is only known at run time, so it cannot be followed, and Metro refuses it in app code.';
    return computedImports.map((line) => ({
      code: 'import-computed',
      severity: 'warning',
      message,
      file,
      line,
      fix: 'Give each possible module a require of its own.',
    }));
  });
}

function manifestFindings({ view }: Analysis): Finding[] {
  return manifestsOf(view).flatMap(({ damage, file, folder }): Finding[] => {
    if (!damage || isAside(folder)) return [];
    const outcome = damage.repaired ? 'It was read as far as possible.' : 'It was left out.';
    const message = `This is not valid JSON: ${damage.message}. ${outcome}`;
    return [
      {
        code: 'manifest-invalid',
        severity: 'error',
        message,
        file,
        line: damage.line,
        fix: 'Mend the JSON at this line.',
      },
    ];
  });
}
