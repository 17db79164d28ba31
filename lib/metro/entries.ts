// Where a bundle starts.
import { readManifest } from '@/lib/repo/manifest';
import { childOf, inNodeModules, joinPath } from '@/lib/repo/paths';
import type { Platform } from '@/lib/status/status';
import { expoOptionsOf } from './config/expo-options';
import type { Project } from './project';
import { contextOf } from './resolver/context';
import { resolveImport } from './resolver/resolve';
import { resolvePath } from './resolver/resolve-path';

const APP_ENTRY = /(?:^|node_modules\/)expo\/AppEntry(?:\.js)?$/;
const ROUTER_ENTRY = /(?:^|node_modules\/)expo-router\/(?:entry(?:-classic)?|_ctx|build\/qualified-entry)(?:\.js)?$/;
const ROUTE = /\.[jt]sx?$/;
const SERVER_ONLY = /(?:\+api|\/\+html|\/\+middleware|\.d)\.[jt]sx?$/;

export function entriesOf(project: Project, platform: Platform): string[] {
  return project.memo(`entries:${platform}`, (current) => {
    const { view, root, cli } = current;
    const { main } = readManifest(view, root)?.json ?? {};
    const declared = typeof main === 'string' && main !== '' ? main : null;
    const local = (path: string | null) => (path === null ? [] : fileAt(current, joinPath(root, path), platform));
    const fromMain = () => {
      if (declared === null) return [];
      const own = local(declared);
      if (own.length > 0) return own;
      const loaded = filesLoadedBy(current, declared, platform);
      return loaded.length > 0
        ? loaded
        : sourceFile(resolveImport(contextOf(current, platform), childOf(root, 'index.js'), declared));
    };
    // The native builds of a React Native CLI app pay no heed to `main`.
    const candidates =
      cli === 'expo'
        ? [fromMain, () => (declared === null ? local('index') : []), () => (declared === null ? local('App') : [])]
        : [() => local(gradleEntry(current, platform)), () => local('index'), fromMain, () => local(nxEntry(current))];
    for (const candidate of candidates) {
      const files = candidate();
      if (files.length > 0) return files;
    }
    return [];
  });
}

/** The files of the repository that importing one of Expo's entry modules pulls in. */
export function filesLoadedBy(project: Project, specifier: string, platform: Platform): string[] {
  if (!specifier.includes('expo')) return [];
  if (APP_ENTRY.test(specifier)) return fileAt(project, childOf(project.root, 'App'), platform);
  return ROUTER_ENTRY.test(specifier) ? project.memo('routes', routesOf) : [];
}

/** Expo Router's `require.context` takes every platform's routes into each bundle. */
function routesOf({ view, root, files }: Project): string[] {
  const { routerRoot } = expoOptionsOf(view, root);
  const folders = (routerRoot ? [routerRoot] : ['src/app', 'app']).map((folder) => joinPath(root, folder));
  const under = (path: string): string[] => {
    if (view.kind(path) !== 'directory')
      return ROUTE.test(path) && !SERVER_ONLY.test(path) ? sourceFile(files.file(path)) : [];
    const isPlainFolder = view.realPath(path) === path && !path.endsWith('/node_modules');
    return isPlainFolder ? view.list(path).flatMap((name) => under(childOf(path, name))) : [];
  };
  const folder = folders.find((each) => view.kind(each) === 'directory');
  return folder ? under(view.realPath(folder)!) : [];
}

function gradleEntry({ view, root }: Project, platform: Platform): string | null {
  if (platform !== 'android') return null;
  const read = (text: string) => /^[ \t]*entryFile *= *file\(["']([^"'$\n]+)["']\)/m.exec(text)?.[1] ?? '';
  const path = view.derive('gradle-entry', childOf(root, 'android/app/build.gradle'), read);
  return path ? joinPath('android/app', path) : null;
}

function nxEntry({ view, root }: Project): string | null {
  const project = view.text(childOf(root, 'project.json'));
  if (project === null) return null;
  const named = /"entryFile": *"([^"]+)"/.exec(project)?.[1] ?? 'src/main';
  // Older releases name it from the workspace's root.
  return named.startsWith(`${root}/`) ? named.slice(root.length + 1) : named;
}

function fileAt(project: Project, path: string, platform: Platform): string[] {
  return path === project.root ? [] : sourceFile(resolvePath(contextOf(project, platform), path));
}

function sourceFile(outcome: ReturnType<typeof resolvePath>): string[] {
  return outcome?.type === 'file' && !inNodeModules(outcome.path) && !outcome.path.endsWith('.json')
    ? [outcome.path]
    : [];
}
