import * as Screen from 'expo-screen-orientation';
import { useEffect, useRef } from 'react';
import { Dimensions } from 'react-native';

export enum OrientationType {
  PORTRAIT = 'PORTRAIT',
  'PORTRAIT-UPSIDEDOWN' = 'PORTRAIT-UPSIDEDOWN',
  'LANDSCAPE-LEFT' = 'LANDSCAPE-LEFT',
  'LANDSCAPE-RIGHT' = 'LANDSCAPE-RIGHT',
  'FACE-UP' = 'FACE-UP',
  'FACE-DOWN' = 'FACE-DOWN',
  UNKNOWN = 'UNKNOWN',
}

type Listener = (orientation: OrientationType) => void;

// The old package names the side that the device is turned to, and Expo the interface's: left and right swap.
const NAMES = {
  [Screen.Orientation.UNKNOWN]: OrientationType.UNKNOWN,
  [Screen.Orientation.PORTRAIT_UP]: OrientationType.PORTRAIT,
  [Screen.Orientation.PORTRAIT_DOWN]: OrientationType['PORTRAIT-UPSIDEDOWN'],
  [Screen.Orientation.LANDSCAPE_LEFT]: OrientationType['LANDSCAPE-RIGHT'],
  [Screen.Orientation.LANDSCAPE_RIGHT]: OrientationType['LANDSCAPE-LEFT'],
};
const Lock = Screen.OrientationLock;

const { width, height } = Dimensions.get('screen');
const initial = width > height ? OrientationType['LANDSCAPE-LEFT'] : OrientationType.PORTRAIT;
const subscriptions = new Map<Listener, { remove(): void }>();
const lockListeners = new Set<Listener>();
let locked = false;

function lock(to: Screen.OrientationLock, name: OrientationType): void {
  locked = to !== Lock.DEFAULT;
  void Screen.lockAsync(to).then(() => lockListeners.forEach((listener) => listener(name)));
}

function addOrientationListener(listener: Listener): void {
  removeOrientationListener(listener);
  const subscription = Screen.addOrientationChangeListener((event) =>
    listener(NAMES[event.orientationInfo.orientation]),
  );
  subscriptions.set(listener, subscription);
}

function removeOrientationListener(listener: Listener): void {
  subscriptions.get(listener)?.remove();
  subscriptions.delete(listener);
}

export function useOrientationChange(listener: Listener): void {
  const latest = useRef(listener);
  useEffect(() => {
    latest.current = listener;
  });
  useEffect(() => {
    const forward: Listener = (orientation) => latest.current(orientation);
    addOrientationListener(forward);
    return () => removeOrientationListener(forward);
  }, []);
}

export default {
  addOrientationListener,
  removeOrientationListener,
  addLockListener: (listener: Listener): void => void lockListeners.add(listener),
  removeLockListener: (listener: Listener): void => void lockListeners.delete(listener),
  lockToPortrait: (): void => lock(Lock.PORTRAIT_UP, OrientationType.PORTRAIT),
  lockToPortraitUpsideDown: (): void => lock(Lock.PORTRAIT_DOWN, OrientationType['PORTRAIT-UPSIDEDOWN']),
  lockToLandscape: (): void => lock(Lock.LANDSCAPE, OrientationType['LANDSCAPE-LEFT']),
  lockToLandscapeLeft: (): void => lock(Lock.LANDSCAPE_RIGHT, OrientationType['LANDSCAPE-LEFT']),
  lockToLandscapeRight: (): void => lock(Lock.LANDSCAPE_LEFT, OrientationType['LANDSCAPE-RIGHT']),
  lockToAllOrientationsButUpsideDown: (): void => lock(Lock.DEFAULT, OrientationType.UNKNOWN),
  unlockAllOrientations: (): void => lock(Lock.DEFAULT, OrientationType.UNKNOWN),
  isLocked: (): boolean => locked,
  getInitialOrientation: (): OrientationType => initial,
  getOrientation(callback: Listener): void {
    void Screen.getOrientationAsync().then((orientation) => callback(NAMES[orientation]));
  },
  removeAllListeners(): void {
    for (const listener of [...subscriptions.keys()]) removeOrientationListener(listener);
    lockListeners.clear();
  },
};
