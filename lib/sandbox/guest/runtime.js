// What every guest program starts with.
import './built-ins.js';
import './globals.js';
import './packages.js';

export { entry } from './host.js';
