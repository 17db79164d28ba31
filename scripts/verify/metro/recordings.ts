// Answers that real Expo gave for generated projects, so that `npm test` can hold us to them with no Expo installed.
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import type { Toolchain } from './toolchain';

export interface Recording {
  toolchain: Toolchain;
  /** By seed. */
  answers: Record<string, string[]>;
}

const FOLDER = new URL('../../../tests/fixtures/expo-answers/', import.meta.url);

/** Each distinct answer is stored once, and a project's answers as indexes. */
export function writeRecording({ toolchain, answers }: Recording): void {
  const distinct = [...new Set(Object.values(answers).flat())].sort();
  const indexed = Object.entries(answers).map(([seed, each]) => [
    seed,
    each.map((answer) => distinct.indexOf(answer)).join(' '),
  ]);
  const stored = { toolchain, distinct, seeds: Object.fromEntries(indexed) };
  writeFileSync(new URL(`sdk${toolchain.sdk}.json`, FOLDER), `${JSON.stringify(stored, null, 2)}\n`);
}

export function readRecordings(): Recording[] {
  return readdirSync(FOLDER).map((name) => {
    const { toolchain, distinct, seeds } = JSON.parse(readFileSync(new URL(name, FOLDER), 'utf8'));
    const answersOf = (indexes: string): string[] => indexes.split(' ').map((index) => distinct[index]);
    const answers = Object.entries<string>(seeds).map(([seed, indexes]) => [seed, answersOf(indexes)]);
    return { toolchain, answers: Object.fromEntries(answers) };
  });
}
