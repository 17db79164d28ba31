import { parseXml as parse, XmlElement as ParsedElement, XmlError } from '@rgrove/parse-xml';
import { lineFinder } from '@/lib/input/lines';
import { FormatError } from './format-error';

export interface XmlElement {
  name: string;
  attributes: Record<string, string>;
  children: XmlElement[];
  /** Of the element and all below it. */
  text: string;
  line: number;
}

const ENTITY = /<!ENTITY\s+([\w.-]+)\s+(?:"([^"]*)"|'([^']*)')\s*>/g;
const MAX_DEPTH = 100;
const MAX_EXPANDED_LENGTH = 100_000;
const PREDEFINED: Record<string, string> = { '&amp;': '&', '&lt;': '<', '&gt;': '>', '&quot;': '"', '&apos;': "'" };

/** The root element. Entities that the file spells out are expanded; no other file or address is ever read. */
export function parseXml(source: string): XmlElement {
  // Xcode and aapt both allow white space before the declaration, which XML does not.
  const text = source.replace(/^\s*<\?xml[^>]*\?>/, (declaration) => declaration.replace(/[^\n]/g, ' '));
  const lineAt = lineFinder(text);
  const convert = (element: ParsedElement, depth: number): XmlElement => {
    if (depth > MAX_DEPTH) throw new FormatError('it is nested too deeply', lineAt(element.start));
    const children = element.children.flatMap((child) =>
      child instanceof ParsedElement ? convert(child, depth + 1) : [],
    );
    const { name, attributes } = element;
    return { name, attributes: { ...attributes }, children, text: element.text, line: lineAt(element.start) };
  };
  try {
    const { root } = parse(text, { includeOffsets: true, resolveUndefinedEntity: entityResolver(text) });
    if (!root) throw new FormatError('it holds no XML element');
    return convert(root, 0);
  } catch (error) {
    if (error instanceof RangeError) throw new FormatError('it is nested too deeply');
    if (!(error instanceof XmlError)) throw error;
    const isEntity = /entity/i.test(error.message.split('\n')[0] ?? '');
    throw new FormatError(
      isEntity ? 'it uses an entity that it does not spell out' : 'it is not well-formed XML',
      error.line,
    );
  }
}

function entityResolver(text: string): (reference: string) => string | undefined {
  const declared = new Map(
    [...text.matchAll(ENTITY)].map(([, name, double, single]) => [`&${name};`, double ?? single ?? '']),
  );
  let expanded = 0;
  const resolve = (reference: string, depth = 0): string | undefined => {
    const value = declared.get(reference);
    expanded += (value?.length ?? 0) + 1;
    if (depth > 10 || expanded > MAX_EXPANDED_LENGTH) throw new FormatError('its entities expand without bounds');
    return value?.replace(/&[\w.-]+;/g, (inner) => PREDEFINED[inner] ?? resolve(inner, depth + 1) ?? inner);
  };
  return (reference) => resolve(reference);
}

export function childrenNamed(element: XmlElement | undefined, ...names: string[]): XmlElement[] {
  return element?.children.filter(({ name }) => names.includes(name)) ?? [];
}

export function descendantsOf(element: XmlElement): XmlElement[] {
  return [element, ...element.children.flatMap(descendantsOf)];
}

/** The same text for the same content, whatever the layout and the order of attributes. */
export function printXml({ name, attributes, children, text }: XmlElement): string {
  const escape = (value: string): string => value.replace(/[&<>"]/g, (sign) => `&#${sign.charCodeAt(0)};`);
  const pairs = Object.entries(attributes)
    .sort()
    .map(([key, value]) => ` ${key}="${escape(value)}"`);
  const content = children.length > 0 ? children.map(printXml).join('') : escape(text.trim());
  return `<${name}${pairs.join('')}>${content}</${name}>`;
}
