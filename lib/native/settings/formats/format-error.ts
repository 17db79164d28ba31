/** A native file that cannot be parsed. The message quotes nothing from it, since any value may be a secret. */
export class FormatError extends Error {
  constructor(
    message: string,
    readonly line = 1,
  ) {
    super(message);
  }
}
