// The app icon. Prebuild scales one image to every size, so it gets the largest. It cannot read WebP.
import { extensionOf, nameOf, parentOf, relativeTo } from '@/lib/repo/paths';
import { isComposedIcon } from '../destination';
import { dictionaryOf, listOf, type Value } from '../setting';
import type { Carried, Changes } from './changes';

export function carryIcon(changes: Changes, { setting, files }: Carried): void {
  if (isComposedIcon(setting)) return carryComposedIcon(changes, { setting, files });
  const copyLargest = (candidates: Value | undefined, name: string): string | null => {
    const images = listOf(candidates)
      .map(String)
      .filter((file) => /\.(?:png|jpe?g)$/i.test(file));
    const sized = images.map((file) => ({ file, size: sizeOf(files.bytes(file)) }));
    const [largest] = sized.sort((a, b) => b.size - a.size);
    return largest ? changes.copy(files, largest.file, `assets/${name}${extensionOf(largest.file)}`) : null;
  };
  const set = (key: string, value: string | null): void => (value === null ? undefined : changes.set(key, value));
  // A dark or tinted icon is only the variant of another.
  const plain = setting.files?.filter((file) => !/(?:dark|tinted)[^/]*$/i.test(file));
  set(`${setting.platform}.icon`, copyLargest(plain?.length ? plain : setting.files, `${setting.platform}-icon`));

  const { foreground, background, monochrome } = dictionaryOf(setting.written);
  const foregroundImage = copyLargest(foreground, 'android-icon-foreground');
  if (foregroundImage === null) return;
  set('android.adaptiveIcon.foregroundImage', foregroundImage);
  set('android.adaptiveIcon.monochromeImage', copyLargest(monochrome, 'android-icon-monochrome'));
  if (typeof background === 'string')
    set('android.adaptiveIcon.backgroundColor', background.replace(/^#ff(?=\w{6}$)/, '#'));
  else set('android.adaptiveIcon.backgroundImage', copyLargest(background, 'android-icon-background'));
}

/** Icon Composer's icon is a folder of layers, which only works whole. */
function carryComposedIcon(changes: Changes, { setting, files }: Carried): void {
  const folder = parentOf(setting.file);
  const copy = (file: string): string =>
    changes.copy(files, file, `assets/${nameOf(folder)}/${relativeTo(folder, file)}`);
  const isWhole = (setting.files ?? []).every((file) => nameOf(copy(file)) === nameOf(file));
  if (isWhole) changes.set('ios.icon', copy(setting.file).replace(/\/icon\.json$/, ''));
}

/** A PNG's width. A JPEG goes by its length, which orders the sizes of one picture too. */
function sizeOf(bytes: Uint8Array | null): number {
  const buffer = Buffer.from(bytes ?? []);
  return buffer.length > 24 && buffer.toString('latin1', 12, 16) === 'IHDR'
    ? buffer.readUInt32BE(16) * 1e6
    : buffer.length;
}
