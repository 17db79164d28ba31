// What the Expo modules that replace old packages export, and so where they differ from what callers expect.
import data from './data/expo-exports.json';

interface Exports {
  all: Set<string>;
  /** Those that now work only from the module's `legacy` subpath. */
  moved: Set<string>;
}

/** The SDKs whose modules were read. Outside them only the absence of a default export is trusted. */
const READ_SDKS = { oldest: 54, newest: 58 };

/** The SDK in which each module's old API went to its `legacy` subpath. */
const MOVED_IN: Record<string, number> = {
  'expo-calendar': 56,
  'expo-contacts': 56,
  'expo-file-system': 54,
  'expo-media-library': 56,
};

/** The named export that stands where the old packages had a default one. */
const COMPONENTS: Record<string, string> = {
  'expo-blur': 'BlurView',
  'expo-camera': 'CameraView',
  'expo-image': 'Image',
  'expo-linear-gradient': 'LinearGradient',
  'expo-symbols': 'SymbolView',
  'expo-video': 'VideoView',
};

const MODULES = new Map(
  Object.entries(data as Record<string, { exports: string; moved?: string }>).map(
    ([name, { exports, moved }]): [string, Exports] => [
      name,
      { all: new Set(exports.split(' ')), moved: new Set(moved?.split(' ')) },
    ],
  ),
);

export function isKnownModule(specifier: string): boolean {
  return MODULES.has(specifier);
}

/** True only when the module certainly has no such export. With no SDK, the answer is for the newest one read. */
export function lacksExport(module: string, name: string, sdk: number | null): boolean {
  const exports = MODULES.get(module);
  const wasRead = sdk === null || (sdk >= READ_SDKS.oldest && sdk <= READ_SDKS.newest);
  const isName = /^[a-z]\w*$/i.test(name);
  return exports !== undefined && isName && !exports.all.has(name) && (wasRead || name === 'default');
}

/** Where an export has to be imported from, if on this SDK it throws or is undefined at the module's root. */
export function movedTo(module: string, name: string, sdk: number | null): { specifier: string; sdk: number } | null {
  const movedIn = MODULES.get(module)?.moved.has(name) ? MOVED_IN[module] : undefined;
  return movedIn !== undefined && (sdk ?? Infinity) >= movedIn ? { specifier: `${module}/legacy`, sdk: movedIn } : null;
}

export function componentOf(module: string): string | null {
  return MODULES.has(module) ? (COMPONENTS[module] ?? null) : null;
}
