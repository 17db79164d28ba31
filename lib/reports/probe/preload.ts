// Loaded through NODE_OPTIONS into every Node process of a measured command. It waits for Metro's files to load,
// watches a few of their methods, and writes what it saw as the process exits. It prints nothing.
import { writeFileSync } from 'node:fs';
import Module from 'node:module';
import { join } from 'node:path';
import { PROBE_FOLDER, type Observation } from './observation';
import { observedBundles, recordFileMap, recordGraphs, recordServer } from './recorder';
import { timeTransforms } from './transform-times';
import { quietly } from './watch';

interface Loaded {
  exports: { default?: { prototype?: unknown }; prototype?: unknown };
  load(this: Loaded, filename: string): unknown;
}

const METRO_FILE =
  /[\\/]metro(?:-file-map[\\/]src[\\/](index)|[\\/]src[\\/](?:DeltaBundler[\\/])?(IncrementalBundler|Server|WorkerFarm))\.js$/;

function install(folder: string): void {
  const file = join(folder, `${Date.now()}-${process.pid}.json`);
  const save = (exitCode: number): void => {
    const wallMs = performance.now();
    const observation: Observation = {
      commandLine: process.argv.slice(1).join(' '),
      exitCode,
      wallMs,
      bundles: observedBundles(),
    };
    writeFileSync(file, JSON.stringify(observation));
  };
  const saveAtEnd = (): void => {
    process.once('exit', (code) => quietly(() => save(Number(code))));
    // Expo rethrows an uncaught error from its own handler, and Node then ends with no exit event.
    process.on('uncaughtExceptionMonitor', () => quietly(() => save(1)));
  };
  const hooks: Record<string, (prototype: unknown) => void> = {
    index: recordFileMap,
    IncrementalBundler: (prototype) => recordGraphs(prototype, saveAtEnd),
    Server: recordServer,
    WorkerFarm: timeTransforms,
  };
  const modules = Module.prototype as unknown as Loaded;
  const { load } = modules;
  modules.load = function (filename) {
    const result = load.call(this, filename);
    const match = METRO_FILE.exec(filename);
    if (match) quietly(() => hooks[match[1] ?? match[2]!]!((this.exports.default ?? this.exports).prototype));
    return result;
  };
}

const folder = process.env[PROBE_FOLDER];
if (folder) quietly(() => install(folder));
