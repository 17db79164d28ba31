import * as Location from 'expo-location';

interface Options {
  timeout?: number;
  maximumAge?: number;
  enableHighAccuracy?: boolean;
  distanceFilter?: number;
  interval?: number;
}

interface Configuration {
  skipPermissionRequests?: boolean;
  authorizationLevel?: 'always' | 'whenInUse' | 'auto';
  enableBackgroundLocationUpdates?: boolean;
}

export type GeolocationResponse = ReturnType<typeof positionOf>;
export type GeolocationError = typeof CODES & { code: number; message: string };
type OnPosition = (position: GeolocationResponse) => void;
type OnError = (error: GeolocationError) => void;

const CODES = { PERMISSION_DENIED: 1, POSITION_UNAVAILABLE: 2, TIMEOUT: 3 };
const DEFAULT_TIMEOUT_MS = 600_000;

const watches = new Map<number, Location.LocationSubscription | 'starting'>();
let lastWatchId = 0;
let configuration: Configuration = {};

const failure = (code: number, message: string): GeolocationError => ({ code, message, ...CODES });
const accuracyOf = ({ enableHighAccuracy }: Options): Location.Accuracy =>
  enableHighAccuracy ? Location.Accuracy.Highest : Location.Accuracy.Balanced;

function positionOf({ coords, timestamp, mocked }: Location.LocationObject) {
  return { coords: { ...coords, accuracy: coords.accuracy ?? 0 }, timestamp, mocked };
}

function report(error: GeolocationError | Error, onError: OnError = console.warn): void {
  onError('TIMEOUT' in error ? error : failure(CODES.POSITION_UNAVAILABLE, error.message));
}

async function authorize(mayAsk = !configuration.skipPermissionRequests): Promise<void> {
  const permission = mayAsk ? Location.requestForegroundPermissionsAsync() : Location.getForegroundPermissionsAsync();
  if (!(await permission).granted) throw failure(CODES.PERMISSION_DENIED, 'Location permission was not granted.');
}

async function locate(options: Options): Promise<Location.LocationObject> {
  const { maximumAge = Infinity, timeout = DEFAULT_TIMEOUT_MS } = options;
  await authorize();
  const limit = Number.isFinite(maximumAge) ? { maxAge: maximumAge } : {};
  const cached = maximumAge > 0 ? await Location.getLastKnownPositionAsync(limit) : null;
  if (cached) return cached;
  return new Promise((resolve, reject) => {
    const giveUp = (): void => reject(failure(CODES.TIMEOUT, 'Location request timed out'));
    const timer = Number.isFinite(timeout) ? setTimeout(giveUp, timeout) : undefined;
    const position = Location.getCurrentPositionAsync({ accuracy: accuracyOf(options) });
    void position.then(resolve, reject).finally(() => clearTimeout(timer));
  });
}

async function watch(
  id: number,
  onPosition: OnPosition,
  onError: OnError | undefined,
  options: Options,
): Promise<void> {
  await authorize();
  const subscription = await Location.watchPositionAsync(
    { accuracy: accuracyOf(options), distanceInterval: options.distanceFilter ?? 100, timeInterval: options.interval },
    (location) => watches.has(id) && onPosition(positionOf(location)),
    (reason) => report(new Error(reason), onError),
  );
  // The watch may have been cleared while it was starting.
  if (watches.has(id)) watches.set(id, subscription);
  else subscription.remove();
}

function clearWatch(id: number): void {
  const subscription = watches.get(id);
  watches.delete(id);
  if (subscription !== 'starting') subscription?.remove();
}

export default {
  clearWatch,
  getCurrentPosition(onPosition: OnPosition, onError?: OnError, options: Options = {}): void {
    const position = locate(options).then(positionOf);
    position.then(onPosition, (error) => report(error, onError));
  },
  watchPosition(onPosition: OnPosition, onError?: OnError, options: Options = {}): number {
    const id = ++lastWatchId;
    watches.set(id, 'starting');
    watch(id, onPosition, onError, options).catch((error) => report(error, onError));
    return id;
  },
  stopObserving(): void {
    for (const id of [...watches.keys()]) clearWatch(id);
  },
  requestAuthorization(onGranted?: () => void, onError?: OnError): void {
    authorize(true).then(onGranted, (error) => report(error, onError));
  },
  setRNConfiguration(given: Configuration): void {
    if (given.authorizationLevel === 'always' || given.enableBackgroundLocationUpdates) {
      throw new Error('Background location needs Location.startLocationUpdatesAsync and expo-task-manager.');
    }
    configuration = given;
  },
};
