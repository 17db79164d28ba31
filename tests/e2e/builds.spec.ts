import { readFileSync } from 'node:fs';
import { expectAccessible } from './support/checks';
import { expect, test, visit } from './support/fixtures';

const file = (name: string) => ({
  name,
  mimeType: 'text/plain',
  buffer: readFileSync(`tests/fixtures/ci-reports/${name}`),
});

test('files are previewed, stored together, linked to their package, and deleted', async ({ page, server, faults }) => {
  faults.allow(/status of 400/);
  const slug = await server.addProject({ name: 'Uploads' });
  const packages = [{ name: 'react-native-camera', status: 'pending', uses: [], findings: [] }];
  await server.request(`/api/v1/projects/${slug}/scans`, {
    body: { formatVersion: 1, commit: null, packages, findings: [] },
  });
  await visit(page, `/p/${slug}/builds`);
  await expect(page.getByText('No builds yet')).toBeVisible();

  const dropped = ['expo53-export-ios-cold.log', 'expo53-metadata-all.json']
    .map(file)
    .map(({ name, buffer }) => ({ name, text: buffer.toString() }));
  const dataTransfer = await page.evaluateHandle((files) => {
    const transfer = new DataTransfer();
    for (const { name, text } of files) transfer.items.add(new File([text], name));
    return transfer;
  }, dropped);
  await page.getByText('No builds yet').dispatchEvent('drop', { dataTransfer });
  const dialog = page.getByRole('dialog');
  await expect(dialog).toContainText('Expo, iOS, cold: 25.0 s, 570 modules, 1.76 MB');
  await expect(dialog).toContainText('holds neither a time nor a size');
  await expect(dialog.getByRole('button', { name: 'Store 1 build' })).toBeDisabled();
  await expectAccessible(page);

  await dialog.getByRole('button', { name: 'Remove expo53-metadata-all.json' }).click();
  await dialog.getByLabel('Drop files here').setInputFiles(file('expo53-export-fail-unresolved.log'));
  await dialog.getByLabel('Commit').fill('abc1234');
  await dialog.getByRole('button', { name: 'Store 2 builds' }).click();
  const builds = page.getByRole('table', { name: 'Builds' });
  await expect(builds.getByRole('row', { name: /abc1234/ })).toHaveCount(2);
  await builds.getByRole('link', { name: 'react-native-camera' }).click();
  await page.getByRole('link', { name: 'A build failed to resolve it' }).click();
  await expect(page.getByText('This build failed')).toBeVisible();

  await visit(page, `/p/${slug}/builds`);
  await page.getByRole('button', { name: /^Delete expo53/ }).click();
  await expectAccessible(page);
  await page.getByRole('button', { name: 'Delete upload' }).click();
  await expect(page.getByText('No builds yet')).toBeVisible();
});

test("the sample's timings are marked, and show a regression, series and comparisons", async ({ page, sample }) => {
  await visit(page, `${sample}/builds`);
  await expect(page.getByText('These timings are made up')).toBeVisible();
  await expect(page.getByRole('listitem').filter({ hasText: 'Bundle time rose' })).toContainText(
    'Status changed there',
  );

  await page.getByRole('link', { name: /^Show Expo, iOS, warm, remote cache/ }).click();
  await expect(page.locator('.recharts-line')).toHaveCount(3);
  await page.getByRole('link', { name: 'Size', exact: true }).click();
  await expect(page.getByRole('heading', { name: 'Size by commit' })).toBeVisible();
  await page.getByRole('button', { name: 'Show as table' }).click();
  await expect(page.getByRole('table', { name: 'Size by commit' })).toContainText('MB');

  await page.getByRole('link', { name: 'Compare series' }).click();
  await expect(page.getByText('Their sizes may measure different things')).toBeVisible();
  await expect(page.getByRole('img', { name: /Packages by size/ })).toContainText('react-native');
  await expect(page.getByRole('row', { name: /^expo-modules-core Added/ })).toBeVisible();

  await visit(page, `${sample}/builds`);
  for (const row of [0, 2])
    await page
      .getByRole('checkbox', { name: /^Compare build/ })
      .nth(row)
      .check();
  await page.getByRole('link', { name: 'Compare builds' }).click();
  await expect(page.getByText('These are not like builds')).toBeVisible();

  await visit(page, `${sample}/packages/react-native-config`);
  await page.getByRole('link', { name: /^Confirmed in the iOS bundle of \w{7}$/ }).click();
  await expect(page.getByRole('table', { name: 'Imports' })).toContainText('react-native-config');
});
