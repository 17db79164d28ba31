import { createRequire } from 'node:module';

const DECLARES_REQUIRE = /\b(?:const|let|var)\s+require\b/;

/** Rewrites an ES module or TypeScript file as CommonJS, line for line. */
export function toCommonJs(path: string, text: string): { code: string } | { errorLine: number } {
  // Most configs are CommonJS already, and a scan should not wait for this to load.
  const { transform } = createRequire(import.meta.url)('sucrase') as typeof import('sucrase');
  // A `require` made by createRequire would hide the one that the rewritten imports call.
  const source = DECLARES_REQUIRE.test(text) ? text.replace(/(?<![.\w$'"])require\b(?!['":])/g, '__require') : text;
  try {
    const types = /\.[cm]?tsx?$/.test(path) ? 'typescript' : 'flow';
    return { code: transform(source.replaceAll('import.meta', '__meta'), { transforms: [types, 'imports'] }).code };
  } catch (error) {
    return { errorLine: (error as { loc?: { line?: number } }).loc?.line ?? 1 };
  }
}
