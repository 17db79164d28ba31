import { shimboard } from '../support/cli';
import { gitRepo } from '../support/git-repo';
import { startServer } from '../support/server';
import { expectSoundPage } from './support/checks';
import { shownCommands } from './support/commands';
import { expect, test, visit } from './support/fixtures';

const manifest = (dependencies) => ({ name: 'app', dependencies: { 'react-native': '0.81.4', ...dependencies } });

/** Migrating in place, with splash-screen still to go. */
function smallApp() {
  const repo = gitRepo({
    'package.json': manifest({ 'react-native-splash-screen': '3.3.0' }),
    'index.js': "import Splash from 'react-native-splash-screen';\nSplash.hide();\n",
    'ios/Podfile': '',
  });
  repo.commit({ 'package.json': manifest({ expo: '54.0.0', 'react-native-splash-screen': '3.3.0' }) }, 'Add Expo');
  return repo;
}

test('the first page leads to the sample, which fills in without a reload', async ({ page }) => {
  const server = await startServer();
  try {
    await visit(page, server.url);
    await expect(page.getByRole('heading', { name: 'Add a repository' })).toBeVisible();
    await expectSoundPage(page);
    await page.getByRole('button', { name: 'Try the sample' }).click();
    await expect(page.getByRole('heading', { name: 'Under way', exact: true })).toBeVisible();
    // From its first view, so without waiting.
    expect(await page.getByRole('heading', { name: 'Bundle time' }).count()).toBe(1);
    await expect(page.getByRole('main').getByText('Sample', { exact: true })).toBeVisible();
    await expect(page.getByText(/^Likely done/)).toBeVisible();
  } finally {
    await page.close();
    await server.stop();
  }
});

test('a repository is added by path, and a failed scan shows its cause over the last good one', async ({
  page,
  faults,
}) => {
  const repo = smallApp();
  await visit(page, '/new');
  faults.allow(/status of 400/);
  await page.getByLabel('Folder on the server').fill(`${repo.dir}/missing`);
  await page.getByRole('button', { name: 'Add and scan' }).click();
  await expect(page.getByRole('main').getByRole('alert')).toContainText('missing');

  await page.getByLabel('Folder on the server').fill(repo.dir);
  await page.getByRole('button', { name: 'Add and scan' }).click();
  await expect(page.getByText('1 package to go')).toBeVisible();

  repo.commit({ 'shimboard.config.json': '{ broken' }, 'Break the config');
  await page.getByRole('button', { name: 'Rescan' }).click();
  await expect(page.getByRole('main').getByRole('alert')).toContainText(
    /The last scan failed.*shimboard\.config\.json/,
  );
  await expectSoundPage(page);
  await expect(page.getByText('1 package to go')).toBeVisible();

  repo.commit({
    'shimboard.config.json': null,
    'package.json': manifest({ expo: '54.0.0', 'expo-splash-screen': '31.0.0' }),
    'index.js': "import 'expo-splash-screen';\n",
    ios: null,
  });
  await page.getByRole('button', { name: 'Rescan' }).click();
  await expect(page.getByRole('heading', { name: 'Done', exact: true })).toBeVisible();
  await expect(page.getByText('The last scan failed')).toBeHidden();
});

test('a project for CI shows commands that work as they are', async ({ page }) => {
  await visit(page, '/new');
  await page.getByLabel('Project name').fill('Fed by CI');
  await page.getByRole('button', { name: 'Create for CI' }).click();
  await expect(page.locator('pre')).toContainText('SHIMBOARD_URL=http');
  await expect(page.getByRole('button', { name: 'Rescan' })).toBeHidden();

  const { env, args } = await shownCommands(page);
  const result = await shimboard(args, { cwd: smallApp().dir, env });
  expect(result.code, result.stderr).toBe(0);
  await expect(page.getByText('1 package to go')).toBeVisible();
});
