import { expectSoundPage } from './support/checks';
import { expect, test, visit } from './support/fixtures';

const PROJECT_PAGES = ['', '/packages', '/native', '/builds', '/team', '/activity', '/compare', '/settings'];
const SAMPLE_PAGES = [
  ...PROJECT_PAGES,
  '/team?by=engineer',
  '/native?status=missing,differs',
  '/native/stored-data',
  '/packages/react-native-haptic-feedback',
  '/packages/react-native-fast-image',
  '/packages/@sample/rescue-beacon',
];

async function checkPage(page, url) {
  await visit(page, url);
  await expect(page.getByRole('heading', { level: 1 })).not.toHaveText(/could not be shown|nothing here|not found/i);
  await expectSoundPage(page);
}

for (const path of SAMPLE_PAGES) {
  test(`the sample's ${path || 'overview'} passes axe in both themes and fits a phone`, ({ page, sample }) =>
    checkPage(page, sample + path));
}

test('so do a build, a failed one and a comparison, each with a way back', async ({ page, server, sample }) => {
  const { builds } = (await server.request(`${sample.replace('/p/', '/api/v1/projects/')}/builds`)).body;
  for (const path of [builds[0].id, builds.find(({ ok }) => !ok).id, `compare?a=${builds[4].id}&b=${builds[0].id}`]) {
    await checkPage(page, `${sample}/builds/${path}`);
    await expect(page.getByRole('link', { name: 'All builds' })).toHaveAttribute('href', `${sample}/builds`);
  }
});

for (const path of [...PROJECT_PAGES, '/builds/compare']) {
  test(`so does the ${path || 'overview'} of a project with no data`, async ({ page, server }) => {
    const slug = await server.addProject({ name: `A project with a long name, and nothing in it so far ${path}` });
    await checkPage(page, `/p/${slug}${path}`);
  });
}

test('so do the pages outside a project', async ({ page, sample: _listed }) => {
  for (const url of ['/', '/new', '/no-access']) await checkPage(page, url);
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
    await expectSoundPage(page);
  }
});
