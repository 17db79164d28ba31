// The legacy app's install scripts. One may generate or patch what the bundle needs, and none runs in the bridge.
import { fieldsOf } from '@/lib/input/json-values';
import { listed } from '@/lib/input/wording';
import type { Bridge } from './bridge';

/** The bridge runs patch-package itself, and has no use for git hooks or for tools of the old native projects. */
const NOT_NEEDED =
  /^(?:(?:npx|bunx|yarn|pnpm)(?: -\S+)* )?(?:patch-package|husky|lefthook|jetif(?:y|ier)|pod-install|only-allow)\b|^(?:bundle exec )?pod |^cd (?:\.\/)?(?:ios|\.\.)\/?$/;

export function installScriptNotes({ legacy }: Bridge): string[] {
  const scripts = fieldsOf(legacy.manifest.json.scripts);
  const doesMore = (script: unknown): boolean =>
    typeof script === 'string' && script.split(/&&|;/).some((step) => step.trim() && !NOT_NEEDED.test(step.trim()));
  const names = ['preinstall', 'install', 'postinstall', 'prepare'].filter((name) => doesMore(scripts[name]));
  if (names.length === 0) return [];
  return [
    `The bridge does not run the legacy app's ${listed(names)}. Add to its package.json any step that generates files or changes node_modules.`,
  ];
}
