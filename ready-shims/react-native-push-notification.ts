import * as Notifications from 'expo-notifications';
import { AppState, Platform } from 'react-native';

type Permissions = { alert?: boolean; badge?: boolean; sound?: boolean };
type Received = ReturnType<typeof received>;

interface Options {
  onRegister?(token: { os: string; token: string }): void;
  onRegistrationError?(error: unknown): void;
  onNotification?(notification: Received): void;
  onRemoteFetch?(data: unknown): void;
  permissions?: Permissions;
  popInitialNotification?: boolean;
  requestPermissions?: boolean;
}

interface Local {
  id?: string | number;
  channelId?: string;
  title?: string;
  subtitle?: string;
  message: string;
  userInfo?: Record<string, unknown>;
  playSound?: boolean;
  soundName?: string;
  number?: string | number;
  color?: string;
  priority?: string;
  ongoing?: boolean;
  autoCancel?: boolean;
  category?: string;
  actions?: string[];
  ignoreInForeground?: boolean;
}

interface Scheduled extends Local {
  date: Date;
  repeatType?: 'month' | 'week' | 'day' | 'hour' | 'minute' | 'time';
  repeatTime?: number;
}

interface Channel {
  channelId: string;
  channelName: string;
  channelDescription?: string;
  importance?: number;
  playSound?: boolean;
  soundName?: string;
  vibrate?: boolean;
}

export const Importance = { DEFAULT: 3, HIGH: 4, LOW: 2, MIN: 1, NONE: 0, UNSPECIFIED: -1000 } as const;

const SECONDS = { time: 0.001, minute: 60, hour: 3600, day: 86_400, week: 604_800 };
const Trigger = Notifications.SchedulableTriggerInputTypes;

let options: Options = {};
let subscriptions: { remove(): void }[] = [];
let lastToken: string | undefined;
let lastTap: string | undefined;

// Without a handler, Expo shows nothing while the app is open.
Notifications.setNotificationHandler({
  async handleNotification({ request }) {
    const isHidden = pushOf(request) !== null || request.content.data?.ignoreInForeground === true;
    const show = Platform.OS === 'ios' || !isHidden;
    return { shouldShowBanner: show, shouldShowList: show, shouldPlaySound: show, shouldSetBadge: show };
  },
});

function pushOf({ trigger }: Notifications.NotificationRequest): Notifications.PushNotificationTrigger | null {
  return trigger && 'type' in trigger && trigger.type === 'push' ? trigger : null;
}

function received({ request }: Notifications.Notification, userInteraction: boolean, foreground: boolean) {
  const { identifier, content } = request;
  const push = pushOf(request);
  const { aps: _aps, ...payload } = push?.payload ?? push?.remoteMessage?.data ?? content.data ?? {};
  return {
    id: identifier,
    foreground,
    userInteraction,
    title: content.title ?? undefined,
    message: content.body ?? '',
    alert: { title: content.title, body: content.body },
    badge: content.badge ?? 0,
    sound: content.sound ?? '',
    data: payload,
    userInfo: payload,
    finish(_result: string): void {
      // Expo tells iOS itself that the notification was handled.
    },
  };
}

function onToken({ data }: Notifications.DevicePushToken): void {
  if (data === lastToken) return;
  lastToken = data;
  options.onRegister?.({ os: Platform.OS, token: data });
}

function onTap({ notification }: Notifications.NotificationResponse, foreground: boolean): void {
  // The tap that opened the app can come both as an event and as the last response.
  const tap = `${notification.request.identifier} ${notification.date}`;
  if (tap === lastTap) return;
  lastTap = tap;
  options.onNotification?.(received(notification, true, foreground));
}

function granted(status: Notifications.NotificationPermissionsStatus): Permissions {
  if (!status.ios) return { alert: status.granted };
  return { alert: !!status.ios.allowsAlert, badge: !!status.ios.allowsBadge, sound: !!status.ios.allowsSound };
}

export async function requestPermissions(): Promise<Permissions> {
  const { alert, badge, sound } = options.permissions ?? { alert: true, badge: true, sound: true };
  const ios = { allowAlert: alert, allowBadge: badge, allowSound: sound };
  const status = await Notifications.requestPermissionsAsync({ ios, android: {} });
  Notifications.getDevicePushTokenAsync().then(onToken, (error) => options.onRegistrationError?.(error));
  return granted(status);
}

export function unregister(): void {
  for (const subscription of subscriptions) subscription.remove();
  subscriptions = [];
  lastToken = undefined;
}

export function configure(given: Options): void {
  if (given.onRemoteFetch) console.warn('onRemoteFetch is never called. Use Notifications.registerTaskAsync.');
  options = { ...options, ...given };
  unregister();
  subscriptions = [
    Notifications.addPushTokenListener(onToken),
    Notifications.addNotificationReceivedListener((notification) => {
      if (pushOf(notification.request)) options.onNotification?.(received(notification, false, true));
    }),
    Notifications.addNotificationResponseReceivedListener((tap) => onTap(tap, AppState.currentState === 'active')),
  ];
  if (given.popInitialNotification !== false) {
    void Notifications.getLastNotificationResponseAsync().then((tap) => tap && onTap(tap, false));
  }
  if (given.requestPermissions !== false) requestPermissions().catch((error) => options.onRegistrationError?.(error));
}

function triggerOf({ date, repeatType, repeatTime = 1, channelId }: Scheduled): Notifications.NotificationTriggerInput {
  if (!repeatType) return { type: Trigger.DATE, date, channelId };
  const time = { hour: date.getHours(), minute: date.getMinutes(), channelId };
  if (repeatTime === 1 && repeatType === 'day') return { type: Trigger.DAILY, ...time };
  if (repeatTime === 1 && repeatType === 'week') return { type: Trigger.WEEKLY, weekday: date.getDay() + 1, ...time };
  if (repeatTime === 1 && repeatType === 'month') return { type: Trigger.MONTHLY, day: date.getDate(), ...time };
  if (repeatType === 'month') throw new Error('expo-notifications cannot repeat every few months.');
  return { type: Trigger.TIME_INTERVAL, seconds: SECONDS[repeatType] * repeatTime, repeats: true, channelId };
}

function schedule(local: Local, trigger: Notifications.NotificationTriggerInput): void {
  if (local.actions?.length) throw new Error('Use Notifications.setNotificationCategoryAsync in place of actions.');
  const content = {
    title: local.title,
    subtitle: local.subtitle,
    body: local.message,
    data: { ...local.userInfo, ...(local.ignoreInForeground && { ignoreInForeground: true }) },
    sound: local.playSound === false ? false : (local.soundName ?? 'default'),
    badge: local.number === undefined ? undefined : Number(local.number),
    color: local.color,
    priority: local.priority,
    sticky: local.ongoing,
    autoDismiss: local.autoCancel,
    categoryIdentifier: local.category,
  };
  // Expo's native side refuses a key that is there but undefined.
  const given = Object.fromEntries(Object.entries(content).filter(([, value]) => value !== undefined));
  void Notifications.scheduleNotificationAsync({ identifier: local.id?.toString(), content: given, trigger });
}

export function cancelLocalNotification(id: string | number | { id: string | number }): void {
  void Notifications.cancelScheduledNotificationAsync(String(typeof id === 'object' ? id.id : id));
}

async function addChannel(channel: Channel): Promise<boolean> {
  const { AndroidImportance } = Notifications;
  const { importance = Importance.HIGH } = channel;
  const existing = await Notifications.getNotificationChannelAsync(channel.channelId);
  const isDefaultSound = channel.soundName === undefined || channel.soundName === 'default';
  await Notifications.setNotificationChannelAsync(channel.channelId, {
    name: channel.channelName,
    description: channel.channelDescription,
    // Expo's scale starts at 2, where Android's starts at 0.
    importance: importance < 0 ? AndroidImportance.UNSPECIFIED : AndroidImportance.NONE + importance,
    enableVibrate: channel.vibrate ?? false,
    ...(channel.playSound === false ? { sound: null } : !isDefaultSound && { sound: channel.soundName }),
  });
  return existing === null;
}

export const cancelLocalNotifications = cancelLocalNotification;

export function localNotification(local: Local): void {
  schedule(local, local.channelId && Platform.OS === 'android' ? { channelId: local.channelId } : null);
}

export function localNotificationSchedule(scheduled: Scheduled): void {
  schedule(scheduled, triggerOf(scheduled));
}

export function cancelAllLocalNotifications(): void {
  void Notifications.cancelAllScheduledNotificationsAsync();
  if (Platform.OS === 'android') void Notifications.dismissAllNotificationsAsync();
}

export function removeAllDeliveredNotifications(): void {
  void Notifications.dismissAllNotificationsAsync();
}

export function removeDeliveredNotifications(identifiers: string[]): void {
  for (const identifier of identifiers) void Notifications.dismissNotificationAsync(identifier);
}

export function popInitialNotification(callback: (notification: Received | null) => void): void {
  const tap = Notifications.getLastNotificationResponseAsync();
  void tap.then((last) => callback(last && received(last.notification, true, false)));
}

export function checkPermissions(callback: (permissions: Permissions) => void): void {
  void Notifications.getPermissionsAsync().then(granted).then(callback);
}

export function abandonPermissions(): void {
  void Notifications.unregisterForNotificationsAsync();
}

export function setApplicationIconBadgeNumber(count: number): void {
  void Notifications.setBadgeCountAsync(count);
}

export function getApplicationIconBadgeNumber(callback: (count: number) => void): void {
  void Notifications.getBadgeCountAsync().then(callback);
}

export function createChannel(channel: Channel, callback?: (created: boolean) => void): void {
  if (Platform.OS === 'android') void addChannel(channel).then(callback);
}

export function deleteChannel(id: string): void {
  if (Platform.OS === 'android') void Notifications.deleteNotificationChannelAsync(id);
}

export function channelExists(id: string, callback: (exists: boolean) => void): void {
  if (Platform.OS === 'android') void Notifications.getNotificationChannelAsync(id).then((one) => callback(!!one));
}

export function getChannels(callback: (ids: string[]) => void): void {
  if (Platform.OS !== 'android') return;
  void Notifications.getNotificationChannelsAsync().then((channels) => callback(channels.map(({ id }) => id)));
}

export default {
  Importance,
  configure,
  unregister,
  requestPermissions,
  cancelLocalNotification,
  cancelLocalNotifications,
  localNotification,
  localNotificationSchedule,
  cancelAllLocalNotifications,
  removeAllDeliveredNotifications,
  removeDeliveredNotifications,
  popInitialNotification,
  checkPermissions,
  abandonPermissions,
  setApplicationIconBadgeNumber,
  getApplicationIconBadgeNumber,
  createChannel,
  deleteChannel,
  channelExists,
  getChannels,
};
