// XML in the form that Expo hands to config plugins: attributes under `$`, text under `_`, children by their name.
import { printXml, type XmlElement } from '../formats/xml';
import { isDictionary, listOf } from '../setting';

export interface XmlNode {
  $?: Record<string, string>;
  _?: string;
  [child: string]: XmlNode[] | Record<string, string> | string | undefined;
}

export function toNode({ attributes, children, text }: XmlElement): XmlNode {
  const node: XmlNode = Object.keys(attributes).length > 0 ? { $: { ...attributes } } : {};
  if (children.length === 0 && text.trim() !== '') node._ = text.trim();
  for (const child of children) childList(node, child.name).push(toNode(child));
  return node;
}

/** A plugin may leave any JSON in a node. */
export function toElement(name: string, node: unknown): XmlElement {
  const { $, _, ...rest }: Record<string, unknown> = isDictionary(node) ? node : { _: node };
  const given = Object.entries(isDictionary($) ? $ : {}).filter(([, value]) => value !== null && value !== undefined);
  return {
    name,
    attributes: Object.fromEntries(given.map(([key, value]) => [key, String(value)])),
    children: Object.entries(rest).flatMap(([child, nodes]) =>
      listOf<unknown>(nodes).map((each) => toElement(child, each)),
    ),
    text: String(_ ?? ''),
    line: 1,
  };
}

export function printNode(name: string, node: unknown): string {
  return printXml(toElement(name, node));
}

/** The children with a name, as a list that can be added to. */
export function childList(node: XmlNode, name: string): XmlNode[] {
  const existing = Object.hasOwn(node, name) ? node[name] : undefined;
  if (Array.isArray(existing)) return existing;
  const list: XmlNode[] = [];
  Object.defineProperty(node, name, { value: list, enumerable: true, writable: true, configurable: true });
  return list;
}

export function named(name: string, attributes: Record<string, string> = {}): XmlNode {
  return { $: { 'android:name': name, ...attributes } };
}

/** Adds a child, in place of one with the same name. */
export function putChild(parent: XmlNode, element: string, child: XmlNode): void {
  const nameOf = ({ $ }: XmlNode): string | undefined => $?.['android:name'] ?? $?.name;
  const others = childList(parent, element).filter((each) => nameOf(each) !== nameOf(child));
  parent[element] = [...others, child];
}
