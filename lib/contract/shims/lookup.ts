// Finds members among shapes, across the files that a shim imports.
import type { RepoView } from '@/lib/repo/view';
import { RESULT } from '../segments';
import { moduleShape } from './module-shape';
import type { Shape } from './shape';

/** Where an import of the shim lands. `lacks` tells of a package what it is known not to export. */
export interface Resolved {
  kind: string;
  path?: string;
  lacks?: (name: string) => boolean;
}

/** For the platform in question. */
export type ResolveImport = (importer: string, specifier: string) => Resolved;

interface Place {
  file: string;
  id: number;
}

/** One thing that a value may be. `unverified` is a member that may not exist at all. */
export type Found = Place | 'absent' | { unverified: string } | { opaque: string };

/** What a value is in the end, once references are followed. */
export type Final = Exclude<Shape, { kind: 'member' | 'either' }> | 'absent' | { kind: 'unverified'; because: string };

const MAX_STEPS = 5_000;

/** Good for one question: it counts its steps, so that cycles end. */
export class Lookup {
  private steps = 0;
  private readonly asking = new Set<string>();

  constructor(
    private readonly view: RepoView,
    private readonly resolve: ResolveImport,
  ) {}

  /** The exports of `file`, or one of them. */
  exportOf(file: string, name: string | undefined, interop: boolean): Found[] {
    const { exports, format } = moduleShape(this.view, file);
    const place = { file, id: exports };
    if (name === undefined || (name === '__esModule' && format === 'esm')) return [place];
    const isPlain = (): boolean => !this.member(place, '__esModule').some(isPlace);
    if (name !== 'default' || !interop || format === 'esm' || !isPlain()) return this.member(place, name);
    // Interop makes the module its own default, but a file that mixes both formats may mean either.
    return [place, ...this.member(place, name).filter(isPlace)];
  }

  member(owner: Found, name: string): Found[] {
    if (!isPlace(owner)) return [owner !== 'absent' && 'opaque' in owner ? { unverified: owner.opaque } : owner];
    const question = `${owner.id} ${owner.file} ${name}`;
    // Modules may `export *` from each other, and asking again adds nothing.
    if (this.asking.has(question)) return ['absent'];
    if ((this.steps += 1) > MAX_STEPS) return [{ unverified: 'it takes too many steps to follow' }];
    this.asking.add(question);
    const found = this.search(owner, name);
    this.asking.delete(question);
    return found;
  }

  finals(found: Found, depth = 0): Final[] {
    if (found === 'absent') return [found];
    if ('unverified' in found) return [{ kind: 'unverified', because: found.unverified }];
    if ('opaque' in found) return [{ kind: 'unknown', because: found.opaque }];
    const shape = this.shapeAt(found);
    if (shape.kind !== 'member' && shape.kind !== 'either') return [shape];
    if (depth > 50 || (this.steps += 1) > MAX_STEPS) return [{ kind: 'unverified', because: 'it refers to itself' }];
    return this.referents(found.file, shape).flatMap((each) => this.finals(each, depth + 1));
  }

  private search({ file, id }: Place, name: string): Found[] {
    const shape = this.shapeAt({ file, id });
    const own = shape.members?.find(([key]) => key === name);
    const mayBeFilled = own && this.shapeAt({ file, id: own[1] }).kind === 'nullish' && (shape.open ?? shape.includes);
    if (own && !mayBeFilled) return [{ file, id: own[1] }];
    const sources = (shape.includes ?? []).map((source) => this.member({ file, id: source }, name)).reverse();
    sources.push(this.fromOrigin(file, shape, name));
    const found =
      sources.find((each) => each.some(isPlace)) ?? sources.find((each) => each.some((one) => one !== 'absent'));
    return found ?? [shape.open ? { unverified: shape.open } : own ? { file, id: own[1] } : 'absent'];
  }

  private fromOrigin(file: string, shape: Shape, name: string): Found[] {
    switch (shape.kind) {
      case 'object':
      case 'nullish':
        return ['absent'];
      case 'function':
        if (name === RESULT) return [{ unverified: 'what it returns is not known' }];
        return [name === 'name' ? { opaque: 'it is built in' } : 'absent'];
      case 'unwritten':
        return [{ file, id: moduleShape(this.view, file).shapes.indexOf(shape) }];
      case 'data':
        return [{ unverified: 'it belongs to a string, number or array' }];
      case 'unknown':
        return [{ unverified: shape.because }];
      case 'star':
        return name === 'default' ? ['absent'] : this.member({ file, id: shape.of }, name);
      case 'module': {
        const { kind, path, lacks } = this.resolve(file, shape.specifier);
        if (lacks?.(name)) return ['absent'];
        const isOurs = (kind === 'file' || kind === 'shim') && path !== undefined;
        return isOurs ? this.exportOf(path, name, shape.interop) : [{ unverified: `it comes from ${shape.specifier}` }];
      }
      default:
        return this.referents(file, shape).flatMap((each) => this.member(each, name));
    }
  }

  private referents(file: string, shape: Shape & { kind: 'member' | 'either' }): Found[] {
    if (shape.kind === 'either') return shape.options.map((id) => ({ file, id }));
    const found = this.member({ file, id: shape.of }, shape.name);
    // `hide: Splash.hideAsync` is the author's word that it exists. A bare re-export is not checked by anyone.
    return found.map((each) =>
      !shape.reexport && each !== 'absent' && 'unverified' in each ? { opaque: each.unverified } : each,
    );
  }

  private shapeAt({ file, id }: Place): Shape {
    return moduleShape(this.view, file).shapes[id]!;
  }
}

function isPlace(found: Found): found is Place {
  return found !== 'absent' && 'id' in found;
}
