import { InputError } from '@/lib/input/input-error';

/** Someone else changed the same thing first. Nothing of the request was saved. */
export class ConflictError extends InputError {
  override readonly name: string = 'ConflictError';

  /** @param versions The current version of each plan in dispute: send it back to overwrite on purpose. */
  constructor(
    message: string,
    readonly versions: { name: string; version: number }[] = [],
  ) {
    super(message);
  }
}
