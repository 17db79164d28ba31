import { expectAccessible, expectNoSidewaysScroll } from './support/checks';
import { expect, test, visit } from './support/fixtures';

const PROJECT_PAGES = ['', '/packages', '/native', '/builds', '/team', '/activity', '/compare', '/settings'];
const SAMPLE_PAGES = [
  ...PROJECT_PAGES,
  '/packages/react-native-haptic-feedback',
  '/packages/react-native-fast-image',
  '/packages/@sample/rescue-beacon',
];

async function checkPage(page, url) {
  await page.setViewportSize({ width: 1440, height: 900 });
  await page.emulateMedia({ colorScheme: 'light' });
  await visit(page, url);
  await expect(page.getByRole('heading', { level: 1 })).not.toHaveText(/could not be shown|nothing here|not found/i);
  await expectAccessible(page);
  await page.emulateMedia({ colorScheme: 'dark' });
  await expectAccessible(page);
  await page.setViewportSize({ width: 390, height: 844 });
  await expectNoSidewaysScroll(page);
}

for (const path of SAMPLE_PAGES) {
  test(`the sample's ${path || 'overview'} passes axe in both themes and fits a phone`, ({ page, sample }) =>
    checkPage(page, sample + path));
}

test('so does every page of a project with no data', async ({ page, server }) => {
  const slug = await server.addProject({ name: 'A project with a long name, and nothing in it so far' });
  for (const path of PROJECT_PAGES) await checkPage(page, `/p/${slug}${path}`);
});

test('so do the pages outside a project', async ({ page, sample: _listed }) => {
  for (const url of ['/', '/new']) await checkPage(page, url);
});

test('an unknown project or package is a 404 with a way on', async ({ page, sample, faults }) => {
  faults.allow(/status of 404/);
  for (const [url, way] of [
    ['/p/no-such-project', 'See all projects'],
    [`${sample}/packages/left-pad`, 'See all packages'],
  ]) {
    expect((await page.goto(url)).status()).toBe(404);
    await expect(page.getByRole('link', { name: way })).toBeVisible();
    await expect(page).toHaveTitle(/Shimboard/);
    await expectAccessible(page);
  }
});
