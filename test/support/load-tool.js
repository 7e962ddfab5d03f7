const { dirname, join } = require('node:path');
const { buildSync } = require('esbuild');

/** Loads a TypeScript module under tools/, which the build does not compile. */
function loadTool(file) {
  const path = join(__dirname, '../../tools', file);
  const options = { bundle: true, platform: 'node', packages: 'external', write: false };
  const [{ text }] = buildSync({ entryPoints: [path], ...options }).outputFiles;
  const module = {};
  new Function('module', 'require', '__dirname', text)(module, require, dirname(path));
  return module.exports;
}

module.exports = { loadTool };
