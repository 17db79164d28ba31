// The bridge's app.json.
import { fieldsOf } from '@/lib/input/json-values';
import { parseLooseJson } from '@/lib/input/loose-json';
import { listed } from '@/lib/input/wording';
import { childOf } from '@/lib/repo/paths';
import { jsonFile, type Bridge, type Part } from './bridge';
import type { PackagesPart } from './shims';

export async function appConfigPart(
  bridge: Bridge,
  packages: PackagesPart,
  names: string[],
): Promise<Part & { dependencies: string[] }> {
  const plugins = [...new Set(packages.shims.flatMap(({ ready }) => ready.plugins))];
  const config = { ...identityOf(bridge), platforms: ['ios', 'android'], plugins };
  return {
    files: [jsonFile(bridge, 'app.json', { expo: config })],
    dependencies: [],
    left: pluginNotes(
      bridge,
      packages.kept.filter((name) => names.includes(name)),
      plugins,
    ),
  };
}

function identityOf({ view, legacy }: Bridge): { name: string; slug: string } {
  const app = fieldsOf(parseLooseJson(view.text(childOf(legacy.folder, 'app.json')) ?? '').value);
  const names = [app.displayName, app.name, legacy.manifest.name?.split('/').pop()];
  const name = names.find((each): each is string => typeof each === 'string' && each !== '') ?? 'app';
  const words = name.toLowerCase().match(/[a-z\d]+/g);
  return { name, slug: words?.join('-') ?? 'app' };
}

/** Most such plugins throw without their options, and an older release may not have one yet. */
function pluginNotes({ analysis, sdk }: Bridge, kept: string[], plugins: unknown[]): string[] {
  const listedNames = plugins.map((entry) => String([entry].flat()[0]));
  const lacking = kept.flatMap((name) => {
    const facts = analysis.catalog.lookup(name, sdk);
    const plugin = facts?.pluginPackage ?? name;
    return facts?.configPlugin && !listedNames.some((each) => each.startsWith(plugin)) ? plugin : [];
  });
  if (lacking.length === 0) return [];
  return [
    `Add these config plugins to app.json, with the options that their READMEs give: ${listed([...new Set(lacking)], 20)}.`,
  ];
}
