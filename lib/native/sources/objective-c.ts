import { lineFinder } from '@/lib/input/lines';
import { withoutComments } from './code-text';

export interface Declared {
  /** As the native code registers it. */
  name: string;
  kind: 'module' | 'view';
  line: number;
}

const CLASS_BLOCK = /@(?:implementation|interface)\b[^]*?(?:@end\b|$)/g;
const EXTERN = /\bRCT_EXTERN_(?:REMAP_)?MODULE\s*\(\s*(\w+)/;
const EXPORT = /\bRCT_EXPORT_(?:PRE_REGISTERED_)?MODULE(?:_NO_LOAD)?\s*\(\s*(?:@?")?(\w*)/;
const NAME_METHOD = /\+\s*\(\s*NSString\s*\*\s*\)\s*moduleName\s*\{\s*return\s+@"(\w+)"/;
const FABRIC_VIEW = /concreteComponentDescriptorProvider<\s*(?:\w+::)*(\w+)ComponentDescriptor\s*>/;
const VIEW_MANAGER =
  /\bRCT_(?:EXPORT|REMAP|CUSTOM)_VIEW_PROPERTY\b|\bRCTViewManager\s*\)|-\s*\([\w\s]+\*[\w\s]*\)\s*view\s*\{/;

export function objectiveCModules(text: string): Declared[] {
  if (!/RCT_EX|moduleName|ComponentDescriptor/.test(text)) return [];
  const code = withoutComments(text);
  const lineAt = lineFinder(code);
  const blocks = [...code.matchAll(CLASS_BLOCK)].map((block) => ({ body: block[0], start: block.index }));
  return (blocks.length > 0 ? blocks : [{ body: code, start: 0 }]).flatMap(({ body, start }): Declared[] => {
    const fabric = FABRIC_VIEW.exec(body);
    const match = fabric ?? EXTERN.exec(body) ?? EXPORT.exec(body) ?? NAME_METHOD.exec(body);
    const className = /^@implementation\s+(\w+)/.exec(body)?.[1];
    const name = match && (match[1] || className);
    if (!name) return [];
    const line = lineAt(start + match.index);
    const extendsManager = className && new RegExp(`@interface\\s+${className}\\s*:\\s*\\w*ViewManager\\b`).test(code);
    const isView = fabric || extendsManager || VIEW_MANAGER.test(body);
    return [isView ? { name: name.replace(/\BManager$/, ''), kind: 'view', line } : { name, kind: 'module', line }];
  });
}
