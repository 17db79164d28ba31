// An app's manifest, with what its placeholders and resources stand for.
import { childrenNamed, descendantsOf, type XmlElement } from '../formats/xml';
import { Unsettled, type Dictionary, type Setting, type Value } from '../setting';
import type { GradleBuild } from './gradle-build';
import type { Resources } from './resources';

export const NAME = 'android:name';
const TARGET = 'android:targetActivity';
const PLACEHOLDER = /\$\{([\w.-]+)\}/g;
/** These speak to the manifest merger or to Expo, and never reach the device. */
const NOT_A_VALUE = /^(?:xmlns:|tools:(?!node$)|data-generated$)/;

export class Manifest {
  readonly application: XmlElement | undefined;
  readonly mainActivity: XmlElement | undefined;
  /** The package that the app's own classes are in. */
  readonly namespace: string;

  constructor(
    readonly file: string,
    private readonly text: string,
    readonly root: XmlElement,
    private readonly gradle: GradleBuild,
    readonly resources: Resources,
  ) {
    [this.application] = childrenNamed(root, 'application');
    const activities = childrenNamed(this.application, 'activity');
    const launches = (activity: XmlElement): boolean =>
      descendantsOf(activity).some(({ attributes }) => attributes[NAME] === 'android.intent.category.LAUNCHER');
    this.mainActivity =
      activities.find(({ attributes }) => /(?:^|\.)MainActivity$/.test(attributes[NAME] ?? '')) ??
      activities.find(launches);
    const namespace =
      gradle.get('android', 'namespace')?.value ?? root.attributes.package ?? gradle.placeholder('applicationId');
    this.namespace = typeof namespace === 'string' ? namespace : '';
  }

  /** The class that a component's name stands for. */
  className({ attributes }: XmlElement, attribute = NAME): string {
    const name = attributes[attribute] ?? '';
    return name.includes('.') && !name.startsWith('.') ? name : `${this.namespace}.${name.replace(/^\./, '')}`;
  }

  /** The aliases that open the main activity. */
  get mainAliases(): XmlElement[] {
    const main = this.mainActivity && this.className(this.mainActivity);
    return childrenNamed(this.application, 'activity-alias').filter((alias) => this.className(alias, TARGET) === main);
  }

  /** A component as the generated app must declare it: by its old name, and an alias with prebuild's activity as target. */
  inFull(element: XmlElement): XmlElement {
    const target = this.mainAliases.includes(element) && { [TARGET]: '.MainActivity' };
    return { ...element, attributes: { ...element.attributes, [NAME]: this.className(element), ...target } };
  }

  /** With its placeholders filled in, all but the application's id. */
  nameOf({ attributes }: XmlElement): string {
    return (attributes[NAME] ?? '').replace(PLACEHOLDER, (match, name: string) => {
      const value = name === 'applicationId' ? match : this.gradle.placeholder(name);
      return value instanceof Unsettled ? match : String(value);
    });
  }

  lineOfAttribute(element: XmlElement, key: string): number {
    const index = this.text.split('\n').findIndex((line, at) => at + 1 >= element.line && line.includes(key));
    return index === -1 ? element.line : index + 1;
  }

  /** A setting made of elements. `describe` gives the value from their copies with all references resolved. */
  setting(
    kind: Setting['kind'],
    key: string,
    elements: XmlElement[],
    describe: (resolved: XmlElement[]) => Value,
  ): Setting {
    let unsettled: Unsettled | undefined;
    const fill = (text: string, keepsId: boolean): string =>
      text.replace(PLACEHOLDER, (match, name: string) => {
        if (keepsId && name === 'applicationId') return match;
        const value = this.gradle.placeholder(name);
        // The generated app gets its own applicationId, so that one never needs to be known.
        if (value instanceof Unsettled && name !== 'applicationId') unsettled ??= value;
        return value instanceof Unsettled ? match : String(value);
      });
    const resolve = (text: string): string => {
      const resolved = this.resources.resolve(fill(text, false));
      return resolved.startsWith('@string/')
        ? this.generatedString(resolved, (reason) => (unsettled ??= reason))
        : resolved;
    };
    const value = describe(elements.map((element) => mapAttributes(element, resolve)));
    const isGenerated = (text: string): boolean => text.startsWith('@string/') && !this.resources.find(text);
    const written = elements.map((element) =>
      mapAttributes(element, (text) => (isGenerated(text) ? resolve(text) : fill(text, true))),
    );
    return {
      platform: 'android',
      kind,
      key,
      file: this.file,
      line: elements[0]?.line ?? 1,
      value: unsettled ?? value,
      elements: written,
    };
  }

  /** A string that no values file has, and that a build script or a library adds. */
  private generatedString(reference: string, giveUp: (reason: Unsettled) => void): string {
    const name = reference.slice('@string/'.length);
    const calls = ['android.defaultConfig', 'android.buildTypes.release'].flatMap((path) =>
      this.gradle.calls(path, 'resValue'),
    );
    const expression = calls.findLast(({ value }) => this.gradle.values.valueOf(value[1] ?? '') === name)?.value[2];
    const value =
      expression === undefined
        ? new Unsettled(`${reference} comes from a flavour, a library or the build`)
        : this.gradle.values.valueOf(expression);
    if (value instanceof Unsettled) giveUp(value);
    return value instanceof Unsettled ? reference : String(value);
  }
}

function mapAttributes(element: XmlElement, change: (value: string) => string): XmlElement {
  const attributes = Object.fromEntries(Object.entries(element.attributes).map(([key, value]) => [key, change(value)]));
  return { ...element, attributes, children: element.children.map((child) => mapAttributes(child, change)) };
}

/** An element's attributes and children, to compare. */
export function contentOf({ name, attributes, children }: XmlElement): Dictionary {
  const kept = Object.entries(attributes).filter(([key]) => !NOT_A_VALUE.test(key));
  return {
    element: name,
    removed: attributes['tools:node'] === 'remove',
    ...Object.fromEntries(kept.filter(([key]) => key !== 'tools:node')),
    children: children.map(contentOf),
  };
}
