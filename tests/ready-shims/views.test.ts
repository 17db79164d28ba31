import { createElement } from 'react';
import { renderToString } from 'react-dom/server';
import { expect, test, vi } from 'vitest';
import { fake, load } from './native';

/** The props that reach a native view. */
async function propsOf(file, module, name, props, os) {
  const view = vi.fn(() => null);
  const shim = await load(file, { [module]: { [name]: view } }, os);
  renderToString(createElement(shim.default, props));
  return view.mock.calls[0][0];
}

test('fast-image keeps its resize modes, headers and event shapes', async () => {
  const [onLoad, onLoadEnd] = [vi.fn(), vi.fn()];
  const source = { uri: 'https://example.com/a', headers: { Authorization: 'x' }, priority: 'high' };
  const { default: FastImage } = await load('react-native-fast-image.tsx', { 'expo-image': { Image: 'Image' } });
  const wrapper = FastImage({ source, resizeMode: FastImage.resizeMode.stretch, onLoad, onLoadEnd, children: 'Text' });
  const [{ props }, children] = wrapper.props.children;
  expect(props).toMatchObject({ source: { headers: source.headers }, contentFit: 'fill', priority: 'high' });
  expect(children).toBe('Text');
  props.onLoad({ source: { width: 2, height: 3 } });
  props.onError({ error: '404' });
  expect(onLoad).toHaveBeenCalledWith({ nativeEvent: { width: 2, height: 3 } });
  expect(onLoadEnd.mock.calls.map(([{ ok }]) => ok)).toEqual([true, false]);
});

test.each([
  [0, [0.5, 1, 0.5, 0]],
  [90, [0, 0.5, 1, 0.5]],
  [135, [0, 0, 1, 1]],
])('a gradient at %d degrees gets its start and end', async (angle, expected) => {
  const props = { colors: ['red', 'blue'], useAngle: true, angle };
  const { start, end } = await propsOf(
    'react-native-linear-gradient.tsx',
    'expo-linear-gradient',
    'LinearGradient',
    props,
  );
  expect([start.x, start.y, end.x, end.y]).toEqual(expected.map((each) => expect.closeTo(each)));
});

test('a checkbox takes the colour of its state, and calls both handlers', async () => {
  const props = { value: true, tintColors: { true: 'red', false: 'grey' }, onChange: vi.fn(), onValueChange: vi.fn() };
  const native = await propsOf('react-native-community-checkbox.tsx', 'expo-checkbox', 'default', props, 'android');
  native.onValueChange(false);
  expect(native.color).toBe('red');
  expect(props.onValueChange).toHaveBeenCalledWith(false);
  expect(props.onChange).toHaveBeenCalledWith({ nativeEvent: { value: false } });
});

test('the screen stays awake until the last KeepAwake is gone', async () => {
  const native = fake();
  const { default: KeepAwake } = await load('react-native-keep-awake.ts', { 'expo-keep-awake': native });
  KeepAwake.deactivate();
  const [first, second] = [new KeepAwake({}), new KeepAwake({})];
  first.componentDidMount();
  second.componentDidMount();
  first.componentWillUnmount();
  expect(native.deactivateKeepAwake).not.toHaveBeenCalled();
  second.componentWillUnmount();
  expect(native.deactivateKeepAwake.mock.calls).toEqual([native.activateKeepAwakeAsync.mock.calls[0]]);
});

test('the splash screen stays until it is hidden', async () => {
  const native = fake();
  const { default: SplashScreen } = await load('react-native-splash-screen.ts', { 'expo-splash-screen': native });
  expect([native.preventAutoHideAsync.mock.calls.length, native.hide.mock.calls.length]).toEqual([1, 0]);
  SplashScreen.hide();
  expect(native.hide).toHaveBeenCalled();
});

test('bootsplash fades when asked, and knows when it is gone', async () => {
  const native = fake();
  const { hide, isVisible } = await load('react-native-bootsplash.ts', { 'expo-splash-screen': native });
  expect(isVisible()).toBe(true);
  await hide({ fade: true });
  expect([isVisible(), native.setOptions.mock.calls[0][0].fade]).toEqual([false, true]);
});

test.each([
  ['react-native-community-masked-view.ts', '@react-native-masked-view/masked-view'],
  ['react-native-community-segmented-control.ts', '@react-native-segmented-control/segmented-control'],
  ['react-native-community-async-storage.ts', '@react-native-async-storage/async-storage'],
])('%s is the renamed package itself', async (file, renamed) => {
  const module = { default: {}, useAsyncStorage() {} };
  expect((await load(file, { [renamed]: module })).default).toBe(module.default);
});

test('the picker is the renamed package itself', async () => {
  const module = { Picker() {}, PickerIOS() {} };
  expect(await load('react-native-community-picker.ts', { '@react-native-picker/picker': module })).toMatchObject(
    module,
  );
});
