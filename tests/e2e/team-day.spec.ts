import type { Page } from '@playwright/test';
import { shimboard } from '../support/cli';
import { gitRepo } from '../support/git-repo';
import { scratchFolder } from '../support/scratch';
import { startServer } from '../support/server';
import { chooseFromAccountMenu, invite, join, setupLinkIn, signIn, takeSecret } from './support/accounts';
import { expect, test, visit } from './support/fixtures';

const [CONFIG, IMAGE, KEYCHAIN] = ['react-native-config', 'react-native-fast-image', 'react-native-keychain'];
const REASON = 'Stored logins must carry over <b>first</b>';
const LOG = 'tests/fixtures/ci-reports/expo53-export-ios-cold.log';

function appUsing(...packages: string[]) {
  const dependencies = {
    expo: '53.0.0',
    'react-native': '0.79.0',
    ...Object.fromEntries(packages.map((name) => [name, '1.0.0'])),
  };
  return {
    'package.json': { name: 'app', main: 'index.js', dependencies },
    'index.js': packages.map((name) => `import '${name}';\n`).join(''),
    'ios/Podfile': '',
    'shimboard.config.json': {
      catalog: Object.fromEntries([CONFIG, IMAGE, KEYCHAIN].map((name) => [name, { verdict: 'replace' }])),
    },
  };
}

const row = (page: Page, name: string) => page.locator(`tr[data-package="${name}"]`);

test("a team's day, with sign-in on", async ({ page: admin, browser, faults }) => {
  const repo = gitRepo(appUsing(CONFIG, IMAGE, KEYCHAIN));
  // With no polling, only the Rescan button can bring in the day's commit.
  const server = await startServer({ args: ['--behind-proxy', '--poll', '0'] });
  const member = await (await browser.newContext()).newPage();
  const viewer = await (await browser.newContext()).newPage();
  for (const page of [member, viewer]) faults.watch(page.context());
  let project = '';
  let token = '';
  const ci = (...args: string[]) =>
    shimboard(args, {
      env: {
        SHIMBOARD_URL: server.url,
        SHIMBOARD_PROJECT: project.split('/').at(-1),
        SHIMBOARD_TOKEN: token,
        SHIMBOARD_CACHE: scratchFolder(),
      },
    });

  try {
    await test.step('set up, and add the repository', async () => {
      await visit(admin, server.url);
      await expect(admin.getByRole('heading', { name: 'Shimboard is not set up yet' })).toBeVisible();
      await join(admin, setupLinkIn(server.output()), 'Test admin', 'admin@example.com');
      await visit(admin, server.url);
      await admin.getByLabel('Folder on the server, or git URL').fill(repo.dir);
      await admin.getByRole('button', { name: 'Add and scan' }).click();
      await admin.waitForURL('**/p/*');
      project = admin.url();
      await visit(admin, `${project}/packages`);
      await expect(row(admin, IMAGE)).toContainText('Pending');
    });

    await test.step('invite', async () => {
      await visit(admin, `${project}/settings`);
      await join(member, await invite(admin, 'member@example.com', 'member'), 'Test member');
      await join(viewer, await invite(admin, 'viewer@example.com', 'viewer'), 'Test viewer');
    });

    await test.step('upload with a token', async () => {
      expect(await ci('upload', LOG)).toMatchObject({ code: 2, stderr: expect.stringContaining('token') });
      await admin.getByRole('button', { name: 'New token' }).click();
      await admin.getByRole('dialog').getByLabel('Name').fill('Nightly CI');
      token = await takeSecret(admin, 'Create token');
      expect(await ci('scan', repo.dir, '--upload')).toMatchObject({ code: 0 });
      expect(await ci('upload', LOG)).toMatchObject({ code: 0 });
    });

    await test.step('assign in bulk', async () => {
      await visit(member, `${project}/packages`);
      for (const name of [IMAGE, KEYCHAIN]) await member.getByLabel(`Select ${name}`).check();
      await member.getByRole('group', { name: 'Selected packages' }).getByRole('button', { name: 'Assign' }).click();
      await member.getByPlaceholder('Find or add an engineer').fill('Test engineer');
      await member.getByRole('option', { name: /and assign/ }).click();
      await expect(row(member, KEYCHAIN)).toContainText('Test engineer');
    });

    await test.step('block with a reason', async () => {
      await visit(member, `${project}/packages/${KEYCHAIN}`);
      await member.getByRole('button', { name: 'Decide' }).click();
      await member.getByRole('dialog').getByLabel('Reason').fill(REASON);
      await member.getByRole('button', { name: 'Save' }).click();
      await expect(member.getByRole('button', { name: 'Change decision' })).toBeVisible();
    });

    await test.step('rescan', async () => {
      const moved = appUsing(CONFIG, 'expo-image', KEYCHAIN);
      repo.commit(moved, 'Move images to expo-image');
      await visit(member, `${project}/packages`);
      await member.getByRole('button', { name: 'Rescan' }).click();
      await expect(row(member, IMAGE)).toContainText('Migrated');
    });

    await test.step('restart', async () => {
      // An open page polls, and would report the gap.
      for (const page of [admin, member, viewer]) await page.goto('about:blank');
      await server.restart();
    });

    await test.step('find it all still there', async () => {
      await visit(viewer, `${project}/packages`);
      await expect(row(viewer, IMAGE)).toContainText(/Migrated.*Test engineer/);
      await expect(row(viewer, KEYCHAIN)).toContainText(/Blocked.*Test engineer/);
      await expect(row(viewer, CONFIG)).toContainText('Unassigned');
      await expect(viewer.getByRole('main').getByRole('checkbox')).toHaveCount(0);
      await expect(viewer.getByRole('button', { name: 'Rescan' })).toHaveCount(0);

      await visit(viewer, `${project}/activity`);
      await expect(viewer.getByRole('main')).toContainText(/Test member assigned .*Test engineer/);
      await visit(viewer, `${project}/builds`);
      await expect(viewer.getByRole('main')).toContainText('expo53-export-ios-cold.log');

      await visit(admin, `${project}/settings`);
      await expect(admin.getByLabel('Role of Test member')).toHaveValue('member');
      await expect(admin.getByRole('list', { name: 'API tokens' })).toContainText(/Nightly CI.*· used/);
      expect(await ci('upload', LOG)).toMatchObject({ code: 0 });

      // The page may poll between the end of the session and its own.
      faults.allow(/status of 401/);
      await visit(member, project);
      await chooseFromAccountMenu(member, 'Sign out');
      await member.waitForURL('**/sign-in');
      await visit(member, `${project}/packages/${KEYCHAIN}`);
      await signIn(member, 'member@example.com');
      await expect(member.getByText(REASON, { exact: true }).first()).toBeVisible();
    });
  } finally {
    await Promise.all([admin.close(), member.context().close(), viewer.context().close()]);
    await server.stop();
  }
});
