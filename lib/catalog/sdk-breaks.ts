// What a major release dropped, among the packages whose version an SDK decides.

export interface SdkBreak {
  package: string;
  major: number;
  /** Exports, and subpaths of the same name. */
  dropped: string[];
  /** The last release before it, where that still supports the React Native of these SDKs. */
  holdAt?: string;
  /** Releases of other packages that use what it dropped. */
  dependents?: Record<string, string>;
}

export const SDK_BREAKS: SdkBreak[] = [
  {
    package: 'react-native-gesture-handler',
    major: 3,
    dropped: ['DrawerLayout', 'DrawerLayoutAndroid', 'PureNativeButton', 'Swipeable', 'gestureHandlerRootHOC'],
    holdAt: '~2.33.0',
  },
  {
    package: 'react-native-reanimated',
    major: 4,
    dropped: ['combineTransition', 'useAnimatedGestureHandler', 'useWorkletCallback'],
    dependents: { '@gorhom/bottom-sheet': '<5' },
  },
];
