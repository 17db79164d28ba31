import { InputError } from './input-error';

interface Extras {
  /** Further members of the problem document, such as the current value in a conflict. */
  members?: Record<string, unknown>;
  headers?: Record<string, string>;
}

/** Bad input that the API answers with a status of its own, where a plain `InputError` gets 400. */
export class Refusal extends InputError {
  override readonly name = 'Refusal';

  constructor(
    readonly status: number,
    message: string,
    readonly extras: Extras = {},
  ) {
    super(message);
  }
}

export class NotFoundError extends Refusal {
  constructor(message: string) {
    super(404, message);
  }
}

export class ConflictError extends Refusal {
  constructor(message: string, members?: Record<string, unknown>) {
    super(409, message, { members });
  }
}

export class TooLargeError extends Refusal {
  constructor(message: string) {
    super(413, message);
  }
}
