import { test as base, expect, type BrowserContext, type Page, type Request } from '@playwright/test';
import { removeScratch } from '../../support/scratch';
import { startServer, type TestServer } from '../../support/server';

export { expect };

const underWay = new Set<Request>();

/** Those for a page's data, which will change the page when they end. */
export function requestsUnderWay(page: Page) {
  return [...underWay].filter((request) => request.frame().page() === page).length;
}

function countRequests(context: BrowserContext) {
  context.on('request', (request) => {
    // A browser does not always report the end of what a page that has gone had asked for.
    if (request.isNavigationRequest())
      for (const each of underWay) if (each.frame() === request.frame()) underWay.delete(each);
    if (request.resourceType() === 'fetch' && !request.headers()['next-router-prefetch']) underWay.add(request);
  });
  context.on('requestfinished', (request) => underWay.delete(request));
  context.on('requestfailed', (request) => underWay.delete(request));
}

/** Collects console errors, uncaught exceptions and requests that leave the page's origin. */
function watch(context: BrowserContext, faults: string[]) {
  countRequests(context);
  context.on('console', (message) => {
    if (message.type() === 'error') faults.push(`${message.text()} (${message.location().url})`);
  });
  context.on('weberror', (error) => faults.push(error.error().message));
  // Not the frame's address of the moment: a page's last request can be reported after the page has gone.
  const visited = new Set<string>();
  context.on('request', (request) => {
    const { origin, protocol } = new URL(request.url());
    if (request.isNavigationRequest()) visited.add(origin);
    if (protocol.startsWith('http') && !visited.has(origin))
      faults.push(`A request to another origin: ${request.url()}`);
  });
}

interface Faults {
  /** Lets through what the test causes on purpose, such as /status of 400/. */
  allow: (pattern: RegExp) => void;
  /** Holds a further context, such as a second person's, to the same rules. */
  watch: (context: BrowserContext) => void;
}

export const test = base.extend<{ faults: Faults }, { server: TestServer; sample: string }>({
  /** One server without sign-in for all specs. A test that changes data adds a project of its own. */
  server: [
    // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's dependencies from this pattern.
    async ({}, use) => {
      const server = await startServer();
      await use(server);
      await server.stop();
      removeScratch();
    },
    { scope: 'worker' },
  ],

  /** The path of the scanned sample project, to be read and never changed. */
  sample: [
    async ({ server }, use) => {
      const slug = await server.addProject({ sample: true });
      await server.settled(slug);
      await use(`/p/${slug}`);
    },
    { scope: 'worker' },
  ],

  baseURL: ({ server }, use) => use(server.url),

  faults: [
    async ({ context }, use) => {
      const faults: string[] = [];
      const allowed: RegExp[] = [];
      watch(context, faults);
      await use({ allow: (pattern) => allowed.push(pattern), watch: (other) => watch(other, faults) });
      expect(faults.filter((fault) => !allowed.some((pattern) => pattern.test(fault)))).toEqual([]);
    },
    { auto: true },
  ],
});

/** Keeps the toast with this text, and its button, from timing out: the pointer rests on it. */
export async function holdToast(page: Page, text: string) {
  const toast = page
    .getByRole('region', { name: /^Notifications/ })
    .getByRole('listitem')
    .filter({ hasText: text });
  await toast.hover();
  return toast;
}

/** Opens a page and waits until its content has streamed in and answers to clicks and keys. */
export async function visit(page: Page, url: string) {
  await page.goto(url);
  await page.waitForFunction(() => {
    const hydrated = (element: Element) => Object.keys(element).some((key) => key.startsWith('__reactProps'));
    const streaming = document.querySelector('div[hidden][id^="S:"], [aria-label="Loading"]');
    // React marks elements while it renders, before any effect has run. Next adds its announcer in one.
    const committed = document.querySelector('next-route-announcer');
    return committed && !streaming && [...document.querySelectorAll('main h1, main a, main button')].every(hydrated);
  });
  // A late font moves things.
  await page.evaluate(() => document.fonts.ready.then(() => null));
  // A Suspense boundary commits and runs its effects in later tasks, which all come before idle time.
  await page.evaluate(() => new Promise((resolve) => requestIdleCallback(() => resolve(null))));
}
