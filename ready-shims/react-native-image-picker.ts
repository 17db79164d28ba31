import { File } from 'expo-file-system';
import { ImageManipulator, SaveFormat } from 'expo-image-manipulator';
import * as Picker from 'expo-image-picker';

interface Options {
  mediaType?: 'photo' | 'video' | 'mixed';
  maxWidth?: number;
  maxHeight?: number;
  quality?: number;
  videoQuality?: 'low' | 'medium' | 'high';
  includeBase64?: boolean;
  includeExtra?: boolean;
  selectionLimit?: number;
  durationLimit?: number;
  cameraType?: 'back' | 'front';
  saveToPhotos?: boolean;
}

export interface Asset {
  uri?: string;
  width?: number;
  height?: number;
  type?: string;
  fileName?: string;
  fileSize?: number;
  base64?: string;
  duration?: number;
  id?: string;
}

export interface ImagePickerResponse {
  didCancel?: boolean;
  errorCode?: 'camera_unavailable' | 'permission' | 'others';
  errorMessage?: string;
  assets?: Asset[];
}

type Callback = (response: ImagePickerResponse) => unknown;

const MEDIA: Record<string, Picker.MediaType[]> = { photo: ['images'], video: ['videos'], mixed: ['images', 'videos'] };
const { Low, Medium, High } = Picker.UIImagePickerControllerQualityType;

function pickerOptions(options: Options): Picker.ImagePickerOptions {
  const { mediaType = 'photo', quality = 1, videoQuality = 'high', selectionLimit = 1 } = options;
  return {
    mediaTypes: MEDIA[mediaType],
    quality,
    videoQuality: { low: Low, medium: Medium, high: High }[videoQuality],
    base64: options.includeBase64 ?? false,
    allowsMultipleSelection: selectionLimit !== 1,
    selectionLimit,
    videoMaxDuration: options.durationLimit ?? 0,
    cameraType: options.cameraType === 'front' ? Picker.CameraType.front : Picker.CameraType.back,
  };
}

/** Expo's picker has no maxWidth or maxHeight. */
async function shrink(asset: Asset, { width, height, uri }: Picker.ImagePickerAsset, options: Options): Promise<Asset> {
  const scale = Math.min((options.maxWidth || width) / width, (options.maxHeight || height) / height);
  if (!(scale < 1)) return asset;
  const size = { width: Math.round(width * scale), height: Math.round(height * scale) };
  const image = await ImageManipulator.manipulate(uri).resize(size).renderAsync();
  const isPng = asset.type === 'image/png';
  const format = isPng ? SaveFormat.PNG : SaveFormat.JPEG;
  const saved = await image.saveAsync({ format, compress: options.quality ?? 1, base64: !!options.includeBase64 });
  return {
    ...asset,
    ...size,
    uri: saved.uri,
    base64: saved.base64,
    type: isPng ? 'image/png' : 'image/jpeg',
    fileName: asset.fileName?.replace(/\.\w+$/, isPng ? '.png' : '.jpg'),
    fileSize: new File(saved.uri).size,
  };
}

async function assetOf(picked: Picker.ImagePickerAsset, options: Options): Promise<Asset> {
  const asset = {
    uri: picked.uri,
    width: picked.width,
    height: picked.height,
    type: picked.mimeType,
    fileName: picked.fileName ?? picked.uri.split('/').pop(),
    fileSize: picked.fileSize,
    base64: picked.base64 ?? undefined,
    id: options.includeExtra ? (picked.assetId ?? undefined) : undefined,
  };
  // Expo counts in milliseconds, and the old package in seconds.
  if (picked.type === 'video') return { ...asset, duration: (picked.duration ?? 0) / 1000 };
  return shrink(asset, picked, options);
}

async function responseOf(result: Picker.ImagePickerResult, options: Options): Promise<ImagePickerResponse> {
  if (result.canceled) return { didCancel: true };
  return { assets: await Promise.all(result.assets.map((each) => assetOf(each, options))) };
}

/** The old package never rejects: a failure is a response too. */
async function respond(launch: () => Promise<ImagePickerResponse>, callback?: Callback): Promise<ImagePickerResponse> {
  const response = await launch().catch(({ code, message }: Error & { code?: string }): ImagePickerResponse => {
    const hasNoCamera = /CAMERA_UNAVAILABLE|MISSING_ACTIVITY/.test(code ?? '');
    return { errorCode: hasNoCamera ? 'camera_unavailable' : 'others', errorMessage: message };
  });
  callback?.(response);
  return response;
}

export function launchImageLibrary(options: Options, callback?: Callback): Promise<ImagePickerResponse> {
  return respond(
    async () => responseOf(await Picker.launchImageLibraryAsync(pickerOptions(options)), options),
    callback,
  );
}

export function launchCamera(options: Options, callback?: Callback): Promise<ImagePickerResponse> {
  return respond(async () => {
    if (options.saveToPhotos) throw new Error('saveToPhotos needs expo-media-library: save the result with it.');
    const { granted } = await Picker.requestCameraPermissionsAsync();
    if (!granted) return { errorCode: 'permission' };
    return responseOf(await Picker.launchCameraAsync(pickerOptions(options)), options);
  }, callback);
}
