// One commit of a repository as a plain folder, with nothing of its own left that an install could run.
import { Repository } from '@/lib/repo/repository';
import { writeFiles } from '@/tests/support/scratch';

const ONE_PIXEL = 'iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAYAAAAfFcSJAAAADUlEQVR42mNk+M9QDwADhgGAWjR9awAAAABJRU5ErkJggg==';

export async function copyApp(folder: string, ref: string, dir: string): Promise<void> {
  const repository = await Repository.open({ dir: folder, cache: false });
  try {
    const { tree, view } = await repository.snapshot(ref);
    let lacking = 0;
    for (const path of [...tree.files()].filter((each) => view.realPath(each) === each)) {
      const bytes = tree.bytes(path);
      if (bytes === null) lacking += 1;
      const content = bytes ?? placeholderFor(path);
      writeFiles(dir, { [path]: /(?:^|\/)package\.json$/.test(path) ? withoutInstallScripts(content) : content });
    }
    if (lacking > 0) console.log(`  Files that the clone lacks, given a placeholder: ${lacking}`);
  } finally {
    repository.close();
  }
}

function placeholderFor(path: string): Uint8Array {
  if (/\.(?:png|jpe?g|gif|webp)$/i.test(path)) return Buffer.from(ONE_PIXEL, 'base64');
  return Buffer.from(path.endsWith('.json') ? '{}' : '');
}

function withoutInstallScripts(bytes: Uint8Array): string {
  return Buffer.from(bytes)
    .toString()
    .replace(/"((?:pre|post)?(?:install|prepare|pack)|prepublish)"(?=\s*:\s*")/g, '"unrun-$1"');
}
