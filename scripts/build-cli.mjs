// Bundles the shimboard command and each file in workers/ into dist/.
import { createHash } from 'node:crypto';
import { chmodSync, existsSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';
import { tsImport } from 'tsx/esm/api';

process.chdir(fileURLToPath(new URL('..', import.meta.url)));
const manifest = JSON.parse(readFileSync('package.json', 'utf8'));
const workers = readdirSync('workers').filter((name) => name.endsWith('.ts'));

/** Names the code that cached results came from, so that no build reads another's. */
function codeVersion() {
  const hash = createHash('sha1').update(JSON.stringify(manifest));
  for (const name of readdirSync('lib', { recursive: true, encoding: 'utf8' }).sort()) {
    if (/\.(ts|js|json)$/.test(name)) hash.update(readFileSync(join('lib', name)));
  }
  return hash.digest('hex').slice(0, 12);
}

/** @type {import('esbuild').Plugin} Zod's messages in other languages are half its size, and would load with every scan. */
const englishZod = {
  name: 'english-zod',
  setup(bundler) {
    const contents = "export { default as en } from './en.js';";
    bundler.onLoad({ filter: /zod[\\/]v4[\\/]locales[\\/]index\.js$/ }, () => ({ contents }));
  },
};

rmSync('dist', { recursive: true, force: true });
const shared = /** @type {const} */ ({ bundle: true, platform: 'node', target: 'node20', logLevel: 'warning' });

await build({
  ...shared,
  entryPoints: [
    { in: 'cli/main.ts', out: 'shimboard' },
    ...workers.map((name) => ({ in: `workers/${name}`, out: name.replace(/\.ts$/, '') })),
  ],
  outdir: 'dist',
  format: 'esm',
  splitting: true,
  minifySyntax: true,
  minifyWhitespace: true,
  plugins: [englishZod],
  mainFields: ['module', 'main'],
  // Dependencies are what must be installed: native code, WebAssembly and Next. The rest is bundled.
  external: Object.keys(manifest.dependencies),
  define: { 'process.env.SHIMBOARD_CODE_VERSION': JSON.stringify(codeVersion()) },
  banner: {
    js: "#!/usr/bin/env node\nimport{createRequire as __createRequire}from'node:module';const require=__createRequire(import.meta.url);",
  },
});
chmodSync('dist/shimboard.js', 0o755);

const { BUILT_WASM, quickJsWasm } = await tsImport('../lib/sandbox/wasm.ts', import.meta.url);
writeFileSync(join('dist', BUILT_WASM), await quickJsWasm());

const { builtName, guestProgram } = await tsImport('../lib/sandbox/programs.ts', import.meta.url);
for (const file of readdirSync('lib', { recursive: true, encoding: 'utf8' })) {
  const entry = file.replaceAll('\\', '/');
  if (entry.endsWith('.entry.js')) writeFileSync(join('dist', builtName(entry)), guestProgram(entry));
}

// The probe is preloaded into other people's builds with --require, which takes CommonJS.
const probe = 'lib/reports/probe/preload.ts';
if (existsSync(probe)) await build({ ...shared, entryPoints: [probe], outfile: 'dist/probe.cjs', format: 'cjs' });
