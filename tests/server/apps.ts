import { execFileSync } from 'node:child_process';
import { afterEach } from 'vitest';
import { gitRepo } from '../support/git-repo';
import { startServer, type TestServer } from '../support/server';

export const IMAGE = 'react-native-fast-image';
export const CONFIG = 'react-native-config';

/** An app in one folder that imports each of its dependencies, Expo aside. */
export function appWith(...packages: string[]) {
  const versions = packages.map((name) => [name, name === 'expo' ? '~54.0.0' : '1.0.0']);
  const imports = packages.filter((name) => name !== 'expo').map((name) => `import '${name}';\n`);
  return {
    'package.json': {
      name: 'app',
      main: 'index.js',
      dependencies: { 'react-native': '0.81.4', ...Object.fromEntries(versions) },
    },
    'index.js': imports.join(''),
    'ios/Podfile': '',
    'shimboard.config.json': { catalog: { [IMAGE]: { verdict: 'replace' }, [CONFIG]: { verdict: 'replace' } } },
  };
}

/** Three commits: before Expo, with it, and with fast-image replaced. */
export function migratingRepo() {
  const repo = gitRepo(appWith(IMAGE, CONFIG));
  repo.commit(appWith('expo', IMAGE, CONFIG), 'Add Expo');
  repo.commit(appWith('expo', 'expo-image', CONFIG), 'Replace fast-image');
  return repo;
}

/** Adds `count` commits, each of which changes the number of uses of react-native-config. */
export function addManyCommits(repo: ReturnType<typeof gitRepo>, count: number) {
  const data = (text: string) => `data ${text.length}\n${text}\n`;
  const commits = Array.from({ length: count }, (_, n) => {
    const source = `import 'expo-image';\n${`require('${CONFIG}');\n`.repeat(1 + (n % 7))}// ${n}\n`;
    const header = `commit refs/heads/main\ncommitter Test <test@example.com> ${1_740_000_000 + n * 60} +0000\n`;
    return `${header}${data(`Step ${n}`)}${n === 0 ? 'from refs/heads/main^0\n' : ''}M 644 inline index.js\n${data(source)}`;
  });
  execFileSync('git', ['fast-import', '--quiet'], { cwd: repo.dir, input: commits.join('') });
  repo.git('reset', '-q', '--hard');
}

/** `startServer`, with each server stopped after its test. Call it at the top level. */
export function useServers() {
  const started: TestServer[] = [];
  afterEach(() => Promise.all(started.splice(0).map((server) => server.stop('SIGKILL'))));
  return async (options?: Parameters<typeof startServer>[0]) => {
    const server = await startServer(options);
    started.push(server);
    return server;
  };
}

export async function statusesOf(server: TestServer, slug: string): Promise<Record<string, string>> {
  const { body } = await server.request(`/api/v1/projects/${slug}/packages`);
  return Object.fromEntries(body.packages.map(({ name, status }: Record<string, string>) => [name, status]));
}

export async function subjectsOf(server: TestServer, slug: string): Promise<string[]> {
  const { body } = await server.request(`/api/v1/projects/${slug}/history`);
  return body.points.map(({ subject }: { subject: string }) => subject);
}
