import type { Finding } from './finding';

const SCAN_NOTES = ['babel-plugin-not-followed', 'config-looks-outside', 'config-reads-environment', 'config-wrapper', 'subfolder-scanned'];

export function isScanNote({ code, severity }: Finding): boolean {
  return severity !== 'error' && SCAN_NOTES.includes(code);
}
