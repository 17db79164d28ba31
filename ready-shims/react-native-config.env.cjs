// Runs in Metro's config, at build time. It gives the shim beside it the values of the env file that
// react-native-config would have read: the one named by ENVFILE, or else .env.
const fs = require('fs');
const path = require('path');

const ENV_FOLDER = path.resolve(__dirname, '..');
const SHIM = path.join(__dirname, 'react-native-config.ts');

function readEnvFile() {
  const file = path.resolve(ENV_FOLDER, process.env.ENVFILE || '.env');
  if (!fs.existsSync(file)) {
    if (process.env.ENVFILE) throw new Error(`ENVFILE names ${file}, which does not exist.`);
    console.warn(`${file} does not exist, so every variable of react-native-config is undefined.`);
    return new Map();
  }
  // As in react-native-config, "#" and "$" inside a value are plain text.
  const assignment = /^\s*(?:export\s+)?([\w.-]+)\s*=\s*['"]?(.*?)['"]?\s*$/;
  const lines = fs.readFileSync(file, 'utf8').split(/\r?\n/);
  const matches = lines.map((line) => assignment.exec(line)).filter(Boolean);
  return new Map(matches.map(([, name, value]) => [name, value]));
}

/** Sets only what the shim reads, because a development bundle holds every EXPO_PUBLIC_ variable. */
function exposeVariables() {
  const values = readEnvFile();
  const reads = fs.readFileSync(SHIM, 'utf8').matchAll(/process\.env\.(EXPO_PUBLIC_CONFIG_(\w+))/g);
  return [...reads].map(([, variable, name]) => {
    if (values.has(name)) process.env[variable] = values.get(name);
    else delete process.env[variable];
    return [name, values.get(name)];
  });
}

module.exports = function withEnvFile(config) {
  // Metro's cache would otherwise serve the values of the last env file.
  config.cacheVersion = JSON.stringify([config.cacheVersion, exposeVariables()]);
  return config;
};
