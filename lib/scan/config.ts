import { InputError } from '@/lib/input/input-error';
import { parseLooseJson } from '@/lib/input/loose-json';
import type { RepoView } from '@/lib/repo/view';
import { configSchema, type Config } from './config-schema';

export const CONFIG_FILE = 'shimboard.config.json';

/** The project's config; empty when there is none. Comments and trailing commas are allowed. */
export function configOf(view: RepoView): Config {
  return view.memo('config', () => (view.kind(CONFIG_FILE) ? parseConfig(view.text(CONFIG_FILE) ?? '') : {}), {
    byValue: true,
  });
}

function parseConfig(text: string): Config {
  const { value, fault } = parseLooseJson(text);
  if (fault && (value === undefined || /^<{7}/m.test(text))) {
    throw new InputError(`${CONFIG_FILE}:${fault.line} is not valid JSON: ${fault.message}.`);
  }
  const parsed = configSchema.safeParse(value);
  if (parsed.success) return parsed.data;
  const { path, message } = parsed.error.issues[0]!;
  throw new InputError(`${CONFIG_FILE}: ${path.length > 0 ? `${path.join('.')}: ` : ''}${message}.`);
}
