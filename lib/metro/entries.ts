// Where a bundle starts.
import { expoConfig } from '@/lib/expo-config/expo-config';
import { readManifest } from '@/lib/repo/manifest';
import { childOf, joinPath } from '@/lib/repo/paths';
import type { Platform } from '@/lib/status/status';
import type { Project } from './project';
import { contextOf } from './resolver/context';
import { resolve, UNCACHED } from './resolver/resolve';
import { resolvePath } from './resolver/resolve-path';
import type { Resolution } from './types';

const APP_ENTRY = /(?:^|node_modules\/)expo\/AppEntry(?:\.js)?$/;
const ROUTER_ENTRY = /(?:^|node_modules\/)expo-router\/(?:entry(?:-classic)?|_ctx|build\/qualified-entry)(?:\.js)?$/;
const ROUTE = /\.[jt]sx?$/;
const SERVER_ONLY = /(?:\+api|\/\+html|\/\+middleware|\.d)\.[jt]sx?$/;

export function entriesOf(project: Project, platform: Platform): string[] {
  return project.memo(`entries:${platform}`, (current) => {
    const { main } = readManifest(current.view, current.root)?.json ?? {};
    const declared = typeof main === 'string' && main !== '' ? main : null;
    const local = (path: string | null) => (path === null ? null : fileAt(current, path, platform));
    const fromMain = () => (declared === null ? null : (local(declared) ?? mainModule(current, declared, platform)));
    if (current.cli === 'expo') return (declared === null ? (local('index') ?? local('App')) : fromMain()) ?? [];
    // The native builds of a React Native CLI app pay no heed to `main`.
    return local(gradleEntry(current, platform)) ?? local('index') ?? fromMain() ?? local(nxEntry(current)) ?? [];
  });
}

/** For a `main` that names a package or an alias. */
function mainModule(project: Project, main: string, platform: Platform): string[] | null {
  const loaded = filesLoadedBy(project, main, platform);
  if (loaded.length > 0) return loaded;
  return sourceFile(resolve(contextOf(project, platform, UNCACHED), childOf(project.root, 'index.js'), main));
}

/** The files of the repository that importing one of Expo's entry modules pulls in. */
export function filesLoadedBy(project: Project, specifier: string, platform: Platform): string[] {
  if (APP_ENTRY.test(specifier)) return fileAt(project, 'App', platform) ?? [];
  return ROUTER_ENTRY.test(specifier) ? project.memo('routes', routesOf) : [];
}

/** Expo Router's `require.context` takes every platform's routes into each bundle. */
function routesOf({ view, root, files }: Project): string[] {
  const routerRoot = expoConfig(view, root)?.routerRoot;
  const folders = (routerRoot ? [routerRoot] : ['src/app', 'app']).map((folder) => joinPath(root, folder));
  const under = (path: string): string[] => {
    if (view.kind(path) !== 'directory') {
      const isRoute = ROUTE.test(path) && !SERVER_ONLY.test(path);
      return (isRoute ? sourceFile(files.file(path)) : null) ?? [];
    }
    const isPlainFolder = view.realPath(path) === path && !path.endsWith('/node_modules');
    return isPlainFolder ? view.list(path).flatMap((name) => under(childOf(path, name))) : [];
  };
  const folder = folders.find((each) => view.kind(each) === 'directory');
  return folder ? under(view.realPath(folder) ?? folder) : [];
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

/** @param path From the app's folder. */
function fileAt(project: Project, path: string, platform: Platform): string[] | null {
  const file = joinPath(project.root, path);
  return file === project.root ? null : sourceFile(resolvePath(contextOf(project, platform, UNCACHED), file));
}

function sourceFile(resolution: Resolution | null): string[] | null {
  return resolution?.kind === 'file' && !resolution.path.endsWith('.json') ? [resolution.path] : null;
}
