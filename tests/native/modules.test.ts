import { expect, test } from 'vitest';
import { isNativeSource, repoModules } from '@/lib/native/modules';
import type { Files } from '../support/scratch';
import { movableView, viewOf } from '../support/view';

const JAVA = 'android/app/src/main/java/com/example/app';
const REACT = 'import com.facebook.react.bridge.*;\n';
const names = (files: Files) =>
  repoModules(viewOf({ 'package.json': {}, ...files }), ['.']).map(({ name, kind }) => `${kind} ${name}`);
const objectiveC = (name: string) => `@implementation ${name}\nRCT_EXPORT_MODULE();\n@end`;

test.each([
  ['@implementation Impl\nRCT_EXPORT_MODULE(Calendar);\n@end', ['module Calendar']],
  ['@implementation Helper\n@end\n@implementation RCTCalendar\nRCT_EXPORT_MODULE()\n@end', ['module Calendar']],
  [
    '@interface RCT_EXTERN_MODULE(One, NSObject)\n@end\n@interface RCT_EXTERN_REMAP_MODULE(Two, Impl, NSObject)\n@end',
    ['module One', 'module Two'],
  ],
  ['@implementation RCTMapManager\nRCT_EXPORT_MODULE()\n- (UIView *)view {\n}\n@end', ['view RCTMap']],
  ['@interface RCT_EXTERN_MODULE(ChartManager, RCTViewManager)\n@end', ['view Chart']],
  [objectiveC('UtilManager'), ['module UtilManager']],
  ['@implementation A\n+ (NSString *)moduleName { return @"Storage"; }\n@end', ['module Storage']],
  [
    '@implementation A\n+ (P)p { return concreteComponentDescriptorProvider<WebBoxComponentDescriptor>(); }\n@end',
    ['view WebBox'],
  ],
  ['@implementation A\n// RCT_EXPORT_MODULE(Old)\n/* RCT_EXPORT_MODULE(Older) */\nself.moduleName = @"App";\n@end', []],
])('Objective-C: %s', (source, expected) => {
  expect(names({ 'ios/App/A.mm': source })).toEqual(expected);
});

test.each<[Record<string, string>, string[]]>([
  [
    {
      'A.java': 'public class A extends ReactContextBaseJavaModule { public String getName() { return "RCTToast"; } }',
    },
    ['module Toast'],
  ],
  [
    {
      'A.kt':
        'class A(c: Context) :\n ReactContextBaseJavaModule(c) {\n override fun getName() = NAME\n companion object { const val NAME = "Toast" } }',
    },
    ['module Toast'],
  ],
  [
    {
      'A.java':
        'class A extends SimpleViewManager<V> { static final String REACT_CLASS = "RCTBox"; String getName() { return REACT_CLASS; } }',
    },
    ['view RCTBox'],
  ],
  [
    {
      'A.kt': 'class A : ASpec() { override fun getName(): String = Impl.NAME }',
      'Impl.kt': 'object Impl { const val NAME = "Toast" }',
    },
    ['module Toast'],
  ],
  [
    {
      'A.kt': 'class A : Base() { override fun getName() = "Toast" }',
      'Base.kt': 'abstract class Base : ReactContextBaseJavaModule() {}',
    },
    ['module Toast'],
  ],
  [{ 'A.java': '@ReactModule(name = "Toast")\nclass A extends BaseJavaModule { }' }, ['module Toast']],
  [
    { 'Toast.java': 'class Toast extends BaseJavaModule { String getName() { return getClass().getSimpleName(); } }' },
    ['module Toast'],
  ],
  [
    {
      'A.java':
        'class A extends BaseJavaModule { class User { String getName() { return "user"; } } String getName() { return "Toast"; } }',
    },
    ['module Toast'],
  ],
  [{ 'User.java': 'class User extends Model { String getName() { return "user"; } }' }, []],
])('Android: %j', (sources, expected) => {
  expect(
    names(Object.fromEntries(Object.entries(sources).map(([name, text]) => [`${JAVA}/${name}`, REACT + text]))),
  ).toEqual(expected);
});

test('a module on a generated base class takes its name from the JavaScript spec', () => {
  const files = {
    [`${JAVA}/A.kt`]: 'class A(c: Context) : NativeToastSpec(c) { override fun show() {} }',
    'specs/NativeToast.ts': `export default TurboModuleRegistry.getEnforcing<Spec>('Toaster');`,
  };
  expect(names(files)).toEqual(['module Toaster']);
});

test('both halves of a module are one entry, apart from an Expo module of the same name', () => {
  const view = viewOf({
    'ios/App/Toast.m': objectiveC('Toast'),
    [`${JAVA}/A.kt`]: `${REACT}class A : BaseJavaModule() { override fun getName() = "Toast" }`,
    'modules/toast/ios/T.swift':
      'public class T: Module {\n func definition() -> ModuleDefinition {\n Name("Toast")\n } }',
  });
  expect(repoModules(view, ['.'])).toMatchObject([
    { name: 'Toast', framework: 'expo', platforms: ['ios'] },
    { name: 'Toast', framework: 'react-native', platforms: ['ios', 'android'], sites: [{ line: 2 }, { line: 2 }] },
  ]);
});

test('takes packages that the app depends on, and no pods, tests, examples or other apps', () => {
  const view = viewOf({
    'app/package.json': { dependencies: { kit: 'file:../libs/kit' } },
    'libs/kit/package.json': { name: 'kit' },
    'libs/kit/ios/Kit.m': objectiveC('Kit'),
    'libs/kit/example/ios/A.m': objectiveC('InExample'),
    'libs/unused/ios/A.m': objectiveC('Unused'),
    'app/ios/Pods/A.m': objectiveC('InPods'),
    'app/ios/AppTests/A.m': objectiveC('InTests'),
    'app/demo/package.json': {},
    'app/demo/ios/Podfile': '',
    'app/demo/ios/A.m': objectiveC('InDemo'),
  });
  expect(repoModules(view, ['app'])).toMatchObject([{ name: 'Kit', packageFolder: 'libs/kit' }]);
  expect([`${JAVA}/A.kt`, 'android/app/src/androidTest/java/A.kt', 'ios/A.h'].map(isNativeSource)).toEqual([
    true,
    false,
    false,
  ]);
});

test('follows history, and keeps its answer while nothing native changes', () => {
  const { view, change } = movableView({ 'ios/A.m': objectiveC('One') });
  const before = repoModules(view, ['.']);
  change({ 'src/a.js': '' });
  expect(repoModules(view, ['.'])).toBe(before);
  change({ 'ios/A.m': objectiveC('Two') });
  expect(repoModules(view, ['.']).map(({ name }) => name)).toEqual(['Two']);
});

test('a C++ module is named by its spec, and the class that codegen writes is none', () => {
  const files = {
    'specs/NativeEpub.ts': "export default TurboModuleRegistry.getEnforcing<Spec>('Epub');",
    'shared/Epub.cpp': 'Epub::Epub(std::shared_ptr<CallInvoker> js)\n  : NativeEpubCxxSpec(std::move(js)) {}',
    'shared/generated.cpp': 'NativeOtherCxxSpecJSI::NativeOtherCxxSpecJSI(Invoker js) : TurboModule("Other", js) {}',
  };
  expect(repoModules(viewOf({ 'package.json': {}, ...files }), ['.'])).toMatchObject([
    { name: 'Epub', platforms: ['ios', 'android'], sites: [{ file: 'shared/Epub.cpp', line: 1 }] },
  ]);
});
