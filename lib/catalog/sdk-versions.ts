import data from './data/sdk-versions.json';

const VERSIONS = data as Record<string, Record<string, string>>;

/** The SDKs that a bridge or a ready-made shim can be written for, oldest first. */
export const SUPPORTED_SDKS = Object.keys(VERSIONS).map(Number);

/** The newest SDK whose modules are all released. */
export const DEFAULT_SDK = 58;

/** The version that an SDK wants of Expo, React Native and each module that it pins. Null for any other SDK. */
export function sdkVersions(sdk: number): ReadonlyMap<string, string> | null {
  const versions = VERSIONS[sdk];
  return versions ? new Map(Object.entries(versions)) : null;
}
