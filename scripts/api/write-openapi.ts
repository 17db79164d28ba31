// npm run openapi: rewrites docs/openapi.json, which the server also serves.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { packageRoot } from '@/lib/input/package-root';
import { openApiDocument } from './openapi';

writeFileSync(join(packageRoot(), 'docs', 'openapi.json'), await openApiDocument());
