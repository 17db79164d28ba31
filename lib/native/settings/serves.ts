// Which package a setting is there for. It is no work once that package has left.
import { nameOf } from '@/lib/repo/paths';
import type { Setting } from './setting';

const PACKAGE_PATH = /(?:node_modules\/|require\.resolve\(['"])((?:@[\w.-]+\/)?\w[\w.-]*)/g;

const VECTOR_ICON_FONT =
  /^(?:AntDesign|Entypo|EvilIcons|Feather|FontAwesome\w*|Fontisto|Foundation|Ionicons|Material(?:Community)?Icons|Octicons|SimpleLineIcons|Zocial)\.ttf$/;

/** By a setting's key. */
const OWNERS: [RegExp, ...packages: string[]][] = [
  [/^com\.dieam\.reactnativepushnotification\./, 'react-native-push-notification'],
  [/^com\.wix\.reactnativenotifications\./, 'react-native-notifications'],
  [
    /^CodePush/,
    'react-native-code-push',
    '@code-push-next/react-native-code-push',
    '@revopush/react-native-code-push',
    '@appzung/react-native-code-push',
  ],
  [/^io\.invertase\.firebase\./, '@react-native-firebase/app', 'react-native-firebase'],
  [/^(?:app|io\.invertase)\.notifee\./, '@notifee/react-native'],
  [/^io\.wazo\.callkeep\./, 'react-native-callkeep'],
  [/^com\.oney\.WebRTCModule\./, 'react-native-webrtc', '@livekit/react-native-webrtc'],
  [/^com\.asterinet\.react\.bgactions\./, 'react-native-background-actions'],
  [/^com\.zoontek\.rnbootsplash\.|^BootSplash\./, 'react-native-bootsplash'],
  [/^com\.imagepicker\./, 'react-native-image-picker'],
  [/^com\.RNFetchBlob\./, 'rn-fetch-blob'],
  [/^com\.ReactNativeBlobUtil\./, 'react-native-blob-util'],
  [/^com\.vinzscam\.reactnativefileviewer\./, 'react-native-file-viewer'],
  [/^com\.reactnativecommunity\.webview\./, 'react-native-webview'],
  [/^com\.emekalites\.react\.alarm\./, 'react-native-alarm-notification'],
  [/^com\.reactnativenavigation\./, 'react-native-navigation'],
  [
    /^com\.facebook\.(?:sdk\.|FacebookActivity|CustomTab)|^Facebook(?:AppID|ClientToken|DisplayName)$/,
    'react-native-fbsdk-next',
    'react-native-fbsdk',
  ],
  [/^io\.branch\.|^branch_/, 'react-native-branch'],
  [/^com\.bugsnag\.|^bugsnag$/, '@bugsnag/react-native', '@bugsnag/expo', 'bugsnag-react-native'],
  [/^expo\.modules\.updates\./, 'expo-updates'],
  [/^build_config_package$/, 'react-native-config'],
  [/^rn_config_reader_/, 'react-native-config-reader'],
];

export function packagesInText(text: string): string[] | undefined {
  const names = [...text.matchAll(PACKAGE_PATH)].flatMap(([, name]) => name ?? []);
  const packages = names.filter((name) => name !== 'react-native' && name !== 'expo');
  if (/sentry/i.test(text)) packages.push('@sentry/react-native');
  return packages.length > 0 ? [...new Set(packages)] : undefined;
}

export function packagesServedBy({ key, serves }: Setting): string[] | undefined {
  const [, ...owners] = OWNERS.find(([pattern]) => pattern.test(key)) ?? [];
  return serves ?? (owners.length > 0 ? owners : undefined);
}

/** The fonts of react-native-vector-icons are a setting of their own, which leaves with that package. */
export function fontSettings(settings: Setting[]): Setting[] {
  return settings.flatMap((setting) =>
    [false, true].flatMap((ofIcons): Setting[] => {
      const belongs = (name: string): boolean => VECTOR_ICON_FONT.test(nameOf(name)) === ofIcons;
      const value = (Array.isArray(setting.value) ? setting.value : []).map(String).filter(belongs);
      const icons = {
        qualifier: 'icons',
        label: `${setting.key} (icon fonts)`,
        serves: ['react-native-vector-icons', '@react-native-vector-icons/'],
      };
      return value.length > 0
        ? [{ ...setting, value, files: setting.files?.filter(belongs), ...(ofIcons && icons) }]
        : [];
    }),
  );
}
