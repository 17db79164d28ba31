// Calls to the config's `resolveRequest`.
import { nodeFs, probe } from '@/lib/sandbox/guest/fs.js';
import { failure, host, nothing, operations } from '@/lib/sandbox/guest/host.js';
import { packageOf } from '@/lib/sandbox/guest/modules.js';
import { nodePath } from '@/lib/sandbox/guest/path.js';
import { isUnknown, plain, text } from '@/lib/sandbox/guest/unknown.js';

const OVERRIDABLE = [
  'assetExts',
  'disableHierarchicalLookup',
  'mainFields',
  'nodeModulesPaths',
  'preferNativePlatform',
  'sourceExts',
  'unstable_conditionNames',
  'unstable_conditionsByPlatform',
  'unstable_enablePackageExports',
  'isESMImport',
  'unstable_resolveExportsFromPackageRoot',
  'unstable_applyBrowserSpecAfterExports',
];
/** The resolver section of the loaded config. */
export const live = { resolver: null };
let request;
let readsOrigin;
let shared;

function readPackage(file) {
  return probe(file).kind === 'file' ? JSON.parse(nodeFs.readFileSync(file)) : null;
}

function sharedContext() {
  const { resolver } = live;
  return (shared ??= {
    ...Object.fromEntries(OVERRIDABLE.map((key) => [key, resolver[key]])),
    assetExts: new Set(resolver.assetExts),
    mainFields: resolver.resolverMainFields,
    extraNodeModules: resolver.extraNodeModules,
    preferNativePlatform: true,
    isESMImport: true,
    allowHaste: true,
    dev: false,
    customResolverOptions: {},
    redirectModulePath: (path) => path,
    resolveHasteModule: nothing,
    resolveHastePackage: nothing,
    unstable_logWarning: nothing,
    doesFileExist: (path) => host('sees', text(path)) === 'file',
    fileSystemLookup(path) {
      const kind = host('sees', text(path));
      return kind ? { exists: true, type: kind[0], realPath: probe(path).path } : { exists: false };
    },
    getPackage: readPackage,
    getPackageForModule(path) {
      for (let rootPath = path; !probe(rootPath).outside; rootPath = nodePath.dirname(rootPath)) {
        const packageJson = readPackage(rootPath + '/package.json');
        if (packageJson) return { packageJson, rootPath, packageRelativePath: nodePath.relative(rootPath, path) };
      }
      return null;
    },
  });
}

function newContext() {
  let origin;
  return {
    ...sharedContext(),
    resolveRequest: next,
    get dependency() {
      return { name: request.name, data: { asyncType: null, isESMImport: true, locs: [] } };
    },
    get originModulePath() {
      readsOrigin = true;
      return origin ?? request.origin;
    },
    set originModulePath(value) {
      origin = value;
    },
  };
}

function delegate(context, name, platform, withoutCli) {
  const readBefore = readsOrigin;
  const origin = text(context.originModulePath);
  readsOrigin = readBefore;
  const changed = OVERRIDABLE.filter((key) => context[key] !== shared[key]).map((key) => [key, plain(context[key])]);
  if (context.extraNodeModules !== shared.extraNodeModules) {
    const key = packageOf(text(name));
    changed.push(['extraNodeModules', { [key]: plain(context.extraNodeModules?.[key]) }]);
  }
  const result = host('delegate', text(name), origin, platform, Object.fromEntries(changed), withoutCli === true);
  if (result) return result;
  const error = failure('UNRESOLVED', /^[./]/.test(name) ? 'FailedToResolvePathError' : 'FailedToResolveNameError');
  throw Object.assign(error, { message: 'Unable to resolve module ' + name });
}

// A config may keep these from one call for the next.
const next = (context, name, platform) =>
  (request.isDryRun ? recordTailCall : delegate)(context, name, platform, false);
const plainMetro = (context, name, platform) =>
  (request.isDryRun ? abortDryRun : delegate)(context, name, platform, true);

export function metroResolve(context, name, platform) {
  const { resolveRequest } = context;
  if (!resolveRequest || resolveRequest === metroResolve) return plainMetro(context, name, platform);
  if (resolveRequest === next) return resolveRequest(context, name, platform);
  return resolveRequest({ ...context, resolveRequest: plainMetro }, name, platform);
}

const described = (result) => ({
  type: plain(result?.type),
  filePath: plain(result?.filePath ?? result?.filePaths?.[0]),
});

operations.request = (name, origin, platform, frozen) => {
  request = { name, origin };
  readsOrigin = false;
  const context = newContext();
  try {
    const result = live.resolver.resolveRequest(frozen ? Object.freeze(context) : context, name, platform);
    return { readsOrigin, wrapper: request.wrapper, ...described(result) };
  } catch (error) {
    // An error thrown on purpose fails the build. Any other may come of what the sandbox lacks.
    const onPurpose =
      ['UNRESOLVED', 'MODULE_NOT_FOUND'].includes(error?.code) || (error?.name === 'Error' && !error.code);
    if (onPurpose) return { readsOrigin, type: 'unresolved' };
    throw error;
  }
};

/** Makes a resolveRequest say when it is reached through a wrapper that was not run, which may have dropped it. */
export function noteWrapper(resolver, wrapper) {
  const original = resolver.resolveRequest;
  if (typeof original !== 'function' || isUnknown(original)) return;
  Reflect.set(resolver, 'resolveRequest', (context, name, platform) => {
    if (name === request.name) request.wrapper ??= wrapper;
    return original(context, name, platform);
  });
}

// Most calls end in `return context.resolveRequest(context, name, platform)`. A dry run hands the function a
// placeholder for that result. If it comes back untouched, the function only passed a name on.
const PLACEHOLDER = new Proxy({}, { get: abortDryRun, set: abortDryRun, has: abortDryRun, ownKeys: abortDryRun });
let dryContext;

function abortDryRun() {
  request.aborted = true;
  throw failure('DRY_RUN');
}

function recordTailCall(context, name, platform) {
  const isPlain = context === dryContext && platform === request.platform && typeof name === 'string';
  if (!isPlain || request.passedOn !== null) abortDryRun();
  request.passedOn = name;
  return PLACEHOLDER;
}

function dryRun(name, origin, platform) {
  request = { name, origin, platform, isDryRun: true, passedOn: null, aborted: false };
  try {
    const result = live.resolver.resolveRequest(dryContext, name, platform);
    return result === PLACEHOLDER && !request.aborted ? request.passedOn : null;
  } catch {
    return null;
  }
}

operations.dryRun = (name, origin) => {
  dryContext ??= new Proxy(newContext(), { set: abortDryRun });
  readsOrigin = false;
  const ios = dryRun(name, origin, 'ios');
  const android = dryRun(name, origin, 'android');
  const passesThrough = ios === name && android === name && !readsOrigin;
  return passesThrough || [ios, android, readsOrigin];
};
