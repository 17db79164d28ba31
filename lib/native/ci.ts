// Whether CI generates the native projects, directly or through the scripts that it calls.
import { lineOf } from '@/lib/input/lines';
import { isRecord, readManifest } from '@/lib/repo/manifest';
import { joinPath, parentOf, ROOT } from '@/lib/repo/paths';
import type { RepoView } from '@/lib/repo/view';
import type { Site } from '@/lib/status/finding';
import type { NativeReport } from './schema';

interface Command extends Site {
  text: string;
}

const CI_FILE = new RegExp(
  String.raw`(?:^|/)(?:\.github/(?:workflows|actions)/|\.(?:circleci|buildkite|gitlab|semaphore|woodpecker)/|\.eas/(?:workflows|build)/|ci_scripts/|` +
    String.raw`(?:\.gitlab-ci|\.travis|\.cirrus|\.drone|bitrise|codemagic|bitbucket-pipelines|azure-pipelines[\w-]*)\.ya?ml$|Jenkinsfile$|appcenter-[\w-]+\.sh$)`,
);
const PREBUILD = /\bexpo(?:@\S+)?\s+prebuild\b/;
const OUTCOMES: [NativeReport['ci']['prebuild'], RegExp][] = [
  ['clean', new RegExp(String.raw`${PREBUILD.source}[^;&|]*\s--clean\b`)],
  ['eas', /\beas(?:-cli)?(?:@\S+)?\s+build(?![\w:-])|\beas\/(?:build|prebuild)\b/],
  ['not-clean', PREBUILD],
];
const RUNNER = /\b(?:npm|yarn|pnpm|bun|turbo|nx|run-s|run-p|npm-run-all)\s([^;&|]*)/g;
const MAY_CALL = /\.sh\b|fastlane|make|npm|yarn|bun|turbo|nx|run-[sp]/;

/** @param generated Whether ios/ and android/ are out of git, which is when EAS Build runs prebuild itself. */
export function prebuildInCi(view: RepoView, appRoot: string, generated: boolean): NativeReport['ci'] {
  const candidates = [
    ...['.yml', '.yaml', '.sh'].flatMap((each) => view.filesWithExtension(each)),
    ...view.filesNamed('Jenkinsfile'),
  ];
  const files = candidates.filter((file) => CI_FILE.test(file)).sort();
  const commands = withCalledScripts(view, [...new Set([appRoot, ROOT])], files);
  for (const [prebuild, pattern] of OUTCOMES) {
    if (prebuild === 'eas' && !generated) continue;
    const isEasJob = ({ file, text }: Command): boolean =>
      file.includes('.eas/workflows/') && /^\s*type:\s*build\s*$/.test(text);
    const found = commands.find((each) => pattern.test(each.text) || (prebuild === 'eas' && isEasJob(each)));
    if (found) return { prebuild, site: { file: found.file, line: found.line } };
  }
  return { prebuild: files.length > 0 ? 'none' : 'no-ci', site: null };
}

function withCalledScripts(view: RepoView, folders: string[], files: string[]): Command[] {
  const commands = files.flatMap((file) => commandsIn(view, file));
  const seen = new Set(files);
  const isNew = (key: string): boolean => !seen.has(key) && Boolean(seen.add(key));
  // The loop also reaches the commands that it appends.
  for (const { text, file } of commands) {
    if (!MAY_CALL.test(text)) continue;
    for (const called of calledFiles(view, [...folders, parentOf(file)], text).filter(isNew)) {
      for (const command of commandsIn(view, called)) commands.push(command);
    }
    for (const [, args] of text.matchAll(RUNNER)) {
      const words = args!.split(/[\s'"]+/);
      const flags = words.includes('--clean') ? ' --clean' : '';
      for (const script of folders.flatMap((folder) => scriptsNamed(view, folder, words))) {
        if (isNew(`${script.file}:${script.text}${flags}`)) commands.push({ ...script, text: script.text + flags });
      }
    }
  }
  return commands;
}

function calledFiles(view: RepoView, folders: string[], command: string): string[] {
  const names = [
    ...(command.match(/[\w./-]+/g) ?? []).filter((word) => word.endsWith('.sh')).map((path) => path.replace(/^\//, '')),
    ...(/\bfastlane\b/.test(command) ? ['fastlane/Fastfile'] : []),
    ...(/(?:^|[:;&])\s*make\b/.test(command) ? ['Makefile'] : []),
  ];
  return names
    .flatMap((name) => folders.map((folder) => joinPath(folder, name)))
    .filter((path) => view.kind(path) === 'file');
}

function scriptsNamed(view: RepoView, folder: string, words: string[]): Command[] {
  const manifest = readManifest(view, folder);
  const scripts = manifest?.json.scripts;
  if (!manifest || !isRecord(scripts)) return [];
  // npm runs a script called "prebuild" before "build", and that is a common name for this very command.
  const names = words.flatMap((word) => (typeof scripts[word] === 'string' ? [`pre${word}`, word] : []));
  return names.flatMap((name) => {
    const text = scripts[name];
    return typeof text === 'string'
      ? { file: manifest.file, line: lineOf(view.text(manifest.file), `"${name}":`) ?? 1, text }
      : [];
  });
}

function commandsIn(view: RepoView, file: string): Command[] {
  const commands: Command[] = [];
  let continues = false;
  for (const [index, whole] of (view.text(file) ?? '').split('\n').entries()) {
    const text = whole.replace(/(?:^|\s)(?:#|\/\/\s).*/, '').replace(/\becho\s+(?:"[^"]*"|'[^']*'|[^;&|]*)/g, '');
    if (continues || /^\s*--/.test(text)) {
      const previous = commands.at(-1);
      if (previous) previous.text += ` ${text}`;
    } else if (!/^[\s-]*(?:name|title|description|displayName|label):/.test(text))
      commands.push({ file, line: index + 1, text });
    continues = text.trimEnd().endsWith('\\');
  }
  return commands;
}
