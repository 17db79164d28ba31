// An app whose native folders prebuild has just made can lose nothing, and must have all that was worked out for it.
import { draftSettings, realSettings } from '@/lib/native/settings/prebuild/generated-settings';
import { keeps } from '@/lib/native/settings/same-setting';
import { idOf } from '@/lib/native/settings/setting';
import { Analysis } from '@/lib/scan/analysis';
import { nativeSettingsOf, prebuildAt } from '@/lib/scan/native-settings';
import { withView } from '@/lib/scan/with-view';
import { PLATFORMS } from '@/lib/status/status';

export function disagreementsIn(app: string): Promise<{ settings: number; unknown: number; faults: string[] }> {
  return withView({ dir: app, cache: false }, (view) => {
    const analysis = new Analysis(view, null);
    const settings = nativeSettingsOf(analysis);
    const lost = settings.filter(({ status }) => status === 'missing' || status === 'differs');
    const { draft } = prebuildAt(analysis);
    const invented = PLATFORMS.flatMap((platform) => {
      const real = realSettings(view, draft, platform) ?? [];
      return draftSettings(draft, platform).filter(
        (wanted) => !real.some((given) => idOf(given) === idOf(wanted) && keeps(given, wanted)),
      );
    });
    return {
      settings: settings.length,
      unknown: settings.filter(({ status }) => status === 'unknown').length,
      faults: [
        ...lost.map(({ id, status }) => `${id} is called ${status}, and prebuild gave it`),
        ...invented.map((setting) => `${idOf(setting)} was worked out, and prebuild did not give it`),
      ],
    };
  });
}
