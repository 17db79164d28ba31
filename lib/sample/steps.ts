// The kinds of commit that the sample's story is told in.
import type { Dictionary } from '@/lib/native/settings/setting';
import { withPlan } from '@/lib/native/settings/write/config-change';
import { AREAS, component, initialState, type AppState, type Area, type Engineer } from './app-state';
import { libraryOf, type LibraryId } from './libraries';
import type { Files } from './source-files';

export interface Step {
  subject: string;
  author: Engineer;
  apply(state: AppState): unknown;
}

const { components: ORIGINALS } = initialState();
const callersOf = (id: LibraryId): typeof ORIGINALS => ORIGINALS.filter(({ uses }) => uses.has(id));
const ownerOf = (id: LibraryId): Engineer => AREAS[callersOf(id).at(-1)!.area].owner;
const named = (state: AppState, name: string): AppState['components'][number] =>
  state.components.find((each) => each.name === name)!;

export function addFiles(subject: string, author: Engineer, files: Files): Step {
  return { subject, author, apply: (state) => Object.assign(state.otherFiles, files) };
}

/** With `source`, the plugin is a local one and `name` is its path. */
export function addPlugin(subject: string, author: Engineer, name: string, source?: string): Step {
  const apply = (state: AppState): void => {
    state.plugins.push(name);
    if (source) state.otherFiles[`expo-bridge/${name.slice('./'.length)}.js`] = source;
  };
  return { subject, author, apply };
}

export function carry(subject: string, author: Engineer, config: Dictionary): Step {
  return { subject, author, apply: (state) => (state.config = withPlan(state.config, { config })) };
}

export function port(area: Area, subject = `Load the ${area} screen in the Expo app`): Step {
  return { subject, author: AREAS[area].owner, apply: (state) => state.ported.push(area) };
}

export function shim(id: LibraryId, via: 'resolveRequest' | 'extraNodeModules' = 'resolveRequest'): Step {
  const { name, successor } = libraryOf(id);
  return {
    subject: `Shim ${name} with ${successor!.name}`,
    author: ownerOf(id),
    apply: (state) => state.shims.set(id, via),
  };
}

export function revertShim(id: LibraryId, subject: string): Step {
  return { subject, author: ownerOf(id), apply: (state) => state.shims.delete(id) };
}

/** A commit for each caller, and one that removes the package and its shim. */
export function rewrite(id: LibraryId): Step[] {
  const { name, successor } = libraryOf(id);
  const callers = callersOf(id).map((caller): Step => ({
    subject: `Use ${successor!.name} in ${caller.name}`,
    author: AREAS[caller.area].owner,
    apply: (state) => named(state, caller.name).uses.set(id, 'rewritten'),
  }));
  const apply = (state: AppState): void => {
    state.shims.delete(id);
    state.dropped.add(id);
  };
  return [...callers, { subject: `Remove ${name}`, author: ownerOf(id), apply }];
}

export function addFeature(subject: string, area: Area, name: string, ...uses: LibraryId[]): Step {
  return { subject, author: AREAS[area].owner, apply: (state) => state.components.push(component(area, name, uses)) };
}

export function addUse(subject: string, author: Engineer, name: string, id: LibraryId): Step {
  return { subject, author, apply: (state) => named(state, name).uses.set(id, 'old') };
}

const UPKEEP = [
  (name: string) => `Loosen the spacing of ${name}`,
  (name: string) => `Fix ${name} on small screens`,
  (name: string) => `Enlarge the touch target of ${name}`,
  (name: string) => `Stop ${name} from clipping large text`,
];

/** The everyday work that goes on beside a migration. */
export function upkeep(turn: number): Step {
  const { name, area } = ORIGINALS[(turn * 7) % ORIGINALS.length]!;
  return {
    subject: UPKEEP[turn % UPKEEP.length]!(name),
    author: AREAS[area].owner,
    apply: (state) => (named(state, name).padding += 2),
  };
}
