const { existsSync } = require('node:fs');
const { join } = require('node:path');
const { createPool } = require('osmesa/pool');
const { scratchFolder } = require('../support/scratch');
const { osmesa } = require('./osmesa');

const BROKEN = '// A comment.\n\nconst colour = [1, 0;\n';
const folder = scratchFolder({
  'broken.mjs': BROKEN,
  'broken.cjs': BROKEN,
  'odd name #1.mjs': BROKEN,
  'effect.mjs': "import fs from 'node:fs'; fs.writeFileSync(new URL('ran', import.meta.url), '');",
  'imports.mjs': "import './effect.mjs'; import './broken.mjs';",
  'imports-commonjs.mjs': "import './other.cjs';",
  'other.cjs': BROKEN,
  'no-such-export.mjs': "\nimport { paint } from 'node:fs';",
  'commonjs/package.json': '{"type":"commonjs"}',
  'commonjs/scene.js': 'export default () => {};',
  'misuses.mjs': "\nexport default (gl) => gl.clear('all');",
  'model.stl': 'solid cube\nfacet normal 0 0 1\n',
  'binary.stl': Buffer.alloc(84),
  'model.gltf': '{"asset":{"version":"2.0"}}',
  'empty.png': '',
  'newer.trace1': '{"format":"osmesa-trace","version":2}',
  'shader.glsl/readme': '',
});

const pool = createPool({ workers: 1 });
afterAll(() => pool.close());

function failureOfCommand(words) {
  const { status, stderr } = osmesa(words, { cwd: folder });
  expect(status).toBe(2);
  return stderr;
}

const RUNNERS = {
  render: (file) => failureOfCommand(['render', file, '-o', 'out.png']),
  check: (file) => failureOfCommand(['check', '--candidate', 'driver', '--scene', file]),
  async pool(file) {
    const error = await pool
      .render(join(folder, file), { width: 1, height: 1 })
      .catch((thrown) => thrown);
    expect(error.code).toBe('ERR_OSMESA_SCENE');
    return error.message;
  },
};

describe.each(Object.keys(RUNNERS))('%s', (runner) => {
  test.each([
    ['broken.mjs', "broken.mjs:3: Unexpected token ';'"],
    ['broken.cjs', "broken.cjs:3: Unexpected token ';'"],
    ['odd name #1.mjs', 'odd name #1.mjs:3: '],
    ['imports.mjs', 'broken.mjs:3: '],
    ['imports-commonjs.mjs', 'other.cjs:3: '],
    ['no-such-export.mjs', 'no-such-export.mjs:2: '],
    ['commonjs/scene.js', 'rename it to .mjs, or set "type": "module"'],
  ])('names the fault in %s', async (file, text) => {
    const message = await RUNNERS[runner](file);
    expect(message).toContain(text);
    expect(message).not.toContain('node:internal');
    expect(existsSync(join(folder, 'ran'))).toBe(false);
  });

  test.each(['model.stl', 'binary.stl', 'model.gltf', 'empty.png'])(
    'says that %s is no scene',
    async (file) => {
      const message = await RUNNERS[runner](file);
      expect(message).toMatch(
        new RegExp(`${file} is (neither a scene|not a module)[^]*write a scene`),
      );
    },
  );
});

test('a folder is no scene, and a trace of any name keeps its own error', () => {
  expect(RUNNERS.render('shader.glsl')).toContain('neither a scene nor a trace');
  expect(RUNNERS.render('newer.trace1')).toContain('line 1: the trace has version 2');
  expect(RUNNERS.render('lost.stl')).toMatch(/lost\.stl.*ENOENT/);
});

test.each(['render', 'check'])('%s gives the line at which a scene throws', (runner) => {
  expect(RUNNERS[runner]('misuses.mjs')).toMatch(/mask must be.*\n.*misuses\.mjs:2/);
});
