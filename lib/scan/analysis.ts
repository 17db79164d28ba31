import { createCatalog, type Catalog, type CatalogFacts } from '@/lib/catalog/catalog';
import type { Directory } from '@/lib/catalog/directory';
import { bundlerFor } from '@/lib/metro/bundler';
import type { Bundler } from '@/lib/metro/types';
import type { LegacyProject } from '@/lib/native/settings/legacy-project';
import { readManifest } from '@/lib/repo/manifest';
import type { RepoView, Variable } from '@/lib/repo/view';
import { configOf } from './config';
import { detectLayout } from './layout/layout';
import type { Removal } from './past/removal';
import type { Layout } from './schema';

const byValue = { byValue: true };

/** A view, and the few things that every part of a scan asks about it. One analysis per view. */
export class Analysis {
  /** What history knows that the files no longer say. */
  readonly removals: Variable<readonly Removal[]>;

  /** The native projects that those removals took out of git. */
  readonly formerProjects = new Map<Removal, LegacyProject>();

  /** @param laterLayout The layout at the newest commit, when the view is of an earlier one. */
  constructor(
    readonly view: RepoView,
    readonly directory: Directory | null,
    private readonly laterLayout: Layout | null = null,
  ) {
    this.removals = view.variable<readonly Removal[]>([]);
  }

  get layout(): Layout {
    return this.view.memo('layout', () => detectLayout(this.view, this.laterLayout), byValue);
  }

  /** The Expo app's Metro; null before the move starts. */
  get bundler(): Bundler | null {
    const { expo } = this.layout;
    return expo === null ? null : bundlerFor(this.view, expo);
  }

  /** The names that an app installs. Unlike its manifest, they are not changed by a version bump. */
  dependencies(app: string | null): ReadonlySet<string> {
    const read = (): Set<string> =>
      new Set(Object.keys((app !== null && readManifest(this.view, app)?.installs) || {}));
    return this.view.memo(`dependencies:${app}`, read, byValue);
  }

  lookup(name: string): CatalogFacts | null {
    return this.catalog.lookup(name, this.sdk);
  }

  get catalog(): Catalog {
    return this.view.memo('catalog', () =>
      createCatalog({ overrides: configOf(this.view).catalog, directory: this.directory }),
    );
  }

  /** The Expo app's SDK; null before the move starts. */
  get sdk(): number | null {
    return this.view.memo('sdk', () => {
      const { expo } = this.layout;
      const major = expo === null ? null : /^[\s~^>=v]*(\d+)/.exec(readManifest(this.view, expo)?.installs.expo ?? '');
      return major ? Number(major[1]) : null;
    });
  }
}
