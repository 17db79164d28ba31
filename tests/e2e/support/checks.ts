import { AxeBuilder } from '@axe-core/playwright';
import { expect, type Page } from '@playwright/test';
import { requestsUnderWay } from './fixtures';

/** Waits until nothing is loading or moving, so that axe looks once, at a page that stays as it is. */
async function settle(page: Page) {
  await expect.poll(() => requestsUnderWay(page), { intervals: [20] }).toBe(0);
  await page.waitForFunction(() => {
    const ends = (animation: Animation) => animation.effect?.getTiming().iterations !== Infinity;
    const moving = document.getAnimations().some((animation) => animation.playState === 'running' && ends(animation));
    // What has asked a question stays busy, behind the dialog, until that is answered.
    const front = [...document.querySelectorAll('[role="dialog"]')].at(-1) ?? document;
    return !moving && !front.querySelector('[aria-busy="true"], [aria-label="Loading"]');
  });
  // A chart is drawn again a frame after its size has changed.
  await page.evaluate(
    () =>
      new Promise((resolve) => requestAnimationFrame(() => requestAnimationFrame(() => requestIdleCallback(resolve)))),
  );
}

async function expectNoViolation(page: Page, narrow = (axe: AxeBuilder) => axe) {
  await settle(page);
  // With no frames to enter, axe needs no second tab, which is slow and takes the focus.
  const axe = new AxeBuilder({ page }).setLegacyMode().options({ resultTypes: ['violations'] });
  const { violations } = await narrow(axe).analyze();
  const found = violations.flatMap(({ id, nodes }) =>
    nodes.map((node) => `${id}: ${node.html} ${node.failureSummary}`),
  );
  expect.soft(found, page.url()).toEqual([]);
}

/** Every rule of axe, its best practices included, in both themes, which differ only in their colours. */
export async function expectAccessible(page: Page) {
  await expectNoViolation(page);
  const dark = await page.evaluate(() => matchMedia('(prefers-color-scheme: dark)').matches);
  await page.emulateMedia({ colorScheme: dark ? 'light' : 'dark' });
  await expectNoViolation(page, (axe) => axe.withRules(['color-contrast', 'link-in-text-block']));
  await page.emulateMedia({ colorScheme: dark ? 'dark' : 'light' });
}

/** In both themes on a wide screen, and on a phone without scrolling sideways. */
export async function expectSoundPage(page: Page) {
  const size = page.viewportSize()!;
  await page.setViewportSize({ width: 1440, height: 900 });
  await expectAccessible(page);
  await page.setViewportSize({ width: 390, height: 844 });
  const overflow = () =>
    page.evaluate(() => document.documentElement.scrollWidth - document.documentElement.clientWidth);
  await expect.poll(overflow, { message: page.url() }).toBe(0);
  await expectNoViolation(page);
  await page.setViewportSize(size);
}
