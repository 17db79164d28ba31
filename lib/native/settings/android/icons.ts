// An Android app's launcher icon, and the notification icons that only its code names.
import { nameOf } from '@/lib/repo/paths';
import { parseXml, type XmlElement } from '../formats/xml';
import { isPlaceholderIcon } from '../placeholder-icons';
import type { ProjectReader } from '../project-files';
import type { Setting } from '../setting';
import type { Manifest } from './manifest';
import type { Resource, Resources } from './resources';

const NOTIFICATION_ICON = /^(?:ic_stat_\w+|(?:ic_\w*)?notif\w*|(?:ic_)?small_?icon)$/;

export function iconSettings(reader: ProjectReader, { application, resources }: Manifest): Setting[] {
  const name = application?.attributes['android:icon'] ?? '';
  const icon = resources.find(name);
  if (!application || !icon || isPlaceholderIcon(reader.files, icon.files)) return [];

  // The template has a round icon in WebP. It would show if none were set, and a PNG beside it would be a duplicate.
  const roundName = application.attributes['android:roundIcon'] ?? '';
  const hasRound = resources.find(roundName)?.files.every((file) => /\.(?:webp|xml)$/.test(file));
  const attributes = { 'android:icon': name, 'android:roundIcon': hasRound ? roundName : name };
  const element = { ...application, attributes, children: [] };
  const layers = icon.files
    .filter((file) => file.endsWith('.xml'))
    .flatMap((file) => reader.parse(file, parseXml)?.children ?? []);
  const written = Object.fromEntries(
    layers.map((layer) => {
      const reference = layer.attributes['android:drawable'] ?? '';
      const isColor = reference.startsWith('@color/');
      return [layer.name, isColor ? resources.resolve(reference) : (resources.find(reference)?.files ?? [])];
    }),
  );
  const { file, line, files } = icon;
  const parts = resourcesOf(resources, element);
  return [
    {
      platform: 'android',
      kind: 'icon',
      key: 'android:icon',
      file,
      line,
      value: true,
      files,
      written,
      elements: [element],
      resources: parts,
    },
  ];
}

/** JavaScript gives these to a notification by name, so nothing in the project leads to them. */
export function notificationIcons(reader: ProjectReader, folder: string, resources: Resources): Setting[] {
  const references = reader.files.list(folder).flatMap((subfolder) => {
    const type = /^(drawable|mipmap)\b/.exec(subfolder)?.[1];
    const names = type ? reader.under(`${folder}/${subfolder}`).map((file) => nameOf(file).replace(/\..*/, '')) : [];
    return names.filter((name) => NOTIFICATION_ICON.test(name)).map((name) => `@${type}/${name}`);
  });
  return [...new Set(references)].flatMap((reference) => {
    const parts = resourcesOf(resources, { name: 'icon', attributes: { reference }, children: [], text: '', line: 1 });
    return parts[0] ? [{ ...parts[0], label: `Notification icon ${reference}`, resources: parts }] : [];
  });
}

function resourcesOf(resources: Resources, element: XmlElement): Setting[] {
  return [...resources.namedBy([element])].map(([key, resource]) => resourceSetting(resources, key, resource));
}

export function resourceSetting(resources: Resources, key: string, resource: Resource): Setting {
  const { file, line, element, files } = resource;
  const value = resources.contentOf(resource);
  return { platform: 'android', kind: 'resource', key, file, line, value, elements: element && [element], files };
}
