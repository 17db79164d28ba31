// Times every page and list route on a very large project against the sample, in one run. Exits 1 on a missed target.
// Usage: npm run build && npm run bench:server -- [ROUNDS]
import { statSync } from 'node:fs';
import { availableParallelism, cpus } from 'node:os';
import { sampleCommits } from '@/lib/sample/commits';
import { importCommits } from '@/lib/sample/import-commits';
import { createSampleRepository } from '@/lib/sample/repository';
import { scanSchema } from '@/lib/scan/schema';
import { databaseFile } from '@/lib/store/data-folder';
import { closeStore, openStore } from '@/lib/store/lifecycle';
import { shimboard } from '@/tests/support/cli';
import { removeScratch, scratchFolder } from '@/tests/support/scratch';
import { startServer, until, type TestServer } from '@/tests/support/server';
import { addressBook, projectRoutes } from './server/addresses';
import { seedLargeProject, SIZE } from './server/large-project';
import { timeInTurns } from './server/timing';

const ROUNDS = Number(process.argv[2] ?? 15);
const WARM_UP_ROUNDS = 2;
const TARGET = { ratio: 3, bytes: 500_000, backfillRatio: 2, uploads: 50 };

function judged(text: string, met: boolean): string {
  if (!met) process.exitCode = 1;
  return met ? text : `**${text}** (missed)`;
}

function printTable(head: string[], rows: string[][]): void {
  const lines = [head, head.map(() => '---'), ...rows].map((cells) => `| ${cells.join(' | ')} |`);
  console.log(`\n${lines.join('\n')}`);
}

const ms = (time: number): string => `${time.toFixed(0)} ms`;
const ratio = (time: number, base: number, most: number): string =>
  judged((time / base).toFixed(1), time / base <= most);

async function seed(dataDir: string): Promise<string> {
  const repository = scratchFolder();
  await createSampleRepository(repository);
  const { stdout } = await shimboard(['scan', repository, '--json', '--no-cache']);
  await openStore(dataDir);
  const slug = await seedLargeProject(scanSchema.parse(JSON.parse(stdout)));
  await closeStore();
  return slug;
}

async function compareWithSample(server: TestServer, large: string): Promise<void> {
  const sample = await server.addProject({ sample: true });
  await server.settled(sample);
  const [inSample, inLarge] = [await addressBook(server, sample), await addressBook(server, large)];
  const urls = projectRoutes().flatMap((route) => [inSample(route), inLarge(route)]);
  await timeInTurns(urls, WARM_UP_ROUNDS);
  const { timings } = await timeInTurns(urls, ROUNDS);
  const rows = projectRoutes().map((route) => {
    const [small, big] = [timings.get(inSample(route))!, timings.get(inLarge(route))!];
    const payload = judged(`${(big.bytes / 1000).toFixed(0)} kB`, big.bytes <= TARGET.bytes);
    return [`\`${route}\``, ms(small.ms), ms(big.ms), ratio(big.ms, small.ms, TARGET.ratio), payload];
  });
  printTable(['Route', 'Sample', 'Large', 'Ratio', 'Payload'], rows);
}

/** The sample with years of further commits, each of which changes a source file. */
async function longRepository(): Promise<string> {
  const story = sampleCommits(new Date(Date.now() - SIZE.commits * 60_000));
  const last = story.at(-1)!;
  const file = 'shared/home/Welcome.tsx';
  const more = Array.from({ length: SIZE.commits - story.length }, (_, index) => ({
    ...last,
    date: new Date(last.date.getTime() + index * 60_000),
    files: { ...last.files, [file]: `${last.files[file]}export const revision = ${index};\n` },
  }));
  const repository = scratchFolder();
  await importCommits(repository, [...story, ...more]);
  return repository;
}

async function compareDuringBackfill(server: TestServer, large: string): Promise<void> {
  const repository = await longRepository();
  const pages = projectRoutes().filter((route) => route.startsWith('/p/'));
  const urls = pages.map(await addressBook(server, large));
  const idle = await timeInTurns(urls, ROUNDS);
  const slug = await server.addProject({ repository });
  const job = async () => (await server.request(`/api/v1/projects/${slug}/jobs`)).body.history;
  await until(async () => (await job())?.done > 0);
  const busy = await timeInTurns(urls, ROUNDS, async () => (await job()).state === 'running');
  const rows = urls.map((url, index) => {
    const [before, during] = [idle.timings.get(url)!.ms, busy.timings.get(url)!.ms];
    return [`\`${pages[index]}\``, ms(before), ms(during), ratio(during, before, TARGET.backfillRatio)];
  });
  printTable(['Page of the large project', 'Idle', `During a backfill (${busy.rounds} rounds)`, 'Ratio'], rows);
}

async function uploadAtOnce(server: TestServer, slug: string): Promise<void> {
  const project = `/api/v1/projects/${slug}`;
  const total = async (): Promise<number> => (await server.request(`${project}/builds`)).body.total;
  const before = await total();
  const start = performance.now();
  const answers = await Promise.all(
    Array.from({ length: TARGET.uploads }, (_, run) =>
      server.request(`${project}/reports?app=expo&run=${run}`, {
        body: { formatVersion: 1, builds: [{ platform: 'ios', ok: true, durationMs: 40_000 + run }] },
      }),
    ),
  );
  const elapsed = performance.now() - start;
  const accepted = answers.filter(({ status }) => status === 201).length;
  const stored = (await total()) - before;
  const outcome = judged(
    `${accepted} accepted and ${stored} stored`,
    accepted === TARGET.uploads && stored === accepted,
  );
  console.log(`\n${TARGET.uploads} uploads at once: ${outcome}, in ${ms(elapsed)}.`);
}

if (!Number.isInteger(ROUNDS) || ROUNDS < 1) throw new Error('ROUNDS must be a whole number above 0.');
const dataDir = scratchFolder();
let server: TestServer | undefined;
try {
  console.log(
    `${cpus()[0]?.model}, ${availableParallelism()} cores, Node ${process.versions.node}; medians of ${ROUNDS}.`,
  );
  const large = await seed(dataDir);
  const contents = Object.entries(SIZE).map(([what, count]) => `${count.toLocaleString('en')} ${what}`);
  console.log(`${contents.join(', ')}: a database of ${(statSync(databaseFile(dataDir)).size / 1e6).toFixed(0)} MB.`);
  server = await startServer({ dataDir });
  await compareWithSample(server, large);
  await compareDuringBackfill(server, large);
  await uploadAtOnce(server, large);
  // A streamed page answers 200 even when it then fails, and would look quick.
  if (/\bError\b/.test(server.output())) throw new Error(`The server logged an error:\n${server.output()}`);
} finally {
  await server?.stop();
  removeScratch();
}
