// From a name to what it holds.
import type { ts as TS } from 'ts-morph';
import type { Evaluator } from './evaluator';

export function variableShape(evaluator: Evaluator, name: TS.Identifier): number {
  const { table, compiled } = evaluator;
  const { ts } = compiled;
  const declarations = declarationsOf(evaluator, name);
  const [first] = declarations;
  if (!first) {
    if (name.text === 'exports') return evaluator.commonExports();
    return name.text === 'undefined' ? table.add({ kind: 'nullish' }) : table.unknown('it is a global');
  }
  return evaluator.once(first, 'variable', () => {
    const assigned = evaluator.effects.flatMap((effect) => {
      const target = ts.isBinaryExpression(effect) && effect.left;
      const isThis =
        target &&
        ts.isIdentifier(target) &&
        target.text === name.text &&
        declarationsOf(evaluator, target)[0] === first;
      return isThis ? evaluator.shapeOf(effect.right) : [];
    });
    const values = declarations.filter((each) => !ts.isModuleDeclaration(each) && !ts.isEnumDeclaration(each));
    const options = [...values.map((each) => declaredShape(evaluator, each)), ...assigned];
    const isUnset = assigned.length === 0 && ts.isVariableDeclaration(first) && !first.initializer;
    if (isUnset) return table.unknown('it is set at run time');
    const id = options.length > 0 ? table.either(options) : table.add({ kind: 'object' });
    // Enums and namespaces merge with whatever shares their name.
    for (const each of declarations) {
      if (ts.isEnumDeclaration(each)) table.include(id, evaluator.shapeOf(each));
      else if (!ts.isModuleDeclaration(each)) continue;
      else if (each.body && ts.isModuleBlock(each.body)) addDeclaredExports(evaluator, id, each.body.statements);
      else table.open(id, 'it is a nested namespace');
    }
    return id;
  });
}

/** Adds what the `export` keyword marks among `statements`. */
export function addDeclaredExports(evaluator: Evaluator, target: number, statements: readonly TS.Statement[]): void {
  const { ts } = evaluator.compiled;
  const namesIn = (name: TS.Node | undefined): TS.Identifier[] => {
    if (!name || ts.isIdentifier(name)) return name ? [name] : [];
    return ((name as TS.BindingPattern).elements ?? []).flatMap((each) =>
      ts.isBindingElement(each) ? namesIn(each.name) : [],
    );
  };
  for (const statement of statements) {
    const declarations = ts.isVariableStatement(statement)
      ? statement.declarationList.declarations
      : [statement as TS.DeclarationStatement];
    for (const declaration of declarations) {
      const flags = ts.getCombinedModifierFlags(declaration);
      if (!(flags & ts.ModifierFlags.Export) || !existsAtRunTime(evaluator, declaration)) continue;
      const names = namesIn(declaration.name);
      if (flags & ts.ModifierFlags.Default)
        evaluator.table.set(target, 'default', evaluator.shapeOf(names[0] ?? declaration));
      else for (const name of names) evaluator.table.set(target, name.text, evaluator.shapeOf(name));
    }
  }
}

function declarationsOf(evaluator: Evaluator, name: TS.Identifier): TS.Declaration[] {
  const { ts, checker } = evaluator.compiled;
  const symbol = checker.resolveName(name.text, name, ts.SymbolFlags.Value | ts.SymbolFlags.Alias, true);
  // TypeScript also counts `export { name }` and `name.member = value` as declarations.
  const declares = (each: TS.Node): boolean => !ts.isExportSpecifier(each) && !ts.isIdentifier(each);
  return symbol?.declarations?.filter((each) => declares(each) && existsAtRunTime(evaluator, each)) ?? [];
}

function existsAtRunTime({ compiled: { ts } }: Evaluator, declaration: TS.Declaration): boolean {
  if (ts.isInterfaceDeclaration(declaration) || ts.isTypeAliasDeclaration(declaration)) return false;
  if (ts.getCombinedModifierFlags(declaration) & ts.ModifierFlags.Ambient) return false;
  return !ts.isFunctionDeclaration(declaration) || declaration.body !== undefined;
}

function declaredShape(evaluator: Evaluator, declaration: TS.Declaration): number {
  const { table, compiled } = evaluator;
  const { ts } = compiled;
  if (ts.isVariableDeclaration(declaration) && declaration.initializer)
    return evaluator.shapeOf(declaration.initializer);
  if (ts.isVariableDeclaration(declaration) && ts.isVariableStatement(declaration.parent.parent)) {
    return table.add({ kind: 'nullish' });
  }
  if (ts.isBindingElement(declaration) && ts.isObjectBindingPattern(declaration.parent) && !declaration.initializer) {
    const source = declaredShape(evaluator, declaration.parent.parent);
    if (declaration.dotDotDotToken) return table.add({ kind: 'object', includes: [source] });
    const key = evaluator.keyOf(declaration.propertyName ?? declaration.name);
    if (key !== null) return table.member(source, key);
  }
  const from = ts.findAncestor(declaration, ts.isImportDeclaration)?.moduleSpecifier;
  if (from && ts.isStringLiteral(from)) {
    const source = table.add({ kind: 'module', specifier: from.text, interop: true });
    if (ts.isNamespaceImport(declaration)) return source;
    return table.member(
      source,
      ts.isImportSpecifier(declaration) ? (declaration.propertyName ?? declaration.name).text : 'default',
    );
  }
  const isDefinition = ts.isFunctionLike(declaration) || ts.isClassLike(declaration);
  return isDefinition ? evaluator.shapeOf(declaration) : table.unknown('it is only known at run time');
}
