import type { Page } from '@playwright/test';
import { shimboard } from '../support/cli';
import { gitRepo } from '../support/git-repo';
import { hostedProject } from '../team/hosted-project';
import { startReceiver } from '../team/receiver';
import { expectAccessible } from './support/checks';
import { expect, holdToast, test, visit } from './support/fixtures';

const PACKAGES = { camera: 'pending', maps: 'pending', video: 'pending', splash: 'shimmed' };
const ENGINEERS = ['Engineer A', 'Engineer B'];

const button = (page: Page, name: string | RegExp) => page.getByRole('button', { name, exact: true });
const column = (page: Page, name: string) => page.getByRole('group', { name, exact: true }).getByRole('link');
const card = (page: Page, name: string) =>
  page.locator('section', { has: page.getByRole('heading', { name, exact: true }) });

test('a lead adds an engineer, assigns in bulk, undoes it and drags a card', async ({ page, server }) => {
  const project = await hostedProject(server, PACKAGES);
  // Tall, since a scroll past a toast between the press and the move would pick up another card.
  await page.setViewportSize({ width: 1440, height: 1600 });
  await visit(page, `${project.url}/team`);
  await button(page, 'Add engineers').click();
  await page.getByLabel('Name').fill('Engineer <b>A</b>');
  await expectAccessible(page);
  await button(page, 'Add').click();
  const workload = page
    .getByRole('row', { name: /Engineer <b>A<\/b>/ })
    .getByRole('cell')
    .nth(1);
  await expect(workload).toHaveText('0');

  await page.getByLabel('Select all in Pending').check();
  await button(page, 'Assign').click();
  await expect(page.getByRole('listbox').getByRole('option', { selected: true })).toHaveText('Engineer <b>A</b>');
  await expectAccessible(page);
  await page.getByPlaceholder('Find or add an engineer').press('Enter');
  const assigned = await holdToast(page, 'Assigned 3 packages');
  await expect(workload).toHaveText('3');
  await expectAccessible(page);
  await assigned.getByRole('button', { name: 'Undo' }).click();
  await expect(workload).toHaveText('0');

  await page.getByRole('link', { name: 'By engineer' }).click();
  await expect(column(page, 'Unassigned')).toHaveCount(4);
  await column(page, 'Unassigned')
    .getByText('maps')
    .dragTo(page.getByRole('group', { name: 'Engineer <b>A</b>' }));
  await expect(column(page, 'Engineer <b>A</b>')).toHaveText(['maps']);

  await button(page, 'Edit Engineer <b>A</b>').click();
  await button(page, 'Remove from team').click();
  const removed = await holdToast(page, 'Removed Engineer');
  await expect(column(page, 'Unassigned')).toHaveCount(4);
  await removed.getByRole('button', { name: 'Undo' }).click();
  await expect(workload).toHaveText('1');
});

test('a project fed by CI gets git authors and suggestions once its repository is added', async ({ page, server }) => {
  const repo = gitRepo({
    'package.json': { dependencies: { 'react-native': '0.79.0', 'react-native-camera': '4.2.1' } },
  });
  repo.commit({ 'index.js': "import 'react-native-camera';" }, 'Use it', { author: 'Engineer A <a@example.com>' });
  repo.commit({ 'notes.txt': 'Notes' }, 'Take notes', { author: 'Engineer B <b@example.com>' });
  const slug = await server.addProject({ name: 'From CI' });
  await server.request(`/api/v1/projects/${slug}/scans`, {
    body: (await shimboard(['scan', repo.dir, '--json'])).stdout,
  });
  await visit(page, `/p/${slug}/packages/react-native-camera`);
  await expect(card(page, 'Assignment')).toContainText('no suggested owners, since CI uploads no git history');
  await visit(page, `/p/${slug}/team`);
  await expect(card(page, 'Up next')).toContainText('no suggested owners');
  await button(page, 'Add engineers').click();
  await expect(page.getByRole('dialog')).toContainText('no git authors');
  await page.getByRole('dialog').getByRole('link', { name: 'add the repository in Settings' }).click();
  await page.getByLabel('Path or git URL').fill(repo.dir);
  await button(page, 'Save').click();
  await expect(card(page, 'Repository')).toContainText('Scanned from a folder');

  await server.settled(slug);
  await visit(page, `/p/${slug}/team`);
  await button(page, 'Add engineers').click();
  await page.getByRole('checkbox', { name: /Engineer B/ }).check();
  await expectAccessible(page);
  await button(page, 'Add').click();
  await expect(page.getByRole('row', { name: /Engineer B/ })).toBeVisible();
  await button(page, 'Assign react-native-camera').first().click();
  await page.getByRole('option', { name: /Engineer A.*its one caller/ }).click();
  await expect(button(page, 'Engineer A, owner of react-native-camera')).toBeVisible();
});

test('with no sign-in, an engineer says who they are and takes the next package', async ({ page, server }) => {
  const project = await hostedProject(server, PACKAGES, ENGINEERS);
  await visit(page, `${project.url}/team`);
  await page.getByLabel('I am').selectOption('Engineer B');
  await button(page, 'Take camera').click();
  await expect(card(page, 'My packages').getByRole('link')).toHaveText(['camera']);
  await visit(page, `${project.url}/packages?owner=me`);
  await expect(page.getByRole('row')).toHaveCount(2);
  await visit(page, `${project.url}/activity`);
  await expect(page.getByRole('main')).toContainText('Engineer B assigned camera to Engineer B');
});

test('the second of two editors is told, and chooses', async ({ page, server, faults }) => {
  faults.allow(/status of 409/);
  const project = await hostedProject(server, PACKAGES, ENGINEERS);
  await visit(page, `${project.url}/team`);
  await page.getByLabel('Select all in Pending').check();
  await button(page, 'Assign').click();
  await expect(page.getByRole('listbox')).toBeVisible();
  await project.change({ name: 'camera', assigneeId: project.ids[0] });
  await page.getByRole('listbox').getByText('Engineer B').click();
  await expect(page.getByRole('dialog', { name: 'Someone got there first' })).toContainText(
    'assigned camera to Engineer A',
  );
  await expectAccessible(page);
  await button(page, 'Keep theirs').click();
  await expect(button(page, 'Engineer A, owner of camera')).toBeVisible();
  await expect(button(page, 'Engineer B, owner of maps')).toBeVisible();

  await visit(page, `${project.url}/packages/camera`);
  await button(page, 'Decide').click();
  await page.getByLabel('Reason').fill('Mine');
  await project.change({ name: 'camera', version: 1, decision: { status: 'ignore', reason: 'Theirs' } });
  await button(page, 'Save').click();
  await expect(page.getByRole('dialog', { name: 'Someone got there first' })).toContainText('Theirs');
  await button(page, 'Overwrite').click();
  await expect(card(page, 'Decision')).toContainText('Mine');
});

test('a package gets a due date, a link, a decision and a comment', async ({ page, server }) => {
  const project = await hostedProject(server, PACKAGES);
  await visit(page, `${project.url}/packages/camera`);
  await button(page, 'Edit due date and tracker').click();
  await page.getByLabel('Due date', { exact: true }).fill('2020-03-04');
  await page.getByLabel('Tracker link').fill('https://tracker.example/MOB-1');
  await expectAccessible(page);
  await button(page, 'Save').click();
  await expect(card(page, 'Assignment')).toContainText('Overdue, Mar 4, 2020');
  await expect(page.getByRole('link', { name: 'tracker.example/MOB-1' })).toHaveAttribute(
    'href',
    'https://tracker.example/MOB-1',
  );

  await button(page, 'Decide').click();
  await page.getByLabel('Reason').fill('Shares a screen');
  await page.getByLabel('Waits for').selectOption('maps');
  await expectAccessible(page);
  await button(page, 'Save').click();
  await expect(card(page, 'Decision')).toContainText(
    'DecidedBlockedScan saysPendingReasonShares a screenWaits formaps',
  );

  await page.getByLabel('New comment').fill('<img src=x> stays text');
  await page.getByLabel('New comment').press('Control+Enter');
  await expect(card(page, 'Comments').getByRole('article')).toContainText('<img src=x> stays text');
  await button(page, /^Delete comment/).click();
  await button(page, 'Delete').click();
  await expect(card(page, 'Comments').getByRole('article')).toHaveCount(0);
  await expect(page.getByRole('dialog')).toHaveCount(0);
});

test('a spreadsheet is previewed, imported and exported', async ({ page, server }) => {
  const project = await hostedProject(server, PACKAGES);
  await visit(page, `${project.url}/team?by=engineer`);
  await button(page, 'Import').click();
  const buffer = Buffer.from('Library;Assignee;Deadline\ncamera;Engineer C;03/04/2027\nnope;Engineer D;\n');
  await page
    .getByLabel('Spreadsheet', { exact: true })
    .setInputFiles({ name: 'plan.csv', mimeType: 'text/csv', buffer });
  await expect(page.getByRole('row', { name: /nope/ })).toContainText('not a tracked package');
  await page.getByLabel('Date order').selectOption('day-first');
  await expect(page.getByRole('row', { name: /camera/ })).toContainText('Due: 2027-04-03');
  await expectAccessible(page);
  await button(page, 'Import 1 row').click();
  await expect(column(page, 'Engineer C')).toHaveText(['camera']);

  await button(page, 'Export').click();
  const download = page.waitForEvent('download');
  await page.getByRole('menuitem', { name: /CSV/ }).click();
  const csv = Buffer.concat(await (await (await download).createReadStream()).toArray()).toString();
  expect(csv).toContain('camera,pending,pending,0,,Engineer C,,2027-04-03');
});

test('an admin sets the webhook and sends a test', async ({ page, server }) => {
  const receiver = await startReceiver();
  const project = await hostedProject(server, PACKAGES);
  await visit(page, `${project.url}/settings`);
  await page.getByLabel('Webhook URL').fill(receiver.url);
  await button(page, 'Save webhook').click();
  receiver.answers.push(404);
  await button(page, 'Send a test').click();
  await expect(card(page, 'Webhook')).toContainText('The receiver answered 404');
  expect(receiver.messages).toEqual([expect.stringContaining('the webhook works')]);
  expect(await page.content()).not.toContain('SECRET-PATH');
  await button(page, 'Remove webhook').click();
  await expect(button(page, 'Send a test')).toBeHidden();
  receiver.stop();
});
