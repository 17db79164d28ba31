import { spawn, type ChildProcess } from 'node:child_process';
import { once } from 'node:events';
import { setTimeout as sleep } from 'node:timers/promises';
import { BIN } from './cli';
import { scratchFolder } from './scratch';

interface Options {
  args?: string[];
  env?: Record<string, string | undefined>;
  dataDir?: string;
  cwd?: string;
  /** Another copy of the command, such as an installed one. */
  bin?: string;
  /** A command that the server runs under, such as a shell that sets limits. */
  wrapper?: string[];
}

interface RequestOptions extends Omit<RequestInit, 'body'> {
  /** Sent as it is when a string or bytes, and as JSON otherwise. */
  body?: unknown;
}

/** Tests keep every core busy, which would starve a worker of low priority. Benchmarks keep the default. */
const UNDER_TEST = process.env.VITEST || process.env.TEST_WORKER_INDEX ? { SHIMBOARD_WORKER_NICE: '0' } : {};

/** Waits for `probe` to give something truthy. The limit only ends a test that hangs. */
export async function until<T>(probe: () => T | Promise<T>, limitMs = 150_000) {
  for (const deadline = Date.now() + limitMs; Date.now() < deadline; await sleep(100)) {
    const value = await probe();
    if (value) return value;
  }
  throw new Error(`Gave up waiting for ${probe}`);
}

/** The built server (`npm run build`) on a free port and a scratch data folder, for Vitest and Playwright alike. */
export async function startServer(options: Options = {}) {
  const dataDir = options.dataDir ?? scratchFolder();
  const cache = process.env.SHIMBOARD_CACHE ?? scratchFolder();
  let child: ChildProcess;
  let output = '';
  const running = () => child.exitCode === null && child.signalCode === null;
  const killOnExit = () => child.kill('SIGKILL');

  async function launch(port: string, { args = [], env, cwd, bin = BIN, wrapper = [] }: Options) {
    const from = output.length;
    const [command, ...rest] = [...wrapper, process.execPath, bin, 'serve', '--port', port, '--data', dataDir, ...args];
    child = spawn(command!, rest, { cwd, env: { ...process.env, ...UNDER_TEST, SHIMBOARD_CACHE: cache, ...env } });
    for (const stream of [child.stdout!, child.stderr!])
      stream.setEncoding('utf8').on('data', (text) => (output += text));
    process.on('exit', killOnExit);
    return until(() => {
      if (!running()) throw new Error(`The server ended:\n${output.slice(from)}`);
      return /running at (\S+)\n/.exec(output.slice(from))?.[1];
    });
  }

  const url = await launch('0', options);
  const server = {
    url,
    dataDir,
    pid: () => child.pid!,
    workerPid: () => Number([...output.matchAll(/worker is process (\d+)/g)].at(-1)?.[1]),
    /** stdout and stderr so far, across restarts. */
    output: () => output,

    /** Resolves to the exit code, or null when the signal killed it. */
    async stop(signal: NodeJS.Signals = 'SIGTERM') {
      process.off('exit', killOnExit);
      if (running() && child.kill(signal)) await once(child, 'exit');
      return child.exitCode;
    },

    /** On the same port and data folder. */
    async restart(changes: Options & { signal?: NodeJS.Signals } = {}) {
      await server.stop(changes.signal);
      await launch(new URL(url).port, { ...options, ...changes });
    },

    /** POSTs when there is a body. The answer's `body` is parsed when it is JSON. */
    async request(path: string, { body, headers, ...init }: RequestOptions = {}) {
      const json = body !== undefined && typeof body !== 'string' && !(body instanceof Uint8Array);
      const response = await fetch(url + path, {
        method: body === undefined ? 'GET' : 'POST',
        redirect: 'manual',
        ...init,
        headers: { ...(json && { 'content-type': 'application/json' }), ...headers },
        body: json ? JSON.stringify(body) : (body as BodyInit | undefined),
      });
      const text = await response.text();
      const isJson = text !== '' && response.headers.get('content-type')?.includes('json');
      return { status: response.status, headers: response.headers, body: isJson ? JSON.parse(text) : text };
    },

    /** Adds a project ({name}, {repository} or {sample: true}) and returns its slug. */
    async addProject(body: object, headers?: Record<string, string>): Promise<string> {
      const response = await server.request('/api/v1/projects', { body, headers });
      if (response.status !== 201) throw new Error(JSON.stringify(response.body));
      return response.body.slug;
    },

    /** Waits until a project has no job queued or running, and returns its jobs. */
    settled(slug: string, headers?: Record<string, string>) {
      return until(async () => {
        const { status, body } = await server.request(`/api/v1/projects/${slug}/jobs`, { headers });
        if (status !== 200) throw new Error(JSON.stringify(body));
        return [body.scan, body.history].every((job) => !/queued|running/.test(job?.state)) && body;
      });
    },
  };
  return server;
}

export type TestServer = Awaited<ReturnType<typeof startServer>>;
