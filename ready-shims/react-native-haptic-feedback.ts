import * as Haptics from 'expo-haptics';
import { Platform } from 'react-native';

const { AndroidHaptics: Android, ImpactFeedbackStyle: Impact, NotificationFeedbackType: Outcome } = Haptics;

/** The old package played Android's own effects as a selection on iOS. */
const android = (effect: Haptics.AndroidHaptics) => (): Promise<void> =>
  Platform.OS === 'android' ? Haptics.performAndroidHapticsAsync(effect) : Haptics.selectionAsync();

const EFFECTS = {
  selection: () => Haptics.selectionAsync(),
  impactLight: () => Haptics.impactAsync(Impact.Light),
  impactMedium: () => Haptics.impactAsync(Impact.Medium),
  impactHeavy: () => Haptics.impactAsync(Impact.Heavy),
  rigid: () => Haptics.impactAsync(Impact.Rigid),
  soft: () => Haptics.impactAsync(Impact.Soft),
  notificationSuccess: () => Haptics.notificationAsync(Outcome.Success),
  notificationWarning: () => Haptics.notificationAsync(Outcome.Warning),
  notificationError: () => Haptics.notificationAsync(Outcome.Error),
  effectTick: () => Haptics.impactAsync(Impact.Light),
  effectClick: () => Haptics.impactAsync(Impact.Medium),
  effectHeavyClick: () => Haptics.impactAsync(Impact.Heavy),
  effectDoubleClick: () => Haptics.notificationAsync(Outcome.Success),
  clockTick: android(Android.Clock_Tick),
  contextClick: android(Android.Context_Click),
  keyboardPress: android(Android.Keyboard_Press),
  keyboardRelease: android(Android.Keyboard_Release),
  keyboardTap: android(Android.Keyboard_Tap),
  longPress: android(Android.Long_Press),
  textHandleMove: android(Android.Text_Handle_Move),
  virtualKey: android(Android.Virtual_Key),
  virtualKeyRelease: android(Android.Virtual_Key_Release),
  confirm: android(Android.Confirm),
  reject: android(Android.Reject),
  gestureStart: android(Android.Gesture_Start),
  gestureEnd: android(Android.Gesture_End),
  gestureThresholdActivate: android(Android.Gesture_Start),
  gestureThresholdDeactivate: android(Android.Gesture_End),
  segmentTick: android(Android.Segment_Tick),
  segmentFrequentTick: android(Android.Segment_Frequent_Tick),
  toggleOn: android(Android.Toggle_On),
  toggleOff: android(Android.Toggle_Off),
  dragStart: android(Android.Drag_Start),
  noHaptics: () => Promise.resolve(),
};

type Effect = keyof typeof EFFECTS;

export const HapticFeedbackTypes = Object.fromEntries(Object.keys(EFFECTS).map((name) => [name, name])) as {
  [Name in Effect]: Name;
};

export function trigger(type: Effect = 'selection', _options?: object): void {
  const play = EFFECTS[type] ?? EFFECTS.selection;
  // The old call never failed, even on a device that has no such effect.
  play().catch((error) => console.warn(`The haptic effect ${type} failed.`, error));
}

export default {
  trigger,
};
