// A native setting with its value. Values live in memory only: a scan gets the rest, through schema.ts.
import type { Site } from '@/lib/status/finding';
import type { Platform } from '@/lib/status/status';
import type { XmlElement } from './formats/xml';

export type Value = string | number | boolean | Value[] | { [key: string]: Value };
export type Dictionary = Record<string, Value>;

/** A value that the files do not settle. The reason names variables, never their values. */
export class Unsettled {
  constructor(readonly because: string) {}
}

export interface Located<T> extends Site {
  value: T;
}

export type Kind =
  | 'identifier'
  | 'version'
  | 'os-version'
  | 'signing'
  | 'build-setting'
  | 'info-plist'
  | 'entitlement'
  | 'privacy-manifest'
  | 'font'
  | 'icon'
  | 'launch-screen'
  | 'localisation'
  | 'services-file'
  | 'bundled-file'
  | 'target'
  | 'variant'
  | 'script-phase'
  | 'pod'
  | 'framework'
  | 'code'
  | 'permission'
  | 'permission-removal'
  | 'permission-definition'
  | 'added-permission'
  | 'feature'
  | 'manifest'
  | 'application-attribute'
  | 'activity-attribute'
  | 'meta-data'
  | 'intent-filter'
  | 'queries'
  | 'component'
  | 'resource'
  | 'theme'
  | 'gradle-plugin'
  | 'gradle-dependency'
  | 'proguard'
  | 'unreadable-file';

export interface Setting extends Site {
  platform: Platform;
  kind: Kind;
  /** The platform's own name. */
  key: string;
  /** Tells settings with the same key apart, such as intent filters. */
  qualifier?: string;
  label?: string;
  value: Value | Unsettled;
  /** By default prebuild may give more: further list items, further keys. */
  compare?: 'equal' | 'at-least';
  /** React Native's template gives it, so it is a setting only once the app config changes it. */
  template?: boolean;
  /** It is of use only beside one of these packages. One that ends in a slash stands for its whole scope. */
  serves?: string[];
  /** The value as an app config should hold it, where that is not `value`. */
  written?: Value;
  /** The manifest elements or resources that make it. */
  elements?: XmlElement[];
  /** The files that carrying it takes. */
  files?: string[];
  /** For a resource: a setting that names it. */
  namedBy?: Setting;
  /** The resources that it names, and those that they name in turn. */
  resources?: Setting[];
  /** For a component: its class in full, which `key` may give relative to the app's package. */
  className?: string;
  /** It stands on native source of the app, which no config can carry. */
  needsOwnCode?: boolean;
}

/** The longest name that a plan can have. */
const MAX_ID_LENGTH = 214;

export function idOf({
  platform,
  kind,
  key,
  qualifier,
}: Pick<Setting, 'platform' | 'kind' | 'key' | 'qualifier'>): string {
  const id = [platform, kind, key, qualifier].filter(Boolean).join(':');
  return id
    .replace(/[\p{Cc}\p{Surrogate}]/gu, '')
    .slice(0, MAX_ID_LENGTH)
    .trim();
}

export function isDictionary(value: unknown): value is Dictionary {
  return typeof value === 'object' && value !== null && !Array.isArray(value) && !(value instanceof Unsettled);
}

/** A list, one item or nothing, as a list. */
export function listOf<T>(value: T | T[] | undefined | null): T[] {
  return value === undefined || value === null ? [] : Array.isArray(value) ? value : [value];
}

export function dictionaryOf(value: unknown): Dictionary {
  return isDictionary(value) ? value : {};
}
