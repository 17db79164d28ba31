import { childOf } from '@/lib/repo/paths';
import type { RepoView } from '@/lib/repo/view';
import type { Site } from '@/lib/status/finding';
import { FormatError } from './formats/format-error';

/** The files of a native project: a repository's, real prebuild output, or what prebuild is worked out to give. */
export type ProjectFiles = Pick<RepoView, 'text' | 'bytes' | 'list' | 'kind' | 'contentId'>;

/** A file whose settings could not be read. */
export interface Unreadable extends Site {
  because: string;
}

/** Reads one project, and notes each file that it cannot parse instead of failing. */
export class ProjectReader {
  readonly unreadable: Unreadable[] = [];

  constructor(readonly files: ProjectFiles) {}

  /** Null when the file is missing or cannot be parsed. */
  parse<T>(file: string, parser: (text: string) => T): T | null {
    if (this.files.kind(file) !== 'file') return null;
    try {
      const text = this.files.text(file);
      if (text === null) throw new FormatError('its content is missing from this clone, or too large to read');
      return parser(text);
    } catch (error) {
      if (!(error instanceof FormatError)) throw error;
      this.note({ file, line: error.line, because: error.message });
      return null;
    }
  }

  note(fault: Unreadable): void {
    if (!this.unreadable.some(({ file }) => file === fault.file)) this.unreadable.push(fault);
  }

  /** Every file below a folder, less build output. */
  under(folder: string, depth = 0): string[] {
    // A link can lead back to its own parent.
    if (depth > 12) return [];
    return this.files.list(folder).flatMap((name) => {
      const path = childOf(folder, name);
      if (name.startsWith('.') || /^(?:Pods|build|node_modules|DerivedData)$/.test(name)) return [];
      return this.files.kind(path) === 'directory' ? this.under(path, depth + 1) : [path];
    });
  }

  /** The path as the repository spells it. Xcode and Gradle on a Mac pass over letter case. */
  find(path: string): string | null {
    if (this.files.kind(path) !== null) return path;
    let found = '.';
    for (const part of path.split('/')) {
      const name = this.files.list(found).find((each) => each.toLowerCase() === part.toLowerCase());
      if (name === undefined) return null;
      found = childOf(found, name);
    }
    return found;
  }
}
