// Adds to an app config that is a program, by splicing text in. Nothing that is there is printed anew.
import type { ArrayExpression, Node, ObjectExpression } from 'oxc-parser';
import { parseSource } from '@/lib/source/parse';
import { dictionaryOf, isDictionary, listOf, type Dictionary, type Value } from '../setting';
import { goesFirst, own, pluginName, type ConfigChange, type PluginEntry } from './config-change';
import { configLiteral, literalOf, propertyOf, type Scope } from './config-literal';
import { printItems, printKey, printValue, type CodeStyle } from './print-value';

const spanOf = (node: Node): { start: number; end: number } => node as unknown as { start: number; end: number };

/** The top-level keys that the program spells out. Null if it has no literal, or none that takes others in. */
export function keysOfProgram(file: string, text: string): { has(key: string): boolean; spreads: boolean } | null {
  const parsed = parseSource(file, text);
  const literal = 'error' in parsed ? undefined : configLiteral(parsed.program)?.literal;
  if (!literal) return null;
  return {
    has: (key) => propertyOf(literal, key) !== undefined,
    spreads: literal.properties.some(({ type }) => type === 'SpreadElement'),
  };
}

/** @param current What the program evaluates to. Without it, any key may come from an object that is spread. */
export function editProgramConfig(
  file: string,
  text: string,
  change: ConfigChange,
  current?: Dictionary,
): string | null {
  const parsed = parseSource(file, text);
  const found = 'error' in parsed ? null : configLiteral(parsed.program);
  if (!found) return null;
  const splicer = new Splicer(text, found.scope, current === undefined);
  const plugins = change.plugins ?? [];
  const list = propertyOf(found.literal, 'plugins');
  const array = list && literalOf(list.value, found.scope);
  const isLiteral = array?.type === 'ArrayExpression';
  if (isLiteral) splicer.addPlugins(array, plugins, listOf(current?.plugins));
  splicer.addTo(found.literal, { ...change.config, ...(!isLiteral && plugins.length > 0 && { plugins }) }, current);
  const edited = splicer.result();
  return 'error' in parseSource(file, edited) ? null : edited;
}

class Splicer {
  private readonly edits: { start: number; end: number; text: string }[] = [];
  private readonly style: CodeStyle;

  constructor(
    private readonly text: string,
    private readonly scope: Scope,
    private readonly isBlind: boolean,
  ) {
    const count = (sign: string): number => text.split(sign).length;
    this.style = { quote: count('"') > count("'") ? '"' : "'", step: /^[ \t]+(?=[^\s*])/m.exec(text)?.[0] ?? '  ' };
  }

  result(): string {
    const lastFirst = this.edits.toReversed().sort((a, b) => b.start - a.start);
    return lastFirst.reduce((text, edit) => text.slice(0, edit.start) + edit.text + text.slice(edit.end), this.text);
  }

  addTo(object: ObjectExpression, patch: Dictionary, current: Value | undefined): void {
    const spreads = object.properties.flatMap((each) =>
      each.type === 'SpreadElement' && /^(?:Identifier|MemberExpression|ChainExpression)$/.test(each.argument.type)
        ? this.source(each.argument)
        : [],
    );
    const indent = this.itemIndent(object, object.properties);
    const added = Object.entries(patch).flatMap(([key, value]) => {
      const property = propertyOf(object, key);
      const existing = own(dictionaryOf(current), key);
      if (!property)
        return `${printKey(key, this.style)}: ${this.extended(
          spreads.map((base) => this.member(base, key)),
          value,
          existing,
          indent,
        )}`;
      const literal = literalOf(property.value, this.scope);
      if (literal.type === 'ObjectExpression' && isDictionary(value)) this.addTo(literal, value, existing);
      else if (literal.type === 'ArrayExpression' && Array.isArray(value)) this.append(literal, value);
      else if (typeof value === 'object' && literal.type !== 'Literal') {
        const code = this.extended(
          [`(${this.source(property.value)})`.replace(/^\(([\w$.?]+)\)$/, '$1')],
          value,
          existing ?? value,
          indent,
        );
        this.edits.push({ ...spanOf(property), text: `${printKey(key, this.style)}: ${code}` });
      }
      return [];
    });
    this.insertLast(object, object.properties, added);
  }

  addPlugins(array: ArrayExpression, entries: PluginEntry[], current: Value[]): void {
    const elements = array.elements.filter((each) => each !== null);
    const fresh = entries.filter((entry) => {
      const nameIs = (node: Node | null | undefined): boolean =>
        node?.type === 'Literal' && node.value === pluginName(entry);
      const element = elements.find((each) => nameIs(each.type === 'ArrayExpression' ? each.elements[0] : each));
      if (!element || typeof entry === 'string') return !element;
      const options =
        element.type === 'ArrayExpression' && element.elements[1]
          ? literalOf(element.elements[1], this.scope)
          : undefined;
      if (options?.type === 'ObjectExpression')
        this.addTo(options, entry[1], listOf(current.find((each) => pluginName(each) === entry[0]))[1]);
      else if (!options)
        this.edits.push({
          ...spanOf(element),
          text: printValue(entry, this.style, this.indentAt(spanOf(element).start)),
        });
      return false;
    });
    const [first] = elements;
    const leading = first ? fresh.filter(goesFirst) : [];
    const { start } = spanOf(array);
    const gap = this.isOneLine(array) ? '' : `\n${this.itemIndent(array, elements)}`;
    // Before the replacement of a first element, which starts later.
    this.edits.unshift({
      start: start + 1,
      end: start + 1,
      text: leading.map((entry) => `${gap}${printValue(entry, this.style)},${gap ? '' : ' '}`).join(''),
    });
    this.append(
      array,
      fresh.filter((entry) => !leading.includes(entry)),
    );
  }

  private append(array: ArrayExpression, items: Value[]): void {
    const elements = array.elements.filter((each) => each !== null);
    this.insertLast(
      array,
      elements,
      items.map((item) => printValue(item, this.style, this.itemIndent(array, elements))),
    );
  }

  /** A value that keeps what the expressions in `bases` hold. */
  private extended(bases: string[], value: Value, existing: Value | undefined, indent: string): string {
    if (bases.length === 0 || typeof value !== 'object' || (existing === undefined && !this.isBlind))
      return printValue(value, this.style, indent);
    const inner = indent + this.style.step;
    if (Array.isArray(value)) {
      const kept = `...(${bases.toReversed().join(' ?? ')} ?? [])`;
      const print = (items: Value[]): string[] => items.map((item) => printValue(item, this.style, inner));
      const leading = value.filter((item) => typeof item === 'string' && item.startsWith('./plugins/'));
      return printItems(
        '[]',
        [...print(leading), kept, ...print(value.filter((item) => !leading.includes(item)))],
        this.style,
        indent,
      );
    }
    const entries = Object.entries(value).map(([key, each]) => {
      const code = this.extended(
        bases.map((base) => this.member(base, key)),
        each,
        own(dictionaryOf(existing), key),
        inner,
      );
      return `${printKey(key, this.style)}: ${code}`;
    });
    return printItems('{}', [...bases.map((base) => `...${base}`), ...entries], this.style, indent);
  }

  private insertLast(container: Node, existing: Node[], items: string[]): void {
    if (items.length === 0) return;
    const { start, end } = spanOf(container);
    const last = existing.at(-1);
    const lastEnd = last ? spanOf(last).end : start + 1;
    const tail = this.text.slice(lastEnd, end - 1);
    const needsComma = last !== undefined && !tail.replace(/\/\/.*|\/\*[^]*?\*\//g, '').includes(',');
    // After a comment that ends the last line, and before the space that leads to the closing bracket.
    const at = lastEnd + tail.trimEnd().length;
    const indent = this.itemIndent(container, existing);
    const commaAt = lastEnd + (/^\s*\)+/.exec(tail)?.[0].length ?? 0);
    if (needsComma) this.edits.push({ start: commaAt, end: commaAt, text: ',' });
    if (last && this.isOneLine(container)) {
      const gap = `\n${indent}`;
      const fits = items.join().length < 40;
      if (!fits)
        this.edits.unshift({
          start: start + 1,
          end: spanOf(existing[0] ?? last).start,
          text: gap + this.text.slice(start + 1, spanOf(existing[0] ?? last).start).trimStart(),
        });
      if (fits) return void this.edits.push({ start: at, end: at, text: ` ${items.join(', ')}` });
    }
    this.edits.push({
      start: at,
      end: end - 1,
      text: `${items.map((item) => `\n${indent}${item},`).join('')}\n${this.indentAt(start)}`,
    });
  }

  private member(base: string, key: string): string {
    const name = printKey(key, this.style);
    const dot = /^[\w$]+$/.test(base) ? '.' : '?.';
    return /^[\w$]+$/.test(name) ? `${base}${dot}${name}` : `${base}?.[${printValue(key, this.style)}]`;
  }

  private source(node: Node): string {
    return this.text.slice(spanOf(node).start, spanOf(node).end);
  }

  private isOneLine(node: Node): boolean {
    return !this.source(node).includes('\n');
  }

  private indentAt(offset: number): string {
    return /^[ \t]*/.exec(this.text.slice(this.text.lastIndexOf('\n', offset - 1) + 1, offset))?.[0] ?? '';
  }

  private itemIndent(container: Node, [first]: Node[]): string {
    const outer = this.indentAt(spanOf(container).start);
    const inner = first ? this.indentAt(spanOf(first).start) : outer;
    return inner === outer ? outer + this.style.step : inner;
  }
}
