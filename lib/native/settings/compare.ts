// Gives each setting of a legacy project its status against what prebuild generates.
import { unknownSource } from '@/lib/sandbox/unknown';
import type { SettingStatus } from '@/lib/status/settings';
import { isLauncher } from './android/launcher';
import type { LegacyProject } from './legacy-project';
import { fullPermissionName } from './prebuild/app-config';
import type { Doubt } from './prebuild/doubts';
import { osVersionsOf } from './prebuild/template';
import type { WorkedOut } from './prebuild/work-out';
import { compareVersions, isImage, keeps } from './same-setting';
import { packagesServedBy } from './serves';
import { dictionaryOf, idOf, listOf, Unsettled, type Setting } from './setting';

export interface Compared {
  setting: Setting;
  status: SettingStatus;
  reason: string;
  /** In place of the usual fix. */
  steps?: string;
}

export interface Prebuild extends WorkedOut {
  /** What it generates for the project's platform. */
  settings: Setting[];
  /** What it would with an empty app config. */
  bare: Setting[];
  doubts: Doubt[];
  dependencies: ReadonlySet<string>;
}

/** The lowest system versions that React Native's templates have had. */
const TEMPLATE_FLOORS = ['9', '10', '11', '12.4', '13.4', '15.1', '16', '21', '23', '24'];
/** A package's plugin makes these in its own way. */
const MADE_BY_PLUGINS: Setting['kind'][] = ['script-phase', 'gradle-plugin', 'code'];

export function compareProject(project: LegacyProject, prebuild: Prebuild): Compared[] {
  const generated = byMatch(prebuild.settings);
  const bare = byMatch(prebuild.bare);
  const hasUnsettledId = project.settings.some(
    ({ kind, value }) => kind === 'identifier' && value instanceof Unsettled,
  );
  const isListed = (setting: Setting): boolean => {
    const given = generated.get(matchOf(setting));
    if (setting.kind === 'os-version') return !isTemplateVersion(setting, given, prebuild.draft.sdk);
    if (setting.namedBy) return !isRenamedImage(setting, setting.namedBy, generated);
    if (!setting.template) return true;
    // It follows the application id, which is listed itself. Where the build decides that, the app config shows which ships.
    if (isLauncher(setting) && !hasUnsettledId) return false;
    const template = bare.get(matchOf(setting));
    const isChanged = given && template ? !keeps(given, { ...template, compare: 'equal' }) : given !== template;
    return isChanged && !(given && keeps(given, setting));
  };
  const compared = project.settings
    .filter(isListed)
    .map((setting) => ({ setting, ...judge(setting, generated.get(matchOf(setting)), prebuild) }));
  return [...compared, ...addedPermissions(project, prebuild)];
}

function matchOf(setting: Setting): string {
  const { kind, key, className, qualifier } = setting;
  if (kind === 'icon' || kind === 'launch-screen') return kind;
  return idOf({
    ...setting,
    key: className ?? key,
    qualifier: kind === 'entitlement' || kind === 'info-plist' || qualifier === 'installed' ? undefined : qualifier,
  });
}

function byMatch(settings: Setting[]): Map<string, Setting> {
  return new Map(settings.map((setting) => [matchOf(setting), setting]));
}

/** An upgrade of React Native would raise these too. */
function isTemplateVersion({ key, value, compare }: Setting, given: Setting | undefined, sdk: number): boolean {
  const floor = osVersionsOf(sdk)[key] ?? '';
  if (value instanceof Unsettled) return compare === 'at-least';
  if (compareVersions(value, floor) > 0) return false;
  if (compare === 'at-least') return true;
  const isFloor = !given || given.value instanceof Unsettled || compareVersions(given.value, floor) <= 0;
  const isIos = key.startsWith('IPHONEOS');
  return isFloor && TEMPLATE_FLOORS.some((each) => compareVersions(each, value) === 0 && isIos === Number(each) < 16);
}

/** The notification icon is there under the name that a plugin gave it. */
function isRenamedImage(resource: Setting, namedBy: Setting, generated: Map<string, Setting>): boolean {
  const parent = generated.get(matchOf(namedBy));
  return isImage(namedBy) && parent !== undefined && !JSON.stringify(parent.value).includes(resource.key);
}

/** The same intents may be spread over filters in another way. */
function isMatchedByOtherFilters({ kind, value }: Setting, { settings }: Prebuild): boolean {
  if (kind !== 'intent-filter' || !Array.isArray(value)) return false;
  const matches = new Set(
    settings.flatMap((each) => (each.kind === kind && Array.isArray(each.value) ? each.value : [])),
  );
  return value.every((match) => matches.has(match));
}

function judge(setting: Setting, given: Setting | undefined, prebuild: Prebuild): Omit<Compared, 'setting'> {
  const unknown = (because: string): Omit<Compared, 'setting'> => ({
    status: 'unknown',
    reason: `Unknown, because ${because}.`,
  });
  if (isMatchedByOtherFilters(setting, prebuild) || (given && keeps(given, setting))) {
    return {
      status: 'carried',
      reason: isImage(setting) ? 'Prebuild gives one. The images are not compared.' : 'Prebuild gives the same.',
    };
  }
  const taker = takenOverBy(setting, prebuild);
  if (taker) return { status: 'carried', reason: taker };
  if (setting.value instanceof Unsettled && (given || setting.kind === 'unreadable-file'))
    return unknown(setting.value.because);
  if (given?.value instanceof Unsettled) return unknown(given.value.because);
  const source = unknownSource(JSON.stringify(given?.value));
  if (source)
    return unknown(
      source === 'env'
        ? 'the app config takes it from the environment'
        : `the app config takes it from ${source}, which is not run`,
    );

  const mayGrow = !given || typeof given.value === 'object';
  const doubt = prebuild.doubts.find(({ covers, overwrites }) => (mayGrow || overwrites) && covers(setting));
  if (doubt) return { ...unknown(doubt.because), steps: doubt.steps };
  if (!given) return { status: 'missing', reason: 'Prebuild does not give it.' };
  if (setting.compare === 'at-least') return { status: 'differs', reason: 'Prebuild gives a lower one.' };
  const isPart =
    Array.isArray(setting.value) &&
    setting.compare !== 'equal' &&
    setting.kind !== 'component' &&
    setting.kind !== 'meta-data';
  return {
    status: 'differs',
    reason: isPart ? 'Prebuild gives other entries, or only some.' : 'Prebuild gives another value.',
  };
}

function takenOverBy(setting: Setting, { draft, dependencies }: Prebuild): string | null {
  if (setting.kind === 'code' && setting.qualifier === 'linking') return "Expo's own AppDelegate does the same.";
  const isModularPod =
    setting.kind === 'pod' &&
    /^(?:Firebase|Google|nanopb)/.test(setting.key) &&
    /^,\s*:?modular_headers\W+true$/.test(String(setting.written));
  if (isModularPod && draft.podfileProperties['ios.useFrameworks'])
    return 'With useFrameworks, every pod is a module already.';
  const served = packagesServedBy(setting) ?? [];
  const plugin = MADE_BY_PLUGINS.includes(setting.kind) && served.find((name) => draft.plugins.has(name));
  if (plugin) return `The plugin of ${plugin} takes its place.`;
  const linked =
    (setting.kind === 'pod' || setting.kind === 'gradle-dependency') && served.find((name) => dependencies.has(name));
  return linked ? `Autolinking links ${linked}.` : null;
}

/** Those that the app never had, and that its config does not ask for. */
function addedPermissions({ settings }: LegacyProject, { settings: generated, draft }: Prebuild): Compared[] {
  const inManifest = settings.find(({ file }) => file.endsWith('/main/AndroidManifest.xml'));
  if (!inManifest) return [];
  const had = settings
    .filter(({ kind }) => kind === 'permission' || kind === 'permission-removal')
    .map(({ key }) => key);
  const known = new Set([
    ...had,
    ...listOf(dictionaryOf(draft.config.android).permissions).map(fullPermissionName),
    'android.permission.INTERNET',
  ]);
  const added = generated.filter(({ kind, key }) => kind === 'permission' && !known.has(key) && /^[\w.]+$/.test(key));
  return added.map(({ key }) => ({
    setting: {
      platform: 'android',
      kind: 'added-permission',
      key,
      label: `${key} (added)`,
      file: inManifest.file,
      line: 1,
      value: true,
    },
    status: 'differs',
    reason: "Prebuild adds this permission, which the app's manifest never had.",
  }));
}
