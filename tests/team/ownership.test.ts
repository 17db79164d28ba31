import { describe, expect, it } from 'vitest';
import { scanSchema } from '@/lib/scan/schema';
import { addEngineers, listEngineers } from '@/lib/store/team/engineers';
import { refreshOwnership } from '@/lib/store/team/ownership';
import { listCandidates, listSuggestions } from '@/lib/store/team/suggestions';
import { isBot } from '@/lib/team/owners/bots';
import { readCodeowners } from '@/lib/team/owners/codeowners';
import { readMailmap } from '@/lib/team/owners/mailmap';
import { studyOwnership } from '@/lib/team/owners/study';
import { useScratchDatabase } from '../support/database';
import { gitRepo } from '../support/git-repo';
import { scratchFolder } from '../support/scratch';
import { viewOf } from '../support/view';
import { LEAD, teamProject } from './project';

useScratchDatabase();

function scanWith(commit: string | null, callers: Record<string, string[]>) {
  const packages = Object.entries(callers).map(([name, files]) => ({
    name,
    status: 'pending',
    findings: [],
    uses: files.map((file) => ({ file, line: 1, specifier: name, ios: null, android: null })),
  }));
  return scanSchema.parse({ formatVersion: 1, commit, packages, findings: [] });
}

const by = (letter: string) => ({ author: `Engineer ${letter} <${letter.toLowerCase()}@example.com>` });

describe('CODEOWNERS', () => {
  const owners = (text: string, path: string) =>
    readCodeowners(viewOf({ '.github/CODEOWNERS': text }))(path).flatMap((rule) => rule.owners);

  it.each([
    ['*', 'src/.hidden/a.js', true],
    ['*.js', 'src/a.js', true],
    ['*.js', 'src/a.ts', false],
    ['apps/', 'x/apps/y/a.js', true],
    ['apps/', 'apps', false],
    ['/apps/', 'x/apps/a.js', false],
    ['/apps', 'apps/y/a.js', true],
    ['src/app', 'x/src/app/a.js', false],
    ['docs/*', 'docs/a.md', true],
    ['docs/*', 'docs/deep/a.md', false],
    ['**/logs', 'a/b/logs/c/d.js', true],
    ['/src/**/camera.js', 'src/camera.js', true],
    ['/app/(tabs)/[id].tsx', 'app/(tabs)/[id].tsx', true],
    ['/app/[id].tsx', 'app/i.tsx', false],
    ['/app/+html.tsx', 'app/+html.tsx', true],
    ['/my\\ folder/', 'my folder/é.js', true],
    ['/Src/', 'src/a.js', false],
  ])('%s on %s: %s', (pattern, path, owned) => {
    expect(owners(`${pattern} @team`, path)).toEqual(owned ? ['@team'] : []);
  });

  it.each([
    ['a file in .gitlab/', { '.gitlab/CODEOWNERS': '' }, '.gitlab/CODEOWNERS'],
    ['a file at the root of a GitLab project', { '.gitlab-ci.yml': '' }, 'CODEOWNERS'],
    ['a file that only GitLab could read', {}, 'docs/CODEOWNERS'],
  ])("follows GitLab's rules for %s", (_, others, file) => {
    const text = '* @all\nsrc/screens/ @a\n/lib/ @b\n!*.gen.ts\n/lib/late.gen.ts @c\ndocs @d\n[QA]\n*.ts @qa\n';
    const rulesFor = readCodeowners(viewOf({ ...others, [file]: text }));
    const paths = ['app/src/screens/a.js', 'app/lib/a.js', 'lib/a.js', 'lib/late.gen.ts', 'docs/a.md'];
    expect(
      paths.map((path) =>
        rulesFor(path)
          .flatMap((rule) => rule.owners)
          .join(),
      ),
    ).toEqual(['@a', '@all', '@b', '@qa', '@all']);
  });

  it('takes the last rule that matches, even one with no owner', () => {
    const text = '\ufeff# Owners\r\n* @all\r\n/src/\t@a b@example.com # not @c\r\n/src/free.js\r\n';
    expect(['x.js', 'src/a.js', 'src/free.js'].map((path) => owners(text, path))).toEqual([
      ['@all'],
      ['@a', 'b@example.com'],
      [],
    ]);
  });

  it("takes one rule from each of GitLab's sections, with their default owners", () => {
    expect(owners('[Mobile][2] @mobile\n/src/\n^[Review]\n*.js @js', 'src/a.js')).toEqual(['@mobile', '@js']);
  });
});

describe('git authors', () => {
  it('are mapped as git itself maps them', () => {
    const mailmap = [
      '# A comment <c@example.com>',
      'Proper A <a@example.com>',
      '<new-b@example.com> <B@example.com>',
      'Proper C <new-c@example.com> <c@example.com> # remark',
      'Proper D <new-d@example.com> engineer d <d@example.com>',
      'Someone Else <else@example.com> Other Name <e@example.com>',
    ].join('\n');
    const repo = gitRepo({ '.mailmap': mailmap });
    for (const letter of 'ABCDE') {
      const { name, email } = readMailmap(mailmap)({
        name: `Engineer ${letter}`,
        email: `${letter.toLowerCase()}@example.com`,
      });
      expect(`${name} <${email}>`).toBe(repo.git('check-mailmap', by(letter).author));
    }
  });

  it.each([
    ['dependabot[bot]', '1+dependabot[bot]@users.noreply.github.com', true],
    ['Renovate Bot', 'bot@renovateapp.com', true],
    ['GitHub Actions', 'action@github.com', true],
    ['Hosted Weblate', 'hosted@weblate.org', true],
    ['Acme Build', 'build@example.com', true],
    ['ReleaseBot', 'r@example.com', true],
    ['Jenkins', 'j@example.com', true],
    ['Engineer Abbot', 'abbot@example.com', false],
    ['Engineer Botha', '1+migbot@users.noreply.github.com', false],
    ['Engineer Jenkins', 'ej@example.com', false],
  ])('%s <%s> is a bot: %s', (name, email, bot) => {
    expect(isBot({ name, email })).toBe(bot);
  });

  it('are offered once each, without bots or those already on the team', async () => {
    const repo = gitRepo();
    repo.commit({ '.mailmap': 'Engineer C <c@example.com> <old@example.com>' }, 'Map', by('A'));
    repo.commit({ 'a.js': '1' }, 'Old', { author: 'laptop <old@example.com>' });
    repo.commit({ 'a.js': '2' }, 'New', by('C'));
    repo.commit({ 'a.js': '3' }, 'Web', { author: 'Engineer C <7+eng-c@users.noreply.github.com>' });
    const head = repo.commit({ 'a.js': '4' }, 'Bump', { author: 'dependabot[bot] <bot@example.com>' });
    const team = await teamProject();
    await refreshOwnership(team.id, { dir: repo.dir, ref: 'main' }, scanWith(head, {}));
    expect(await listCandidates(team.id)).toMatchObject([
      { name: 'Engineer C', email: 'c@example.com', handle: 'eng-c', commits: 3 },
    ]);
  });
});

describe('owner suggestions', () => {
  it('rank a named owner over history, and history over a catch-all, each with its reason', async () => {
    const repo = gitRepo();
    repo.commit({ 'src/a é.js': '0' }, 'Long ago', { ...by('Gone'), date: '2020-01-01T00:00:00Z' });
    repo.commit(
      { CODEOWNERS: '* @org/all\n/maps/ @map-owner', 'maps/a.js': '1', 'src/a é.js': '1', 'src/b.js': '1' },
      'Start',
      by('A'),
    );
    repo.commit({ 'src/a é.js': '2' }, 'Change', by('B'));
    const head = repo.commit({ 'src/a é.js': '3' }, 'Change', by('B'));
    const team = await teamProject();
    const [mapper] = await addEngineers(team.id, LEAD, [{ name: 'Engineer M', email: null, handle: 'Map-Owner' }]);
    await refreshOwnership(
      team.id,
      { dir: repo.dir },
      scanWith(head, { camera: ['src/a é.js', 'src/b.js'], maps: ['maps/a.js'], unused: [] }),
    );
    const suggestions = await listSuggestions(team.id, await listEngineers(team.id));
    expect(suggestions.get('camera')).toMatchObject([
      { engineerId: team.a, reason: 'Changed 2 of its 2 callers in 1 commit, last in Jan 2025' },
      { engineerId: team.b, reason: 'Changed 1 of its 2 callers in 2 commits, last in Jan 2025' },
      { engineerId: null, name: '@org/all', reason: 'Owns 2 of its 2 callers in CODEOWNERS, line 1' },
    ]);
    expect(suggestions.get('maps')![0]).toMatchObject({
      engineerId: mapper.id,
      reason: 'Owns its one caller in CODEOWNERS, line 2',
    });
    expect(suggestions.has('unused')).toBe(false);
  });

  it('come from CODEOWNERS alone in a plain folder', async () => {
    const dir = scratchFolder({ 'docs/CODEOWNERS': '*.js a@example.com' });
    expect(await studyOwnership({ dir }, scanWith(null, { camera: ['a.js'] }))).toMatchObject({
      authors: [],
      suggestions: [{ email: 'a@example.com' }],
    });
  });

  it('follow the files of an app that is one folder of a checkout', async () => {
    const repo = gitRepo();
    const head = repo.commit({ 'mobile/a.js': '1' }, 'Start', by('A'));
    const { suggestions } = await studyOwnership({ dir: `${repo.dir}/mobile` }, scanWith(head, { camera: ['a.js'] }));
    expect(suggestions).toMatchObject([{ name: 'Engineer A' }]);
  });
});
