// Adds rows to the tables of a config that is in the form already, and leaves the rest of its text alone.
import { allNodes, dottedName, identifierName, keyOf, type Node } from '@/lib/source/node';
import { parseSource } from '@/lib/source/parse';
import { assignmentLines, NO_ROWS, quote, type TableNames, type Tables } from './tables';

/** A row whose table cannot be edited safely becomes an assignment at the end. */
export function insertRows(file: string, config: string, names: TableNames, rows: Tables): string {
  let text = config;
  const insert = (table: keyof Tables, key: string, row: string, alone: Partial<Tables>): void => {
    const assignment = assignmentLines(names, { ...NO_ROWS, ...alone }).join('\n');
    text = withRow(file, text, names[table], key, row) ?? `${text.trimEnd()}\n${assignment}\n`;
  };
  for (const table of ['shims', 'aliases'] as const) {
    for (const [key, target] of Object.entries(rows[table])) {
      insert(table, key, `${quote(key)}: ${quote(target)}`, { [table]: { [key]: target } });
    }
  }
  for (const name of rows.singleCopies) insert('singleCopies', name, quote(name), { singleCopies: [name] });
  return text;
}

/** The names that a config uses. Empty when it does not parse. */
export function identifiersIn(file: string, text: string): Set<string> {
  return new Set(nodesIn(file, text).flatMap((node) => identifierName(node) ?? []));
}

function nodesIn(file: string, text: string): Node[] {
  const parsed = parseSource(file, text);
  return 'error' in parsed ? [] : allNodes(parsed.program);
}

function withRow(file: string, text: string, table: string, key: string, row: string): string | null {
  const nodes = nodesIn(file, text).sort((a, b) => a.start - b.start);
  const declarators = nodes.filter((node) => node.type === 'VariableDeclarator');
  const literal = declarators.find(({ id }) => identifierName(id) === table)?.init;
  if (literal?.type !== 'ObjectExpression' && literal?.type !== 'ArrayExpression') return null;
  const assignsKey = (node: Node): boolean =>
    node.type === 'AssignmentExpression' && dottedName(node.left) === `${table}.${key}`;
  if (nodes.some(assignsKey)) return null;

  const entries: Node[] =
    'properties' in literal ? literal.properties : literal.elements.filter((each) => each !== null);
  const same = entries.findLast((entry) => (entry.type === 'Literal' ? entry.value : keyOf(entry)) === key);
  if (same) return text.slice(0, same.start) + row + text.slice(same.end);

  const lineStart = text.lastIndexOf('\n', literal.start) + 1;
  const margin = /^[ \t]*/.exec(text.slice(lineStart))?.[0] ?? '';
  const closing = literal.end - 1;
  const lastEnd = entries.at(-1)?.end ?? literal.start + 1;
  const afterLast = text.slice(lastEnd, closing).trimEnd();
  const comma = entries.length > 0 && !afterLast.trimStart().startsWith(',') ? ',' : '';
  return `${text.slice(0, lastEnd)}${comma}${afterLast}\n${margin}  ${row},\n${margin}${text.slice(closing)}`;
}
