import type { App, BundlerCommand } from './traits';

export interface CommandFacts {
  command: BundlerCommand | null;
  app: App | null;
  platform: string | null;
  dev: boolean | null;
}

const BUNDLERS: [program: RegExp, verb: string, command: BundlerCommand, app: App | null][] = [
  [/expo/, 'export:embed', 'expo export:embed', 'expo'],
  [/expo/, 'export', 'expo export', 'expo'],
  [/expo/, 'start', 'expo start', 'expo'],
  [/react-native|rnc-cli/, 'bundle', 'react-native bundle', 'legacy'],
  [/metro/, 'build', 'metro build', null],
];

/** What a command line says about its build. The line itself is never kept: it can hold secrets. */
export function readCommandLine(line: string): CommandFacts {
  const words = line.split(/[\s=]+/).map((word) => word.replace(/^["']|["']$/g, ''));
  const bundler = BUNDLERS.find(([program, verb]) =>
    words.some((word, at) => word === verb && program.test(words[at - 1] ?? '')),
  );
  const valuesOf = (...flags: string[]) =>
    words.flatMap((word, at) => (flags.includes(word) ? [words[at + 1] ?? ''] : []));
  const platforms = new Set(
    valuesOf('--platform', '-p').filter((value) => /^(ios|android|web|macos|windows)$/.test(value)),
  );
  const command = bundler?.[2] ?? null;
  const [dev] = valuesOf('--dev');
  // Each CLI has its own default, and only `expo export` and `metro build` default to production.
  const devByDefault = command && command !== 'expo export' && command !== 'metro build';
  return {
    command,
    app: bundler?.[3] ?? null,
    platform: platforms.size === 1 ? [...platforms][0]! : null,
    dev: dev === undefined ? devByDefault : dev !== 'false',
  };
}
