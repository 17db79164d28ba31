// An Expo app's config, reduced to the few facts that analysis needs. Its other values may be secrets.
import { lineOf } from '@/lib/input/lines';
import { isRecord } from '@/lib/repo/manifest';
import type { RepoView } from '@/lib/repo/view';
import { evaluateModule } from '@/lib/sandbox/evaluate-module';
import { isUnknown } from '@/lib/sandbox/unknown';
import type { Site } from '@/lib/status/finding';
import type { Platform } from '@/lib/status/status';
import { configFiles, staticConfig } from './config-files';
import { writtenPlugins } from './written-plugins';

export interface ExpoConfig {
  file: string;
  /** Why it could not be evaluated. `plugins` then holds those that its text spells out. */
  unreadable: string | null;
  /** By the name that the config lists, or by the name of a function. */
  plugins: ({ name: string } | { inline: string })[];
  hasUnknownPlugins: boolean;
  /** Undefined when not set, and null when set to something unknown. */
  newArchitecture: Partial<Record<Platform, boolean | null>>;
  newArchitectureSetIn: Site | null;
  /** The `root` option of Expo Router's plugin. */
  routerRoot: string | null;
  experiments: Record<string, boolean | typeof ALLOW_ALL>;
}

/** A value of `onDemandFilesystem`, and the only experiment that is not a flag. */
const ALLOW_ALL = 'UNSTABLE_ALLOW_ALL';

type Values = Record<string, unknown>;

/** Null when the app has no config file. The sandbox must have been prepared. */
export function expoConfig(view: RepoView, appRoot: string): ExpoConfig | null {
  const compute = (): ExpoConfig | null => {
    const { dynamic, fixed } = configFiles(view, appRoot);
    const files = [dynamic, fixed].filter((file) => file !== null);
    if (files.length === 0) return null;
    const read = staticConfig(view, fixed);
    if ('fault' in read) return summarise(view, files.slice(-1), {}, read.fault);
    const base = read.config;
    if (dynamic === null) return summarise(view, files, base, null);

    const result = evaluateModule(view, dynamic, { cwd: appRoot, args: [{ config: base, projectRoot: '.' }] });
    const evaluated = 'value' in result && isRecord(result.value) ? expoPart(result.value) : null;
    if (evaluated && !isUnknown(evaluated)) return summarise(view, files, evaluated, null);
    const plugins = [...listOf(base.plugins), ...(writtenPlugins(view, dynamic) ?? [])];
    const cause = 'failure' in result ? result.failure.message : 'what it exports is not known to be an object';
    return summarise(view, files, { plugins }, cause);
  };
  return view.memo(`native:expo-config:${appRoot}`, compute, { byValue: true });
}

function summarise(view: RepoView, files: string[], config: Values, unreadable: string | null): ExpoConfig {
  const entries = listOf(config.plugins)
    .filter(Boolean)
    .map((entry) => (Array.isArray(entry) ? entry : [entry]) as unknown[]);
  const plugins = entries.flatMap(([plugin]): ExpoConfig['plugins'] => {
    const inline = recordOf(plugin).$function;
    if (typeof inline === 'string') return [{ inline }];
    return typeof plugin === 'string' && !isUnknown(plugin) ? [{ name: plugin }] : [];
  });
  const optionsOf = (name: string): Values => recordOf(entries.find(([plugin]) => plugin === name)?.[1]);
  const architectureOn = (platform: Platform): boolean | null | undefined => {
    const places = [optionsOf('expo-build-properties')[platform], config[platform], config];
    const setting = places.map((place) => recordOf(place).newArchEnabled).find((each) => each !== undefined);
    return setting === undefined || typeof setting === 'boolean' ? setting : null;
  };
  const mentions = files.map((file) => ({ file, line: lineOf(view.text(file), /^[^/\n]*\bnewArchEnabled\b/m) }));
  const { root } = optionsOf('expo-router');
  const flags = Object.entries(recordOf(config.experiments)).filter(
    ([, value]) => typeof value === 'boolean' || value === ALLOW_ALL,
  );
  return {
    file: files[0]!,
    unreadable,
    plugins,
    hasUnknownPlugins: plugins.length < entries.length || isUnknown(config.plugins),
    newArchitecture: { ios: architectureOn('ios'), android: architectureOn('android') },
    newArchitectureSetIn: mentions.find((site): site is Site => site.line !== undefined) ?? null,
    routerRoot: typeof root === 'string' && !isUnknown(root) ? root : null,
    experiments: Object.fromEntries(flags) as ExpoConfig['experiments'],
  };
}

function expoPart(config: Values): Values {
  return isRecord(config.expo) ? config.expo : config;
}

function recordOf(value: unknown): Values {
  return isRecord(value) ? value : {};
}

function listOf(value: unknown): unknown[] {
  return Array.isArray(value) ? value : [];
}
