import { expect, test } from 'vitest';
import { read } from './fixtures';

const CLEAN = 'date,platform,duration_ms,bytes,modules\n2025-01-02,ios,62500,1760000,1204\n2025-01-25,android,9000,,\n';

test('reads a build from each row', () => {
  expect(read(CLEAN)).toMatchObject([
    {
      measuredAt: '2025-01-02T00:00:00.000Z',
      platform: 'ios',
      ok: true,
      durationMs: 62_500,
      bytes: 1_760_000,
      modules: 1204,
    },
    { platform: 'android', durationMs: 9000, bytes: null, modules: null, cache: 'unknown' },
  ]);
});

test.each([
  [
    'Excel in Germany',
    'sep=;\r\nDate;Platform;Duration (s);Size (MB);Modules\r\n02.01.2025;iOS;62,5;1,76;1.204\r\n25.01.2025;Android;9;;\r\n;;;;\r\n',
  ],
  [
    'Excel in the US',
    'Date,OS,Build time (ms),Bundle size (bytes),Modules\n1/2/25,iOS,"62,500","1,760,000","1,204"\n1/25/25,Android,"9,000",-,N/A\n',
  ],
  [
    'tabs and an empty first cell',
    'Note\tDate\tPlatform\tSeconds\tsizeKB\tModules\n\t2025/01/02\tios\t62.5\t1760\t1204\nx\t2025/01/25\tandroid\t9\n',
  ],
  [
    'a title, notes and a total',
    'Build time\nKept by the team\n\n DATE , PLATFORM ,durationMs,Bytes,Modules,Note\n"Jan 2, 2025", ios ,62500,1760000,1204,"a, b\nc"\n\n25 January 2025,android,9000\nTotal,,71500\n',
  ],
  [
    'units in the cells',
    'Day,Platform,Duration,Size,Modules\n45659,ios,1m 2.5s,1.76 MB,1 204\n45682,android,0:00:09,,\n',
  ],
  [
    'a row of units',
    'Date,Platform,Time,Size,Modules\n,,(s),[kB],\n2025-01-02,ios,62.5,1760,1204\n2025-01-25,android,9,,\n',
  ],
])('reads the same from %s', (_, text) => {
  expect(read(text)).toEqual(read(CLEAN));
});

test('reads labels, failures and times of day', () => {
  const text =
    'Timestamp,SHA,App,Cache,Result,Mode,Runner,Variant,Hit rate,ms\n2025-01-02 3:04 PM +01:00,ABCDEF1,Expo,Warm,failed,release,M2,swc,85%,\n';
  expect(read(text)).toMatchObject([
    {
      measuredAt: '2025-01-02T14:04:00.000Z',
      commit: 'abcdef1',
      app: 'expo',
      cache: 'warm',
      ok: false,
      dev: false,
      runner: 'M2',
      variant: 'swc',
      hitRate: 0.85,
    },
  ]);
});

test.each([
  ['platform,duration\nios,62\n', /Line 2, column duration: "62" has no unit.*duration_ms/],
  ['date,duration_s\n01/02/2025,62\n', /Line 2.*day first or month first/],
  ['date,duration_s\n2025-02-30,62\n', /Line 2.*not a date/],
  ['platform,duration_s\nios,"1,234"\n', /Line 2.*two ways/],
  ['platform,duration_s\nios,1\nios,62,5\n', /Line 3 has more cells/],
  ['platform,duration_s\nios,1\nios,-4\n', /Line 3.*not a number/],
  ['platform,duration_s\nios,=1+1\n', /Line 2.*not a number/],
  ['commit,duration_s\n1.23E+45,1\n', /Line 2, commit/],
  ['app,duration_s\nweb,1\n', /must be legacy or expo/],
  ['platform,duration_s\n"ios,1\n', /quote is not closed/],
  ['platform,duration_s\n', /no measurement/],
  ['name,owner\na,b\n', /no measurement/],
])('refuses %j', (text, message) => {
  expect(() => read(text)).toThrow(message);
});
