// Adds to an app config that is JSON, and leaves its layout and comments as they are.
import { applyEdits, modify, type JSONPath } from 'jsonc-parser';
import { parseLooseJson } from '@/lib/input/loose-json';
import { dictionaryOf, isDictionary, listOf, type Value } from '../setting';
import { additionTo, goesFirst, own, pluginName, type ConfigChange } from './config-change';

export function editJsonConfig(source: string, { config = {}, plugins = [] }: ConfigChange): string | null {
  const read = (text: string): unknown => parseLooseJson(text).value;
  const whole = read(source);
  if (!isDictionary(whole)) return null;
  const root: JSONPath = isDictionary(whole.expo) ? ['expo'] : [];
  const indent = /^[ \t]+/m.exec(source)?.[0] ?? '  ';
  const formattingOptions = { insertSpaces: indent[0] === ' ', tabSize: indent.length, eol: '\n' };
  let text = source;
  const put = (path: JSONPath, value: Value, isArrayInsertion = false): void => {
    text = applyEdits(text, modify(text, [...root, ...path], value, { formattingOptions, isArrayInsertion }));
  };
  const add = (path: JSONPath, current: Value | undefined, patch: Value): void => {
    const added = additionTo(current, patch);
    if (added === undefined) return;
    if (current === undefined) put(path, added);
    else if (Array.isArray(added)) for (const item of added) put([...path, -1], item, true);
    else for (const [key, value] of Object.entries(added)) add([...path, key], own(dictionaryOf(current), key), value);
  };
  const configNow = (): Value => dictionaryOf(root.length > 0 ? dictionaryOf(read(text)).expo : read(text));

  add([], configNow(), config);
  for (const entry of plugins) {
    const list = dictionaryOf(configNow()).plugins;
    const index = listOf(list).findIndex((each) => pluginName(each) === pluginName(entry));
    const options = listOf(listOf(list)[index])[1];
    if (list === undefined) put(['plugins'], [entry]);
    else if (index === -1) put(['plugins', goesFirst(entry) ? 0 : -1], entry, true);
    else if (typeof entry === 'string') continue;
    else if (options === undefined) put(['plugins', index], entry);
    else add(['plugins', index, 1], options, entry[1]);
  }
  return text;
}
