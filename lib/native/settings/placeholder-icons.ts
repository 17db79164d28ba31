import type { ProjectFiles } from './project-files';

/** Blob ids: the launcher icon of React Native's and Expo's templates in five sizes, and prebuild's blank iOS icon. */
const PLACEHOLDERS = new Set([
  'a2f5908281d070150700378b64a84c7db1f97aa1',
  'ff10afd6e182edb2b1a63c8f984e9070d9f950ba',
  'dcd3cd8083358269d6ed7894726283bb9bcbbfea',
  '8ca12fe024be86e868d14e91120a6902f8e88ac6',
  'b824ebdd48db917eea2e67a82260a100371f8a24',
  'ac881f6063fdf449befe03c655b937ae58472728',
]);

/** True if the app has no image or only a template's, so there is none to lose. */
export function isPlaceholderIcon(files: ProjectFiles, images: string[]): boolean {
  return images.every((image) => PLACEHOLDERS.has(files.contentId(image) ?? ''));
}
