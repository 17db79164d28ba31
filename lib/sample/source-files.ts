import { posix } from 'node:path';
import { AREAS, screenName, type AppState, type Area, type Component } from './app-state';
import { libraryOf, type Usage } from './libraries';

export type Files = Record<string, string>;

export const lines = (...parts: (string | string[])[]): string => `${parts.flat().join('\n')}\n`;
export const json = (value: object): string => lines(JSON.stringify(value, null, 2));

export function usagesOf({ uses }: Component): Usage[] {
  return [...uses].map(([id, stage]) => (stage === 'old' ? libraryOf(id) : libraryOf(id).successor!));
}

const COMPASS = lines(
  "import { NativeModules } from 'react-native';",
  '',
  'export const heading = (): Promise<number> => NativeModules.TrailCompass.heading();',
);

function componentSource(state: AppState, self: Component): string {
  const isScreen = self.name === screenName(self.area);
  const children = isScreen ? state.components.filter((other) => other.area === self.area && other !== self) : [];
  const usages = usagesOf(self);
  // Callers take turns with a package's members, as they do in a real app.
  const code = usages.map((usage) => {
    const callers = state.components.filter((other) => usagesOf(other).includes(usage));
    return usage.code[callers.indexOf(self) % usage.code.length]!;
  });
  const statements = code.filter((line) => !line.startsWith('<'));
  const elements = [...code.filter((line) => line.startsWith('<')), ...children.map(({ name }) => `<${name} />`)];
  const needsCompass = self.name === 'RescueBeacon';
  return lines(
    "import { Pressable, Text } from 'react-native';",
    usages.map(({ binding, name }) => `import ${binding} from '${name}';`),
    children.map(({ name, path }) => `import { ${name} } from '${posix.relative(posix.dirname(self.path), path)}';`),
    needsCompass ? ["import { heading } from './compass';"] : [],
    '',
    `export function ${self.name}({ title = '', uri = '', onChange = () => {} }) {`,
    '  const onPress = async () => {',
    [...statements, ...(needsCompass ? ['heading()'] : []), 'onChange()'].map((line) => `    await ${line};`),
    '  };',
    '  return (',
    `    <Pressable onPress={onPress} style={{ padding: ${self.padding} }}>`,
    ['<Text>{title}</Text>', ...elements].map((element) => `      ${element}`),
    '    </Pressable>',
    '  );',
    '}',
  );
}

/** An App component that shows the screens of `areas`, found in `folder`. */
export function appSource(areas: Area[], folder: string): string {
  const screens = areas.map(screenName);
  return lines(
    screens.map((name) => `import { ${name} } from '${folder}/${name}';`),
    '',
    `const SCREENS = [${screens.join(', ')}];`,
    '',
    'export default function App({ tab = 0 }) {',
    '  const Screen = SCREENS[tab];',
    '  return <Screen />;',
    '}',
  );
}

export function sourceFiles(state: AppState): Files {
  return {
    ...Object.fromEntries(state.components.map((each) => [`${each.path}.tsx`, componentSource(state, each)])),
    'legacy/src/App.tsx': appSource(Object.keys(AREAS) as Area[], './screens'),
    'shared/package.json': json({ name: 'trails-shared', private: true }),
    'shared/safety/compass.ts': COMPASS,
  };
}
