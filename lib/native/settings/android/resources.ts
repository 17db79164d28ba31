// An Android app's resources, by the references that name them, such as @string/app_name.
import { childOf, nameOf, parentOf } from '@/lib/repo/paths';
import { descendantsOf, parseXml, printXml, type XmlElement } from '../formats/xml';
import type { ProjectReader } from '../project-files';
import type { Dictionary, Located } from '../setting';

export interface Resource {
  file: string;
  line: number;
  /** For a resource that is written in a values file. */
  element?: XmlElement;
  /** For one that has files of its own: one for each density or other qualifier. */
  files: string[];
}

const REFERENCE = /^@(\w+)\/([\w.]+)$/;
const PLAIN_TYPES = ['string', 'color', 'bool', 'integer', 'dimen'];

export class Resources {
  private values: Map<string, Located<XmlElement>> | undefined;

  /** @param folder The res folder. */
  constructor(
    private readonly reader: ProjectReader,
    private readonly folder: string,
  ) {}

  find(reference: string): Resource | null {
    const [, type, name] = REFERENCE.exec(reference) ?? [];
    if (!type || !name) return null;
    this.values ??= this.valuesIn('values');
    const value = this.values.get(reference);
    if (value) return { file: value.file, line: value.line, element: value.value, files: [] };
    const { files: tree } = this.reader;
    const folders = tree
      .list(this.folder)
      .filter((each) => each.split('-')[0] === type)
      .map((each) => childOf(this.folder, each));
    const files = folders.flatMap((each) =>
      tree
        .list(each)
        .filter((file) => file.split('.')[0] === name)
        .map((file) => childOf(each, file)),
    );
    return files[0] === undefined ? null : { file: files[0], line: 1, files };
  }

  /** The text behind a string, a colour or the like. Any other value stays as it is. */
  resolve(value: string, depth = 0): string {
    const isPlain = PLAIN_TYPES.includes(REFERENCE.exec(value)?.[1] ?? '');
    const element = isPlain && depth < 10 ? this.find(value)?.element : undefined;
    if (!element) return /^#[\da-f]{3,8}$/i.test(value) ? value.toLowerCase() : value;
    return this.resolve(plainText(element), depth + 1);
  }

  /** What is compared: XML by what it says, and other files by their bytes. */
  contentOf({ element, files }: Resource): Dictionary {
    if (element) return { value: element.children.length > 0 ? printXml(element) : this.resolve(plainText(element)) };
    const content = (file: string): string => {
      const root = file.endsWith('.xml') ? this.reader.parse(file, parseXml) : null;
      return root ? printXml(root) : (this.reader.files.contentId(file) ?? '');
    };
    return Object.fromEntries(files.map((file) => [nameOf(parentOf(file)), content(file)]));
  }

  /** The app's resources that these elements name, and those that they name in turn. */
  namedBy(elements: XmlElement[], skipped?: RegExp): Map<string, Resource> {
    const named = new Map<string, Resource>();
    const pending = [...elements];
    for (const element of pending) {
      for (const reference of descendantsOf(element).flatMap(referencesIn)) {
        const resource = named.has(reference) || skipped?.test(reference) ? null : this.find(reference);
        if (!resource) continue;
        named.set(reference, resource);
        const xmlFiles = resource.files.filter((file) => file.endsWith('.xml'));
        pending.push(
          ...(resource.element
            ? [resource.element]
            : xmlFiles.flatMap((file) => this.reader.parse(file, parseXml) ?? [])),
        );
      }
    }
    return named;
  }

  /** A string's text in each language that translates it. */
  translationsOf(reference: string): Map<string, Located<string>> {
    const translations = new Map<string, Located<string>>();
    for (const folder of this.reader.files.list(this.folder)) {
      const language = /^values-(?:b\+([\w+]+)|([a-z]{2,3}(?:-r[A-Z]{2})?))$/.exec(folder)?.slice(1).find(Boolean);
      const file = childOf(this.folder, `${folder}/strings.xml`);
      // Apps have dozens of languages, and few translate what the manifest names.
      if (!language || !this.reader.files.text(file)?.includes(`"${reference.split('/')[1]}"`)) continue;
      const found = this.valuesIn(folder).get(reference);
      if (found) translations.set(language.replace(/-r|\+/g, '-'), { ...found, value: plainText(found.value) });
    }
    return translations;
  }

  private valuesIn(folder: string): Map<string, Located<XmlElement>> {
    const values = new Map<string, Located<XmlElement>>();
    const place = childOf(this.folder, folder);
    for (const file of this.reader.files
      .list(place)
      .filter((name) => name.endsWith('.xml'))
      .map((name) => childOf(place, name))) {
      for (const element of this.reader.parse(file, parseXml)?.children ?? []) {
        const type = element.name === 'item' ? element.attributes.type : element.name.replace(/^\w+-array$/, 'array');
        values.set(`@${type}/${element.attributes.name}`, { value: element, file, line: element.line });
      }
    }
    return values;
  }
}

export function referencesIn({ name, attributes, children, text }: XmlElement): string[] {
  const parent = name === 'style' && attributes.parent ? [`@style/${attributes.parent.replace('@style/', '')}`] : [];
  return [...Object.values(attributes), ...parent, ...(children.length === 0 ? [text.trim()] : [])].filter((value) =>
    REFERENCE.test(value),
  );
}

function plainText({ text }: XmlElement): string {
  return text
    .trim()
    .replace(/^"(.*)"$/s, '$1')
    .replace(/\\(['"@?])/g, '$1');
}
