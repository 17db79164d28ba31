import * as fs from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { describe, expect, test, vi } from 'vitest';
import { scratchFolder } from '@/tests/support/scratch';
import { fake, load, names } from './native';

/** expo-file-system over a real folder. Like the real one, it takes only URIs. */
function fileSystem(response = { status: 200, body: 'new' }) {
  const root = scratchFolder({ 'My Documents/kept.txt': 'old' });
  const at = fileURLToPath;
  const legacy = fake({
    documentDirectory: `${pathToFileURL(join(root, 'My Documents'))}/`,
    cacheDirectory: `${pathToFileURL(root)}/`,
    FileSystemSessionType: names,
    async getInfoAsync(uri) {
      const stats = fs.statSync(at(uri), { throwIfNoEntry: false });
      if (!stats) return { exists: false };
      return {
        exists: true,
        size: stats.size,
        isDirectory: stats.isDirectory(),
        modificationTime: stats.mtimeMs / 1000,
      };
    },
    readAsStringAsync: async (uri, { encoding }) => fs.readFileSync(at(uri), encoding),
    writeAsStringAsync: async (uri, text, { encoding }) => fs.writeFileSync(at(uri), text, encoding),
    deleteAsync: async (uri, options) => fs.rmSync(at(uri), { recursive: true, force: !!options?.idempotent }),
    makeDirectoryAsync: async (uri) => fs.mkdirSync(at(uri), { recursive: true }),
    readDirectoryAsync: async (uri) => fs.readdirSync(at(uri)),
    moveAsync: async ({ from, to }) => fs.renameSync(at(from), at(to)),
    copyAsync: async ({ from, to }) => fs.copyFileSync(at(from), at(to)),
    createDownloadResumable(_url, uri, _options, onProgress) {
      let isCancelled = false;
      return {
        cancelAsync: async () => (isCancelled = true),
        async downloadAsync() {
          fs.writeFileSync(at(uri), response.body);
          onProgress({ totalBytesWritten: 3, totalBytesExpectedToWrite: 3 });
          await null;
          return isCancelled ? undefined : response;
        },
      };
    },
  });
  class File {
    constructor(uri) {
      this.path = at(uri);
      this.exists = fs.existsSync(this.path);
    }
    create = () => fs.writeFileSync(this.path, '');
    open() {
      const file = fs.openSync(this.path, 'r+');
      const handle = { offset: 0, size: fs.fstatSync(file).size, close: () => fs.closeSync(file) };
      return Object.assign(handle, {
        writeBytes: (bytes) => fs.writeSync(file, bytes, 0, bytes.length, handle.offset),
      });
    }
  }
  return { root, modules: { 'expo-file-system': { File }, 'expo-file-system/legacy': legacy } };
}

describe('react-native-fs', () => {
  const shim = async (response) => (await load('react-native-fs.ts', fileSystem(response).modules)).default;

  test('finds saved files by their plain paths, whatever is in their names', async () => {
    const RNFS = await shim();
    const path = `${RNFS.DocumentDirectoryPath}/50% #1?.txt`;
    await RNFS.writeFile(path, 'é');
    expect(fs.readFileSync(path, 'utf8')).toBe('é');
    expect(await RNFS.readFile(pathToFileURL(path).href)).toBe('é');
    const entries = await RNFS.readDir(RNFS.DocumentDirectoryPath);
    expect(entries.map((each) => [each.path, each.size, each.isFile()])[0]).toEqual([path, 2, true]);
    expect(entries[0].mtime.getTime()).toBeCloseTo(fs.statSync(path).mtimeMs, -1);
  });

  test('reads and appends in each encoding', async () => {
    const RNFS = await shim();
    const path = `${RNFS.CachesDirectoryPath}/log`;
    await RNFS.appendFile(path, 'é');
    await RNFS.appendFile(path, '/w==', 'base64');
    await RNFS.appendFile(path, 'z', 'ascii');
    expect(await RNFS.readFile(path, { encoding: 'ascii' })).toBe('\xc3\xa9\xffz');
    await expect(RNFS.readFile(path, 'utf16')).rejects.toThrow('Invalid encoding type');
  });

  test('rejects with ENOENT, and refuses a protection that it cannot give', async () => {
    const RNFS = await shim();
    await expect(RNFS.unlink(`${RNFS.CachesDirectoryPath}/none`)).rejects.toMatchObject({ code: 'ENOENT' });
    await expect(RNFS.mkdir(RNFS.CachesDirectoryPath, { NSURLIsExcludedFromBackupKey: true })).rejects.toThrow(
      /Backup/,
    );
  });

  test.each([
    [200, 3, 'new'],
    [404, 0, 'old'],
  ])('a download that answers %d writes %d bytes', async (status, bytesWritten, kept) => {
    const [RNFS, progress] = [await shim({ status, body: 'new' }), vi.fn()];
    const toFile = `${RNFS.DocumentDirectoryPath}/kept.txt`;
    const { jobId, promise } = RNFS.downloadFile({ fromUrl: 'https://example.com', toFile, progress });
    expect(await promise).toEqual({ jobId, statusCode: status, bytesWritten });
    expect(progress).toHaveBeenCalledWith({ jobId, contentLength: 3, bytesWritten: 3 });
    expect([await RNFS.readdir(RNFS.DocumentDirectoryPath), await RNFS.readFile(toFile)]).toEqual([['kept.txt'], kept]);
  });

  test('a stopped download rejects', async () => {
    const RNFS = await shim();
    const { jobId, promise } = RNFS.downloadFile({ fromUrl: '', toFile: `${RNFS.CachesDirectoryPath}/a` });
    RNFS.stopDownload(jobId);
    await expect(promise).rejects.toThrow('Download has been aborted');
  });
});

describe('react-native-document-picker', () => {
  const shim = async (getDocumentAsync, { modules } = fileSystem()) =>
    (await load('react-native-document-picker.ts', { ...modules, 'expo-document-picker': { getDocumentAsync } }))
      .default;

  test('rejects on a cancel and on a second picker, with the old codes', async () => {
    const picker = await shim(async () => ({ canceled: true }));
    const [first, second] = await Promise.allSettled([picker.pick(), picker.pick()]);
    expect([picker.isCancel(first.reason), picker.isInProgress(second.reason)]).toEqual([true, true]);
  });

  test("turns Apple's types into MIME types, and copies to the document folder", async () => {
    const files = fileSystem();
    const uri = pathToFileURL(join(files.root, 'My Documents/kept.txt')).href;
    const native = vi.fn(async () => ({ assets: [{ uri, name: 'a b.txt', mimeType: 'text/plain' }] }));
    const picker = await shim(native, files);
    const file = await picker.pickSingle({ type: ['com.adobe.pdf', picker.types.images], copyTo: 'documentDirectory' });
    expect(native.mock.calls[0][0]).toMatchObject({ type: ['application/pdf', 'image/*'], multiple: false });
    expect(file).toMatchObject({ uri, type: 'text/plain', size: null });
    expect(fs.readFileSync(fileURLToPath(file.fileCopyUri), 'utf8')).toBe('old');
    await expect(picker.pick({ type: 'com.acme.thing' })).rejects.toThrow(/com.acme.thing/);
  });
});

describe('react-native-image-picker', () => {
  const resize = vi.fn(() => ({
    renderAsync: async () => ({ saveAsync: async () => ({ uri: 'file:///small.jpg' }) }),
  }));
  const shim = (given) =>
    load('react-native-image-picker.ts', {
      'expo-image-picker': fake({ UIImagePickerControllerQualityType: names, CameraType: names, ...given }),
      'expo-image-manipulator': { SaveFormat: names, ImageManipulator: { manipulate: () => ({ resize }) } },
      'expo-file-system': {
        File: class {
          size = 9;
        },
      },
    });

  test('shrinks photos to fit, gives durations in seconds, and answers both ways', async () => {
    const assets = [
      { type: 'image', uri: 'file:///a.heic', width: 4000, height: 3000, mimeType: 'image/heic' },
      { type: 'video', uri: 'file:///b.mov', width: 4000, height: 3000, duration: 2500 },
    ];
    const [launchImageLibraryAsync, callback] = [vi.fn(async () => ({ assets })), vi.fn()];
    const options = { mediaType: 'mixed', selectionLimit: 0, maxWidth: 1000, maxHeight: 600 };
    const response = await (await shim({ launchImageLibraryAsync })).launchImageLibrary(options, callback);
    expect(launchImageLibraryAsync.mock.calls[0][0]).toMatchObject({ allowsMultipleSelection: true });
    expect(response.assets).toMatchObject([
      { uri: 'file:///small.jpg', width: 800, height: 600, type: 'image/jpeg', fileName: 'a.jpg', fileSize: 9 },
      { uri: 'file:///b.mov', width: 4000, duration: 2.5 },
    ]);
    expect(callback).toHaveBeenCalledWith(response);
  });

  test.each([
    [false, null, { errorCode: 'permission' }],
    [true, async () => ({ canceled: true }), { didCancel: true }],
    [true, () => Promise.reject({ code: 'ERR_CAMERA_UNAVAILABLE_ON_SIMULATOR' }), { errorCode: 'camera_unavailable' }],
  ])('the camera never rejects (%#)', async (granted, launchCameraAsync, response) => {
    const picker = await shim({ requestCameraPermissionsAsync: async () => ({ granted }), launchCameraAsync });
    expect(await picker.launchCamera({})).toEqual(response);
  });
});
