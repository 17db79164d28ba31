import type { LibraryId } from './libraries';

export type Engineer = 'A' | 'B' | 'C';

interface AreaPlan {
  owner: Engineer;
  /** What the area's screen, in legacy/, uses. */
  screen: LibraryId[];
  /** Its components, in shared/, and what each uses. */
  parts: Record<string, LibraryId[]>;
}

export const AREAS = {
  home: {
    owner: 'A',
    screen: ['screens', 'safeArea', 'splash', 'sentry'],
    parts: {
      Welcome: ['gradient', 'splash', 'image'],
      Session: ['keychain', 'config', 'storage', 'device'],
      Forecast: ['locale', 'config', 'network', 'gradient'],
      TabBar: ['haptics', 'safeArea', 'animation'],
    },
  },
  trails: {
    owner: 'B',
    screen: ['safeArea', 'image'],
    parts: {
      TrailCard: ['image', 'gradient', 'gestures', 'haptics'],
      TrailDetails: ['image', 'browser', 'clipboard', 'locale'],
      ElevationChart: ['svg', 'animation', 'device'],
      TrailRating: ['review', 'haptics'],
      TrailSearch: ['location', 'config', 'storage'],
    },
  },
  profile: {
    owner: 'A',
    screen: ['safeArea', 'device'],
    parts: {
      Avatar: ['photos', 'image'],
      AppLock: ['biometrics', 'keychain'],
      SignOut: ['keychain', 'storage'],
      Feedback: ['mail', 'device', 'review', 'browser'],
      Reminders: ['push', 'locale'],
    },
  },
  map: {
    owner: 'C',
    screen: ['maps', 'location', 'orientation'],
    parts: {
      Recorder: ['location', 'awake', 'storage', 'push'],
      Directions: ['speech', 'location', 'awake'],
      RouteImport: ['documents', 'files'],
      Waypoint: ['maps', 'clipboard', 'svg', 'speech'],
      OfflineTiles: ['files', 'network', 'config'],
    },
  },
  journal: {
    owner: 'B',
    screen: ['safeArea', 'photos'],
    parts: {
      Gallery: ['image', 'gestures', 'orientation'],
      EntryEditor: ['photos', 'location', 'documents'],
      Clip: ['video', 'files'],
      JournalExport: ['files', 'mail'],
    },
  },
  safety: {
    owner: 'C',
    screen: ['safeArea', 'push'],
    parts: { GroupCheckIn: ['nearby', 'push'], RescueBeacon: ['beacon', 'location'], PermitScanner: ['camera'] },
  },
} satisfies Record<string, AreaPlan>;

export type Area = keyof typeof AREAS;

export interface Component {
  name: string;
  area: Area;
  /** Without its extension. */
  path: string;
  uses: Map<LibraryId, 'old' | 'rewritten'>;
  padding: number;
}

/** The repository at one commit. Its files are rendered from this, so they always agree with each other. */
export interface AppState {
  components: Component[];
  /** The areas that the Expo app loads; none before it exists. */
  ported: Area[];
  shims: Map<LibraryId, 'resolveRequest' | 'extraNodeModules'>;
  /** Gone from the legacy app's dependencies. */
  dropped: Set<LibraryId>;
  plugins: string[];
  /** What the app config has carried over from the native projects. */
  config: Record<string, unknown>;
  otherFiles: Record<string, string>;
}

export const screenName = (area: Area): string => `${area[0]!.toUpperCase()}${area.slice(1)}Screen`;

export function component(area: Area, name: string, uses: LibraryId[]): Component {
  const folder = name === screenName(area) ? 'legacy/src/screens' : `shared/${area}`;
  return { name, area, path: `${folder}/${name}`, uses: new Map(uses.map((id) => [id, 'old'])), padding: 8 };
}

export function initialState(): AppState {
  const components = (Object.entries(AREAS) as [Area, AreaPlan][]).flatMap(([area, { screen, parts }]) =>
    Object.entries({ [screenName(area)]: screen, ...parts }).map(([name, uses]) => component(area, name, uses)),
  );
  return { components, ported: [], shims: new Map(), dropped: new Set(), plugins: [], config: {}, otherFiles: {} };
}
