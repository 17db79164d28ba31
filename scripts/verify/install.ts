// Installs Shimboard outside the checkout, as a user would, and proves that its commands work there.
// Usage: npm run verify:install -- tarball|git      (git installs the last commit, not the working tree)
import assert from 'node:assert/strict';
import { join } from 'node:path';
import { createSampleRepository } from '@/lib/sample/repository';
import { removeScratch, scratchFolder } from '@/tests/support/scratch';
import { reportFootprint } from './install/footprint';
import { install, listFiles, SOURCES } from './install/installation';
import { PROOFS } from './install/proofs';

const source = SOURCES.find((each) => each === (process.argv[2] ?? 'tarball'));
if (!source) {
  console.error(`Usage: npm run verify:install -- ${SOURCES.join('|')}`);
  process.exit(2);
}

try {
  const installation = install(source);
  const repository = join(scratchFolder(), 'trails');
  await createSampleRepository(repository);
  const before = listFiles(installation.modules);
  for (const [name, prove] of Object.entries(PROOFS)) {
    await prove(installation, repository);
    console.log(`ok  ${name}`);
  }
  assert.deepEqual(listFiles(installation.modules), before, 'Something was written inside the installed packages');
  console.log('ok  nothing is written inside the package');
  reportFootprint(installation, repository);
} finally {
  removeScratch();
}
