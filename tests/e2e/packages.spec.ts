import { expect, test, visit } from './support/fixtures';

const COMMIT = 'a'.repeat(40);
const names = (page) => page.locator('tr[data-package] a');
const tracked = (name, more = {}) => ({ name, status: 'pending', uses: [], findings: [], ...more });
const useAt = (file, line) => ({ file, line, specifier: 'x', ios: null, android: null });

async function projectWith(server, packages, more = {}) {
  const slug = await server.addProject({ name: 'Uploaded' });
  const scan = {
    formatVersion: 1,
    commit: COMMIT,
    webUrl: 'https://gitlab.com/acme/app',
    findings: [],
    packages,
    ...more,
  };
  expect((await server.request(`/api/v1/projects/${slug}/scans`, { body: scan })).status).toBeLessThan(300);
  return slug;
}

test('search, filter and sort live in the URL', async ({ page, server }) => {
  const slug = await projectWith(server, [
    tracked('react-native-fast-image', { uses: [useAt('a.js', 1)] }),
    tracked('react-native-image-picker', { uses: [useAt('a.js', 2), useAt('b.js', 1)] }),
    tracked('react-native-image-size', { status: 'migrated' }),
    tracked('react-native-video', { status: 'blocked' }),
  ]);
  await visit(page, `/p/${slug}/packages`);
  await expect(names(page).first()).toHaveText('react-native-video');

  await page.keyboard.press('/');
  await page.keyboard.type('IMAGE native');
  await expect(names(page)).toHaveCount(3);
  await page.getByRole('button', { name: 'Pending 2' }).click();
  await expect(names(page)).toHaveText(['react-native-image-picker', 'react-native-fast-image']);
  await page.getByRole('link', { name: 'Package', exact: true }).click();
  await expect(page).toHaveURL(/q=IMAGE\+native&status=pending&sort=name/);

  await visit(page, page.url());
  await expect(names(page)).toHaveText(['react-native-fast-image', 'react-native-image-picker']);
  await page.getByRole('searchbox').fill('nothing like it');
  await page.getByRole('link', { name: 'Clear filters' }).click();
  await expect(names(page)).toHaveCount(4);
  await expect(page.getByRole('searchbox')).toHaveValue('');
});

test('the keyboard moves, selects and opens, and a scoped package links to its line', async ({ page, server }) => {
  const slug = await projectWith(server, [
    tracked('@acme/scanner', { uses: [useAt('src/[id].tsx', 12)] }),
    tracked('b'),
    tracked('c'),
  ]);
  await visit(page, `/p/${slug}/packages`);
  for (const key of ['j', 'x', 'j', 'x']) await page.keyboard.press(key);
  await expect(page.getByText('2 selected')).toBeVisible();
  await page.keyboard.press('Escape');
  await expect(page.getByText('2 selected')).toBeHidden();

  await page.keyboard.press('k');
  await page.keyboard.press('Enter');
  await expect(page).toHaveURL(`/p/${slug}/packages/@acme/scanner`);
  const line = `https://gitlab.com/acme/app/-/blob/${COMMIT}/src/%5Bid%5D.tsx#L12`;
  await expect(page.getByRole('link', { name: 'src/[id].tsx:12' })).toHaveAttribute('href', line);
});

test("a decision shows beside the scan's status, and moves the headline", async ({ page, server }) => {
  const slug = await projectWith(server, [
    tracked('a', { reason: 'Nothing <b>redirects</b> it.' }),
    tracked('b', { status: 'migrated' }),
  ]);
  const changes = [{ name: 'a', decision: { status: 'ignore', reason: 'Leaves with the old map' } }];
  await server.request(`/api/v1/projects/${slug}/plans`, { method: 'PATCH', body: { changes } });
  await visit(page, `/p/${slug}/packages/a`);
  await expect(page.getByRole('heading', { level: 1 })).toContainText('Ignored');
  await expect(page.getByText('Pending by the scan: Nothing <b>redirects</b> it.')).toBeVisible();
  await visit(page, `/p/${slug}`);
  await expect(page.getByRole('heading', { name: 'Packages 1 of 1' })).toBeVisible();
});

test('a bypassed shim is one click from Overview, with its line, its fix and what Metro tried', async ({
  page,
  sample,
}) => {
  await visit(page, sample);
  await page.getByRole('link', { name: /react-native-haptic-feedback is blocked/ }).click();
  const bypass = page.getByRole('table', { name: 'Uses' }).getByRole('row').nth(1);
  await expect(bypass).toContainText(/legacy\/src\/screens\/MapScreen\.tsx:\d+.*Real package/);
  await expect(page.getByRole('button', { name: 'Copy fix' }).first()).toBeVisible();
  await expect(page.getByText('won', { exact: true }).first()).toBeVisible();

  await visit(page, `${sample}/packages/react-native-keychain`);
  await expect(page.getByRole('row', { name: /resetGenericPassword/ })).toContainText('Missing');
  await visit(page, `${sample}/packages/react-native-fast-image`);
  await expect(page.getByRole('main')).toContainText(/Replaced by\s*expo-image\s*Migrated in/);
});

test('pages stay under 500 kB with 500 packages and thousands of uses', async ({ page, server }) => {
  const sites = Array.from({ length: 5000 }, (_, index) => useAt(`shared/src/screens/Screen${index}.tsx`, 3));
  const busy = tracked('busy', {
    uses: sites,
    findings: sites.map(({ file, line }) => ({
      code: 'shim-bypassed',
      severity: 'error',
      message: 'Bypassed.',
      file,
      line,
    })),
    members: Array.from({ length: 100 }, (_, index) => ({
      specifier: 'busy',
      path: [`m${index}`],
      state: 'needed',
      sites: sites.slice(0, 50),
    })),
  });
  const others = Array.from({ length: 499 }, (_, index) =>
    tracked(`react-native-package-${index}`, { reason: 'Why. '.repeat(40) }),
  );
  const branch = (folder, depth) => [
    { folder, files: 15 ** depth, loaded: 1 },
    ...Array.from({ length: depth && 15 }, (_, index) => branch(`${folder}/f${index}`, depth - 1)).flat(),
  ];
  const layout = { shape: 'separate', legacy: 'legacy', expo: 'expo', shared: ['shared'] };
  const slug = await projectWith(server, [busy, ...others], { layout, coverage: branch('shared', 3) });
  for (const path of ['', '/packages', '/packages/busy']) {
    const { status, body } = await server.request(`/p/${slug}${path}`);
    expect([status, body.length < 500_000], `${path} is ${body.length} bytes`).toEqual([200, true]);
  }

  await visit(page, `/p/${slug}/packages/busy?uses=999`);
  await expect(page.getByRole('link', { name: 'shared/src/screens/Screen4999.tsx:3' })).toBeVisible();
  await visit(page, `/p/${slug}/packages`);
  await page.getByLabel('Select all 500').check();
  await expect(page.getByText('500 selected')).toBeVisible();
});
