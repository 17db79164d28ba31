import type { Member } from './schema';

/** A member as a reader would write it, such as `default.resizeMode.cover` or `new MMKV().set`. */
export function memberLabel({ path }: Pick<Member, 'path'>): string {
  const label = path.reduce((text, name) => {
    if (name === '*') return text ? `${text}[…]` : '*';
    if (name === 'prototype') return `new ${text || 'module.exports'}()`;
    return text ? `${text}.${name}` : name;
  }, '');
  return label || 'module.exports';
}
