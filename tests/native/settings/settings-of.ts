import { Analysis } from '@/lib/scan/analysis';
import { nativeSettingsOf } from '@/lib/scan/native-settings';
import { prepareSandbox } from '@/lib/sandbox/engine';
import { viewOf } from '../../support/view';

export async function settingsOf(files) {
  await prepareSandbox();
  const list = nativeSettingsOf(new Analysis(viewOf(files), null));
  const all = (key) => list.filter((each) => each.key === key || each.id === key);
  return {
    list,
    of: (key) => all(key)[0],
    status: (key) =>
      all(key)
        .map(({ status }) => status)
        .join(),
  };
}
