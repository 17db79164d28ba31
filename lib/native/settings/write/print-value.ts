// JSON values as JavaScript source. Whatever a value holds, it stays data.
import { isDictionary, type Value } from '../setting';

export interface CodeStyle {
  quote: '"' | "'";
  step: string;
}

export const PLAIN_STYLE: CodeStyle = { quote: "'", step: '  ' };
const WIDTH = 100;

export function printText(text: string, { quote }: CodeStyle): string {
  const json = JSON.stringify(text).replace(/[\u2028\u2029]/g, (sign) => `\\u${sign.charCodeAt(0).toString(16)}`);
  return quote === '"' || text.includes("'")
    ? json
    : `'${json.slice(1, -1).replace(/\\(.)/g, (escape, sign) => (sign === '"' ? sign : escape))}'`;
}

export function printKey(key: string, style: CodeStyle): string {
  if (key === '__proto__') return `[${printText(key, style)}]`;
  return /^[A-Za-z_$][\w$]*$/.test(key) ? key : printText(key, style);
}

/** @param indent Of the line that the value starts on. */
export function printValue(value: Value, style: CodeStyle, indent = ''): string {
  if (typeof value === 'string') return printText(value, style);
  const inner = indent + style.step;
  if (Array.isArray(value))
    return printItems(
      '[]',
      value.map((item) => printValue(item, style, inner)),
      style,
      indent,
    );
  if (!isDictionary(value)) return JSON.stringify(value);
  return printItems(
    '{}',
    Object.entries(value).map(([key, each]) => `${printKey(key, style)}: ${printValue(each, style, inner)}`),
    style,
    indent,
  );
}

/** On one line if they fit beside a long key. */
export function printItems(brackets: '[]' | '{}', items: string[], style: CodeStyle, indent: string): string {
  const [open, close] = brackets;
  const line = brackets === '{}' && items.length > 0 ? `{ ${items.join(', ')} }` : `${open}${items.join(', ')}${close}`;
  if (!line.includes('\n') && indent.length + line.length <= WIDTH - 20) return line;
  return `${open}\n${items.map((item) => `${indent}${style.step}${item},\n`).join('')}${indent}${close}`;
}
