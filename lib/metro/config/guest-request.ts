/** Guest code: calls to the config's `resolveRequest`. */
export const GUEST_REQUEST = String.raw`
const OVERRIDABLE = ['assetExts', 'disableHierarchicalLookup', 'mainFields', 'nodeModulesPaths', 'preferNativePlatform', 'sourceExts',
  'unstable_conditionNames', 'unstable_conditionsByPlatform', 'unstable_enablePackageExports', 'isESMImport'];
let request;
let readsOrigin;
let shared;

function readPackage(file) {
  return probe(file).kind === 'file' ? JSON.parse(nodeFs.readFileSync(file)) : null;
}

function sharedContext() {
  const { resolver } = config;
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
    get dependency() { return { name: request.name, data: { asyncType: null, isESMImport: true, locs: [] } }; },
    get originModulePath() { readsOrigin = true; return origin ?? request.origin; },
    set originModulePath(value) { origin = value; },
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
const next = (context, name, platform) => (request.rehearsing ? postpone : delegate)(context, name, platform, false);
const plainMetro = (context, name, platform) => (request.rehearsing ? spoil : delegate)(context, name, platform, true);

function metroResolve(context, name, platform) {
  const { resolveRequest } = context;
  if (!resolveRequest || resolveRequest === standIns.get('metro-resolver').resolve) return plainMetro(context, name, platform);
  if (resolveRequest === next) return resolveRequest(context, name, platform);
  return resolveRequest({ ...context, resolveRequest: plainMetro }, name, platform);
}

const described = (result) => ({ type: plain(result?.type), filePath: plain(result?.filePath ?? result?.filePaths?.[0]) });

operations.request = (name, origin, platform, frozen) => {
  request = { name, origin };
  readsOrigin = false;
  const context = newContext();
  try {
    const result = config.resolver.resolveRequest(frozen ? Object.freeze(context) : context, name, platform);
    return { readsOrigin, ...described(result) };
  } catch (error) {
    // An error thrown on purpose fails the build. Any other may come of what the sandbox lacks.
    const onPurpose = ['UNRESOLVED', 'MODULE_NOT_FOUND'].includes(error?.code) || (error?.name === 'Error' && !error.code);
    if (onPurpose) return { readsOrigin, type: 'unresolved' };
    throw error;
  }
};

// Nearly every call ends in "return context.resolveRequest(context, name, platform)". A rehearsal finds that out
// without resolving anything, and its answer then holds for every importer, unless the function asked for the importer.
let postponed;
let involved;
const spoil = () => { involved = true; throw failure('REHEARSAL'); };
const IOU = new Proxy({}, { get: spoil, set: spoil, has: spoil, ownKeys: spoil });
let rehearsal;

function postpone(context, name, platform) {
  if (context !== rehearsal || platform !== request.platform || typeof name !== 'string' || postponed !== undefined) spoil();
  postponed = name;
  return IOU;
}

function rehearse(platform) {
  request.platform = platform;
  postponed = undefined;
  involved = false;
  try {
    const result = config.resolver.resolveRequest(rehearsal, request.name, platform);
    if (involved) return null;
    return result === IOU ? postponed : postponed === undefined ? described(result) : null;
  } catch {
    return null;
  }
}

operations.rehearse = (name, origin) => {
  rehearsal ??= new Proxy(newContext(), { set: spoil });
  request = { name, origin, rehearsing: true };
  readsOrigin = false;
  const ios = rehearse('ios');
  const android = rehearse('android');
  return ios === name && android === name && !readsOrigin ? 0 : [ios, android, readsOrigin];
};

operations.rehearseAll = (names, origin) => names.map((name) => operations.rehearse(name, origin));
`;
