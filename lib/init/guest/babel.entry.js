// The presets and plugins of a Babel config for one environment, with their options.
import { apiFor, asList, readOptions } from '@/lib/metro/config/guest/babel-api.js';
import { operations } from '@/lib/sandbox/guest/host.js';
import { isUnknown, plain } from '@/lib/sandbox/guest/unknown.js';

operations.babel = async (file, envName) => {
  const given = await readOptions(file);
  const options = typeof given === 'function' && !isUnknown(given) ? await given(apiFor('ios', envName)) : given;
  const layers = [options, options.env?.[envName] ?? {}];
  const all = (key) => layers.flatMap((layer) => asList(layer[key])).filter(Boolean);
  return plain({
    presets: all('presets'),
    plugins: all('plugins'),
    hasMore: layers.some((layer) => layer.overrides || layer.extends),
  });
};
