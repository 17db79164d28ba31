import type { ts as TS } from 'ts-morph';
import { extensionOf } from '@/lib/repo/paths';
import type { RepoView } from '@/lib/repo/view';
import { addResults, applyEffects } from './calls';
import { compile } from './compiler';
import type { Evaluator } from './evaluator';
import { ShapeEvaluator } from './shape-evaluator';
import type { ModuleShape } from './shape';
import { addDeclaredExports } from './variables';

export function moduleShape(view: RepoView, path: string): ModuleShape {
  const extension = extensionOf(path);
  if (!/^\.(?:[cm]?[jt]sx?|json)$/.test(extension)) return unknownModule('it is not a source file');
  const shape = view.derive(`contract-exports${extension}`, path, (text) => readModule(extension, text));
  return shape ?? unknownModule('the file could not be read');
}

function unknownModule(because: string): ModuleShape {
  return { shapes: [{ kind: 'unknown', because }], exports: 0, format: 'esm' };
}

function readModule(extension: string, text: string): ModuleShape {
  try {
    const compiled = compile(extension, text);
    return compiled ? exportsOf(new ShapeEvaluator(compiled)) : unknownModule('the file could not be parsed');
  } catch (error) {
    if (error instanceof RangeError) return unknownModule('the file is nested too deeply');
    throw error;
  }
}

function exportsOf(evaluator: Evaluator): ModuleShape {
  const { table, compiled } = evaluator;
  const { ts, file } = compiled;
  const named = table.add({ kind: 'object' });
  let assigned: number | undefined;
  addDeclaredExports(evaluator, named, file.statements);
  for (const statement of file.statements) {
    if (ts.isExportDeclaration(statement)) addListedExports(evaluator, named, statement);
    else if (!ts.isExportAssignment(statement)) continue;
    else if (statement.isExportEquals) assigned = evaluator.shapeOf(statement.expression);
    else table.set(named, 'default', evaluator.shapeOf(statement.expression));
  }
  const common = assigned ?? evaluator.commonExports();
  applyEffects(evaluator);
  addResults(evaluator);
  const { members, includes } = table.shapes[named]!;
  if (!members && !includes) return { shapes: table.shapes, exports: common, format: 'commonjs' };
  // Metro lets a file mix `export` with `module.exports`.
  table.include(named, common);
  const replaced = evaluator.effects.some(
    (each) => ts.isBinaryExpression(each) && evaluator.isModuleExports(each.left),
  );
  return { shapes: table.shapes, exports: named, format: replaced ? 'commonjs' : 'esm' };
}

function addListedExports(evaluator: Evaluator, target: number, statement: TS.ExportDeclaration): void {
  const { table, compiled } = evaluator;
  const { exportClause, moduleSpecifier, isTypeOnly } = statement;
  if (isTypeOnly) return;
  const source =
    moduleSpecifier &&
    table.add({ kind: 'module', specifier: (moduleSpecifier as TS.StringLiteral).text, interop: true });
  if (!exportClause) return table.include(target, table.add({ kind: 'star', of: source! }));
  if (compiled.ts.isNamespaceExport(exportClause)) return table.set(target, exportClause.name.text, source!);
  for (const each of exportClause.elements.filter((element) => !element.isTypeOnly)) {
    const local = each.propertyName ?? each.name;
    const value =
      source === undefined
        ? evaluator.shapeOf(local)
        : table.add({ kind: 'member', of: source, name: local.text, reexport: true });
    table.set(target, each.name.text, value);
  }
}
