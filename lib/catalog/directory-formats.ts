// The files and API pages that React Native Directory publishes.
import { z } from 'zod';
import { decodeText } from '@/lib/input/decode-text';
import { InputError } from '@/lib/input/input-error';
import { parseLooseJson } from '@/lib/input/loose-json';
import type { DirectoryFacts } from './directory';

// Only the keys that name a package are required: a value of a kind that the Directory adds later means unknown.
const lenient = <T extends z.ZodType>(schema: T) => schema.optional().catch(undefined);

const librarySchema = z.object({
  githubUrl: z.string(),
  npmPkg: z.string().min(1).optional(),
  newArchitecture: lenient(z.union([z.boolean(), z.literal('new-arch-only')])),
  configPlugin: lenient(z.union([z.boolean(), z.string()])),
  unmaintained: lenient(z.boolean()),
  alternatives: lenient(z.array(z.string())),
});

const checksSchema = z.record(
  z.string(),
  z.object({ newArchitecture: z.string(), unmaintained: lenient(z.boolean()) }),
);

const SUPPORT = new Map([
  ['supported', true],
  ['new-arch-only', true],
  ['unsupported', false],
]);

const flag = (value: boolean | string | undefined): boolean | undefined => (value === undefined ? undefined : !!value);

function fromLibrary(library: z.infer<typeof librarySchema>): [string, DirectoryFacts] {
  const { githubUrl, npmPkg, newArchitecture, configPlugin, unmaintained, alternatives } = library;
  const name = npmPkg ?? githubUrl.split('/').findLast(Boolean)?.toLowerCase() ?? '';
  return [
    name,
    { newArchitecture: flag(newArchitecture), configPlugin: flag(configPlugin), unmaintained, alternatives },
  ];
}

function entriesOf(value: unknown): [string, DirectoryFacts][] {
  const list = value instanceof Object && 'libraries' in value ? value.libraries : value;
  if (Array.isArray(list)) return z.array(librarySchema).parse(list).map(fromLibrary);
  return Object.entries(checksSchema.parse(value)).map(([name, { newArchitecture, unmaintained = false }]) => [
    name,
    { newArchitecture: SUPPORT.get(newArchitecture), unmaintained },
  ]);
}

/** Facts by package name. One that the data does not give is absent, so that it hides nothing already known. */
export function parseDirectory(bytes: Uint8Array, source: string): Map<string, DirectoryFacts> {
  const { value, fault } = parseLooseJson(decodeText(bytes));
  if (value === undefined) throw new InputError(`${source} is not JSON: ${fault?.message} on line ${fault?.line}.`);
  const refusal = (cause: string): InputError =>
    new InputError(
      `${source} is not React Native Directory's react-native-libraries.json or check-data.json: ${cause}.`,
    );
  let entries: [string, DirectoryFacts][];
  try {
    entries = entriesOf(value);
  } catch (error) {
    if (!(error instanceof z.ZodError)) throw error;
    const { path, message } = error.issues[0]!;
    throw refusal(path.length > 0 ? `at ${JSON.stringify(path.join('.'))}, ${message}` : message);
  }
  if (entries.length === 0) throw refusal('it lists no packages');
  const given = (facts: DirectoryFacts): DirectoryFacts =>
    Object.fromEntries(Object.entries(facts).filter(([, fact]) => fact !== undefined));
  return new Map(entries.map(([name, facts]) => [name, given(facts)]));
}
