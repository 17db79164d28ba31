import { expoConfig } from '@/lib/native/expo-config';
import type { RepoView } from '@/lib/repo/view';
import { featuresFor } from './toolchain';

export interface ExpoOptions {
  tsconfigPaths: boolean;
  /** React and React Native resolve from the app, whoever imports them. */
  singleCopies: boolean;
  routerRoot: string | null;
}

/** What the Expo config says about bundling. */
export function expoOptionsOf(view: RepoView, appRoot: string): ExpoOptions {
  const compute = (): ExpoOptions => {
    const config = expoConfig(view, appRoot);
    const { tsconfigPaths: sdk50, linksTransitively: sdk54 } = featuresFor(view, appRoot, 'expo');
    return {
      tsconfigPaths: Boolean(config?.experiments.tsconfigPaths ?? sdk50),
      singleCopies: sdk54 && config?.experiments.autolinkingModuleResolution === true,
      routerRoot: config?.routerRoot ?? null,
    };
  };
  return view.memo(`expo-options:${appRoot}`, compute, { byValue: true });
}
