// Each fixture is a small workspace, the lockfile that a real package manager wrote for it, and the node_modules that
// it made. `docs/resolution.md` says how they were recorded.
import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { installedPackage } from '@/lib/install/installed';
import { viewOf } from '../support/view';

const FOLDER = new URL('../fixtures/installs/', import.meta.url);

/** Yarn 1 counts peers as votes for the root, and its lockfile does not record them. */
const UNKNOWABLE = ['yarn-1 peers-reversed react'];

const installs = readdirSync(FOLDER).flatMap((file) =>
  Object.entries<{ files: Record<string, never>; layout: Record<string, Record<string, string>> }>(
    JSON.parse(readFileSync(new URL(file, FOLDER), 'utf8')),
  ).map(([workspace, recorded]) => ({ title: `${file.replace('.json', '')} ${workspace}`, ...recorded })),
);

test.each(installs)('a commit has the packages that $title installs', ({ title, files, layout }) => {
  const view = viewOf(files);
  const names = new Set(Object.values(layout).flatMap((held) => Object.keys(held)));
  const [real, ours] = [{}, {}];
  for (const [folder, held] of Object.entries(layout)) {
    const { dependencies = {} } = files[folder === '.' ? 'package.json' : `${folder}/package.json`];
    for (const name of [...names].filter((each) => !UNKNOWABLE.includes(`${title} ${each}`))) {
      const found = installedPackage(view, folder, name);
      const answers = [held[name] ?? layout['.'][name], found && `${found.name}@${found.version} ${found.path}`];
      // Which copy a workspace gets of a package that it does not declare is not worked out, only that it gets one.
      const exact = name in dependencies || folder === '.';
      [real[`${folder}: ${name}`], ours[`${folder}: ${name}`]] = answers.map((each) =>
        exact ? (each ?? null) : Boolean(each),
      );
    }
  }
  expect(ours).toEqual(real);
});
