// Loaded through NODE_OPTIONS into every Node process of a measured command. It waits for Metro's files to load,
// watches a few of their methods, and writes what it saw as the process exits. It prints nothing.
import { writeFileSync } from 'node:fs';
import Module from 'node:module';
import { join } from 'node:path';
import { notingInnerStore } from './cache-tally';
import { PROBE_FOLDER, type Observation } from './observation';
import { observedBundles, recordFileMap, recordGraphs, recordServer } from './recorder';
import { timeTransforms } from './transform-times';
import { quietly } from './watch';

type Exports = Record<string, unknown> & { default?: { prototype?: unknown } };

interface Loaded {
  exports: Exports;
  load(this: Loaded, filename: string): unknown;
}

const prototypeIn = ({ exports }: Loaded): unknown => (exports.default ?? exports).prototype;

/** Its exports cannot be changed, so the module gets new ones. */
function replaceStoreWrapper(module: Loaded): void {
  const Wrapper = module.exports.VaryingCacheStore as Parameters<typeof notingInnerStore>[0];
  module.exports = { __esModule: true, ...module.exports, VaryingCacheStore: notingInnerStore(Wrapper) };
}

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
  const hooks: [file: RegExp, hook: (module: Loaded) => void][] = [
    [/metro-file-map.(?:src|build).index\.js$/, (module) => recordFileMap(prototypeIn(module))],
    [/metro.src.IncrementalBundler\.js$/, (module) => recordGraphs(prototypeIn(module), saveAtEnd)],
    [/metro.src.Server\.js$/, (module) => recordServer(prototypeIn(module))],
    [/metro.src.DeltaBundler.WorkerFarm\.js$/, (module) => timeTransforms(prototypeIn(module))],
    [/metro-config.build.cache-vary.VaryingCacheStore\.js$/, replaceStoreWrapper],
  ];
  const modules = Module.prototype as unknown as Loaded;
  const { load } = modules;
  modules.load = function (filename) {
    const result = load.call(this, filename);
    const [, hook] = hooks.find(([file]) => file.test(filename)) ?? [];
    if (hook) quietly(() => hook(this));
    return result;
  };
}

const folder = process.env[PROBE_FOLDER];
if (folder) quietly(() => install(folder));
