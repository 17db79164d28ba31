// The bridge's app.json, with the legacy app's native settings.
import { fieldsOf, listOf } from '@/lib/input/json-values';
import { parseLooseJson } from '@/lib/input/loose-json';
import { counted, listed } from '@/lib/input/wording';
import { planCarry, withPlan } from '@/lib/native/settings/write/plan';
import { childOf } from '@/lib/repo/paths';
import { jsonFile, type Bridge, type Part } from './bridge';
import type { PackagesPart } from './shims';

interface AppConfigPart extends Part {
  /** What its plugins need installed. */
  dependencies: string[];
  /** How many native settings it carries. */
  carried: number;
}

export async function appConfigPart(bridge: Bridge, packages: PackagesPart, names: string[]): Promise<AppConfigPart> {
  const { view, legacy, folder, sdk } = bridge;
  const { name, slug } = identityOf(bridge);
  const plugins = [...new Set(packages.shims.flatMap(({ ready }) => ready.plugins))];
  const start = { slug, platforms: ['ios', 'android'], ...(plugins.length > 0 && { plugins }) };
  const carry = await planCarry({
    view,
    legacyDir: legacy.folder,
    expoDir: folder,
    sdk,
    config: start,
    dependencies: new Set(names),
  });
  // The name on the home screen comes from the native projects, where they have one.
  const config: Record<string, unknown> = { name, ...withPlan(start, carry) };

  const kept = packages.kept.filter((each) => names.includes(each));
  const open = listed(carry.left.map(({ label }) => label));
  const byHand = `Carry ${counted(carry.left.length, 'native setting')} by hand: ${open}. \`shimboard native\` gives the steps.`;
  return {
    files: [
      jsonFile(bridge, 'app.json', { expo: config }),
      ...carry.files.map(({ path, content }) => ({ path: childOf(folder, path), code: content })),
    ],
    dependencies: carry.dependencies,
    carried: carry.carried.length,
    left: [...(carry.left.length > 0 ? [byHand] : []), ...pluginNotes(bridge, kept, listOf(config.plugins))],
  };
}

function identityOf({ view, legacy }: Bridge): { name: string; slug: string } {
  const app = fieldsOf(parseLooseJson(view.text(childOf(legacy.folder, 'app.json')) ?? '').value);
  const names = [app.displayName, app.name, legacy.manifest.name?.split('/').pop()];
  const given = names.filter((each): each is string => typeof each === 'string' && each !== '');
  // A name in another script than Latin gives no slug, and the next one may.
  return { name: given[0] ?? 'app', slug: given.map(slugOf).find(Boolean) ?? 'app' };
}

function slugOf(name: string): string | undefined {
  const unaccented = name.normalize('NFKD').replace(/\p{M}/gu, '');
  return unaccented
    .toLowerCase()
    .match(/[a-z\d]+/g)
    ?.join('-');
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
