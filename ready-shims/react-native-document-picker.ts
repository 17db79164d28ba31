import { getDocumentAsync, type DocumentPickerAsset } from 'expo-document-picker';
import * as Files from 'expo-file-system/legacy';

interface Options {
  type?: string | unknown[];
  allowMultiSelection?: boolean;
  copyTo?: 'cachesDirectory' | 'documentDirectory';
  mode?: 'import' | 'open';
}

export interface DocumentPickerResponse {
  uri: string;
  name: string | null;
  type: string | null;
  size: number | null;
  fileCopyUri: string | null;
  copyError?: string;
}

const CANCELED = 'DOCUMENT_PICKER_CANCELED';
const IN_PROGRESS = 'ASYNC_OP_IN_PROGRESS';

export const types = {
  allFiles: '*/*',
  audio: 'audio/*',
  csv: 'text/csv',
  doc: 'application/msword',
  docx: 'application/vnd.openxmlformats-officedocument.wordprocessingml.document',
  images: 'image/*',
  json: 'application/json',
  pdf: 'application/pdf',
  plainText: 'text/plain',
  ppt: 'application/vnd.ms-powerpoint',
  pptx: 'application/vnd.openxmlformats-officedocument.presentationml.presentation',
  video: 'video/*',
  xls: 'application/vnd.ms-excel',
  xlsx: 'application/vnd.openxmlformats-officedocument.spreadsheetml.sheet',
  zip: 'application/zip',
} as const;

/** On iOS the old package took Apple's type identifiers. Expo takes MIME types everywhere. */
const MIME_TYPES: Record<string, string> = {
  'public.item': types.allFiles,
  'public.data': types.allFiles,
  'public.content': types.allFiles,
  'public.audio': types.audio,
  'public.image': types.images,
  'public.movie': types.video,
  'public.json': types.json,
  'public.plain-text': types.plainText,
  'public.comma-separated-values-text': types.csv,
  'public.zip-archive': types.zip,
  'com.adobe.pdf': types.pdf,
};

let isPicking = false;

const failure = (code: string, message: string): Error => Object.assign(new Error(message), { code });
const hasCode = (error: unknown, code: string): boolean => (error as { code?: string } | null)?.code === code;

function mimeTypeOf(type: unknown): string {
  const mimeType = MIME_TYPES[String(type)] ?? String(type);
  if (!mimeType.includes('/')) throw new TypeError(`Add the MIME type of ${mimeType} to the document picker's shim.`);
  return mimeType;
}

async function responseOf(asset: DocumentPickerAsset, { copyTo }: Options): Promise<DocumentPickerResponse> {
  const { uri, name, mimeType = null, size = null } = asset;
  const response = { uri, name, type: mimeType, size, fileCopyUri: copyTo ? uri : null };
  if (copyTo !== 'documentDirectory') return response;
  try {
    // A folder of its own keeps the file's name without overwriting another.
    const folder = `${Files.documentDirectory}${Date.now()}-${Math.random().toString(36).slice(2)}/`;
    const copy = folder + encodeURIComponent(name);
    await Files.makeDirectoryAsync(folder);
    await Files.copyAsync({ from: uri, to: copy });
    return { ...response, fileCopyUri: copy };
  } catch (error) {
    return { ...response, fileCopyUri: null, copyError: String(error) };
  }
}

export async function pick(options: Options = {}): Promise<DocumentPickerResponse[]> {
  if (options.mode === 'open') throw new Error('expo-document-picker only copies files, so mode "open" cannot work.');
  if (isPicking) throw failure(IN_PROGRESS, 'A document picker is open already');
  const type = [options.type ?? types.allFiles].flat().map(mimeTypeOf);
  isPicking = true;
  try {
    const result = await getDocumentAsync({
      type,
      multiple: !!options.allowMultiSelection,
      copyToCacheDirectory: true,
    });
    if (result.canceled) throw failure(CANCELED, 'User canceled document picker');
    return await Promise.all(result.assets.map((asset) => responseOf(asset, options)));
  } finally {
    isPicking = false;
  }
}

export async function pickSingle(options?: Options): Promise<DocumentPickerResponse> {
  const [first] = await pick({ ...options, allowMultiSelection: false });
  return first!;
}

export function pickMultiple(options?: Options): Promise<DocumentPickerResponse[]> {
  return pick({ ...options, allowMultiSelection: true });
}

export const isCancel = (error: unknown): boolean => hasCode(error, CANCELED);
export const isInProgress = (error: unknown): boolean => hasCode(error, IN_PROGRESS);

export default {
  types,
  pick,
  pickSingle,
  pickMultiple,
  isCancel,
  isInProgress,
};
