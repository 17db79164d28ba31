// Runs a script that the host gives as text, with the guest's own functions in scope.
import * as fs from './fs.js';
import * as host from './host.js';
import * as modules from './modules.js';
import * as path from './path.js';
import * as unknown from './unknown.js';

const scope = { ...fs, ...host, ...modules, ...path, ...unknown, setup, compile };
Object.defineProperty(scope, 'passThrough', { set: (result) => (unknown.packageCalls.result = result) });
compile(`(function (scope) { with (scope) { ${setup.script}\n} })`, 'script')(scope);
