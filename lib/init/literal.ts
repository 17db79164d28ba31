import { quote } from '@/lib/metro/form/tables';
import { isRecord } from '@/lib/repo/manifest';
import { isUnknown } from '@/lib/sandbox/unknown';
import { isIdentifier } from '@/lib/shim/signatures';

/** JavaScript for a value that came out of the sandbox. Null when it holds a function, or came from a package. */
export function literalOf(value: unknown): string | null {
  if (isUnknown(value)) return null;
  if (typeof value === 'string') return quote(value);
  if (Array.isArray(value)) return joined(value.map(literalOf), '[', ']');
  if (!isRecord(value)) return JSON.stringify(value);
  if ('$function' in value) return null;
  if ('$regexp' in value) return `new RegExp(${quote(String(value.$regexp))}, ${quote(String(value.flags))})`;
  const fields = Object.entries(value).map(([key, field]) => {
    const code = literalOf(field);
    return code && `${isIdentifier(key) ? key : quote(key)}: ${code}`;
  });
  return fields.length === 0 ? '{}' : joined(fields, '{ ', ' }');
}

function joined(parts: (string | null)[], open: string, close: string): string | null {
  return parts.includes(null) ? null : open + parts.join(', ') + close;
}
