import * as Application from 'expo-application';
import * as Device from 'expo-device';
import { Dimensions, PixelRatio, Platform } from 'react-native';

const UNKNOWN = 'unknown';
const DEVICE_TYPES = {
  [Device.DeviceType.UNKNOWN]: UNKNOWN,
  [Device.DeviceType.PHONE]: 'Handset',
  [Device.DeviceType.TABLET]: 'Tablet',
  [Device.DeviceType.DESKTOP]: 'Desktop',
  [Device.DeviceType.TV]: 'Tv',
};
const isAndroid = Platform.OS === 'android';

export const getApplicationName = (): string => Application.applicationName ?? UNKNOWN;
export const getBundleId = (): string => Application.applicationId ?? UNKNOWN;
export const getVersion = (): string => Application.nativeApplicationVersion ?? UNKNOWN;
export const getBuildNumber = (): string => Application.nativeBuildVersion ?? UNKNOWN;
export const getReadableVersion = (): string => `${getVersion()}.${getBuildNumber()}`;
export const getBrand = (): string => Device.brand ?? UNKNOWN;
export const getModel = (): string => Device.modelName ?? UNKNOWN;
export const getSystemName = (): string => (isAndroid ? 'Android' : (Device.osName ?? UNKNOWN));
export const getSystemVersion = (): string => Device.osVersion ?? UNKNOWN;
export const isTablet = (): boolean => Device.deviceType === Device.DeviceType.TABLET;
export const getDeviceType = (): string => DEVICE_TYPES[Device.deviceType ?? Device.DeviceType.UNKNOWN];

export const getManufacturerSync = (): string => Device.manufacturer ?? UNKNOWN;
export const getManufacturer = async (): Promise<string> => getManufacturerSync();
export const getDeviceNameSync = (): string => Device.deviceName ?? UNKNOWN;
export const getDeviceName = async (): Promise<string> => getDeviceNameSync();
export const getApiLevelSync = (): number => Device.platformApiLevel ?? -1;
export const getApiLevel = async (): Promise<number> => getApiLevelSync();
export const getAndroidIdSync = (): string => (isAndroid ? Application.getAndroidId() : UNKNOWN);
export const getAndroidId = async (): Promise<string> => getAndroidIdSync();
export const getBuildIdSync = (): string => (isAndroid ? Device.osInternalBuildId : Device.osBuildId) ?? UNKNOWN;
export const getBuildId = async (): Promise<string> => getBuildIdSync();
export const getTotalMemorySync = (): number => Device.totalMemory ?? -1;
export const getTotalMemory = async (): Promise<number> => getTotalMemorySync();
export const getFontScaleSync = (): number => PixelRatio.getFontScale();
export const getFontScale = async (): Promise<number> => getFontScaleSync();
export const supportedAbisSync = (): string[] => Device.supportedCpuArchitectures ?? [];
export const supportedAbis = async (): Promise<string[]> => supportedAbisSync();
export const isEmulatorSync = (): boolean => !Device.isDevice;
export const isEmulator = async (): Promise<boolean> => isEmulatorSync();
export const isLandscapeSync = (): boolean => Dimensions.get('window').width >= Dimensions.get('window').height;
export const isLandscape = async (): Promise<boolean> => isLandscapeSync();

export const getFirstInstallTime = async (): Promise<number> =>
  (await Application.getInstallationTimeAsync()).getTime();

export default {
  getApplicationName,
  getBundleId,
  getVersion,
  getBuildNumber,
  getReadableVersion,
  getBrand,
  getModel,
  getSystemName,
  getSystemVersion,
  isTablet,
  getDeviceType,
  getManufacturer,
  getManufacturerSync,
  getDeviceName,
  getDeviceNameSync,
  getApiLevel,
  getApiLevelSync,
  getAndroidId,
  getAndroidIdSync,
  getBuildId,
  getBuildIdSync,
  getTotalMemory,
  getTotalMemorySync,
  getFontScale,
  getFontScaleSync,
  supportedAbis,
  supportedAbisSync,
  isEmulator,
  isEmulatorSync,
  isLandscape,
  isLandscapeSync,
  getFirstInstallTime,
};
