// What is known about the files in ready-shims/.
import members from './data/ready-shim-members.json';
import data from './data/ready-shims.json';

interface Entry {
  /** Its name in ready-shims/. */
  file: string;
  /** What the Expo app has to install. */
  dependencies: string[];
  plugins: string[];
  /** How it is known to differ from the old package. */
  differences: string[];
  /** Why members were left out. */
  unwritten: { members: string[]; because: string }[];
  /** It passes every member on, or is written for those in use. */
  anyMember?: boolean;
  /** Loading it has an effect that must come before the first render. */
  runsAtStart?: boolean;
  /** Other packages with the same API. */
  alsoFor?: string[];
}

export interface ReadyShim extends Entry {
  /** The package that it stands in for. */
  package: string;
}

/** An export of a package and the members below it, as a scan lists them. */
export interface UsedMember {
  specifier: string;
  path: string[];
}

export interface Coverage<Member extends UsedMember = UsedMember> {
  covered: Member[];
  gaps: (Member & { because: string })[];
}

const ENTRIES = Object.entries(data as Record<string, Entry>);
const MEMBERS = new Map(Object.entries(members as Record<string, string[]>));

export const READY_SHIMS: ReadyShim[] = ENTRIES.flatMap(([name, entry]) =>
  [name, ...(entry.alsoFor ?? [])].map((each) => ({ ...entry, package: each })),
);

export function readyShimFor(name: string): ReadyShim | null {
  return READY_SHIMS.find((shim) => shim.package === name) ?? null;
}

export function coverageOf<Member extends UsedMember>(shim: ReadyShim, used: readonly Member[]): Coverage<Member> {
  const coverage: Coverage<Member> = { covered: [], gaps: [] };
  for (const member of used) {
    const because = whyUnwritten(shim, member);
    if (because === null) coverage.covered.push(member);
    else coverage.gaps.push({ ...member, because });
  }
  return coverage;
}

/** Null when the shim has the member. */
export function whyUnwritten(shim: ReadyShim, { specifier, path }: UsedMember): string | null {
  if (specifier !== shim.package) return "The ready-made shim stands in for the package's main module only.";
  const head = headOf(path);
  const name = head.at(-1);
  if (name === undefined || name === '*' || shim.anyMember) return null;
  if (MEMBERS.get(shim.file)?.includes(head.join('.'))) return null;
  const stated = shim.unwritten.find((each) => head.some((segment) => each.members.includes(segment)));
  return stated?.because ?? 'The ready-made shim has no faithful equivalent for it.';
}

/** The path as far as the first member with a name of its own: `default.resizeMode` of `default.resizeMode.cover`. */
function headOf(path: string[]): string[] {
  const named = path.findIndex((segment) => segment !== 'default' && segment !== 'prototype');
  return named === -1 ? path.slice(0, 1) : path.slice(0, named + 1);
}
