import { describe, expect, test, vi } from 'vitest';
import { events, fake, load, names, settled } from './native';

const expo = (given = {}) =>
  fake({
    SchedulableTriggerInputTypes: names,
    AndroidImportance: { UNSPECIFIED: 1, NONE: 2 },
    DEFAULT_ACTION_IDENTIFIER: 'default',
    addPushTokenListener: events(),
    addNotificationReceivedListener: events(),
    addNotificationResponseReceivedListener: events(),
    requestPermissionsAsync: vi.fn(async () => ({ granted: true, ios: { status: 2, allowsAlert: true } })),
    getDevicePushTokenAsync: async () => ({ data: 'abc' }),
    getLastNotificationResponseAsync: async () => null,
    getNotificationChannelAsync: async () => null,
    ...given,
  });
const notification = (trigger, data = {}) => ({
  date: 1,
  request: { identifier: '7', trigger, content: { title: 'Hi', body: 'There', data } },
});
const remote = notification({ type: 'push', payload: { aps: { badge: 1 }, room: 'a' } });
const monday = new Date(2026, 0, 5, 9, 30);

describe('react-native-push-notification', () => {
  const shim = async (native, os) =>
    (await load('react-native-push-notification.ts', { 'expo-notifications': native }, os)).default;

  test('registers once with the device token, and again when it changes', async () => {
    const [native, onRegister] = [expo(), vi.fn()];
    (await shim(native, 'android')).configure({ onRegister });
    await settled();
    native.addPushTokenListener.emit({ data: 'abc' });
    native.addPushTokenListener.emit({ data: 'def' });
    expect(onRegister.mock.calls.flat()).toEqual([
      { os: 'android', token: 'abc' },
      { os: 'android', token: 'def' },
    ]);
  });

  test('reports a failed registration, and asks nothing when told not to', async () => {
    const [native, onRegistrationError] = [expo({ getDevicePushTokenAsync: () => Promise.reject('no') }), vi.fn()];
    const push = await shim(native);
    push.configure({ onRegistrationError, requestPermissions: false });
    expect(native.requestPermissionsAsync).not.toHaveBeenCalled();
    expect(await push.requestPermissions()).toEqual({ alert: true, badge: false, sound: false });
    await settled();
    expect(onRegistrationError).toHaveBeenCalledWith('no');
  });

  test('delivers the tap that opened the app once, and a push with its whole payload', async () => {
    const tap = { notification: remote };
    const [native, onNotification] = [expo({ getLastNotificationResponseAsync: async () => tap }), vi.fn()];
    (await shim(native)).configure({ onNotification });
    await settled();
    native.addNotificationResponseReceivedListener.emit(tap);
    native.addNotificationReceivedListener.emit(notification(null));
    native.addNotificationReceivedListener.emit(remote);
    expect(onNotification.mock.calls.flat()).toMatchObject([
      { userInteraction: true, foreground: false, message: 'There', data: { room: 'a' } },
      { userInteraction: false, foreground: true },
    ]);
  });

  test('on Android shows local notifications in the foreground, and not pushes', async () => {
    const native = expo();
    await shim(native, 'android');
    const [{ handleNotification }] = native.setNotificationHandler.mock.calls[0];
    const shown = [notification(null), notification(null, { ignoreInForeground: true }), remote].map(
      handleNotification,
    );
    expect((await Promise.all(shown)).map((each) => each.shouldShowBanner)).toEqual([true, false, false]);
  });

  test.each([
    [{}, { type: 'DATE', date: monday }],
    [{ repeatType: 'day' }, { type: 'DAILY', hour: 9, minute: 30 }],
    [{ repeatType: 'week' }, { type: 'WEEKLY', weekday: 2, hour: 9, minute: 30 }],
    [
      { repeatType: 'time', repeatTime: 90_000 },
      { type: 'TIME_INTERVAL', seconds: 90, repeats: true },
    ],
  ])('schedules %j', async (repeat, trigger) => {
    const native = expo();
    (await shim(native)).localNotificationSchedule({ id: 3, message: 'Go', playSound: false, date: monday, ...repeat });
    expect(native.scheduleNotificationAsync).toHaveBeenCalledWith({
      identifier: '3',
      content: { body: 'Go', data: {}, sound: false },
      trigger,
    });
  });

  test('refuses actions instead of dropping them', async () => {
    const push = await shim(expo());
    expect(() => push.localNotification({ message: 'Go', actions: ['Reply'] })).toThrow(/actions/);
  });

  test("creates a channel on Expo's scale of importance", async () => {
    const [native, created] = [expo(), vi.fn()];
    const push = await shim(native, 'android');
    push.createChannel(
      { channelId: 'c', channelName: 'C', importance: push.Importance.LOW, playSound: false },
      created,
    );
    await settled();
    expect(native.setNotificationChannelAsync.mock.calls[0]).toMatchObject(['c', { importance: 4, sound: null }]);
    expect(created).toHaveBeenCalledWith(true);
  });
});

describe('@react-native-community/push-notification-ios', () => {
  const shim = async (native) =>
    (await load('react-native-community-push-notification-ios.ts', { 'expo-notifications': native })).default;

  test('gives taps to localNotification handlers until they are removed', async () => {
    const [native, handler] = [expo(), vi.fn()];
    const push = await shim(native);
    push.addEventListener('localNotification', handler);
    native.addNotificationResponseReceivedListener.emit({ notification: remote, actionIdentifier: 'default' });
    push.removeEventListener('localNotification');
    native.addNotificationResponseReceivedListener.emit({ notification: remote });
    expect(handler.mock.calls.map(([each]) => each.getData())).toEqual([{ room: 'a', userInteraction: 1 }]);
  });

  test('takes the older local notifications too, at once or every day', async () => {
    const native = expo();
    const push = await shim(native);
    push.presentLocalNotification({ alertBody: 'Now', isSilent: true });
    push.scheduleLocalNotification({ alertBody: 'Daily', fireDate: monday.toISOString(), repeatInterval: 'day' });
    expect(native.scheduleNotificationAsync.mock.calls.flat()).toMatchObject([
      { content: { body: 'Now', sound: false }, trigger: null },
      { content: { body: 'Daily' }, trigger: { type: 'CALENDAR', repeats: true, hour: 9, minute: 30, second: 0 } },
    ]);
  });

  test('repeats on the components that are asked for', async () => {
    const native = expo();
    const request = { id: 'a', fireDate: monday, repeats: true, repeatsComponent: { dayOfWeek: true, hour: true } };
    (await shim(native)).addNotificationRequest(request);
    const [{ trigger }] = native.scheduleNotificationAsync.mock.calls[0];
    expect(trigger).toEqual({ type: 'CALENDAR', repeats: true, weekday: 2, hour: 9 });
  });
});
