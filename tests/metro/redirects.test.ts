import { beforeAll, describe, expect, test } from 'vitest';
import { prepareSandbox } from '@/lib/sandbox/engine';
import { app, EXPO_54, short, TO_SHIM, withConfig } from './app';

beforeAll(prepareSandbox);

const SHIM = 'app/shims/old.ts';
const REAL = 'app/node_modules/old';
const manifest = (dependencies: object, more = {}) => ({
  'app/package.json': { dependencies: { ...EXPO_54, ...dependencies }, ...more },
});
const paths = (table: object) => ({ 'app/tsconfig.json': { compilerOptions: { paths: table } } });
const request = (body: string) =>
  `config.resolver.resolveRequest = (context, name, platform) => { ${body}; return context.resolveRequest(context, name, platform); };`;
const FILE = "{ type: 'sourceFile', filePath: __dirname + '/shims/old.ts' }";

describe('each mechanism', () => {
  test.each([
    [
      'extraNodeModules app/shims/old',
      REAL,
      () => withConfig("config.resolver.extraNodeModules.old = __dirname + '/shims/old';"),
    ],
    [
      'extraNodeModules app/shims/old',
      REAL,
      () =>
        withConfig(
          "config.resolver.extraNodeModules = new Proxy({}, { get: (_, name) => __dirname + '/shims/' + name });",
        ),
    ],
    [
      'nodeModulesPaths app/shims/old',
      REAL,
      () => withConfig("config.resolver.nodeModulesPaths = [__dirname + '/shims'];"),
    ],
    ['resolveRequest app/shims/old', SHIM, () => withConfig(`config.resolver.resolveRequest = ${TO_SHIM};`)],
    ['resolveRequest (empty)', 'empty', () => withConfig(request("if (name === 'old') return { type: 'empty' }"))],
    [
      'resolveRequest app/gone.js',
      'unresolved',
      () => withConfig(request("if (name === 'old') return { type: 'sourceFile', filePath: __dirname + '/gone.js' }")),
    ],
    [
      `resolveRequest ${SHIM}`,
      REAL,
      () =>
        withConfig(
          request(
            `if (name === 'old') try { return context.resolveRequest(context, name, platform); } catch { return ${FILE}; }`,
          ),
        ),
    ],
    [
      'resolveRequest expo-font',
      'app/node_modules/expo-font',
      () => withConfig(request("if (name === 'old') name = 'expo-font'")),
    ],
    ['tsconfig-paths app/shims/old', SHIM, () => app(paths({ old: ['../../outside', './missing', './shims/old'] }))],
    ['tsconfig-paths app/missing', REAL, () => app(paths({ old: ['./missing'] }))],
    ['package-field (empty)', 'empty', () => app(manifest({ old: '1' }, { 'react-native': { old: false } }))],
    [
      'package-field app/shims/old.ts',
      'unknown',
      () => app(manifest({ old: '1' }, { browser: { old: './shims/old.ts' } })),
    ],
    ['npm-alias expo-old', REAL, () => app(manifest({ old: 'npm:expo-old@1' }))],
    [
      'package-field app/shims/dir',
      'app/shims/dir/index.js',
      () =>
        app({
          ...manifest({ old: 'file:./shims/dir' }),
          'app/shims/dir/package.json': { name: 'old' },
          'app/shims/dir/index.js': '',
        }),
    ],
  ])('%s lands on %s', (redirect, landing, make) => {
    const { lands, redirects } = make();
    expect([redirects('old'), lands('old'), redirects('react-native')]).toEqual([[redirect], landing, []]);
  });

  test("Expo's alias holds only under Expo CLI", () => {
    const icons = 'react-native-vector-icons';
    const expo = app(manifest({ [icons]: '10' }));
    expect(expo.bundler.resolve('app/index.js', `${icons}/Feather`, 'ios')).toMatchObject({
      name: '@expo/vector-icons',
    });
    expect([expo.redirects(icons), expo.bundler.redirectKeys()]).toEqual([['expo-alias @expo/vector-icons'], [icons]]);
    const plain = app({
      ...manifest({ [icons]: '10', old: '1' }, { scripts: { start: 'react-native start' } }),
      ...paths({ old: ['./shims/old'] }),
    });
    expect([plain.lands(icons), plain.redirects(icons), plain.redirects('old')]).toEqual([
      `app/node_modules/${icons}`,
      [],
      [],
    ]);
  });

  test('a redirect gives its line, its platforms and where each import would land', () => {
    const { bundler } = withConfig(request(`\nif (platform === 'android' && name === 'old') return ${FILE}`));
    const [redirect] = bundler.redirects('old', []);
    expect(redirect).toMatchObject({ file: 'app/metro.config.js', line: 4, platforms: ['android'] });
    const landings = [
      redirect!.resolve('old', 'android'),
      redirect!.resolve('old', 'ios'),
      redirect!.resolve('old/deep', 'android'),
    ];
    expect(landings.map(short)).toEqual([SHIM, 'unresolved', 'unresolved']);
  });

  test('a guard on the importer is found through the real imports', () => {
    const { redirects, lands } = withConfig(
      request(`if (name === 'old' && context.originModulePath.includes('/src/')) return ${FILE}`),
    );
    expect([redirects('old'), redirects('old', 'app/src/a.js')]).toEqual([[], [`resolveRequest ${SHIM}`]]);
    expect([lands('old'), lands('old', 'app/src/a.js')]).toEqual([REAL, SHIM]);
  });

  test('a guard that tells two files of a folder apart is reported, not guessed', () => {
    const guard = request(`if (name === 'old' && context.originModulePath.endsWith('/a.js')) return ${FILE}`);
    const files = { 'app/src/a.js': "import 'old';", 'app/src/a.test.js': "import 'old';", 'app/src/b.js': '' };
    expect(withConfig(guard, files).lands('old', 'app/src/a.js')).toBe(SHIM);
    const { lands, codes } = withConfig(guard, { ...files, 'app/src/b.js': "import 'old';" });
    expect([lands('old', 'app/src/a.js'), lands('old', 'app/src/b.js'), codes()]).toEqual([
      'unknown',
      'unknown',
      ['resolution-order-dependent'],
    ]);
  });
});

describe('what is no redirect', () => {
  test.each([
    [
      'its own copy',
      () => withConfig("config.resolver.extraNodeModules.old = path.dirname(require.resolve('old/package.json'));"),
    ],
    [
      'its own copy, elsewhere and missing',
      () => withConfig("config.resolver.extraNodeModules.old = __dirname + '/../node_modules/old';"),
    ],
    ['a file of its own', () => withConfig(request("if (name === 'old') name = 'old/src/index'"))],
    [
      'a Proxy onto node_modules',
      () =>
        withConfig(
          "config.resolver.extraNodeModules = new Proxy({}, { get: (_, name) => path.join(__dirname, 'node_modules', name) });",
        ),
    ],
    [
      'a Proxy onto a folder that lacks it',
      () =>
        withConfig(
          "config.resolver.extraNodeModules = new Proxy({}, { get: (_, name) => __dirname + '/src/' + name });",
        ),
    ],
    [
      'a fallback for every missing module',
      () =>
        withConfig(
          request(
            "try { return context.resolveRequest(context, name, platform); } catch { return { type: 'empty' }; }",
          ),
        ),
    ],
    ['the web alone', () => withConfig(request(`if (platform === 'web') return ${FILE}`))],
    ['a fork', () => app(manifest({ old: 'npm:@team/react-native-old@1' }))],
    [
      'a vendored copy',
      () =>
        app({
          ...manifest({ old: 'file:../vendor/old' }),
          'vendor/old/package.json': { name: 'old' },
          'vendor/old/old.podspec': '',
        }),
    ],
    ['paths to types', () => app({ ...paths({ old: ['./types/old'], '*': ['./src/*'] }), 'app/types/old.d.ts': '' })],
  ])('%s', (_, make) => expect(make().redirects('old')).toEqual([]));
});

describe('explain', () => {
  const steps = (explained: { outcome: string; title: string }[]) =>
    explained.map(({ outcome, title }) => `${outcome} ${title}`);
  const legacy = { 'legacy/package.json': { dependencies: { gone: '1' } }, 'legacy/a.js': '' };
  const recipe =
    "config.watchFolders = [__dirname + '/../legacy']; config.resolver.extraNodeModules.gone = __dirname + '/shims/old';";

  test('names the copy that wins and the fallback that is never reached', () => {
    const explained = withConfig(recipe, legacy).bundler.explain('legacy/a.js', 'gone', 'ios');
    expect(steps(explained)).toEqual(['won legacy/node_modules', 'not-reached extraNodeModules']);
  });

  test('says why a copy is passed over', () => {
    const { bundler } = withConfig(
      `${recipe} config.resolver.blockList = /legacy.node_modules/; ${request('')}`,
      legacy,
    );
    const explained = bundler.explain('legacy/a.js', 'gone', 'ios');
    expect(steps(explained)).toEqual([
      'missed resolveRequest',
      'missed legacy/node_modules',
      'missed node_modules',
      'won extraNodeModules',
    ]);
    expect(explained[1]!.detail).toContain('blockList hides it');
  });

  test("starts with Babel's rewrite", () => {
    const { bundler } = app({ 'app/.babelrc': { plugins: [['module-resolver', { alias: { old: './shims/old' } }]] } });
    expect(steps(bundler.explain('app/index.js', 'old', 'ios'))).toEqual(['rewrote Babel alias', 'won Path']);
  });
});
