// Lenient readers for JSON whose shape is not known.

/** An object's fields. Any other value has none. */
export function fieldsOf(value: unknown): Record<string, unknown> {
  const isObject = typeof value === 'object' && value !== null && !Array.isArray(value);
  return isObject ? (value as Record<string, unknown>) : {};
}

/** An array as it is, a single value as a list of one, and nothing as an empty list. */
export function listOf(value: unknown): unknown[] {
  return value === null || value === undefined ? [] : [value].flat();
}

export function stringsIn(value: unknown): string[] {
  return Array.isArray(value) ? value.filter((item) => typeof item === 'string') : [];
}
