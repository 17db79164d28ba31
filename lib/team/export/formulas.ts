// A spreadsheet runs a cell that starts with one of these signs, and a leading apostrophe makes it text. Where the
// locale splits on semicolons or tabs, what follows one starts a cell too. Apostrophes that are already there get
// one more, so that import can take exactly one away.
const FORMULA = `[ \u00a0\r\n'"]*[=+\\-@＝＋－＠]`;
const UNGUARDED = new RegExp(`(^|[;\\t])(?=${FORMULA})`, 'g');
const GUARDED = new RegExp(`(^|[;\\t])'(?=${FORMULA})`, 'g');

export function guardFormula(cell: string): string {
  return cell.replace(UNGUARDED, "$1'");
}

export function unguardFormula(cell: string): string {
  return cell.replace(GUARDED, '$1');
}
