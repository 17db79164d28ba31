import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { events, fake, load, names, settled } from './native';

test('device-info keeps what was synchronous synchronous, and its words for Android', async () => {
  const modules = {
    'expo-device': fake({
      DeviceType: names,
      deviceType: 'PHONE',
      isDevice: true,
      osName: 'google/raven',
      modelName: null,
    }),
    'expo-application': fake({ nativeApplicationVersion: '1.2', nativeBuildVersion: '34' }),
  };
  const { default: info } = await load('react-native-device-info.ts', modules, 'android');
  const answers = [info.getReadableVersion(), info.getDeviceType(), info.getSystemName(), info.getModel()];
  expect(answers).toEqual(['1.2.34', 'Handset', 'Android', 'unknown']);
  await expect(info.isEmulator()).resolves.toBe(false);
});

test.each([
  ['impactHeavy', 'ios', 'impactAsync', ['Heavy']],
  ['notificationError', 'ios', 'notificationAsync', ['Error']],
  ['longPress', 'android', 'performAndroidHapticsAsync', ['Long_Press']],
  ['longPress', 'ios', 'selectionAsync', []],
  [undefined, 'ios', 'selectionAsync', []],
])('the haptic effect %s on %s is %s', async (type, os, call, args) => {
  const native = fake({ AndroidHaptics: names, ImpactFeedbackStyle: names, NotificationFeedbackType: names });
  const { trigger } = await load('react-native-haptic-feedback.ts', { 'expo-haptics': native }, os);
  expect(trigger(type)).toBeUndefined();
  expect(native[call].mock.calls).toEqual([args]);
});

test('localize completes tags with the country, and prefers the first language that matches', async () => {
  const locales = [
    { languageTag: 'ar', languageCode: 'ar', regionCode: 'GB', textDirection: 'rtl', measurementSystem: 'uk' },
    { languageTag: 'zh-Hant-TW', languageCode: 'zh', regionCode: 'GB', textDirection: 'ltr' },
  ];
  const localize = await load('react-native-localize.ts', { 'expo-localization': { getLocales: () => locales } });
  expect(localize.getLocales()).toEqual([
    { languageCode: 'ar', countryCode: 'GB', languageTag: 'ar-GB', isRTL: true },
    { languageCode: 'zh', scriptCode: 'Hant', countryCode: 'TW', languageTag: 'zh-Hant-TW', isRTL: false },
  ]);
  expect(localize.findBestLanguageTag(['zh', 'zh-hant'])).toEqual({ languageTag: 'zh-hant', isRTL: false });
  expect(localize.findBestLanguageTag(['zh', 'ar'])).toEqual({ languageTag: 'ar', isRTL: true });
  expect([localize.findBestLanguageTag(['fr']), localize.usesMetricSystem()]).toEqual([undefined, true]);
});

test('the clipboard writes without a promise, and its listeners can all be removed', async () => {
  const [native, listener] = [fake({ addClipboardListener: events() }), vi.fn()];
  const { default: clipboard } = await load('react-native-clipboard-clipboard.ts', { 'expo-clipboard': native });
  expect(clipboard.setString('a')).toBeUndefined();
  expect(native.setStringAsync).toHaveBeenCalledWith('a');
  clipboard.addListener(listener);
  native.addClipboardListener.emit({ contentTypes: [] });
  clipboard.removeAllListeners();
  native.addClipboardListener.emit({ contentTypes: [] });
  expect(listener.mock.calls).toEqual([[]]);
});

describe('geolocation', () => {
  const position = { coords: { latitude: 1, accuracy: 5 }, timestamp: 2 };
  const shim = async (given) => {
    const native = fake({
      Accuracy: names,
      requestForegroundPermissionsAsync: async () => ({ granted: true }),
      ...given,
    });
    return (await load('react-native-community-geolocation.ts', { 'expo-location': native })).default;
  };
  const outcome = (geolocation, options) => new Promise((done) => geolocation.getCurrentPosition(done, done, options));

  test('uses a known position only when it is allowed to', async () => {
    const fresh = { ...position, timestamp: 3 };
    const geolocation = await shim({
      getLastKnownPositionAsync: async () => position,
      getCurrentPositionAsync: async () => fresh,
    });
    expect([await outcome(geolocation), await outcome(geolocation, { maximumAge: 0 })]).toEqual([position, fresh]);
  });

  test.each([
    [1, { requestForegroundPermissionsAsync: async () => ({ granted: false }) }],
    [2, { getCurrentPositionAsync: () => Promise.reject(new Error('Off')) }],
    [3, { getCurrentPositionAsync: () => new Promise(() => {}) }],
  ])('fails with code %d', async (code, given) => {
    const geolocation = await shim(given);
    vi.useFakeTimers();
    onTestFinished(() => vi.useRealTimers());
    const error = outcome(geolocation, { timeout: 5000 });
    await vi.runAllTimersAsync();
    expect(await error).toMatchObject({ code, PERMISSION_DENIED: 1, TIMEOUT: 3 });
  });

  test('a watch that is cleared while it starts does not stay on', async () => {
    const remove = vi.fn();
    const geolocation = await shim({ watchPositionAsync: async () => ({ remove }) });
    geolocation.clearWatch(geolocation.watchPosition(vi.fn()));
    await settled();
    expect(remove).toHaveBeenCalledOnce();
  });
});

test("orientation's left is Expo's right, in locks and in events", async () => {
  const native = fake({ Orientation: names, OrientationLock: names, addOrientationChangeListener: events() });
  const { default: orientation } = await load('react-native-orientation-locker.ts', {
    'expo-screen-orientation': native,
  });
  const listener = vi.fn();
  orientation.addOrientationListener(listener);
  orientation.lockToLandscapeLeft();
  native.addOrientationChangeListener.emit({ orientationInfo: { orientation: 'LANDSCAPE_RIGHT' } });
  orientation.removeOrientationListener(listener);
  native.addOrientationChangeListener.emit({ orientationInfo: { orientation: 'PORTRAIT_UP' } });
  expect([native.lockAsync.mock.calls, listener.mock.calls]).toEqual([[['LANDSCAPE_RIGHT']], [['LANDSCAPE-LEFT']]]);
  expect(orientation.isLocked()).toBe(true);
});

describe('biometrics', () => {
  const shim = async (given, options) => {
    const native = fake({ SecurityLevel: { SECRET: 1, BIOMETRIC_STRONG: 3 }, ...given });
    const module = await load('react-native-biometrics.ts', { 'expo-local-authentication': native }, 'android');
    return new module.default(options);
  };

  test('accepts neither a passcode nor a weak sensor by default', async () => {
    const authenticateAsync = vi.fn(async () => ({ success: false, error: 'user_cancel' }));
    const biometrics = await shim({ authenticateAsync, getEnrolledLevelAsync: async () => 2 });
    expect((await biometrics.isSensorAvailable()).available).toBe(false);
    expect(await biometrics.simplePrompt({ promptMessage: 'Hi' })).toEqual({
      success: false,
      error: 'User cancellation',
    });
    expect(authenticateAsync.mock.calls[0][0]).toMatchObject({
      disableDeviceFallback: true,
      biometricsSecurityLevel: 'strong',
    });
  });

  test('rejects on any failure but a cancel', async () => {
    const biometrics = await shim({ authenticateAsync: async () => ({ success: false, error: 'lockout' }) });
    await expect(biometrics.simplePrompt({ promptMessage: 'Hi' })).rejects.toMatchObject({ code: 'lockout' });
  });
});

test.each([
  ['ios', true, [[null, 'sent']]],
  ['android', true, []],
  ['ios', false, [['not_available']]],
])('mail on %s, available %s, calls back as before', async (os, isAvailable, calls) => {
  const [composeAsync, callback] = [vi.fn(async () => ({ status: 'sent' })), vi.fn()];
  const native = { composeAsync, isAvailableAsync: async () => isAvailable };
  const { default: mailer } = await load('react-native-mail.ts', { 'expo-mail-composer': native }, os);
  mailer.mail({ isHTML: true, attachments: [{ path: '/a b.txt' }] }, callback);
  await settled();
  expect(callback.mock.calls).toEqual(calls);
  if (isAvailable) expect(composeAsync).toHaveBeenCalledWith({ isHtml: true, attachments: ['file:///a%20b.txt'] });
});

test('restart reloads under both its names', async () => {
  const native = fake();
  const { default: restart } = await load('react-native-restart.ts', { expo: native });
  restart.Restart();
  restart.restart('language');
  expect(native.reloadAppAsync.mock.calls).toEqual([[undefined], ['language']]);
});

test('a review prompt that fails only warns', async () => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
  const native = { requestReview: () => Promise.reject(new Error('No store')) };
  (await load('react-native-store-review.ts', { 'expo-store-review': native })).requestReview();
  await settled();
  expect(warn).toHaveBeenCalledOnce();
});
