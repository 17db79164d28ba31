import { parse } from '@bacons/xcode/json';
import { lineOf } from '@/lib/input/lines';
import { isDictionary, type Dictionary } from '../setting';
import { FormatError } from './format-error';

/** The old plist syntax, which Xcode projects and .strings files are written in. */
export function parseOpenStep(text: string): Dictionary {
  const conflict = lineOf(text, /^(?:<{7}|>{7}) /m);
  if (conflict) throw new FormatError('it holds merge conflict markers', conflict);
  let value: unknown;
  try {
    value = parse(text);
  } catch (error) {
    throw new FormatError('its syntax is broken', Number(/\bline (\d+)/.exec(String(error))?.[1] ?? 1));
  }
  if (!isDictionary(value)) throw new FormatError('it is not a dictionary');
  return value;
}
