// npm run build: whatever is out of date among the dependencies, the Prisma client, dist/ and .next/.
import { ensureBuilt } from './setup/build.mjs';
import { ensureInstalled } from './setup/install.mjs';

ensureInstalled();
ensureBuilt();
