// Just enough lexing of C-like languages for patterns to match code only. Offsets and lines are kept.

const COMMENT_OR_STRING = /\/\/.*|\/\*[^]*?(?:\*\/|$)|"""[^]*?(?:"""|$)|"(?:\\.|[^"\\\n])*"?|'(?:\\.|[^'\\\n])*'/g;

const blank = (text: string): string => text.replace(/[^\n]/g, ' ');

export function withoutComments(text: string): string {
  return text.replace(COMMENT_OR_STRING, (token) => (token[0] === '/' ? blank(token) : token));
}

/** Leaves only structure, so that braces can be counted. */
export function withoutCommentsAndStrings(text: string): string {
  return text.replace(COMMENT_OR_STRING, blank);
}

export function commentsIn(text: string): string[] {
  return (text.match(COMMENT_OR_STRING) ?? []).filter((token) => token[0] === '/');
}
