import { expect, test } from 'vitest';
import { scanText } from '@/cli/output/scan-text';
import { bridged } from '../native/settings/bridged';
import { manifest, scanFiles } from '../support/monorepo';

const scanOf = (...names: string[]) =>
  scanFiles({ 'package.json': manifest(['react-native', ...names]), 'index.js': '' });

test('a package that the catalogue is unsure of has its note', async () => {
  expect(scanText(await scanOf('react-native-carplay'))).toMatch(/carplay +.*Not known to work.*scene delegates/);
});

test('the warnings about native settings are folded into one, which names the worst', async () => {
  const scan = await scanFiles(bridged());
  expect(scan.findings.filter(({ code }) => code === 'native-setting-at-risk').length).toBeGreaterThan(5);
  const text = scanText(scan);
  expect(text.match(/native-setting-at-risk/g)).toHaveLength(1);
  expect(text).toMatch(/would lose or change \d+ native settings\. Loses data or blocks the update: .*applicationId/);
});

test('a block that two fixes start with is printed once', async () => {
  const block = ['if (isFirst) {', ...Array(8).fill('  setUp();'), '}'].join('\n');
  const findings = ['a', 'b'].map((name) => ({
    code: 'native-copy-mismatch',
    severity: 'error' as const,
    message: name,
    fix: `${block}\nadd('${name}');`,
  }));
  const text = scanText({ ...(await scanOf()), findings });
  expect(text.match(/isFirst/g)).toHaveLength(1);
  expect(text).toMatch(/add\('a'\)[^]*same block as above[^]*add\('b'\)/);
});
