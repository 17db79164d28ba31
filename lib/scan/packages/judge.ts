import type { Analysis } from '../analysis';
import { judgeModule, modulesOf } from './judge-module';
import { judgePackage } from './judge-package';
import type { Judgement } from './judgement';
import { mentionIndex } from './mentions';
import { nativePackages, trackedIfRedirected } from './nativeness';

/** Every tracked package and module, sorted by name. A scan and a point of history are both made from this. */
export function judgeAll(analysis: Analysis): Judgement[] {
  const { view } = analysis;
  return view.memo('judgements', () => {
    const packages = packageNames(analysis).map((name) =>
      view.memo(`package:${name}`, () => judgePackage(analysis, name)),
    );
    const modules = moduleNames(analysis).map((name) => view.memo(`module:${name}`, () => judgeModule(analysis, name)));
    // Names are keys everywhere downstream, so a module gives way to a package of the same name.
    const byName = new Map([...modules, ...packages].flatMap((each) => (each ? [[each.name, each] as const] : [])));
    return [...byName.values()].sort((a, b) => (a.name < b.name ? -1 : 1));
  });
}

function packageNames(analysis: Analysis): string[] {
  const names = new Set(nativePackages(analysis).keys());
  const { bundler, layout } = analysis;
  if (!bundler) return [...names];
  // A resolveRequest function lists no names, so whatever is imported or depended on is tried against it.
  for (const name of [
    ...bundler.redirectKeys(),
    ...mentionIndex(analysis).keys(),
    ...analysis.dependencies(layout.legacy),
    ...analysis.removals.get().flatMap(({ kind, name }) => (kind === 'dependency' ? name : [])),
  ]) {
    if (!names.has(name) && !name.includes(':') && trackedIfRedirected(analysis, name)) names.add(name);
  }
  return [...names];
}

function moduleNames(analysis: Analysis): string[] {
  const remembered = analysis.removals.get().filter(({ kind }) => kind === 'module');
  return [...new Set([...modulesOf(analysis), ...remembered].map(({ name }) => name))];
}
