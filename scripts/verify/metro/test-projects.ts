import { readRecordings } from './recordings';
import { installedToolchain, loaderIn, type Toolchain } from './toolchain';

const LIVE_SEEDS = 20;

interface Suite {
  name: string;
  toolchain: Toolchain;
  projects: { seed: number; real: NodeJS.Require | string[] }[];
}

/** What `npm test` compares: this project's own Metro, run there and then, and Expo's recorded answers. */
export function testProjects(): Suite[] {
  const load = loaderIn();
  const live = Array.from({ length: LIVE_SEEDS }, (_, index) => ({ seed: index + 1, real: load }));
  const recorded = readRecordings().map(({ toolchain, answers }) => ({
    name: `Expo SDK ${toolchain.sdk}`,
    toolchain,
    projects: Object.entries(answers).map(([seed, real]) => ({ seed: Number(seed), real })),
  }));
  return [{ name: 'Metro', toolchain: installedToolchain('react-native', load), projects: live }, ...recorded];
}
