import { File } from 'expo-file-system';
import * as Files from 'expo-file-system/legacy';
import { Platform } from 'react-native';

type Encoding = string | { encoding?: string } | undefined;
type Progress = { jobId: number; contentLength: number; bytesWritten: number };

interface Download {
  fromUrl: string;
  toFile: string;
  headers?: Record<string, string>;
  background?: boolean;
  begin?(start: { jobId: number; statusCode: number; contentLength: number; headers: Record<string, string> }): void;
  progress?(progress: Progress): void;
}

// The old package takes and gives plain paths, and Expo takes URIs. The folders are the same, so files carry over.
const pathOf = (uri: string | null): string => decodeURIComponent((uri ?? '').replace(/^file:\/\/|\/$/g, ''));

function uriOf(path: string): string {
  const plain = path.replace(/^file:\/\//, '');
  if (!plain.startsWith('/')) return path;
  // A URI that a picker gave is encoded already.
  const isEncoded = plain !== path && /%[\da-f]{2}/i.test(plain);
  return isEncoded ? path : `file://${plain.split('/').map(encodeURIComponent).join('/')}`;
}

export const DocumentDirectoryPath = pathOf(Files.documentDirectory);
export const CachesDirectoryPath = pathOf(Files.cacheDirectory);
export const TemporaryDirectoryPath = Platform.OS === 'ios' ? `${CachesDirectoryPath}/` : CachesDirectoryPath;

function encodingOf(given: Encoding): 'utf8' | 'base64' | 'ascii' {
  const encoding = (typeof given === 'object' ? given.encoding : given) ?? 'utf8';
  if (encoding === 'utf8' || encoding === 'base64' || encoding === 'ascii') return encoding;
  throw new Error(`Invalid encoding type "${encoding}"`);
}

function refuseProtection(options: unknown): void {
  const asked = Object.entries(options instanceof Object ? options : {}).find(([key, on]) => /^NS/.test(key) && on);
  if (asked && Platform.OS === 'ios') throw new Error(`expo-file-system cannot set ${asked[0]}.`);
}

async function infoOf(path: string): Promise<Files.FileInfo & { exists: true }> {
  const info = await Files.getInfoAsync(uriOf(path));
  if (info.exists) return info;
  throw Object.assign(new Error(`ENOENT: no such file or directory, open '${path}'`), { code: 'ENOENT' });
}

export async function exists(path: string): Promise<boolean> {
  return (await Files.getInfoAsync(uriOf(path))).exists;
}

export async function readFile(path: string, options?: Encoding): Promise<string> {
  const encoding = encodingOf(options);
  await infoOf(path);
  const text = await Files.readAsStringAsync(uriOf(path), { encoding: encoding === 'utf8' ? 'utf8' : 'base64' });
  return encoding === 'ascii' ? atob(text) : text;
}

export async function writeFile(path: string, contents: string, options?: Encoding): Promise<void> {
  refuseProtection(options);
  const encoding = encodingOf(options);
  const text = encoding === 'ascii' ? btoa(contents) : contents;
  await Files.writeAsStringAsync(uriOf(path), text, { encoding: encoding === 'utf8' ? 'utf8' : 'base64' });
}

export async function appendFile(path: string, contents: string, options?: Encoding): Promise<void> {
  const encoding = encodingOf(options);
  const binary = encoding === 'base64' ? atob(contents) : contents;
  const bytes =
    encoding === 'utf8' ? new TextEncoder().encode(contents) : Uint8Array.from(binary, (each) => each.charCodeAt(0));
  const file = new File(uriOf(path));
  if (!file.exists) file.create();
  const handle = file.open();
  try {
    handle.offset = handle.size;
    await handle.writeBytes(bytes);
  } finally {
    handle.close();
  }
}

export async function unlink(path: string): Promise<void> {
  await infoOf(path);
  await Files.deleteAsync(uriOf(path));
}

export async function mkdir(path: string, options?: object): Promise<void> {
  refuseProtection(options);
  await Files.makeDirectoryAsync(uriOf(path), { intermediates: true });
}

export async function copyFile(from: string, to: string, options?: object): Promise<void> {
  refuseProtection(options);
  await Files.copyAsync({ from: uriOf(from), to: uriOf(to) });
}

export async function moveFile(from: string, to: string, options?: object): Promise<void> {
  refuseProtection(options);
  await Files.moveAsync({ from: uriOf(from), to: uriOf(to) });
}

async function entryOf(path: string) {
  const { size, isDirectory, modificationTime } = await infoOf(path);
  const mtime = new Date(modificationTime * 1000);
  const name = path.slice(path.lastIndexOf('/') + 1);
  return { name, path, size, mtime, ctime: mtime, isFile: () => !isDirectory, isDirectory: () => isDirectory };
}

export async function stat(path: string) {
  const entry = await entryOf(path);
  // The old package's types say number, and it gave Dates.
  const time = entry.mtime as Date & number;
  return { ...entry, mtime: time, ctime: time, mode: 0, originalFilepath: path };
}

export async function readdir(path: string): Promise<string[]> {
  await infoOf(path);
  return Files.readDirectoryAsync(uriOf(path));
}

export async function readDir(path: string) {
  const names = await readdir(path);
  return Promise.all(names.map((name) => entryOf(`${path.replace(/\/$/, '')}/${name}`)));
}

export async function getFSInfo(): Promise<{ totalSpace: number; freeSpace: number }> {
  return { totalSpace: await Files.getTotalDiskCapacityAsync(), freeSpace: await Files.getFreeDiskStorageAsync() };
}

const downloads = new Map<number, Files.DownloadResumable>();
let lastJobId = 0;

export function downloadFile({ fromUrl, toFile, headers, background, begin, progress }: Download) {
  const jobId = ++lastJobId;
  // Expo saves an error page too, which must not take the place of a good file.
  const draft = `${uriOf(toFile)}.${jobId}.download`;
  const sessionType = background ? Files.FileSystemSessionType.BACKGROUND : Files.FileSystemSessionType.FOREGROUND;
  let hasBegun = false;
  const task = Files.createDownloadResumable(fromUrl, draft, { headers, sessionType }, (state) => {
    const contentLength = state.totalBytesExpectedToWrite;
    if (!hasBegun) begin?.({ jobId, statusCode: 0, contentLength, headers: {} });
    hasBegun = true;
    progress?.({ jobId, contentLength, bytesWritten: state.totalBytesWritten });
  });
  downloads.set(jobId, task);

  const finish = async (): Promise<{ jobId: number; statusCode: number; bytesWritten: number }> => {
    try {
      const result = await task.downloadAsync();
      if (!result) throw new Error('Download has been aborted');
      if (result.status < 200 || result.status > 299) return { jobId, statusCode: result.status, bytesWritten: 0 };
      await Files.moveAsync({ from: draft, to: uriOf(toFile) });
      return { jobId, statusCode: result.status, bytesWritten: (await infoOf(toFile)).size };
    } finally {
      downloads.delete(jobId);
      await Files.deleteAsync(draft, { idempotent: true });
    }
  };
  return { jobId, promise: finish() };
}

export function stopDownload(jobId: number): void {
  void downloads.get(jobId)?.cancelAsync();
}

export default {
  DocumentDirectoryPath,
  CachesDirectoryPath,
  TemporaryDirectoryPath,
  exists,
  readFile,
  writeFile,
  appendFile,
  unlink,
  mkdir,
  copyFile,
  moveFile,
  stat,
  readdir,
  readDir,
  getFSInfo,
  downloadFile,
  stopDownload,
};
