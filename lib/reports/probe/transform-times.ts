import { resolve } from 'node:path';
import { targetOf, type TransformOptions, type WorkerFarm } from './metro-internals';
import { watch } from './watch';

interface Transformed {
  transformFileEndLogEntry?: { duration_ms?: number };
}

const times = new Map<string, number>();
const farms = new WeakSet<WorkerFarm>();
let watching = false;

/** Zero for a file that was not transformed, and null when this Metro's transforms cannot be timed. */
export function transformTime(target: string | null, path: string): number | null {
  return watching ? (times.get(`${target}:${path}`) ?? 0) : null;
}

export function timeTransforms(farmPrototype: unknown): void {
  watching = watch(farmPrototype, 'transform', (farm: WorkerFarm) => {
    if (farms.has(farm)) return;
    farms.add(farm);
    timeWorker(farm);
  });
}

/** The farm's own timing would include a file's wait in the queue, so its worker is timed instead. */
function timeWorker(farm: WorkerFarm): void {
  const worker = farm._worker;
  const inProcess = !worker.end;
  // In this process transforms overlap, so each is charged only the time since another last was.
  let chargedUpTo = 0;
  const charge = (): number => {
    const from = chargedUpTo;
    chargedUpTo = performance.now();
    return chargedUpTo - from;
  };
  // A module's exports cannot always be written to.
  const facade = inProcess ? { transform: worker.transform } : worker;
  watching = watch(facade, 'transform', (_: unknown, file: string, options: TransformOptions) => {
    let ownMs = 0;
    charge();
    return {
      returned: () => void (ownMs = charge()),
      done({ transformFileEndLogEntry: entry }: Transformed) {
        const reported = entry?.duration_ms ?? 0;
        const ms = inProcess ? Math.min(reported, ownMs + charge()) : reported;
        times.set(`${targetOf(options)}:${resolve(farm._config.projectRoot, file)}`, ms);
      },
    };
  });
  if (watching) farm._worker = facade;
}
