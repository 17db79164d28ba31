// Code that reaches a package's native module with no import of the package, where no redirect can catch it.
import { isModuleOf } from '@/lib/native/module-names';
import type { Analysis } from '../analysis';
import { modulesOf } from './judge-module';
import { mentionIndex, moduleKey } from './mentions';
import { usesOf, type FoundUse } from './uses';

const PREFIX = moduleKey('react-native', '');

export function nativeCallsOf(analysis: Analysis, name: string): FoundUse[] {
  const modules = foreignModules(analysis).filter((module) => isModuleOf(name, module));
  return modules.flatMap((module) => usesOf(analysis, moduleKey('react-native', module))).filter(({ stray }) => !stray);
}

/** The native modules that app code asks for by name, and that the repository does not define. */
function foreignModules(analysis: Analysis): string[] {
  const find = (): string[] => {
    const own = new Set(modulesOf(analysis).map(({ name }) => moduleKey('react-native', name)));
    const keys = [...mentionIndex(analysis).keys()].filter((key) => key.startsWith(PREFIX) && !own.has(key));
    return keys.map((key) => key.slice(PREFIX.length)).sort();
  };
  return analysis.view.memo('foreign-modules', find, { byValue: true });
}
