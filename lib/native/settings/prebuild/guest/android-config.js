// Stand-ins for the members of AndroidConfig that plugins use most.
import { partly } from '@/lib/sandbox/guest/unknown.js';

const some = (members) => partly('@expo/config-plugins', members);
const nameOf = (node) => node.$?.['android:name'] ?? node.$?.name;

function put(parent, element, node) {
  parent[element] = [...(parent[element] ?? []).filter((each) => nameOf(each) !== nameOf(node)), node];
}

const getMainApplication = ({ manifest }) =>
  manifest.application.find((each) => nameOf(each).endsWith('.MainApplication'));
const getMainActivity = (xml) => getMainApplication(xml).activity.find((each) => nameOf(each) === '.MainActivity');
const fullName = (name) => (name.includes('.') ? name : `android.permission.${name}`);

function ensurePermission({ manifest }, name) {
  const permissions = (manifest['uses-permission'] ??= []);
  if (!permissions.some((each) => nameOf(each) === fullName(name)))
    permissions.push({ $: { 'android:name': fullName(name) } });
}

function listInConfig(key) {
  return (config, names) => {
    config.android = { ...config.android, [key]: [...(config.android?.[key] ?? []), ...[names ?? []].flat()] };
    return config;
  };
}

function setItems(element, items, xml) {
  for (const item of items) put(xml.resources, element, item);
  return xml;
}

export const androidConfig = some({
  Manifest: some({
    getMainApplication,
    getMainApplicationOrThrow: getMainApplication,
    getMainActivity,
    getMainActivityOrThrow: getMainActivity,
    ensureToolsAvailable: (xml) => xml,
    addMetaDataItemToMainApplication(application, name, value, type = 'value') {
      put(application, 'meta-data', { $: { 'android:name': name, [`android:${type}`]: value } });
      return application;
    },
    removeMetaDataItemFromMainApplication(application, name) {
      application['meta-data'] = (application['meta-data'] ?? []).filter((each) => nameOf(each) !== name);
      return application;
    },
  }),
  Permissions: some({
    ensurePermission,
    addPermission: ensurePermission,
    ensurePermissions: (xml, names) => names.forEach((name) => ensurePermission(xml, name)),
    withPermissions: listInConfig('permissions'),
    withBlockedPermissions: listInConfig('blockedPermissions'),
  }),
  Paths: some({ getResourceFolderAsync: async (root) => `${root}/android/app/src/main/res` }),
  Resources: some({ buildResourceItem: ({ name, value }) => ({ $: { name }, _: value }) }),
  Strings: some({ setStringItem: (items, xml) => setItems('string', items, xml) }),
  Colors: some({
    setColorItem: (item, xml) => setItems('color', [item], xml),
    assignColorValue: (xml, { name, value }) => setItems('color', value ? [{ $: { name }, _: value }] : [], xml),
  }),
  Styles: some({
    getAppThemeGroup: () => ({ name: 'AppTheme' }),
    assignStylesValue(xml, { add, name, value, parent }) {
      const style = xml.resources.style.find((each) => nameOf(each) === parent.name);
      if (add) put(style, 'item', { $: { name }, _: value });
      return xml;
    },
  }),
});
