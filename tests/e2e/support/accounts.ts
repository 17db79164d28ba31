import type { Page } from '@playwright/test';
import { expectAccessible } from './checks';
import { expect, visit } from './fixtures';

export const PASSWORD = 'a long test password';

export const setupLinkIn = (output: string) => /http\S+\/setup\?code=\w+/.exec(output)![0];

/** Follows a set-up link, which asks for an email, or an invitation, which does not. */
export async function join(page: Page, link: string, name: string, email?: string) {
  await visit(page, link);
  await page.getByLabel('Name').fill(name);
  if (email) await page.getByLabel('Email').fill(email);
  await page.getByLabel('Password').fill(PASSWORD);
  await page.getByRole('button', { name: 'Create account' }).click();
  await expect(page.getByRole('button', { name: `Account: ${name}` })).toBeVisible();
}

/** Submits the open dialog, and returns the link or token that it then shows once. */
export async function takeSecret(page: Page, submit: string) {
  const dialog = page.getByRole('dialog');
  await expectAccessible(page);
  await dialog.getByRole('button', { name: submit }).click();
  const secret = await dialog.locator('pre').first().innerText();
  await expectAccessible(page);
  await dialog.getByRole('button', { name: 'Done' }).click();
  return secret;
}

export async function invite(page: Page, email: string, role: string) {
  await page.getByRole('button', { name: 'Invite', exact: true }).click();
  await page.getByRole('dialog').getByLabel('Email').fill(email);
  await page.getByRole('dialog').getByLabel('Role').selectOption(role);
  return takeSecret(page, 'Create link');
}

export async function signIn(page: Page, email: string, password = PASSWORD) {
  // The button waits for the page's scripts.
  await expect(page.getByRole('button', { name: 'Sign in', exact: true })).toBeEnabled();
  await page.getByLabel('Email').fill(email);
  await page.getByLabel('Password').fill(password);
  await page.getByRole('button', { name: 'Sign in', exact: true }).click();
}

export async function chooseFromAccountMenu(page: Page, item: string) {
  await page.getByRole('button', { name: /^Account:/ }).click();
  await page.getByRole('menuitem', { name: item }).click();
}
