const { join } = require('node:path');
const { bin } = require('../../package.json');
const { ROOT, run } = require('../support/processes');

/** Runs the checkout's `osmesa` command. */
function osmesa(words, options) {
  return run(process.execPath, [join(ROOT, bin.osmesa), ...words], options);
}

module.exports = { osmesa };
