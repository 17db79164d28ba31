/** What is wrong with the disk, when that is the cause of an error. Prisma keeps SQLite's words in nested causes. */
export function diskFault(error: unknown): string | null {
  let words = '';
  for (let link = error, depth = 0; link instanceof Object && depth < 5; depth++) {
    const { code, message, cause } = link as NodeJS.ErrnoException;
    words += ` ${code} ${message}`;
    link = cause;
  }
  if (/SQLITE_FULL|ENOSPC|EDQUOT|disk is full|No space left/.test(words)) return "The server's disk is full";
  return /SQLITE_IOERR|EFBIG|disk I\/O error/.test(words) ? "The server's disk is full or failing" : null;
}
