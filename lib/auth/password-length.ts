// Apart from the schemas, so that forms can state the limits without shipping zod to the browser.
export const MIN_PASSWORD_LENGTH = 10;
export const MAX_PASSWORD_LENGTH = 128;
