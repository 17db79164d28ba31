// Records every word in the start-up classes of React Native's and Expo's templates. A line with any other is an edit.
// Usage: tsx scripts/verify/prebuild/record-templates.ts FOLDER_OF_UNPACKED_TEMPLATES
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { START_UP_CLASS, wordsIn } from '@/lib/native/settings/code-edits';

/** From what libraries tell every app to paste in, and Expo's installer adds. None of it needs carrying. */
const ALSO_KNOWN =
  'onCreate savedInstanceState Bundle null nil EXAppDelegateWrapper ExpoModulesCore RNScreensFragmentFactory supportFragmentManager fragmentFactory MultiDexApplication setTheme AppTheme style';

const folder = process.argv[2] ?? '.';
const files = readdirSync(folder, { recursive: true, encoding: 'utf8' }).filter((file) =>
  START_UP_CLASS.test(basename(file)),
);
const words = new Set([
  ...ALSO_KNOWN.split(' '),
  ...files.flatMap((file) => wordsIn(readFileSync(join(folder, file), 'utf8'))),
]);
writeFileSync('lib/native/settings/data/template-words.json', `${JSON.stringify([...words].sort())}\n`);
console.log(`${words.size} words from ${files.length} files`);
