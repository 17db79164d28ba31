import { carryingOf } from '@/lib/carry/carrying';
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

/** The settings after `native --write`, and the files that it wrote. */
export async function write(files) {
  await prepareSandbox();
  const { changes } = carryingOf(new Analysis(viewOf(files), null));
  const added = Object.fromEntries(changes.map(({ path, after }) => [path, after]));
  return { added, ...(await settingsOf({ ...files, ...added })) };
}
