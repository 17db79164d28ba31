import * as Notifications from 'expo-notifications';

type EventName = 'register' | 'registrationError' | 'notification' | 'localNotification';
type Permissions = { alert?: boolean; badge?: boolean; sound?: boolean; critical?: boolean };
type Wrapped = ReturnType<typeof wrap>;
type Failure = { message: string; code: number; details: unknown };

interface Request {
  id: string;
  title?: string;
  subtitle?: string;
  body?: string;
  badge?: number;
  sound?: string;
  isSilent?: boolean;
  category?: string;
  userInfo?: Record<string, unknown>;
  fireDate?: Date;
  repeats?: boolean;
  repeatsComponent?: Partial<Record<'year' | 'month' | 'day' | 'dayOfWeek' | 'hour' | 'minute' | 'second', boolean>>;
}

interface LocalDetails {
  alertTitle?: string;
  alertBody: string;
  applicationIconBadgeNumber?: number;
  soundName?: string;
  isSilent?: boolean;
  category?: string;
  userInfo?: Record<string, unknown>;
}

type Interval = keyof typeof REPEATS;

/** The parts of the date that stay the same from one repeat to the next. */
const REPEATS = {
  minute: { second: true },
  hour: { second: true, minute: true },
  day: { second: true, minute: true, hour: true },
  week: { second: true, minute: true, hour: true, dayOfWeek: true },
  month: { second: true, minute: true, hour: true, day: true },
  year: { second: true, minute: true, hour: true, day: true, month: true },
};

const subscriptions = new Map<EventName, { remove(): void }[]>();
const errorHandlers = new Set<(failure: Failure) => void>();

function pushOf({ trigger }: Notifications.NotificationRequest): Notifications.PushNotificationTrigger | null {
  return trigger && 'type' in trigger && trigger.type === 'push' ? trigger : null;
}

function wrap({ request }: Notifications.Notification, tap?: Notifications.NotificationResponse) {
  const { content } = request;
  const { aps, ...data } = pushOf(request)?.payload ?? content.data ?? {};
  const isPlainTap = tap?.actionIdentifier === Notifications.DEFAULT_ACTION_IDENTIFIER;
  return {
    getMessage: () => content.body ?? '',
    getAlert: () => content.body ?? '',
    getTitle: () => content.title ?? '',
    getSubtitle: () => content.subtitle ?? undefined,
    getSound: () => content.sound ?? '',
    getCategory: () => content.categoryIdentifier ?? '',
    getBadgeCount: () => content.badge ?? 0,
    getContentAvailable: () => Number((aps as Record<string, unknown> | undefined)?.['content-available'] ?? 0),
    getData: (): Record<string, unknown> => ({ ...data, ...(tap && { userInteraction: 1 }) }),
    getActionIdentifier: () => (isPlainTap ? 'com.apple.UNNotificationDefaultActionIdentifier' : tap?.actionIdentifier),
    getUserText: () => tap?.userText,
    finish(_result: string): void {
      // Expo tells iOS itself that the notification was handled.
    },
  };
}

function subscribe(type: EventName, handler: (value: unknown) => void): { remove(): void } {
  switch (type) {
    case 'register':
      return Notifications.addPushTokenListener(({ data }) => handler(data));
    case 'registrationError':
      errorHandlers.add(handler);
      return { remove: () => errorHandlers.delete(handler) };
    case 'notification':
      return Notifications.addNotificationReceivedListener((each) => pushOf(each.request) && handler(wrap(each)));
    case 'localNotification':
      // Despite its name, this event is a tap on any notification.
      return Notifications.addNotificationResponseReceivedListener((tap) => handler(wrap(tap.notification, tap)));
  }
}

function addEventListener(type: 'notification' | 'localNotification', handler: (notification: Wrapped) => void): void;
function addEventListener(type: 'register', handler: (token: string) => void): void;
function addEventListener(type: 'registrationError', handler: (failure: Failure) => void): void;
function addEventListener(type: EventName, handler: (value: never) => void): void {
  const subscription = subscribe(type, handler as (value: unknown) => void);
  subscriptions.set(type, [...(subscriptions.get(type) ?? []), subscription]);
}

function granted({ ios }: Notifications.NotificationPermissionsStatus) {
  return {
    alert: !!ios?.allowsAlert,
    badge: !!ios?.allowsBadge,
    sound: !!ios?.allowsSound,
    critical: !!ios?.allowsCriticalAlerts,
    lockScreen: !!ios?.allowsDisplayOnLockScreen,
    notificationCenter: !!ios?.allowsDisplayInNotificationCenter,
    authorizationStatus: (ios?.status ?? 0) as number as 0 | 1 | 2 | 3,
  };
}

function triggerOf({ fireDate, repeats, repeatsComponent }: Partial<Request>): Notifications.NotificationTriggerInput {
  const Trigger = Notifications.SchedulableTriggerInputTypes;
  if (!fireDate) return null;
  if (!repeats) return { type: Trigger.DATE, date: fireDate };
  const kept = repeatsComponent ?? {};
  return {
    type: Trigger.CALENDAR,
    repeats: true,
    ...(kept.year && { year: fireDate.getFullYear() }),
    ...(kept.month && { month: fireDate.getMonth() + 1 }),
    ...(kept.day && { day: fireDate.getDate() }),
    ...(kept.dayOfWeek && { weekday: fireDate.getDay() + 1 }),
    ...(kept.hour && { hour: fireDate.getHours() }),
    ...(kept.minute && { minute: fireDate.getMinutes() }),
    ...(kept.second && { second: fireDate.getSeconds() }),
  };
}

function requestOf({ alertTitle, alertBody, applicationIconBadgeNumber, soundName, ...rest }: LocalDetails) {
  const { isSilent, category, userInfo } = rest;
  return {
    title: alertTitle,
    body: alertBody,
    badge: applicationIconBadgeNumber,
    sound: soundName,
    isSilent,
    category,
    userInfo,
  };
}

function schedule(request: Partial<Request>): void {
  const { id, title, subtitle, body, badge, category, userInfo = {} } = request;
  const sound = request.isSilent ? false : request.sound || 'default';
  const content = { title, subtitle, body, badge, sound, categoryIdentifier: category, data: userInfo };
  // Expo's native side refuses a key that is there but undefined.
  const given = Object.fromEntries(Object.entries(content).filter(([, value]) => value !== undefined));
  void Notifications.scheduleNotificationAsync({ identifier: id, content: given, trigger: triggerOf(request) });
}

export default {
  FetchResult: {
    NewData: 'UIBackgroundFetchResultNewData',
    NoData: 'UIBackgroundFetchResultNoData',
    ResultFailed: 'UIBackgroundFetchResultFailed',
  } as const,
  addEventListener,
  removeEventListener(type: EventName): void {
    for (const subscription of subscriptions.get(type) ?? []) subscription.remove();
    subscriptions.delete(type);
  },
  async requestPermissions(wanted: Permissions | Permissions[] = { alert: true, badge: true, sound: true }) {
    const { alert, badge, sound, critical }: Permissions = Object.assign({}, ...[wanted].flat());
    const ios = { allowAlert: !!alert, allowBadge: !!badge, allowSound: !!sound, allowCriticalAlerts: !!critical };
    const status = await Notifications.requestPermissionsAsync({ ios });
    // The token reaches "register" handlers through Expo's own event.
    Notifications.getDevicePushTokenAsync().catch((error: Error) => {
      for (const handler of errorHandlers) handler({ message: error.message, code: 0, details: error });
    });
    return granted(status);
  },
  checkPermissions(callback: (permissions: ReturnType<typeof granted>) => void): void {
    void Notifications.getPermissionsAsync().then(granted).then(callback);
  },
  abandonPermissions(): void {
    void Notifications.unregisterForNotificationsAsync();
  },
  async getInitialNotification(): Promise<Wrapped | null> {
    const tap = await Notifications.getLastNotificationResponseAsync();
    return tap && wrap(tap.notification, tap);
  },
  addNotificationRequest: (request: Request): void => schedule(request),
  presentLocalNotification: (details: LocalDetails): void => schedule(requestOf(details)),
  scheduleLocalNotification(details: LocalDetails & { fireDate?: string | number; repeatInterval?: Interval }): void {
    const { fireDate, repeatInterval } = details;
    const repetition = repeatInterval && { repeats: true, repeatsComponent: REPEATS[repeatInterval] };
    schedule({ ...requestOf(details), fireDate: fireDate ? new Date(fireDate) : undefined, ...repetition });
  },
  removePendingNotificationRequests(identifiers: string[]): void {
    for (const identifier of identifiers) void Notifications.cancelScheduledNotificationAsync(identifier);
  },
  removeAllPendingNotificationRequests(): void {
    void Notifications.cancelAllScheduledNotificationsAsync();
  },
  cancelAllLocalNotifications(): void {
    void Notifications.cancelAllScheduledNotificationsAsync();
  },
  removeDeliveredNotifications(identifiers: string[]): void {
    for (const identifier of identifiers) void Notifications.dismissNotificationAsync(identifier);
  },
  removeAllDeliveredNotifications(): void {
    void Notifications.dismissAllNotificationsAsync();
  },
  setApplicationIconBadgeNumber(count: number): void {
    void Notifications.setBadgeCountAsync(count);
  },
  getApplicationIconBadgeNumber(callback: (count: number) => void): void {
    void Notifications.getBadgeCountAsync().then(callback);
  },
};
