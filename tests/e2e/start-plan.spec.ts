import { LEGACY_APP } from '../init/legacy-app';
import { gitRepo } from '../support/git-repo';
import { expectAccessible } from './support/checks';
import { expect, test, visit } from './support/fixtures';

test('before there is an Expo app, no page speaks of one, and own source is not called safe', async ({
  page,
  server,
}) => {
  const repo = gitRepo({
    ...LEGACY_APP,
    'android/build.gradle': '',
    'android/app/src/main/java/Sync.kt': 'class Sync {}',
  });
  const slug = await server.addProject({ repository: repo.dir });
  await server.settled(slug);
  await visit(page, `/p/${slug}/packages/react-native-splash-screen`);
  await expect(page.locator('#uses')).toContainText('In 1 file.');
  await expect(page.locator('#uses')).not.toContainText('Expo app');
  await visit(page, `/p/${slug}/native`);
  await expect(page.getByRole('link', { name: /Own native code/ })).toContainText('1 setting open under Native source');
});

test('a project that has not started shows its plan, which leads to each ready-made shim', async ({ page, server }) => {
  const repo = gitRepo({ ...LEGACY_APP, 'src/again.js': "import S from 'react-native-splash-screen';\nS.show();" });
  const slug = await server.addProject({ repository: repo.dir });
  await server.settled(slug);
  await visit(page, `/p/${slug}`);
  const plan = page.locator('#plan');
  await expect(plan).toContainText(
    /Can stay2.*ready-made shim2.*Left to the team1.*settings to carry[1-9].*shimboard init/,
  );
  await expectAccessible(page);

  await plan.getByRole('link', { name: 'react-native-splash-screen' }).click();
  await expect(page.locator('#ready-shim')).toContainText(/Covers 1 of 2.*cannot be shown again.*Known differences/);
});
