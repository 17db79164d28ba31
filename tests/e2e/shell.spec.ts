import type { Route } from '@playwright/test';
import { expectAccessible } from './support/checks';
import { expect, test, visit } from './support/fixtures';

test('the command palette finds a package, and G then a letter opens a page', async ({ page, sample }) => {
  await visit(page, sample);
  await page.keyboard.press('ControlOrMeta+k');
  await expect(page.getByRole('option', { name: /^Overview/ })).toBeVisible();
  await expectAccessible(page);
  await page.keyboard.type('keych');
  await expect(page.getByRole('option', { name: 'react-native-keychain Blocked' })).toHaveAttribute(
    'aria-selected',
    'true',
  );
  await page.keyboard.press('Enter');
  await expect(page.getByRole('heading', { level: 1 })).toContainText('react-native-keychain');

  await page.keyboard.type('ga');
  await expect(page).toHaveURL(`${sample}/activity`);
  await expect(page.getByRole('link', { name: 'Activity', exact: true })).toHaveAttribute('aria-current', 'page');
});

test('the palette selects a package that arrives after its name was typed', async ({ page, sample }) => {
  const held = new Promise<Route>((resolve) => void page.route('**/statuses', resolve));
  await visit(page, sample);
  await page.getByRole('button', { name: 'Jump to' }).click();
  await page.getByRole('combobox').fill('keych');
  await (await held).continue();
  await expect(page.getByRole('option', { name: /^react-native-keychain/ })).toHaveAttribute('aria-selected', 'true');
});

test('the theme follows the system until one is chosen, which the server then sends', async ({ page, sample }) => {
  const isDark = () =>
    page.evaluate(() => Number(getComputedStyle(document.body).backgroundColor.match(/\d+/)[0]) < 128);
  await page.emulateMedia({ colorScheme: 'dark' });
  await visit(page, sample);
  await expect.poll(isDark).toBe(true);
  await page.getByRole('button', { name: 'Light theme' }).click();
  await expect.poll(isDark).toBe(false);
  expect(await (await page.reload()).text()).toContain('data-theme="light"');
});

test('the switcher leads to another project', async ({ page, server, sample }) => {
  const slug = await server.addProject({ name: 'Second app' });
  await visit(page, sample);
  await page.getByRole('button', { name: /Switch project/ }).click();
  await page.getByRole('menuitem', { name: 'Second app' }).click();
  await expect(page).toHaveURL(`/p/${slug}`);
  await expect(page.getByText('Waiting for the first scan')).toBeVisible();
});

test('a title comes with its page, not after it', async ({ page, sample }) => {
  const [head] = (await (await page.goto(`${sample}/settings`)).text()).split('</head>');
  expect(head).toMatch(/<title>Settings · .+ · Shimboard<\/title>/);
});
