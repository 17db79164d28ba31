import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { strToU8, unzipSync, zipSync } from 'fflate';
import { describe, expect, it } from 'vitest';
import { InputError } from '@/lib/input/input-error';
import { listComments } from '@/lib/store/team/comments';
import { listEngineers } from '@/lib/store/team/engineers';
import { undoBatch } from '@/lib/store/team/undo';
import { readDay } from '@/lib/input/calendar-day';
import { readSource } from '@/lib/team/import/source';
import { useScratchDatabase } from '../support/database';
import { LEAD, MEMBER, PACKAGES, teamProject } from './project';

useScratchDatabase();

const WORKBOOK = readFileSync(new URL('../fixtures/team/owners.xlsx', import.meta.url));
const CLEAN = 'Package,Owner,Due date,Notes\ncamera,Engineer Ö,2027-04-23,"Two\nlines"\n@scope/maps,Engineer A,,\n';

describe('the file', () => {
  it.each<[string, string | Buffer]>([
    ['BOM and CRLF', `\ufeff${CLEAN.replaceAll('\n', '\r\n')}`],
    ['UTF-16 with tabs', Buffer.from(`\ufeff${CLEAN.replaceAll(',', '\t')}`, 'utf16le')],
    ['Windows-1252 with semicolons', Buffer.from(CLEAN.replaceAll(',', ';'), 'latin1')],
    ['a sep= line', `sep=;\n${CLEAN.replaceAll(',', ';')}`],
    ['a title and empty rows', `Migration plan,,,\n\n${CLEAN},,,\n\n`],
    ['other headings', CLEAN.replace(/.*/, ' LIBRARY ,Assigned to,Deadline (UTC),Comments')],
    ['spaces after commas', CLEAN.replaceAll(',', ', ')],
    ['a local date', CLEAN.replace('2027-04-23', '23/4/27')],
    ['a version and another case', CLEAN.replace('camera', 'Camera@^4.1').replace('Engineer A', 'engineer a')],
  ])('gives the clean result with %s', async (_, file) => {
    const team = await teamProject();
    const clean = await team.preview(CLEAN);
    expect(clean.rows.map((row) => row.changes.map((change) => change.to))).toEqual([
      ['Engineer Ö', '2027-04-23', 'Two lines'],
      ['Engineer A'],
    ]);
    expect((await team.preview(file)).fingerprint).toBe(clean.fingerprint);
  });

  it('says when it had to guess the code page', async () => {
    const guessed = async (encoding: BufferEncoding) =>
      (await readSource(Buffer.from(CLEAN, encoding))).guessedEncoding;
    expect([await guessed('utf8'), await guessed('utf16le'), await guessed('latin1')]).toEqual([false, false, true]);
  });

  it('may be a workbook, with the table on any sheet', async () => {
    const team = await teamProject();
    const { rows, newEngineers } = await team.import(WORKBOOK);
    expect([rows.map((row) => row.row), newEngineers]).toEqual([[4, 6], ['Engineer Ö']]);
    expect(await team.plan('camera')).toMatchObject({ dueDate: '2027-04-03', trackerUrl: 'https://tracker.example/1' });
    expect(await team.plan('@scope/maps')).toMatchObject({ assignee: { name: 'Engineer Ö' }, dueDate: null });
  });

  const sheet = (xml: string) =>
    zipSync({ ...unzipSync(WORKBOOK), 'xl/worksheets/sheet1.xml': strToU8(xml) }, { level: 1 });

  it.each<[string, () => string | Uint8Array, RegExp]>([
    ['empty', () => '\n', /empty/],
    ['without a header', () => 'camera,Engineer A', /needs a Package column/],
    ['with an open quote', () => 'Package,Notes\ncamera,ok\nsplash,"oops\n', /Row 3 opens a quote/],
    ['binary', () => Buffer.from([0x89, 0x50, 0x4e, 0x47, 0, 0]), /not a spreadsheet/],
    ['.xls', () => Buffer.from('d0cf11e0a1b11ae1', 'hex'), /Save it as .xlsx/],
    ['a cut workbook', () => WORKBOOK.subarray(0, 900), /not an .xlsx workbook/],
    ['huge when unpacked', () => sheet(' '.repeat(21 * 2 ** 20)), /over 20 MB/],
    [
      'a vast grid',
      () => sheet('<sheetData><row r="1048576"><c r="XFD1048576"><v>1</v></c></row></sheetData>'),
      /too many cells/,
    ],
    ['too long', () => `Package,Owner\n${'camera,A\n'.repeat(2001)}`, /more than 2000 rows/],
    ['other JSON', () => '{"packages": []}', /not a team export/],
    ['from a later release', () => '{"format": "shimboard-team", "formatVersion": 2}', /newer release/],
  ])('is refused when %s', async (_, file, message) => {
    await expect(readSource(Buffer.from(file()))).rejects.toThrow(message);
  });

  it('is read or refused, whatever it holds', async () => {
    const team = await teamProject();
    const piece = fc.constantFrom(
      ...',,,;\t\n\n"\' @<>=',
      'camera',
      'blocked',
      '1/2/27',
      '99999',
      'a@b',
      '__proto__',
      '😀',
    );
    const header = 'Package,Owner,Email,Due,Link,Decision,Reason,Waits for,Notes\ncamera,';
    const property = fc.asyncProperty(fc.array(piece, { maxLength: 30, size: 'max' }), async (pieces) => {
      await team.import(header + pieces.join('')).catch((error) => expect(error).toBeInstanceOf(InputError));
    });
    await fc.assert(property, { seed: 1, numRuns: 200 });
  });
});

describe('dates', () => {
  it.each([
    '2027-04-23',
    '2027/4/23',
    '2027-04-23T00:00:00Z',
    '4/23/2027 0:00',
    '23.04.2027',
    '23-Apr-27',
    'Friday, April 23rd, 2027',
    '46500',
  ])('reads %s', (cell) => {
    expect(readDay(cell, undefined)).toBe('2027-04-23');
  });

  it.each(['Q2', '31/02/2027', 'Apr 23', '2027'])('does not guess at %s', (cell) => {
    expect(readDay(cell, 'day-first')).toBeNull();
  });

  it('takes their order from the column or the user, and never guesses it', async () => {
    const team = await teamProject();
    const file = 'Package,Due\ncamera,03/04/2027\n';
    expect(await team.preview(file)).toMatchObject({
      needsDateOrder: true,
      rows: [{ errors: [expect.stringMatching(/day first or month first/)] }],
    });
    expect((await team.preview(file, 'month-first')).rows[0].changes[0].to).toBe('2027-03-04');
    expect((await team.preview(`${file}splash,25/04/2027`)).rows[0].changes[0].to).toBe('2027-04-03');
  });
});

describe('the preview', () => {
  it('names the fault of each row, and the good rows still go in', async () => {
    const names = ['react-native-video', 'a', 'b', 'c', 'd', 'e', 'f'];
    const team = await teamProject({ ...PACKAGES, ...Object.fromEntries(names.map((name) => [name, 'pending'])) });
    const { rows, ignoredColumns, newEngineers } = await team.import(
      [
        'Package,Owner,Due,Decision,Ticket,Status',
        'camera,Engineer C <c@example.com>,TBD,,MOB-12,Done',
        'video,Engineer A',
        'camera,Engineer B',
        'a,Engineer A / Engineer B',
        'b,Engineer',
        'c,Engineer X,soon,migrated',
        'd,,,blocked',
        ',Engineer A',
        'e,Engineer A,,,,,spill',
        'f,C@example.com',
      ].join('\n'),
    );
    expect(rows.map(({ row, errors }) => `${row} ${errors.join(' ')}`)).toEqual([
      '2 ',
      '3 It is not a tracked package. Did you mean react-native-video?',
      '4 Row 2 already names this package.',
      '5 “Engineer A / Engineer B” looks like several people, and a package has one owner.',
      '6 “Engineer” could be Engineer A or Engineer B or Engineer C. Write the full name.',
      '7 “soon” is not a date. Write it as YYYY-MM-DD. Only code can make a package migrated.',
      '8 Decision: Say why the package is blocked.',
      '9 It names no package.',
      '10 It has more cells than the header. Put quotes around text that holds the separator.',
      '11 ',
    ]);
    expect([ignoredColumns, newEngineers]).toEqual([['Status'], ['Engineer C']]);
    expect((await team.plan('f')).assignee).toMatchObject({ name: 'Engineer C', email: 'c@example.com' });
    expect((await listComments(team.id, LEAD, 'camera')).comments).toMatchObject([{ body: 'Tracker: MOB-12' }]);
  });

  it('stores nothing, shows what would be replaced, and is void once someone else edits', async () => {
    const team = await teamProject();
    await team.change({ name: 'camera', assigneeId: team.a });
    const { rows, fingerprint } = await team.preview(CLEAN);
    expect(rows[0].changes[0]).toEqual({ field: 'Owner', from: 'Engineer A', to: 'Engineer Ö' });
    await team.change({ name: 'camera', version: 1, assigneeId: team.b }, MEMBER);
    await expect(team.import(CLEAN, fingerprint)).rejects.toMatchObject({ status: 409 });
    expect(await listEngineers(team.id)).toHaveLength(2);
    expect((await team.plan('camera')).assignee?.id).toBe(team.b);
  });
});

describe('an import', () => {
  it('clears nothing for an empty cell, and adds nothing the second time', async () => {
    const team = await teamProject();
    await team.change({ name: '@scope/maps', dueDate: '2027-01-01' });
    await team.import(CLEAN);
    expect((await team.plan('@scope/maps')).dueDate).toBe('2027-01-01');
    expect((await team.import(CLEAN)).receipt.batch).toBeNull();
  });

  it('can be undone, with its notes and its new engineers', async () => {
    const team = await teamProject();
    await undoBatch(team.id, LEAD, (await team.import(CLEAN)).receipt.batch!);
    expect(await team.plan('camera')).toMatchObject({ assignee: null, dueDate: null });
    expect((await listComments(team.id, LEAD, 'camera')).comments).toEqual([]);
    expect(await listEngineers(team.id)).toHaveLength(2);
  });
});
