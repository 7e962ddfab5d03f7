const { mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } = require('node:fs');
const { tmpdir } = require('node:os');
const { dirname, join } = require('node:path');

const root = realpathSync(mkdtempSync(join(tmpdir(), 'osmesa-test-')));

afterAll(() => rmSync(root, { recursive: true, force: true }), 600_000);

/** A new folder that holds `files` (name to contents), and is removed after the test file. */
function scratchFolder(files = {}) {
  const folder = mkdtempSync(join(root, 'f'));
  for (const [name, contents] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), contents);
  }
  return folder;
}

module.exports = { scratchFolder };
