import { readFileSync } from 'node:fs';
import type { Page } from '@playwright/test';
import { gitRepo } from '../support/git-repo';
import { expect, test, visit } from './support/fixtures';

const steps = (page: Page) => page.getByRole('list', { name: 'Steps to expo prebuild' });
const step = (page: Page, title: string) => steps(page).getByRole('link', { name: title });

test('the checklist leads to what is left, and to its fix', async ({ page, sample }) => {
  await visit(page, `${sample}/native`);
  await expect(steps(page).getByRole('listitem')).toHaveCount(9);
  await expect(step(page, 'CI runs a clean prebuild')).toHaveAccessibleName(/^Done/);
  await expect(step(page, 'Native folders have left git')).toHaveAccessibleName(/^To do.*Only the legacy app/);

  await step(page, 'Config plugins').click();
  await expect(page.getByRole('heading', { name: 'Config plugins' })).toBeInViewport();
  await expect(page.getByRole('row', { name: /with-settings/ })).toContainText(/Local.*No reason given.*Changes many/);
  await expect(page.locator('#plugins')).toContainText('// Why:');

  const module = page.getByRole('row', { name: /TrailCompass/ });
  await expect(module).toContainText('No equivalent');
  await module.getByText(/\d+ callers?/).click();
  await expect(module.getByText(/\.tsx?:\d+$/).first()).toBeVisible();
  await module.getByRole('link', { name: 'TrailCompass', exact: true }).click();
  await expect(page.getByRole('heading', { level: 1 })).toContainText('TrailCompass');
});

test('settings are searched and filtered in the URL, and a job has a page of its own', async ({ page, sample }) => {
  await visit(page, `${sample}/native`);
  const jobs = page.getByRole('list', { name: 'Jobs' });
  await expect(jobs.locator('summary').first()).toContainText(/Stored data.*Loses data/);
  await page.getByRole('button', { name: /^Differs/ }).click();
  await page.getByLabel('Search settings').fill('android backup');
  await expect(page).toHaveURL(/q=android\+backup&status=differs/);
  await expect(jobs.locator('summary')).toHaveCount(1);
  await expect(jobs.getByText(/AndroidManifest\.xml:\d+/)).toBeVisible();
  await jobs.getByRole('link', { name: /^Details of/ }).click();
  await expect(page.getByRole('heading', { level: 1 })).toContainText('Stored data and backups');
  await expect(page.getByRole('button', { name: /Sample engineer B, owner of/ })).toBeVisible();
});

test('an app is ready once its native folders are gone and CI generates them', async ({ page, server }) => {
  const repo = gitRepo({
    'package.json': { dependencies: { expo: '54.0.0', 'react-native': '0.79.0' } },
    'index.js': '',
    'ios/Podfile': '',
    'android/settings.gradle': '',
    'android/app/build.gradle': 'android { defaultConfig { versionCode 7 } }',
  });
  const slug = await server.addProject({ repository: repo.dir });
  await server.settled(slug);
  await visit(page, `/p/${slug}/native`);
  await expect(step(page, 'Expo SDK matches')).toContainText('SDK 54 wants 0.81, not 0.79.0');
  await expect(page.locator('#apps')).toContainText('Keep them until no native setting is open');

  await page.getByText('Identifiers, versions and signing').click();
  await page.getByRole('button', { name: 'Drop versionCode' }).click();
  await page.getByLabel('Because').fill('CI sets it');
  await page.getByRole('button', { name: 'Save' }).click();
  await expect(page.locator('#settings')).toContainText('because: CI sets it');
  await expect(page.locator('#apps')).toContainText('git rm -r --cached ios android');

  repo.commit({
    ios: null,
    android: null,
    'package.json': { dependencies: { expo: '54.0.0', 'react-native': '0.81.5' } },
  });
  repo.commit({ 'ios/ci_scripts/ci_post_clone.sh': 'npx expo prebuild --clean' });
  await server.request(`/api/v1/projects/${slug}/rescan`, { method: 'POST' });
  await server.settled(slug);
  await visit(page, `/p/${slug}/native`);
  await expect(page.getByRole('heading', { name: 'Ready for expo prebuild' })).toBeVisible();
  await expect(step(page, 'Native folders have left git')).toContainText('ios/ and android/ are gone');
});

test('a scan with no native facts says how to get them', async ({ page, server }) => {
  const slug = await server.addProject({ name: 'Bare upload' });
  const body = { formatVersion: 1, commit: null, packages: [], findings: [] };
  await server.request(`/api/v1/projects/${slug}/scans`, { body });
  await visit(page, `/p/${slug}/native`);
  await expect(page.getByRole('main')).toContainText('Upload one made by shimboard scan');
});

test('Overview says when a scan comes from before native settings were read', async ({ page, server }) => {
  const slug = await server.addProject({ name: 'Older CLI' });
  const body = readFileSync('tests/fixtures/releases/0.1.0/scan.json', 'utf8');
  await server.request(`/api/v1/projects/${slug}/scans`, { body });
  await visit(page, `/p/${slug}`);
  await expect(page.getByText('Release 0.1 made this scan')).toBeVisible();
});
