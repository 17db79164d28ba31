import { appendFileSync, cpSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { isSource } from '@/lib/source/parse';

/**
 * Multiplies an app's source in place. Each copy is made distinct, so that no parse can be shared, and every copied
 * file is imported from the entry point, so that all of its imports are resolved.
 */
export function enlarge(root: string, files: string[], loaded: string[], entry: string, times: number): void {
  for (let copy = 1; copy < times; copy++) {
    const folder = `copy-${copy}`;
    for (const file of files) {
      const target = join(root, folder, file);
      if (file.endsWith('package.json') || /^(?:ios|android)\//.test(file)) continue;
      mkdirSync(dirname(target), { recursive: true });
      if (isSource(file)) writeFileSync(target, `${readFileSync(join(root, file), 'utf8')}\n// ${folder}\n`);
      else cpSync(join(root, file), target);
    }
    writeFileSync(join(root, `${folder}.js`), loaded.map((file) => `import './${folder}/${file}';\n`).join(''));
  }
  for (let copy = 1; copy < times; copy++) appendFileSync(join(root, entry), `\nimport './copy-${copy}';\n`);
}
