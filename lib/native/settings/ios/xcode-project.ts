// An Xcode project, read as far as settings go.
import { lineFinder } from '@/lib/input/lines';
import { joinPath, parentOf } from '@/lib/repo/paths';
import { FormatError } from '../formats/format-error';
import { parseOpenStep } from '../formats/open-step';
import { dictionaryOf, isDictionary, listOf, type Dictionary, type Value } from '../setting';

export interface XcodeObject extends Dictionary {
  id: string;
}

export class XcodeProject {
  /** The folder that holds the .xcodeproj, which its paths start from. */
  readonly folder: string;
  private readonly objects: Map<string, XcodeObject>;
  private readonly lineAt: (offset: number) => number;
  private starts: Map<string | undefined, number> | undefined;
  private parents: Map<Value, XcodeObject> | undefined;

  constructor(
    readonly file: string,
    private readonly text: string,
  ) {
    const { objects } = parseOpenStep(text);
    if (!isDictionary(objects)) throw new FormatError('it lists no objects');
    this.objects = new Map(
      Object.entries(objects).map(([id, fields]) => [id, Object.assign(dictionaryOf(fields), { id })]),
    );
    this.folder = parentOf(parentOf(file));
    this.lineAt = lineFinder(text);
  }

  all(isa: string): XcodeObject[] {
    return [...this.objects.values()].filter((object) => object.isa === isa);
  }

  /** The objects that a field refers to. */
  follow(references: Value | undefined): XcodeObject[] {
    return listOf(references).flatMap((id) => this.objects.get(String(id)) ?? []);
  }

  /** The line of an object, or of a key in it. */
  lineOf({ id }: XcodeObject, key?: string): number {
    const start = this.startOf(id);
    return this.lineAt(key === undefined ? start : Math.max(start, this.text.indexOf(key, start)));
  }

  /** The path of a file or group in the repository. Null for what Xcode or the build provides. */
  pathOf(object: XcodeObject, depth = 0): string | null {
    const own = String(object.path ?? '.');
    if (object.sourceTree === 'SOURCE_ROOT') return joinPath(this.folder, own);
    if ((object.sourceTree ?? '<group>') !== '<group>' || depth > 30) return null;
    this.parents ??= new Map(
      [...this.objects.values()].flatMap((group) => listOf(group.children).map((id) => [String(id), group])),
    );
    const parent = this.parents.get(object.id);
    const base = parent ? this.pathOf(parent, depth + 1) : this.folder;
    return base === null ? null : joinPath(base, own);
  }

  /** The files of a target's phases of one kind. A localised file gives one for each language. */
  filesOf(target: XcodeObject, isa: string): XcodeObject[] {
    const phases = this.follow(target.buildPhases).filter((phase) => phase.isa === isa);
    const references = phases.flatMap((phase) => this.follow(phase.files)).flatMap((file) => this.follow(file.fileRef));
    return references.flatMap((file) => (file.isa === 'PBXVariantGroup' ? this.follow(file.children) : file));
  }

  configurationsOf(owner: XcodeObject | undefined): XcodeObject[] {
    return this.follow(this.follow(owner?.buildConfigurationList)[0]?.buildConfigurations);
  }

  private startOf(id: string): number {
    // Xcode indents each object by two tabs. Other tools may not.
    this.starts ??= new Map([...this.text.matchAll(/\n\t\t(\w+) /g)].reverse().map((match) => [match[1], match.index]));
    const defined = this.starts.get(id) ?? this.text.indexOf(`${id} = {`);
    return (defined === -1 ? this.text.indexOf(id) : defined) + 1;
  }
}
