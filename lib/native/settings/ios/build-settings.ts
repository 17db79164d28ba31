// A target's build settings in its release configuration, through Xcode's four levels and the xcconfig files.
import { joinPath, parentOf } from '@/lib/repo/paths';
import type { ProjectReader } from '../project-files';
import { dictionaryOf, isDictionary, listOf, Unsettled, type Located, type Value } from '../setting';
import type { XcodeObject, XcodeProject } from './xcode-project';

export type BuildSettings = Map<string, Located<string>>;

const VARIABLE = /\$(?:\(([\w:]+)\)|\{([\w:]+)\})/g;
/** Xcode fills these in alike for the old project and the generated one. */
const FILLED_BY_XCODE =
  /^(?:AppIdentifierPrefix|TeamIdentifierPrefix|PRODUCT_(?:NAME|MODULE_NAME|BUNDLE_PACKAGE_TYPE)|EXECUTABLE_NAME|DEVELOPMENT_LANGUAGE)$/;
export const BUNDLE_ID = /^(?:PRODUCT_BUNDLE_IDENTIFIER|CFBundleIdentifier)$/;
const MAX_LENGTH = 20_000;

export function buildSettingsOf(reader: ProjectReader, project: XcodeProject, target: XcodeObject): BuildSettings {
  const settings: BuildSettings = new Map();
  const set = (written: string, entry: Located<string>): void => {
    // A value for devices or for release builds is the one that ships.
    const [, name = '', condition = ''] = /^(\w*)(.*)/s.exec(written) ?? [];
    if (!/^(?:\[(?:sdk=(?:iphoneos)?\*|config=Release|arch=\*)\])*$/.test(condition)) return;
    const value = entry.value.replace(/\$[({]inherited[)}]/g, () => settings.get(name)?.value ?? '');
    settings.set(name, { ...entry, value: value.trim().slice(0, MAX_LENGTH) });
  };
  const include = (file: string | null, seen: Set<string>): void => {
    if (file === null || seen.has(file)) return;
    seen.add(file);
    for (const [index, line] of (reader.files.text(file) ?? '').split('\n').entries()) {
      const included = /^\s*#include\??\s*"([^"]+)"/.exec(line)?.[1];
      const [, name, value = ''] = /^\s*(\w+(?:\[[^\]]*\])*)\s*=(.*)/.exec(line.replace(/\/\/.*/, '')) ?? [];
      if (included) include(reader.find(joinPath(parentOf(file), included)), seen);
      else if (name) set(name, { value: value.trim().replace(/;$/, ''), file, line: index + 1 });
    }
  };

  const own = project.configurationsOf(target);
  const candidates = own.length > 0 ? own : project.all('XCBuildConfiguration');
  const release = releaseOf(candidates);
  const shared = project.configurationsOf(project.all('PBXProject')[0]).find(({ name }) => name === release?.name);
  const { file } = project;
  const given = { TARGET_NAME: target.name, CONFIGURATION: release?.name, SRCROOT: '.', PROJECT_DIR: '.' };
  for (const [name, value] of Object.entries(given)) set(name, { value: String(value ?? ''), file, line: 1 });
  for (const configuration of [shared, release].filter((each) => each !== undefined)) {
    const [base] = project.follow(configuration.baseConfigurationReference);
    const path = base && project.pathOf(base);
    // CocoaPods writes its own on install, and they hold nothing of the app's.
    if (path && !path.includes('Pods/')) include(reader.find(path), new Set());
    for (const [name, value] of Object.entries(dictionaryOf(configuration.buildSettings)))
      set(name, { value: listOf(value).join(' '), file, line: project.lineOf(configuration, name) });
  }
  return settings;
}

function releaseOf(configurations: XcodeObject[]): XcodeObject | undefined {
  const patterns = [/^Release$/, /(?=.*release)(?=.*prod)/i, /release|prod/i, /./];
  return patterns.map((pattern) => configurations.find(({ name }) => pattern.test(String(name)))).find(Boolean);
}

/** Fills in build settings, all but those that Xcode gives and those that `keep` matches. */
export function expand(value: Value, settings: BuildSettings, keep = FILLED_BY_XCODE): Value | Unsettled {
  let unsettled: Unsettled | undefined;
  const fill = (text: string): string => {
    // Innermost first, so that $(ID_$(CONFIGURATION)) works.
    for (let round = 0; round < 10 && text.length < MAX_LENGTH; round++) {
      const before = text;
      text = text.replace(VARIABLE, (match, round?: string, curly?: string) => {
        const [name = '', ...operators] = (round ?? curly ?? '').split(':');
        if (keep.test(name) && operators.length === 0) return `$(${name})`;
        const found = settings.get(BUNDLE_ID.test(name) ? 'PRODUCT_BUNDLE_IDENTIFIER' : name)?.value;
        if (found === undefined)
          unsettled ??= new Unsettled(`the build setting ${name.slice(0, 60)} is set outside the repository`);
        return found === undefined ? match : operators.reduce(applyOperator, found);
      });
      if (text === before) break;
    }
    return text.replaceAll('$()', '');
  };
  const visit = (each: Value): Value => {
    if (Array.isArray(each)) return each.map(visit);
    if (isDictionary(each))
      return Object.fromEntries(Object.entries(each).map(([key, inner]) => [fill(key), visit(inner)]));
    return typeof each === 'string' ? fill(each) : each;
  };
  const expanded = visit(value);
  return unsettled ?? expanded;
}

/** As an app config should hold it: the bundle identifier stays a variable, so that each variant gets its own. */
export function asWritten(value: Value, settings: BuildSettings): Value | Unsettled {
  return expand(value, settings, new RegExp(`${FILLED_BY_XCODE.source}|${BUNDLE_ID.source}`));
}

export function expandFully(value: Value, settings: BuildSettings): Value | Unsettled {
  return expand(value, settings, /^$/);
}

function applyOperator(text: string, operator: string): string {
  if (text.includes('$')) return text.replace(/\)$/, `:${operator})`);
  if (operator === 'lower') return text.toLowerCase();
  if (operator === 'upper') return text.toUpperCase();
  if (operator === 'rfc1034identifier') return text.replace(/[^A-Za-z0-9.-]/g, '-');
  return /identifier$/.test(operator) ? text.replace(/\W/g, '_') : text;
}
