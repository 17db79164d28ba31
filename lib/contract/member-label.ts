import type { Member } from './schema';
import { COMPUTED, INSTANCE, RESULT } from './segments';

/** A member as a reader would write it, such as `default.resizeMode.cover` or `new MMKV().set`. */
export function memberLabel({ path }: Pick<Member, 'path'>): string {
  const label = path.reduce((text, name) => {
    if (name === COMPUTED) return text ? `${text}[…]` : '*';
    if (name === RESULT) return `${text || 'module.exports'}()`;
    if (name === INSTANCE) return `new ${text || 'module.exports'}()`;
    return text ? `${text}.${name}` : name;
  }, '');
  return label || 'module.exports';
}
