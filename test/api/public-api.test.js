const { readFileSync } = require('node:fs');
const { join } = require('node:path');
const { ROOT, succeed } = require('../support/processes');

test('the public API is as stored (after a deliberate change, run "npm run api:update")', () => {
  const tool = ['--import', 'tsx', 'tools/package/api-snapshot.ts'];
  const stored = readFileSync(join(__dirname, 'public-api.txt'), 'utf8');
  expect(succeed(process.execPath, tool, { cwd: ROOT })).toBe(stored);
});
