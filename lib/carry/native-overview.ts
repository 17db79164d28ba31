// What `shimboard native` works out: the settings, and the changes that would carry them.
import { InputError } from '@/lib/input/input-error';
import type { NativeSetting } from '@/lib/native/settings/schema';
import { prepareSandbox } from '@/lib/sandbox/engine';
import { SUMMARY_READER } from '@/lib/source/summary';
import { carryingOf, type Carrying } from './carrying';
import { appFiles } from '@/lib/scan/graph/app-files';
import { nativeSettingsOf, settingsGeneratedIn } from '@/lib/scan/native-settings';
import { loadFormerProjects } from '@/lib/scan/past/former-projects';
import { readPast } from '@/lib/scan/past/read-past';
import { startReading, versionsIn } from '@/lib/scan/read-ahead';
import { Session, type ScanOptions } from '@/lib/scan/session';

export interface NativeOverview {
  nativeSettings: NativeSetting[];
  /** Or why nothing can be written. */
  carrying: Carrying | InputError;
  onDisk: boolean;
}

export async function nativeOverview(options: ScanOptions): Promise<NativeOverview> {
  const session = await Session.open(options);
  try {
    const { repository } = session;
    const snapshot = await repository.snapshot(options.ref);
    const analysis = session.analyse(snapshot);
    const finishReading = await startReading(
      session,
      SUMMARY_READER,
      snapshot.tree,
      versionsIn(snapshot.tree, appFiles(analysis)),
    );
    const { removals } = await readPast(repository, snapshot, analysis, options.baseline);
    analysis.removals.set(removals);
    await Promise.all([loadFormerProjects(repository, analysis, removals), prepareSandbox(), finishReading()]);
    return {
      nativeSettings:
        options.generated === undefined ? nativeSettingsOf(analysis) : settingsGeneratedIn(analysis, options.generated),
      carrying: orRefusal(() => carryingOf(analysis)),
      onDisk: options.ref === undefined && repository.git?.location.workTree !== null,
    };
  } finally {
    await session.close();
  }
}

function orRefusal<T>(work: () => T): T | InputError {
  try {
    return work();
  } catch (error) {
    if (error instanceof InputError) return error;
    throw error;
  }
}
