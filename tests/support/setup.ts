import { afterAll } from 'vitest';
import { removeScratch, scratchFolder } from './scratch';

process.env.SHIMBOARD_CACHE = scratchFolder();
process.env.SHIMBOARD_DATA = scratchFolder();
afterAll(removeScratch);
