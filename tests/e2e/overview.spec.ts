import { expectAccessible } from './support/checks';
import { expect, test, visit } from './support/fixtures';

test('the headline, the badge and the API tell the same story', async ({ page, server, sample }) => {
  const api = sample.replace('/p/', '/api/v1/projects/');
  const { packages } = (await server.request(`${api}/packages`)).body;
  const count = (...statuses) => packages.filter(({ status }) => statuses.includes(status)).length;
  const [migrated, shimmed, left] = [count('migrated'), count('shimmed'), count('blocked', 'no-equivalent', 'pending')];
  const { nativeSettings } = (await server.request(`${api}/native-settings`)).body;
  const carried = nativeSettings.filter(({ status }) => status === 'carried').length;
  const [ofPackages, ofSettings] = [
    `${migrated + shimmed} of ${migrated + shimmed + left}`,
    `${carried} of ${nativeSettings.length}`,
  ];

  await visit(page, sample);
  await expect(page.getByRole('heading', { name: 'Under way' })).toBeVisible();
  await expect(page.getByRole('heading', { name: `Packages ${ofPackages}` })).toBeVisible();
  await expect(page.getByRole('heading', { name: `Native settings ${ofSettings}` })).toBeVisible();
  await expect(
    page.getByText(`${left} packages and ${nativeSettings.length - carried} native settings to go`),
  ).toBeVisible();
  await expect(page.getByText(/^Moving from/)).toContainText(/since \w{7} on \w{3} \d+, \d{4}\./);
  const badge = await server.request(`${api}/badge.svg`);
  expect(badge.headers.get('content-type')).toBe('image/svg+xml');
  expect(badge.body).toContain(`under way, packages ${ofPackages}, native settings ${ofSettings}`);

  await page.getByRole('button', { name: 'Method' }).click();
  await expect(page.getByRole('dialog')).toContainText('Eight in ten runs');
  await expectAccessible(page);
});

test('a note is folded down to its message', async ({ page, sample }) => {
  await visit(page, sample);
  const note = page.locator('#findings li', { hasText: 'plugin-undocumented' });
  await expect(note.getByText('Fix:')).toBeHidden();
  await note.getByText('has no comment').click();
  await expect(note.getByText('Fix:')).toBeVisible();
});

test('a step back is marked, names its commit under the cursor, and opens it', async ({ page, sample }) => {
  await visit(page, sample);
  const mark = await page.getByTestId('step-back').last().boundingBox();
  await page.mouse.move(mark.x + mark.width / 2, mark.y + 100);
  const card = page.getByTestId('chart-card');
  await expect(card).toContainText(/Sample engineer.*react-native-haptic-feedback.*Shimmed.*Blocked.*Step back/);
  await expect(card).toContainText(/Legacy bundle.*Expo bundle|Expo bundle.*Legacy bundle/);

  await page.mouse.down();
  await page.mouse.up();
  await expect(page.getByText('1 commit apart')).toBeVisible();
  await expect(page.getByRole('row', { name: /haptic-feedback/ })).toContainText(/Shimmed.*Blocked/);
});

test('the chart works from the keyboard', async ({ page, sample }) => {
  await visit(page, sample);
  const cursor = page.getByRole('slider');
  await cursor.press('Home');
  await cursor.press('ArrowUp');
  await expect(cursor).toHaveAttribute('aria-valuetext', /status change/);
  const [commit] = (await cursor.getAttribute('aria-valuetext')).match(/\b[0-9a-f]{7}\b/);
  await cursor.press('Enter');
  await expect(page).toHaveURL(new RegExp(`compare\\?to=${commit}`));
});

test('the measure and the range live in the URL, and the table follows them', async ({ page, sample }) => {
  await visit(page, sample);
  await page.getByRole('button', { name: 'Show as table' }).click();
  const rows = (name) => page.getByRole('table', { name }).getByRole('row');
  await expect(rows(/^Packages by status/).last()).toBeVisible();
  const all = await rows(/^Packages by status/).count();
  await expectAccessible(page);

  // In one task, so that the second choice comes before the first is drawn.
  await page
    .getByRole('button', { name: /^(Uses|1M)$/ })
    .evaluateAll((buttons: HTMLElement[]) => buttons.forEach((button) => button.click()));
  await expect(page).toHaveURL(/by=uses&range=1m/);
  await expect(rows(/^Uses by status/).first()).toBeVisible();
  await expect.poll(() => rows(/^Uses by status/).count()).toBeLessThan(all / 2);

  await visit(page, page.url());
  await expect(page.getByRole('button', { name: 'Uses' })).toHaveAttribute('aria-pressed', 'true');
  const plot = await page.getByRole('slider').boundingBox();
  await page.mouse.move(plot.x + 100, plot.y + 50);
  await page.mouse.down();
  await page.mouse.move(plot.x + 300, plot.y + 50, { steps: 3 });
  await page.mouse.up();
  await expect(page).toHaveURL(/by=uses&from=.*&to=/);

  await page.getByRole('button', { name: 'Settings', exact: true }).click();
  await page.getByRole('button', { name: 'Show as table' }).click();
  await expect(rows(/^Settings by status/).first()).toContainText(/Carried.*Differs.*Missing.*Unknown/);

  await visit(page, `${sample}?to=1999-01-01`);
  await expect(page.getByText('Nothing in this range')).toBeVisible();
});

test('Compare takes commits or days, and says when it knows neither', async ({ page, sample }) => {
  await visit(page, `${sample}/compare`);
  await expect(page.getByRole('row', { name: /react-native-fast-image/ })).toContainText(/Pending.*Migrated/);
  await page.getByLabel('From').fill(new Date(Date.now() + 86_400_000).toISOString().slice(0, 10));
  await page.getByRole('button', { name: 'Compare' }).click();
  await expect(page.getByText('No difference')).toBeVisible();
  await page.getByLabel('From').fill('not-a-commit');
  await page.keyboard.press('Enter');
  await expect(page.getByText('No single commit of this history matches “not-a-commit”')).toBeVisible();
});

test('Activity merges commits with the team, and can show either alone', async ({ page, sample }) => {
  await visit(page, `${sample}/activity`);
  const main = page.getByRole('main');
  await expect(main).toContainText('Step back');
  await expect(main).toContainText('assigned');
  const tab = page.getByRole('link', { name: 'Status changes' });
  await tab.click();
  await expect(tab).toHaveAttribute('aria-current', 'page');
  await expect(main).toContainText('Step back');
  await expect(main).not.toContainText('assigned');
});
