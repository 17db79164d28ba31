// Traps in the Expo modules that shims are built on.
import { componentOf, isKnownModule, lacksExport, movedTo } from '@/lib/catalog/expo-exports';
import { readsOf } from '@/lib/contract/callers/reads';
import type { Member } from '@/lib/contract/schema';
import { childOf } from '@/lib/repo/paths';
import { summaryOf } from '@/lib/source/summary';
import type { Finding } from '@/lib/status/finding';
import type { Analysis } from '../analysis';
import type { Judgement } from '../packages/judgement';
import { pasteable } from '@/lib/metro/form/snippet';

/** What a shim's file takes from an Expo module that does not have it, or no longer has it there. */
export function replacementFindings({ view, sdk }: Analysis, file: string): Finding[] {
  const imports = summaryOf(view, file).imports.filter(({ specifier, bundles }) => bundles && isKnownModule(specifier));
  return imports.flatMap(({ specifier, line }) => {
    const reads = readsOf(view, { file, line, specifier });
    const certain = reads.filter(({ tolerates, unsure }) => !unsure && !tolerates.includes(0));
    const names = [...new Set(certain.flatMap(({ path }) => path[0] ?? []))];
    const absent = names.filter((name) => lacksExport(specifier, name, sdk));
    const moved = names.filter((name) => movedTo(specifier, name, sdk));
    const findings = [...absent.map((name) => absentExport(specifier, name)), ...movedExports(specifier, moved, sdk)];
    return findings.map((finding) => ({ ...finding, file, line }));
  });
}

function absentExport(module: string, name: string): Finding {
  const component = componentOf(module);
  const binding = component ? `{ ${component} }` : '* as Module';
  return {
    code: 'shim-import-absent',
    severity: 'error',
    message: `The shim takes ${name === 'default' ? 'a default export' : name} from ${module}, which has no such export.`,
    fix: name === 'default' ? `import ${binding} from '${module}';` : `Use one of the exports of ${module}.`,
  };
}

function movedExports(module: string, names: string[], sdk: number | null): Finding[] {
  const moved = names[0] && movedTo(module, names[0], sdk);
  if (!moved) return [];
  const message =
    `The shim takes ${names.join(', ')} from ${module}, where each throws or is undefined ` +
    `since SDK ${moved.sdk} moved that API to ${moved.specifier}.`;
  const fix = `Import them from '${moved.specifier}' instead of '${module}'.`;
  return [{ code: 'shim-import-moved', severity: 'error', message, fix }];
}

/** For a package that is redirected straight to an Expo module: a shim of one line that gives it a default export. */
export function reexportFix({ layout, bundler, sdk }: Analysis, { name, shim }: Judgement): string | null {
  const landing = shim.routes.find((route) => route.landing.kind === 'package')?.landing;
  if (landing?.kind !== 'package' || !bundler || layout.expo === null) return null;
  const module = landing.name;
  const missing = shim.members.filter(({ state }) => state === 'missing');
  if (missing.some(({ path }) => path[0] !== 'default')) return null;

  const component = componentOf(module);
  const isExport = ({ path: [, member] }: Member): boolean =>
    member !== undefined && !lacksExport(module, member, sdk) && !movedTo(module, member, sdk);
  const isComponent = component !== null && missing.every(({ path }) => path.length === 1);
  if (!isComponent && !missing.every(isExport)) return null;

  const file = childOf(layout.expo, `shims/${name.replace('@', '').replace('/', '-')}.ts`);
  const hasNamedUses = shim.members.length > missing.length;
  return [
    `// In a new file, ${file}`,
    `export ${isComponent ? `{ ${component} as default }` : '* as default'} from '${module}';`,
    ...(hasNamedUses ? [`export * from '${module}';`] : []),
    '',
    pasteable(bundler.snippet({ shims: { [name]: file } })),
  ].join('\n');
}
