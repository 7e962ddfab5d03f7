const { join } = require('node:path');
const { buildSync } = require('esbuild');
const { ROOT, run } = require('../support/processes');
const { scratchFolder } = require('../support/scratch');

const PROGRAMS = {
  osmesa: "import { createContext } from 'osmesa'; createContext({ width: 1, height: 1 });",
  'osmesa/pool': "import { createPool } from 'osmesa/pool'; createPool().render('scene.js', {});",
};
const WITH_REQUIRE =
  "import { createRequire } from 'node:module'; const require = createRequire(import.meta.url);";

describe.each(Object.keys(PROGRAMS))('a bundle that swallowed %s says so', (entry) => {
  test.each([
    ['CommonJS', 'app.cjs', { format: 'cjs' }],
    ['an ES module', 'app.mjs', { format: 'esm' }],
    ['an ES module with require', 'app.mjs', { format: 'esm', banner: { js: WITH_REQUIRE } }],
  ])('as %s', (_, name, options) => {
    const outfile = join(scratchFolder(), name);
    const stdin = { contents: PROGRAMS[entry], resolveDir: ROOT };
    buildSync({ stdin, outfile, bundle: true, platform: 'node', ...options });
    const { stderr } = run(process.execPath, [outfile], { env: { OSMESA_ADDON: undefined } });
    expect(stderr).toMatch(/^OsmesaError: .*into a bundle.*--external:osmesa/m);
  });
});
