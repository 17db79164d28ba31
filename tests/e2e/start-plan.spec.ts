import { LEGACY_APP } from '../init/legacy-app';
import { gitRepo } from '../support/git-repo';
import { expectAccessible } from './support/checks';
import { expect, test, visit } from './support/fixtures';

test('a project that has not started shows its plan, which leads to each ready-made shim', async ({ page, server }) => {
  const repo = gitRepo({ ...LEGACY_APP, 'src/again.js': "import S from 'react-native-splash-screen';\nS.show();" });
  const slug = await server.addProject({ repository: repo.dir });
  await server.settled(slug);
  await visit(page, `/p/${slug}`);
  const plan = page.locator('#plan');
  await expect(plan).toContainText(
    /Can stay2.*ready-made shim2.*Need real work1.*settings to carry[1-9].*shimboard init/,
  );
  await expectAccessible(page);

  await plan.getByRole('link', { name: 'react-native-splash-screen' }).click();
  await expect(page.locator('#ready-shim')).toContainText(/Covers 1 of 2.*cannot be shown again.*Known differences/);
});
