/** Bad input or usage. The message is one line that names the cause; the CLI exits 2 and the API answers 4xx. */
export class InputError extends Error {
  override readonly name: string = 'InputError';
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
