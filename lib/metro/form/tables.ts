// The one form of Metro config that Shimboard writes: three tables, and one resolveRequest that reads them.

/** Paths are relative to the config and start with a dot. Any other target is a package. */
export interface Tables {
  shims: Record<string, string>;
  aliases: Record<string, string>;
  singleCopies: string[];
}

/** What each table is called in a config. */
export type TableNames = Record<keyof Tables, string>;

export const TABLE_NAMES: TableNames = { shims: 'shims', aliases: 'aliases', singleCopies: 'singleCopies' };
export const NO_ROWS: Tables = { shims: {}, aliases: {}, singleCopies: [] };

const LINE_WIDTH = 116;

export function quote(text: string): string {
  const escaped = JSON.stringify(text).slice(1, -1).replaceAll("'", "\\'");
  return `'${escaped}'`;
}

export function indent(lines: string[]): string[] {
  return lines.map((line) => line && `  ${line}`);
}

/** As many words on each line as fit. */
function filledLines(words: string[]): string[] {
  const lines: string[] = [];
  for (const word of words) {
    const joined = `${lines.at(-1)} ${word}`;
    if (lines.length > 0 && joined.length <= LINE_WIDTH) lines[lines.length - 1] = joined;
    else lines.push(word);
  }
  return lines;
}

export function tableLines(names: TableNames, tables: Tables, keyword: 'const' | 'var'): string[] {
  const declare = (name: string, open: string, rows: string[], close: string): string[] => {
    const start = `${keyword} ${name} = ${open}`;
    return rows.length === 0 ? [`${start}${close};`] : [start, ...indent(rows), `${close};`];
  };
  const rowsOf = (table: Record<string, string>): string[] =>
    Object.entries(table).map(([key, target]) => `${quote(key)}: ${quote(target)},`);
  const packages = filledLines(tables.singleCopies.map((name) => `${quote(name)},`));
  return [
    '// Old packages and their shims. A shim that is a folder gets the real package when it imports it.',
    ...declare(names.shims, '{', rowsOf(tables.shims), '}'),
    "// The legacy app's path aliases.",
    ...declare(names.aliases, '{', rowsOf(tables.aliases), '}'),
    "// Whoever imports these gets this app's copy, which is the one whose native code is linked.",
    ...declare(names.singleCopies, '[', packages, ']'),
  ];
}

/** Statements that add rows to tables which are declared already. */
export function assignmentLines(names: TableNames, tables: Tables): string[] {
  const assign = (name: string, table: Record<string, string>): string[] =>
    Object.entries(table).map(([key, target]) => `${name}[${quote(key)}] = ${quote(target)};`);
  return [
    ...assign(names.shims, tables.shims),
    ...assign(names.aliases, tables.aliases),
    ...tables.singleCopies.map((name) => `${names.singleCopies}.push(${quote(name)});`),
  ];
}

/**
 * Statements that give `config` its resolveRequest. They need `path` and `here` in scope. A shim is told from its
 * callers by folder, because Metro keeps one resolution for all the files of a folder.
 * @param manifest The app's package.json, relative to the config.
 * @param chains The config is the team's, and may have a resolveRequest and lookup settings of its own.
 */
export function resolveRequestLines(names: TableNames, manifest: string, chains: boolean): string[] {
  const next = chains ? '(upstream ?? context.resolveRequest)' : 'context.resolveRequest';
  const lookup = chains ? ', disableHierarchicalLookup: false' : '';
  return [
    ...(chains ? ['const upstream = (config.resolver ??= {}).resolveRequest;'] : []),
    'config.resolver.resolveRequest = (context, name, platform) => {',
    '  const matches = (key) => name === key || name.startsWith(`${key}/`);',
    `  const targets = { ...${names.aliases}, ...${names.shims} };`,
    '  const key = Object.keys(targets).filter(matches).sort().pop();',
    '  if (key) {',
    "    const target = targets[key].startsWith('.') ? here(targets[key]) : targets[key];",
    `    const wantsRealPackage = key in ${names.shims} && context.originModulePath.startsWith(target + path.sep);`,
    '    return context.resolveRequest(context, wantsRealPackage ? name : target + name.slice(key.length), platform);',
    '  }',
    `  const from = ${names.singleCopies}.some(matches) ? { ...context, originModulePath: here(${quote(manifest)})${lookup} } : context;`,
    `  return ${next}(from, name, platform);`,
    '};',
  ];
}

const TARGETS = /\btargets\s*=\s*\{\s*\.\.\.(\w+),\s*\.\.\.(\w+),?\s*\}/;
const SINGLE_COPIES = /\b(\w+)\s*\.some\(matches\)/;

/** Null unless the config is in this form. */
export function tableNamesIn(config: string): TableNames | null {
  const [, aliases, shims] = TARGETS.exec(config) ?? [];
  const [, singleCopies] = SINGLE_COPIES.exec(config) ?? [];
  return aliases && shims && singleCopies ? { shims, aliases, singleCopies } : null;
}
