// Evaluates a module, such as an Expo config, to JSON.
import { notes, operations } from './host.js';
import { loadConfigModule } from './modules.js';
import { isObject, isUnknown, packageCalls, plain } from './unknown.js';

const looksLikeExpoConfig = (value) => isObject(value) && ['expo', 'slug', 'plugins'].some((key) => key in value);
packageCalls.result = (_, [first]) => (looksLikeExpoConfig(first) ? first : undefined);

operations.evaluate = async (file, args) => {
  const exported = await loadConfigModule(file);
  const value = typeof exported === 'function' && !isUnknown(exported) ? await exported(...args) : exported;
  return { value: plain(value), unavailable: [...notes.unavailable] };
};
