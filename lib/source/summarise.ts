import type { Program } from 'oxc-parser';
import { lineFinder } from '@/lib/input/lines';
import { BUNDLES, EVERY_BUNDLE } from './bundles';
import { fold } from './constants';
import { declaredImports, renamedImports } from './declarations';
import { MENTIONS_NATIVE_CODE, nativeLookups } from './native-references';
import { dottedName, type Node } from './node';
import { dialectOf, parseSource, type ParseFailure } from './parse';
import type { Import, Summary } from './summary-types';
import { STOP, walkValues, type Place } from './walk';

const MENTIONS_IMPORT_CALL = /\brequire\b|\bimport\s*[(/]/;
const LOOKS_LIKE_IMPORT = /(?:\bfrom|\bimport\s*\(?|\brequire\s*\()\s*['"]([\w@./~#$-]{1,214})['"]/g;

/** A file's text to what it imports. */
export function summarise(path: string, text: string): Summary {
  const parsed = parseSource(path, text);
  if ('error' in parsed) return skim(text, parsed.error);
  try {
    return read(parsed.program, text, dialectOf(path) !== 'jsx');
  } catch (error) {
    if (error instanceof RangeError) return skim(text, { message: 'it is nested too deeply', line: 1 });
    throw error;
  }
}

/** What a file that cannot be parsed seems to import, so that a package it names is never called unused. */
function skim(text: string, error: ParseFailure): Summary {
  const lineAt = lineFinder(text);
  const imports = [...text.matchAll(LOOKS_LIKE_IMPORT)].map((match) => ({
    specifier: match[1] ?? '',
    line: lineAt(match.index),
    bundles: EVERY_BUNDLE,
  }));
  return { imports, error };
}

function read(program: Program, text: string, typeScript: boolean): Summary {
  const lineAt = lineFinder(text);
  const declared = declaredImports(program, typeScript);
  const unused = new Set(declared.flatMap(({ locals }) => locals));
  const hasCalls = MENTIONS_IMPORT_CALL.test(text);
  const importedAs = MENTIONS_NATIVE_CODE.test(text) ? renamedImports(program) : null;
  const summary: Summary = { imports: [] };

  const seeksCalls = hasCalls || importedAs !== null;
  const visit = (node: Node, place: Place): typeof STOP | undefined => {
    if (node.type === 'Identifier' || node.type === 'JSXIdentifier') {
      if (unused.has(node.name) && !place.scope.lookup(node.name)) unused.delete(node.name);
      return unused.size > 0 || seeksCalls ? undefined : STOP;
    }
    // Babel keeps React's import for the JSX pragma.
    if (node.type === 'JSXElement' || node.type === 'JSXFragment') unused.delete('React');
    if (hasCalls) readCall(node, place, summary, lineAt);
    if (!importedAs || !place.bundles) return;
    for (const { at, ...lookup } of nativeLookups(node, importedAs, (name) => constantIn(name, place))) {
      (summary.nativeReferences ??= []).push({ ...lookup, line: lineAt(at.start), bundles: place.bundles });
    }
  };
  if (unused.size > 0 || seeksCalls) walkValues(program, visit, seeksCalls);

  const declarations = declared.map(({ specifier, at, kept, locals }): Import => {
    const bundles = kept || locals.some((name) => !unused.has(name)) ? EVERY_BUNDLE : 0;
    return { specifier, line: lineAt(at.start), bundles };
  });
  summary.imports = [...declarations, ...summary.imports].sort((a, b) => a.line - b.line);
  return summary;
}

function constantIn(node: Node | undefined, place: Place): unknown {
  return node && fold(node, place.scope, BUNDLES[0]!)?.value;
}

function readCall(node: Node, place: Place, summary: Summary, lineAt: (offset: number) => number): void {
  if (node.type !== 'CallExpression' && node.type !== 'ImportExpression') return;
  const callee = node.type === 'ImportExpression' ? 'import' : dottedName(node.callee);
  if (callee !== 'import' && (!callee?.startsWith('require') || place.scope.lookup('require'))) return;
  const [argument, recursive, filter]: (Node | undefined)[] =
    node.type === 'CallExpression' ? node.arguments : [node.source];
  if (!argument) return;
  const line = lineAt(node.start);

  if (callee === 'require.context') {
    const folder = constantIn(argument, place);
    const { pattern, flags } = (filter && 'regex' in filter && filter.regex) || { pattern: '.*', flags: '' };
    if (typeof folder !== 'string') return;
    const context = { folder, recursive: constantIn(recursive, place) !== false, pattern, flags };
    (summary.contexts ??= []).push({ ...context, line, bundles: place.bundles });
    return;
  }
  if (callee !== 'import' && callee !== 'require' && callee !== 'require.resolveWeak') return;

  // The argument itself can differ by platform.
  const bundlesOf = new Map<string, number>();
  for (const bundle of BUNDLES) {
    const specifier = fold(argument, place.scope, bundle)?.value;
    if (typeof specifier !== 'string') continue;
    bundlesOf.set(specifier, (bundlesOf.get(specifier) ?? 0) | (bundle.bit & place.bundles));
  }
  if (bundlesOf.size === 0 && place.bundles && !place.guarded) (summary.computedImports ??= []).push(line);
  for (const [specifier, bundles] of bundlesOf) {
    const weak = callee === 'require.resolveWeak';
    summary.imports.push({ specifier, line, bundles, ...(weak && { weak }), ...(place.guarded && { optional: true }) });
  }
}
