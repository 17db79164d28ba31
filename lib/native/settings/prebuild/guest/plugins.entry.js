// Does as prebuild does: evaluates the app config, calls its plugins in order, then runs their mods, the last first.
import { host, notes, operations } from '@/lib/sandbox/guest/host.js';
import { loadConfigModule } from '@/lib/sandbox/guest/modules.js';
import { isObject, isUnknown, mark, packageCalls, sourceOf } from '@/lib/sandbox/guest/unknown.js';
import { applyPlugin, run, steps } from './config-plugins.js';
import './writable-fs.js';
import { xcodeProject } from './xcode-project.js';

const isAppConfig = (value) => isObject(value) && ['expo', 'slug', 'plugins', 'name'].some((key) => key in value);
const inner = (config) => (isObject(config.expo) ? config.expo : config);

packageCalls.result = (source, [first, options]) => {
  run.usedPackage = true;
  if (!run.inMod && isAppConfig(first)) return applyPlugin(first, [source, options]);
  // Expo's packages export a function that builds their entry for `plugins`.
  return !run.inMod && source.startsWith('expo-') ? [source, first] : undefined;
};

/** JSON in which all that depends on a package, or on the build's environment, is marked text. */
function marked(value, depth = 0) {
  const readsEnvironment = notes.variables.size > 0;
  if (isUnknown(value)) return mark(sourceOf(value));
  if (value === undefined || (typeof value === 'string' && /\bundefined\b/.test(value)))
    return readsEnvironment ? mark('env') : value;
  if (!isObject(value) || depth > 30) return typeof value === 'function' || isObject(value) ? undefined : value;
  if (Array.isArray(value)) return value.map((item) => marked(item, depth + 1));
  return Object.fromEntries(Object.keys(value).map((key) => [key, marked(value[key], depth + 1)]));
}

async function runMod(config, { plugin, mod, action }) {
  const [platform, modName] = mod.split('.');
  const given = host('readMod', mod);
  if (given === null) return false;
  const projectRoot = process.cwd();
  const modRequest = {
    projectRoot,
    platformProjectRoot: `${projectRoot}/${platform}`,
    platform,
    modName,
    projectName: 'app',
    introspect: false,
  };
  const modResults = mod === 'ios.xcodeproj' ? xcodeProject : given;
  Object.assign(run, { plugin, inMod: true, usedPackage: false });
  const result = await action({ ...config, modRequest, modResults, modRawConfig: config });
  const isWritten = host('writeMod', mod, modResults === xcodeProject ? {} : marked(result.modResults));
  return isWritten && !run.usedPackage;
}

operations.prebuild = async (program, base) => {
  const exported = program ? await loadConfigModule(program) : base;
  let config = inner(
    typeof exported === 'function' ? await exported({ config: base, projectRoot: process.cwd() }) : exported,
  );
  if (isUnknown(config)) throw new Error('The config is not known');
  config._internal = { projectRoot: process.cwd() };

  const entries = config.plugins ?? [];
  const locals = new Map();
  for (const entry of isUnknown(entries) ? [] : entries) {
    const [name] = [entry].flat();
    const file = typeof name === 'string' && host('pluginFile', name);
    if (file) locals.set(name, await loadConfigModule(file).catch(() => null));
  }
  for (const entry of isUnknown(entries) ? [entries] : entries) {
    const [name, options] = [entry].flat();
    run.plugin = typeof name === 'string' ? name : '';
    try {
      if (entry) config = applyPlugin(config, [locals.has(name) ? locals.get(name) : name, options]);
    } catch {
      host('doubt', run.plugin);
    }
  }

  host('begin', marked({ ...config, mods: null }));
  for (const step of steps.reverse()) {
    if (step.package) host('packagePlugin', step.package, marked(step.options ?? {}));
    else if (!(await runMod(config, step).catch(() => false))) host('doubt', step.plugin, step.mod);
  }
};
