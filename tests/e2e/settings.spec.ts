import { shimboard } from '../support/cli';
import { gitRepo } from '../support/git-repo';
import { scratchFolder } from '../support/scratch';
import { startServer } from '../support/server';
import { chooseFromAccountMenu, invite, join, PASSWORD, setupLinkIn, signIn, takeSecret } from './support/accounts';
import { expectAccessible, expectSoundPage } from './support/checks';
import { shownCommands } from './support/commands';
import { expect, holdToast, test, visit } from './support/fixtures';

test('changes the repository, tokens and badge, then deletes the project', async ({ page, server, faults }) => {
  faults.allow(/status of 400/);
  const repo = gitRepo({ 'package.json': { dependencies: { 'react-native': '0.79.0' } } });
  repo.git('branch', 'release');
  const slug = await server.addProject({ name: 'Settings', repository: repo.dir });
  const route = `/api/v1/projects/${slug}`;
  await server.settled(slug);
  await visit(page, `/p/${slug}/settings`);

  const repository = page.locator('#repository');
  await repository.getByLabel('Project name').fill('Renamed');
  await repository.getByLabel('Branch').fill('two words');
  await repository.getByRole('button', { name: 'Save' }).click();
  await expect(repository.getByRole('alert')).toContainText('not a valid branch name');
  await repository.getByLabel('Branch').fill('release');
  await repository.getByRole('button', { name: 'Save' }).click();
  await expect(page).toHaveTitle(/Renamed/);

  await page.getByLabel('Anyone can see the badge').check();
  await expect.poll(async () => (await server.request(`/p/${slug}/settings`)).body).toContain('\\"isPublic\\":true');
  await expect(page.getByLabel('Anyone can see the badge')).toBeChecked();

  await page.getByRole('button', { name: 'New token' }).click();
  await page.getByRole('dialog').getByLabel('Name').fill('Script');
  await page.getByRole('dialog').getByLabel('Access').selectOption('read');
  const headers = { authorization: `Bearer ${await takeSecret(page, 'Create token')}` };
  expect((await server.request(route, { headers })).body).toMatchObject({ name: 'Renamed', branch: 'release' });
  await page.getByRole('button', { name: 'Revoke Script' }).click();
  await page.getByRole('dialog').getByRole('button', { name: 'Revoke' }).click();
  await expect(page.getByText('No tokens yet')).toBeVisible();
  expect((await server.request(route, { headers })).status).toBe(401);

  // The page polls the project that is about to go.
  faults.allow(/status of 404/);
  await page.getByRole('button', { name: 'Delete project' }).click();
  await page.getByLabel(`Type ${slug} to confirm`).fill('something else');
  await page.getByRole('button', { name: 'Delete for good' }).click();
  await expect(page.getByRole('dialog').getByRole('alert')).toContainText(`Type ${slug}`);
  await expectAccessible(page);
  await page.getByLabel(`Type ${slug} to confirm`).fill(slug);
  await page.getByRole('button', { name: 'Delete for good' }).click();
  await page.waitForURL('/');
  expect((await server.request(route)).status).toBe(404);
});

test('manages people and a password on a phone, in the dark', async ({ page, faults }) => {
  faults.allow(/status of 40[19]/);
  await page.setViewportSize({ width: 390, height: 800 });
  await page.emulateMedia({ colorScheme: 'dark' });
  const server = await startServer({ args: ['--behind-proxy'] });
  try {
    for (const url of [server.url, setupLinkIn(server.output())]) {
      await visit(page, url);
      await expectSoundPage(page);
    }
    await join(page, setupLinkIn(server.output()), 'Test admin', 'admin@example.com');
    await visit(page, server.url);
    await page.getByRole('link', { name: 'Invite your team' }).click();
    await page.getByLabel('Role of Test admin').selectOption('viewer');
    await (await holdToast(page, 'Test admin is the only admin')).getByRole('button', { name: 'Dismiss' }).click();
    await expect(page.getByLabel('Role of Test admin')).toHaveValue('admin');

    const link = await invite(page, 'someone.with.a.rather.long.address@engineering.example.com', 'viewer');
    await visit(page, link);
    await expect(page.getByRole('heading', { name: 'Join your team' })).toBeVisible();
    await expectSoundPage(page);
    await visit(page, `${server.url}/people`);
    await expectSoundPage(page);
    await page.getByRole('button', { name: /^Withdraw/ }).click();
    await page.getByRole('dialog').getByRole('button', { name: 'Withdraw' }).click();
    await expect(page.getByRole('list', { name: 'People' }).getByRole('listitem')).toHaveCount(1);
    await visit(page, link);
    await expect(page.getByRole('heading', { name: 'This link no longer works' })).toBeVisible();
    await expectSoundPage(page);

    await visit(page, server.url);
    await chooseFromAccountMenu(page, 'Change password');
    await page.getByLabel('Current password').fill(PASSWORD);
    await page.getByLabel('New password').fill('a newer password');
    await expectSoundPage(page);
    await page.getByRole('button', { name: 'Change password' }).click();
    await expect(page.getByLabel('New password')).toHaveValue('');

    await visit(page, server.url);
    await chooseFromAccountMenu(page, 'Sign out');
    await page.waitForURL('**/sign-in');
    await signIn(page, 'admin@example.com');
    await expect(page.getByRole('main').getByRole('alert')).toHaveText('The email or the password is wrong.');
    await expectSoundPage(page);
    await signIn(page, 'admin@example.com', 'a newer password');
    await expect(page.getByRole('button', { name: 'Account: Test admin' })).toBeVisible();
  } finally {
    await page.close();
    await server.stop();
  }
});

test('Builds makes the token that its command needs, and a page says when its session has ended', async ({
  page,
  faults,
}) => {
  const server = await startServer({ args: ['--behind-proxy'] });
  try {
    await join(page, setupLinkIn(server.output()), 'Test admin', 'admin@example.com');
    await page.request.post(`${server.url}/api/v1/projects`, { data: { name: 'App' } });
    await visit(page, `${server.url}/p/app/builds`);
    await page.getByRole('button', { name: 'Create an upload token' }).click();
    await expect(page.getByText('Keep the token')).toBeVisible();
    const { env, args } = await shownCommands(page);
    const bundler = [process.execPath, '--version'];
    const measured = await shimboard([...args.slice(0, args.indexOf('--') + 1), ...bundler], {
      cwd: scratchFolder(),
      env,
    });
    await expect(page.getByRole('table', { name: 'Builds' }), measured.stderr).toBeVisible();

    faults.allow(/status of 401/);
    await page.context().clearCookies();
    await page.getByRole('button', { name: 'Sign in again' }).click();
    await signIn(page, 'admin@example.com');
    await expect(page.getByRole('heading', { name: 'Builds', level: 1 })).toBeVisible();
  } finally {
    await page.close();
    await server.stop();
  }
});
