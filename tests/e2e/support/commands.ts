import type { Page } from '@playwright/test';

/** The `export` lines that a page shows, and the arguments of the shimboard command under them. */
export async function shownCommands(page: Page) {
  const lines = (await page.locator('pre').innerText()).split('\n');
  const env = Object.fromEntries(lines.slice(0, -1).map((line) => line.replace('export ', '').split('=')));
  return { env, args: lines.at(-1).split(' ').slice(1) };
}
