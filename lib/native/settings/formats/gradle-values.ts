// The value of an expression in a build script, as far as literals, variables and Gradle properties settle it.
import { Unsettled } from '../setting';
import type { Statement } from './gradle-script';

export type Scalar = string | number | boolean;

const DEFINITION = /^(?:(?:def|val|var|final|String|int|Integer|boolean)\s+)+(\w+)(?:\s*:\s*\w+\??)?\s*=\s*([^]+)/;
const EXTRA = /^(?:(?:root)?[pP]roject\.)?(?:ext\.(\w+)|(?:ext|extra)\[["'](\w+)["']\])\s*=\s*([^]+)/;
const EXTRA_CALL =
  /^(?:(?:ext|extra)\.)?set\(\s*["'](\w+)["']\s*,\s*([^]+)\)$|^val (\w+)(?::\s*\w+)? by extra\(([^]+)\)$/;
const PROPERTY =
  /^(?:(?:root)?[pP]roject\.)?(?:(?:findProperty|property|providers\.gradleProperty|(?:ext|extra|properties)\.get)\(\s*["']([\w.]+)["']\s*\)|(?:ext|extra|properties)\[["']([\w.]+)["']\]|(?:ext\.)?(\w+))$/;
const CONVERSION = /\s+as\??\s+\w+\??$|\??\.(?:toInteger|toInt|toString|toBoolean|get|trim)\(\)$|\.orNull$|!!$/;
const PARSED = /^(?:Integer\.(?:parseInt|valueOf)|Boolean\.(?:parseBoolean|valueOf)|String\.valueOf)?\(([^]*)\)$/;
const HAS_PROPERTY = /^\(?\s*(?:(?:root)?[pP]roject\.)?hasProperty\(\s*["']([\w.]+)["']\s*\)\s*\)?$/;
/** Those that bind least come first. */
const ARITHMETIC = new Map<string, (left: number, right: number) => number>([
  ['|', (left, right) => left | right],
  ['<<', (left, right) => left << right],
  ['+', (left, right) => left + right],
  ['-', (left, right) => left - right],
  ['*', (left, right) => left * right],
]);
const MAX_STEPS = 500;
const MAX_LENGTH = 10_000;

export class GradleValues {
  /** Null for a variable that is set more than once, or under a condition. */
  private readonly variables = new Map<string, string | null>();
  private steps = 0;
  private takesDefaults = true;

  /** @param scripts The root project's first: the app's own variables hide its. */
  constructor(
    scripts: Statement[][],
    private readonly properties: ReadonlyMap<string, string>,
  ) {
    for (const script of scripts) {
      const own = new Map<string, string | null>();
      for (const statement of script) {
        const [name, expression] = definitionIn(statement) ?? [];
        const reassigned = /^(\w+)\s*[+*]?=[^=]/.exec(statement.text)?.[1];
        if (name && expression) own.set(name, own.has(name) || statement.conditional ? null : expression);
        else if (reassigned && own.has(reassigned) && !statement.path.startsWith('android.')) own.set(reassigned, null);
      }
      for (const [name, expression] of own) {
        // `def x = rootProject.ext.x` hands the root's value on.
        const found = PROPERTY.exec(expression ?? '')
          ?.slice(1)
          .find(Boolean);
        if (found !== name) this.variables.set(name, expression);
      }
    }
  }

  /** @param takesDefaults False if a property that the script tests for is likely to be passed to release builds. */
  valueOf(expression: string, takesDefaults = true): Scalar | Unsettled {
    this.steps = 0;
    this.takesDefaults = takesDefaults;
    return this.evaluate(expression);
  }

  private evaluate(source: string): Scalar | Unsettled {
    const expression = source.trim();
    const computed = new Unsettled('Gradle computes its value at build time');
    if (++this.steps > MAX_STEPS || expression.length > MAX_LENGTH) return computed;
    if (/^\d[\d_]*$/.test(expression)) return Number(expression.replaceAll('_', ''));
    if (expression === 'true' || expression === 'false') return expression === 'true';

    const choice = choiceIn(expression);
    if (choice) return this.choose(...choice);
    const [first, fallback] = splitAtLast(expression, '?:');
    if (fallback !== undefined) {
      const name = PROPERTY.exec(first.trim())?.slice(1).find(Boolean);
      return this.evaluate(name && !this.isDefined(name) ? fallback : first);
    }
    for (const operator of ARITHMETIC.keys()) {
      const [left, right] = splitAtLast(expression, operator);
      if (right !== undefined) return combine(operator, this.evaluate(left), this.evaluate(right));
    }
    if (/^'(?:\\.|[^'\\])*'$/.test(expression)) return unescape(expression.slice(1, -1));
    if (/^"(?:\\.|\$\{[^{}]{0,300}\}|[^"\\])*"$/.test(expression)) return this.interpolate(expression.slice(1, -1));
    if (CONVERSION.test(expression)) return asNumber(expression, this.evaluate(expression.replace(CONVERSION, '')));
    const inner = PARSED.exec(expression)?.[1];
    if (inner !== undefined) return asNumber(expression, this.evaluate(inner));

    const name = PROPERTY.exec(expression)?.slice(1).find(Boolean);
    if (name === undefined) return computed;
    const definition = this.variables.get(name);
    if (definition === null) return new Unsettled(`${name} depends on a condition that Gradle decides at build time`);
    if (definition !== undefined) return this.evaluate(definition);
    return this.properties.get(name) ?? new Unsettled(`the Gradle property ${name} is set outside the repository`);
  }

  private choose(condition: string, ifTrue: string, ifFalse: string): Scalar | Unsettled {
    const property = HAS_PROPERTY.exec(condition.trim())?.[1];
    if (property === undefined) return new Unsettled('it depends on a condition that Gradle decides at build time');
    if (this.isDefined(property)) return this.evaluate(ifTrue);
    return this.takesDefaults
      ? this.evaluate(ifFalse)
      : new Unsettled(`the Gradle property ${property} is set outside the repository`);
  }

  private isDefined(name: string): boolean {
    return this.variables.has(name) || this.properties.has(name);
  }

  private interpolate(template: string): string | Unsettled {
    let unsettled: Unsettled | undefined;
    const text = template.replace(
      /\\.|\$\{([^{}]*)\}|\$((?:(?:rootProject|project|ext)\.)*\w+)/g,
      (match, braced?: string, plain?: string) => {
        const expression = braced ?? plain;
        if (expression === undefined) return unescape(match);
        const value = this.evaluate(expression);
        if (value instanceof Unsettled) unsettled ??= value;
        return String(value).slice(0, MAX_LENGTH);
      },
    );
    return unsettled ?? text;
  }
}

function definitionIn({ path, text }: Statement): [name: string, expression: string] | null {
  const inExtra = /(?:^|\.)(?:ext|extra\.apply)$/.test(path) ? /^(\w+)\s*=\s*([^]+)/.exec(text) : null;
  const match = EXTRA_CALL.exec(text) ?? DEFINITION.exec(text) ?? EXTRA.exec(text) ?? inExtra;
  const [name, expression] = match?.slice(1).filter(Boolean) ?? [];
  return name && expression ? [name, expression] : null;
}

/** The parts of Groovy's `a ? b : c` or Kotlin's `if (a) b else c`. */
function choiceIn(expression: string): [condition: string, ifTrue: string, ifFalse: string] | null {
  const [condition = '', ...branches] = splitOutside(expression, '?');
  if (branches.length > 0) {
    const [ifTrue = '', ...ifFalse] = splitOutside(branches.join('?'), ':');
    return [condition, ifTrue, ifFalse.join(':')];
  }
  const [head = '', ...otherwise] = splitOutside(expression, 'else');
  const [, test, ifTrue] = /^if\s*(\([^()]*\([^()]*\)\s*\))([^]+)/.exec(head) ?? [];
  return test && ifTrue ? [test, ifTrue, otherwise.join('else')] : null;
}

function combine(operator: string, left: Scalar | Unsettled, right: Scalar | Unsettled): Scalar | Unsettled {
  if (left instanceof Unsettled) return left;
  if (right instanceof Unsettled) return right;
  const calculate = ARITHMETIC.get(operator);
  if (calculate && typeof left === 'number' && typeof right === 'number') return calculate(left, right);
  return operator === '+'
    ? `${left}${right}`.slice(0, MAX_LENGTH)
    : new Unsettled('Gradle computes its value at build time');
}

function asNumber(expression: string, value: Scalar | Unsettled): Scalar | Unsettled {
  return /\bInt|toInt/.test(expression) && /^\d+$/.test(String(value)) ? Number(value) : value;
}

function unescape(text: string): string {
  return text.replace(/\\(.)/g, (_, letter: string) => (letter === 'n' ? '\n' : letter));
}

/** The parts between the separators that stand outside all brackets and strings. */
export function splitOutside(expression: string, separator: string): string[] {
  const parts = [''];
  let depth = 0;
  for (const [token] of expression.matchAll(
    /"(?:\\.|\$\{[^{}]{0,300}\}|[^"\\])*"|'(?:\\.|[^'\\])*'|\?[:.]|<<|\|\||\bto\b|\w+|[^]/g,
  )) {
    if ('([{'.includes(token)) depth += 1;
    if (')]}'.includes(token)) depth -= 1;
    if (depth === 0 && token === separator) parts.push('');
    else parts[parts.length - 1] += token;
  }
  return parts;
}

function splitAtLast(expression: string, operator: string): [left: string, right?: string] {
  const parts = splitOutside(expression, operator);
  return parts.length < 2 ? [expression] : [parts.slice(0, -1).join(operator), parts.at(-1)];
}

/** A .properties file. */
export function parseProperties(text: string): Map<string, string> {
  const lines = text.replace(/\\\n[ \t]*/g, '').matchAll(/^[ \t]*([^#!\s=:][^\s=:]*)[ \t]*[=:]?[ \t]*(.*)/gm);
  return new Map([...lines].map(([, name = '', value = '']) => [name, unescape(value.trim())]));
}
