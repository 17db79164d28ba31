// What a team added to the classes that start the app. A line is an edit if it has a word that no template has.
import { nameOf } from '@/lib/repo/paths';
import type { Platform } from '@/lib/status/status';
import { isNativeSource } from '../modules';
import { withoutComments, withoutCommentsAndStrings } from '../sources/code-text';
import { CODE_TOPICS, type CodeTopic } from './code-topics';
import templateWords from './data/template-words.json';
import type { ProjectReader } from './project-files';
import type { Setting } from './setting';

export const START_UP_CLASS = /^(AppDelegate|SceneDelegate|MainActivity|MainApplication)\.(?:mm?|swift|java|kt)$/;
const TEMPLATE_SOURCE =
  /\/(?:main\.m|ExpoModulesProvider\.swift|ReactNativeFlipper\.\w+|noop-file\.swift)$|\/newarchitecture\/|\/generated\//;
const SIGNATURE = /^\s*(?:[-+]\s*\(|(?:[@\w]+\s+)*(?:func|fun)\s|(?:public|protected|private)\s[^=;]*\()/;
/** An import alone does nothing, and Flipper is a debugging tool that React Native has dropped. */
const INERT = /^\s*(?:[#@]?import\b|package\b|#(?:if|else|endif|pragma))|flipper/i;

const KNOWN_WORDS = new Set(templateWords);

export function wordsIn(code: string): string[] {
  return withoutCommentsAndStrings(code).match(/[A-Za-z_]\w+/g) ?? [];
}

export function codeSettings(reader: ProjectReader, platform: Platform, sources: string[]): Setting[] {
  const startUp = sources.filter((file) => START_UP_CLASS.test(nameOf(file)));
  const edits = startUp.flatMap((file) => editsIn(platform, file, reader.files.text(file) ?? ''));
  const own = sources.filter((file) => !startUp.includes(file) && isNativeSource(file) && !TEMPLATE_SOURCE.test(file));
  // A project with an Objective-C app often has an empty Swift file, only to link Swift's libraries.
  const first = own.find((file) => /[{@]/.test(withoutComments(reader.files.text(file) ?? '')));
  if (first === undefined) return edits;
  const label = "The app's own native source";
  return [
    ...edits,
    { platform, kind: 'code', key: 'sources', label, file: first, line: 1, value: own.map(nameOf), needsOwnCode: true },
  ];
}

function editsIn(platform: Platform, file: string, text: string): Setting[] {
  const key = nameOf(file).replace(/\..*/, '');
  const lines = withoutComments(text).split('\n');
  const isEdit = (line: string): boolean => !INERT.test(line) && wordsIn(line).some((word) => !KNOWN_WORDS.has(word));
  const topicOf = (line: string): CodeTopic | undefined =>
    INERT.test(line) ? undefined : CODE_TOPICS.find(({ pattern }) => pattern.test(line));
  const starts = lines.flatMap((line, index) => (index === 0 || SIGNATURE.test(line) ? index : []));

  const found = new Map<string, Setting & { value: string[] }>();
  for (const [position, start] of starts.entries()) {
    const method = lines.slice(start, starts[position + 1]);
    // A method that the team added for one purpose belongs to it whole.
    const purpose = isEdit(method[0] ?? '') ? method.map(topicOf).find(Boolean) : undefined;
    for (const [offset, line] of method.entries()) {
      const topic = topicOf(line) ?? (isEdit(line) ? purpose : undefined);
      if (!topic && !isEdit(line)) continue;
      const qualifier = topic?.name ?? 'other';
      const label = `${key}: ${topic?.label ?? 'edits of its own'}`;
      const setting = found.get(qualifier) ?? {
        platform,
        kind: 'code',
        key,
        qualifier,
        label,
        file,
        line: start + offset + 1,
        value: [],
        serves: topic?.serves,
      };
      if (!topic) setting.value.push(line.trim());
      found.set(qualifier, setting);
    }
  }
  return [...found.values()];
}
