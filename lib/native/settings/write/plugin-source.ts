// The source of a local config plugin. What comes from the repository enters as printed constants or as comments.
import type { Value } from '../setting';
import { PLAIN_STYLE, printText, printValue } from './print-value';

const MERGE = `/** Adds child elements to an XML node, each in place of any with the same name. */
function merge(node, children) {
  const identity = (child) => child.$?.['android:name'] ?? child.$?.name ?? JSON.stringify(child);
  for (const [element, added] of Object.entries(children)) {
    const kept = (node[element] ?? []).filter((child) => !added.map(identity).includes(identity(child)));
    node[element] = [...kept, ...added];
  }
}`;

export class PluginSource {
  private readonly constants: string[] = [];
  private readonly mods: string[] = [];

  /** @param name Such as "android-network". Its files are in a folder of that name beside it. */
  constructor(private readonly name: string) {}

  /** Code for the folder of its files. */
  get folder(): string {
    return `path.join(__dirname, ${printText(this.name, PLAIN_STYLE)})`;
  }

  /** Declares a constant, and gives its name. */
  constant(name: string, value: unknown): string {
    this.constants.push(`const ${name} = ${printValue(value as Value, PLAIN_STYLE)};`);
    return name;
  }

  /** @param platform For a dangerous mod. */
  addMod(wrapper: string, lines: string[], platform?: string): void {
    if (lines.length === 0) return;
    const body = [...lines, 'return mod;'].map((line) => `    ${line}\n`).join('');
    const action = `(mod) => {\n${body}  }`;
    this.mods.push(`config = ${wrapper}(config, ${platform ? `['${platform}', ${action}]` : action});`);
  }

  print(heading: string[]): string {
    const code = this.mods.join('\n');
    const used = [...new Set(code.match(/\b(?:with[A-Z]\w+|AndroidConfig|IOSConfig)\b/g))].sort();
    const builtIns = ['fs', 'path']
      .filter((name) => code.includes(`${name}.`))
      .map((name) => `const ${name} = require('node:${name}');`);
    const functionName = `with-${this.name}`.replace(/-(\w)/g, (_, letter: string) => letter.toUpperCase());
    const [only] = this.mods;
    const statements =
      this.mods.length === 1 && only ? [only.replace('config =', 'return')] : [...this.mods, 'return config;'];
    const comments = heading.map((line) => `// ${line.replace(/[\p{Cc}\u2028\u2029]/gu, ' ')}`);
    const sections = [
      [...comments, ...builtIns, `const { ${used.join(', ')} } = require('expo/config-plugins');`].join('\n'),
      ...this.constants,
      ...(code.includes('merge(') ? [MERGE] : []),
      `module.exports = function ${functionName}(config) {\n${statements.map((each) => `  ${each}\n`).join('')}};`,
    ];
    return `${sections.join('\n\n')}\n`;
  }
}
