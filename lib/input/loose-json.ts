import { parse, printParseErrorCode, type ParseError } from 'jsonc-parser';
import { lineFinder, lineOf } from './lines';

export interface JsonFault {
  message: string;
  line: number;
}

export interface LooseJson {
  /** Undefined when the text is too damaged to trust. */
  value: unknown;
  fault: JsonFault | null;
}

const CONFLICT_MARKER = /^(?:<{7}|={7}|>{7}|\|{7}).*$/gm;

/** Reads JSON, and what is left of it after slips that lose nothing: commas, comments and conflict markers. */
export function parseLooseJson(text: string): LooseJson {
  try {
    return { value: JSON.parse(text), fault: null };
  } catch {
    return repair(text);
  }
}

/** The first fault in JSON that may have comments and trailing commas, as a tsconfig may. */
export function jsoncFault(text: string): JsonFault | null {
  const [first] = read(text, true).errors;
  return first && text.trim() !== '' ? faultOf(text, first) : null;
}

function faultOf(text: string, error: ParseError | undefined): JsonFault {
  const words = error ? printParseErrorCode(error.error).replace(/\B[A-Z]/g, ' $&') : 'it is nested too deeply';
  return { message: words.toLowerCase(), line: lineFinder(text)(error?.offset ?? 0) };
}

function repair(text: string): LooseJson {
  const unmarked = text.replace(CONFLICT_MARKER, '');
  const lenient = read(unmarked, true);
  const value = lenient.errors.every(isMissingComma) ? lenient.value : undefined;
  const conflict = lineOf(text, CONFLICT_MARKER);
  if (conflict) return { value, fault: { message: 'it holds merge conflict markers', line: conflict } };
  return { value, fault: faultOf(text, read(text, false).errors[0]) };
}

function read(text: string, lenient: boolean): { value: unknown; errors: ParseError[] } {
  const errors: ParseError[] = [];
  try {
    return { value: parse(text, errors, { allowTrailingComma: lenient, disallowComments: !lenient }), errors };
  } catch {
    return { value: undefined, errors };
  }
}

function isMissingComma({ error }: ParseError): boolean {
  return printParseErrorCode(error) === 'CommaExpected';
}
