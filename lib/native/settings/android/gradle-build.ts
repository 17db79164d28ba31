// An Android app's build scripts, with their variables and properties followed.
import { childOf } from '@/lib/repo/paths';
import { parseGradle, type Statement } from '../formats/gradle-script';
import { GradleValues, parseProperties, splitOutside, type Scalar } from '../formats/gradle-values';
import type { ProjectReader } from '../project-files';
import { Unsettled, type Located } from '../setting';

export class GradleBuild {
  /** The app module's script. */
  readonly file: string;
  readonly statements: Statement[];
  readonly values: GradleValues;
  readonly properties: ReadonlyMap<string, string>;
  private readonly root: Statement[];

  constructor(reader: ProjectReader, folder: string) {
    const scriptIn = (place: string): string => {
      const kotlin = childOf(place, 'build.gradle.kts');
      return reader.files.kind(kotlin) === 'file' ? kotlin : childOf(place, 'build.gradle');
    };
    const app = childOf(folder, 'app');
    this.file = scriptIn(app);
    this.statements = reader.parse(this.file, parseGradle) ?? [];
    const propertiesIn = (place: string): [string, string][] => [
      ...parseProperties(reader.files.text(childOf(place, 'gradle.properties')) ?? ''),
    ];
    this.properties = new Map([...propertiesIn(folder), ...propertiesIn(app)]);
    this.root = reader.parse(scriptIn(folder), parseGradle) ?? [];
    this.values = new GradleValues([this.root, this.statements], this.properties);
  }

  /** Expo's Gradle plugin gives the SDK levels that the root script does not set. */
  leavesToExpo(level: string): boolean {
    const mentions = (word: string): boolean => this.root.some(({ text }) => text.includes(word));
    return mentions('expo-root-project') && !mentions(level);
  }

  /** The arguments of each `name a, b`, `name(a, b)` or `name = a` in a block. */
  calls(path: string, name: string): (Located<string[]> & Statement)[] {
    const call = new RegExp(`^(?:${name})(?:\\s*\\+?=\\s*([^]+)|\\s*\\(([^]*)\\)$|\\s+([^]+))`);
    return this.statements.flatMap((statement) => {
      const text = statement.path === path ? statement.text : withinPath(statement, path);
      const given =
        text === null
          ? undefined
          : call
              .exec(text)
              ?.slice(1)
              .find((each) => each !== undefined);
      return given === undefined ? [] : [{ ...statement, file: this.file, value: splitOutside(given, ',') }];
    });
  }

  /** What a property of a block is last set to. */
  get(path: string, name: string): Located<Scalar | Unsettled> | null {
    const last = this.calls(path, name).at(-1);
    if (!last) return null;
    const { file, line, conditional, value } = last;
    // CI passes the version of a release, and the default is that of local builds.
    const takesDefaults = !name.startsWith('version');
    return {
      file,
      line,
      value: conditional
        ? new Unsettled('it depends on a condition that Gradle decides at build time')
        : this.values.valueOf(value.join(','), takesDefaults),
    };
  }

  /** What `${name}` stands for in the manifest of a release build. */
  placeholder(name: string): Scalar | Unsettled {
    if (name === 'applicationId')
      return (
        this.get('android.defaultConfig', 'applicationId')?.value ??
        new Unsettled('each flavour has its own applicationId')
      );
    const paths = ['android.defaultConfig', 'android.buildTypes.release'];
    const pairs = paths.flatMap((path) => this.statements.filter((each) => each.path === path)).flatMap(placeholdersIn);
    const expression = pairs.findLast(([key]) => key === name)?.[1];
    return expression === undefined
      ? new Unsettled(`the manifest placeholder ${name.slice(0, 60)} is set by a flavour, or outside the repository`)
      : this.values.valueOf(expression);
  }
}

/** `defaultConfig.versionCode 2` inside `android` is `versionCode 2` inside `android.defaultConfig`. */
function withinPath({ path, text }: Statement, wanted: string): string | null {
  const full = path ? `${path}.${text}` : text;
  return wanted.startsWith(path) && full.startsWith(`${wanted}.`) ? full.slice(wanted.length + 1) : null;
}

function placeholdersIn({ text }: Statement): [name: string, expression: string][] {
  const single = /^manifestPlaceholders(?:\.(\w+)|\[\s*["']([^"']+)["']\s*\])\s*=\s*([^]+)/.exec(text);
  if (single) return [[single[1] ?? single[2] ?? '', single[3] ?? '']];
  const table = /^manifestPlaceholders(?:\.putAll)?[\s+=(]*(?:\[([^]*)\]|(?:mutableM|m)apOf\(([^]*?)\))\)?$/.exec(text);
  return splitOutside(table?.[1] ?? table?.[2] ?? '', ',').flatMap((entry): [string, string][] => {
    const [key = '', ...value] = splitOutside(entry, table?.[1] === undefined ? 'to' : ':');
    return value.length > 0 ? [[key.trim().replace(/^["']|["']$/g, ''), value.join(':')]] : [];
  });
}
