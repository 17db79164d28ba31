import { readFileSync } from 'node:fs';
import { parse } from 'csv-parse/sync';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { addComment } from '@/lib/store/team/comments';
import { addEngineers } from '@/lib/store/team/engineers';
import { exportTeam } from '@/lib/store/team/export';
import { toCsv } from '@/lib/team/export/csv';
import { guardFormula, unguardFormula } from '@/lib/team/export/formulas';
import { useScratchDatabase } from '../support/database';
import { LEAD, MEMBER, PACKAGES, teamProject } from './project';

useScratchDatabase();

async function awkwardProject() {
  const team = await teamProject({ ...PACKAGES, gone: 'pending' }, ['=1+1', 'Engineer, B & "C"']);
  await addEngineers(team.id, LEAD, [{ name: 'Idle engineer', email: 'idle@example.com', handle: 'idle' }]);
  await team.change([
    { name: 'camera', assigneeId: team.a, dueDate: '2027-03-04', trackerUrl: 'https://tracker.example/?a=1,2;=3' },
    {
      name: '@scope/maps',
      assigneeId: team.b,
      decision: { status: 'blocked', reason: "'=kept\n-2", waitsFor: 'gone' },
    },
    { name: 'gone', decision: { status: 'ignore' } },
  ]);
  for (const body of ['+SUM(A1)', '@all é😀\n\nA second paragraph', '＝1'])
    await addComment(team.id, MEMBER, 'camera', body);
  await team.rescan(PACKAGES);
  return team;
}

it('writes no cell that a spreadsheet would run', async () => {
  const cells = parse(toCsv(await exportTeam(await awkwardProject())), { bom: true }).flat();
  expect(cells).toEqual(expect.arrayContaining(["'@scope/maps", "'=1+1"]));
  expect(cells.flatMap((cell) => cell.split(/[;\t]/)).filter((cell) => /^\s*[=+\-@＝]/.test(cell))).toEqual([]);
});

it('guards any text in a way that import reverses', () => {
  const text = fc.string({ unit: fc.constantFrom(...'=+-@\'" \t\r\n;a＝') });
  const property = fc.property(text, (cell) => {
    expect(guardFormula(cell)).not.toMatch(/(^|[;\t])\s*[=+\-@＝]/);
    expect(unguardFormula(guardFormula(cell))).toBe(cell);
  });
  fc.assert(property, { seed: 1, numRuns: 3000 });
});

it('changes nothing when imported into the project that it came from', async () => {
  const team = await awkwardProject();
  const exported = await exportTeam(team);
  for (const file of [toCsv(exported), JSON.stringify(exported)]) {
    const { rows, receipt } = await team.import(file);
    expect([rows.flatMap((row) => row.errors), receipt.batch]).toEqual([[], null]);
  }
});

it('is the same export again after an import into a new project', async () => {
  const exported = await exportTeam(await awkwardProject());
  const [fromJson, fromCsv] = [await teamProject(PACKAGES, []), await teamProject(PACKAGES, [])];
  await fromJson.import(JSON.stringify(exported));
  await fromCsv.import(toCsv(exported));
  expect(await exportTeam(fromJson)).toEqual(exported);
  expect(toCsv(await exportTeam(fromCsv))).toBe(toCsv(exported));
});

it.each(['csv', 'json'])('imports the %s export of release 0.1.0, even before a first scan', async (format) => {
  const team = await teamProject({}, []);
  const { rows } = await team.import(
    readFileSync(new URL(`../fixtures/releases/0.1.0/team-export.${format}`, import.meta.url)),
  );
  expect(rows.flatMap((row) => row.errors)).toEqual([]);
  expect((await exportTeam(team)).packages).toMatchObject([
    {
      name: '@scope/maps',
      owner: { name: 'Engineer B' },
      decision: { status: 'blocked', reason: 'No SDK yet', waitsFor: 'camera' },
    },
    {
      name: 'camera',
      owner: { name: 'Engineer A' },
      dueDate: '2027-03-04',
      trackerUrl: 'https://tracker.example/1',
      comments: [{ body: '- photos\n- video' }],
    },
  ]);
});

it.each(['csv', 'json'])('imports the %s export of release 0.2.0, with its native settings', async (format) => {
  const team = await teamProject({}, []);
  const { rows } = await team.import(
    readFileSync(new URL(`../fixtures/releases/0.2.0/team-export.${format}`, import.meta.url)),
  );
  expect(rows.flatMap((row) => row.errors)).toEqual([]);
  expect((await exportTeam(team)).nativeSettings).toMatchObject([
    { decision: { status: 'ignore', reason: 'Not wanted' } },
    { owner: { name: 'Sample engineer B' } },
  ]);
});
