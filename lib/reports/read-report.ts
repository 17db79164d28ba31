import { gunzipSync } from 'node:zlib';
import { decodeText, isLegacyEncoding } from '@/lib/input/decode-text';
import { InputError } from '@/lib/input/input-error';
import { TooLargeError } from '@/lib/input/refusal';
import { readBundlerLog } from './formats/bundler-log';
import { checked, type Format, type ReportFile } from './formats/format';
import { readHyperfine } from './formats/hyperfine';
import { readOwnReport } from './formats/own-report';
import { readSourceMapExplorer } from './formats/source-map-explorer';
import { readSpreadsheet } from './formats/spreadsheet';
import { MAX_BUILDS, MAX_JSON_CONTAINERS, MAX_REPORT_BYTES, TOO_INTRICATE, TOO_LARGE, TOO_MANY } from './limits';
import { buildSchema, type Build } from './schema';

/** The first that recognises a file reads it. */
const FORMATS: Format[] = [readOwnReport, readHyperfine, readSourceMapExplorer, readSpreadsheet, readBundlerLog];

const ACCEPTED =
  'Upload a report from `shimboard measure`, an Expo CLI log, hyperfine or source-map-explorer JSON, or CSV with a duration_ms column';

const GUESSED_ENCODING =
  'The file is not Unicode, so it was read as Western European text. If a name looks wrong, save it as "CSV UTF-8"';

type Warn = (warning: string) => void;

/** The builds in a file of any format. Throws an InputError when it holds none, or any that is faulty. */
export function readReport(packed: Uint8Array, warn?: Warn): Build[] {
  const bytes = unpack(packed);
  const text = decodeText(bytes);
  const file = { text, json: jsonOf(text) };
  for (const format of FORMATS) {
    const drafts = format(file);
    if (drafts === null) continue;
    if (drafts.length > MAX_BUILDS) throw new InputError(TOO_MANY);
    if (drafts.length === 0) break;
    if (isLegacyEncoding(bytes) && /\P{ASCII}/u.test(JSON.stringify(drafts))) warn?.(GUESSED_ENCODING);
    return drafts.map((draft, index) => measured(checked(buildSchema, draft, `Build ${index + 1} is faulty`), index));
  }
  throw new InputError(`${whyEmpty(file)}. ${ACCEPTED}`);
}

/** Stops reading as soon as the limit is passed. */
export async function readReportStream(stream: AsyncIterable<Uint8Array>, warn?: Warn): Promise<Build[]> {
  const chunks: Uint8Array[] = [];
  let size = 0;
  for await (const chunk of stream) {
    if ((size += chunk.length) > MAX_REPORT_BYTES) throw new TooLargeError(TOO_LARGE);
    chunks.push(chunk);
  }
  return readReport(Buffer.concat(chunks.splice(0)), warn);
}

function measured(build: Build, index: number): Build {
  if (!build.ok || build.durationMs !== null || build.bytes !== null) return build;
  throw new InputError(`Build ${index + 1} has neither durationMs nor bytes`);
}

function unpack(bytes: Uint8Array): Uint8Array {
  if (bytes.length > MAX_REPORT_BYTES) throw new TooLargeError(TOO_LARGE);
  if (bytes[0] === 0x50 && bytes[1] === 0x4b && bytes[2] === 3 && bytes[3] === 4) {
    throw new InputError('This is a zip archive or a workbook. Upload the log inside it, or save the sheet as CSV');
  }
  if (bytes[0] !== 0x1f || bytes[1] !== 0x8b) return bytes;
  try {
    return gunzipSync(bytes, { maxOutputLength: MAX_REPORT_BYTES });
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === 'ERR_BUFFER_TOO_LARGE') throw new TooLargeError(TOO_LARGE);
    throw new InputError('The gzip file is damaged or cut short');
  }
}

function jsonOf(text: string): ReportFile['json'] {
  // Parsing takes many times a file's size in memory, so JSON that no format would know is left alone.
  if (!/^\s*\{/.test(text) || !/"(builds|results|fileMetadata)"\s*:/.test(text)) return undefined;
  const opener = /[[{]/g;
  for (let count = 0; opener.test(text); count++) {
    if (count === MAX_JSON_CONTAINERS) throw new TooLargeError(TOO_INTRICATE);
  }
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}

function whyEmpty({ text, json }: ReportFile): string {
  if (!/\S/.test(text)) return 'The file is empty';
  if (json?.fileMetadata) return "Expo's metadata.json holds neither a time nor a size";
  if (!json && /^\s*\{/.test(text) && /"(builds|results)"/.test(text)) return 'The JSON is damaged or cut short';
  return 'The file holds no measurement';
}
