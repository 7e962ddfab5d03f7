// WebGL in the command line, the pool and the example.
const { writeFileSync } = require('node:fs');
const { join } = require('node:path');
const { decodeImage, encodeImage } = require('osmesa/image');
const { createPool } = require('osmesa/pool');
const { osmesa } = require('../cli/osmesa');
const { ROOT, succeed } = require('../support/processes');
const { scratchFolder } = require('../support/scratch');
const { withWebgl } = require('./support');

const SCENE = `module.exports = (gl) => {
  gl.clearColor(0, gl.TEXTURE_3D ? 1 : 0, gl.canvas.width / 255, 1);
  gl.clear(gl.COLOR_BUFFER_BIT);
};`;
const CORNERS = [
  [0, 0, 0],
  [1, 0, 0],
  [0, 1, 0],
];
const dataUrl = (bytes) =>
  `data:application/octet-stream;base64,${Buffer.from(bytes.buffer).toString('base64')}`;
const MODELS = {
  'a.stl': `solid a\nfacet normal 0 0 1\nouter loop\n${CORNERS.map((corner) => `vertex ${corner.join(' ')}\n`).join('')}endloop\nendfacet\nendsolid a\n`,
  'a.obj': `mtllib a.mtl\n${CORNERS.map((corner) => `v ${corner.join(' ')}\n`).join('')}vt 0 0\nusemtl red\nf 1/1 2/1 3/1\n`,
  'a.mtl': 'newmtl red\nmap_Kd red.png\n',
  'a.gltf': JSON.stringify({
    asset: { version: '2.0' },
    scenes: [{ nodes: [0] }],
    nodes: [{ mesh: 0 }],
    meshes: [{ primitives: [{ attributes: { POSITION: 0, TEXCOORD_0: 1 }, material: 0 }] }],
    materials: [{ pbrMetallicRoughness: { baseColorTexture: { index: 0 }, metallicFactor: 0 } }],
    textures: [{ source: 0 }],
    images: [{ uri: 'red.png' }],
    buffers: [{ uri: dataUrl(Float32Array.from(CORNERS.flat())), byteLength: 36 }],
    bufferViews: [{ buffer: 0, byteLength: 36 }],
    accessors: [
      {
        bufferView: 0,
        componentType: 5126,
        count: 3,
        type: 'VEC3',
        min: [0, 0, 0],
        max: [1, 1, 0],
      },
      { bufferView: 0, componentType: 5126, count: 3, type: 'VEC2' },
    ],
  }),
};

withWebgl('WebGL', () => {
  test.each([
    ['webgl2', 255],
    ['webgl', 0],
  ])('is the api %s of render and of the pool', async (api, green) => {
    const folder = scratchFolder({ 'scene.js': SCENE });
    const [scene, picture] = ['scene.js', 'a.png'].map((name) => join(folder, name));
    expect(osmesa(['render', scene, '--api', api, '--size', '7x3', '-o', picture]).stderr).toBe('');
    const pool = createPool({ workers: 1 });
    try {
      const images = [
        await decodeImage(picture),
        await pool.render(scene, { api, width: 7, height: 3, stencil: true }),
      ];
      for (const { data } of images) expect([...data.subarray(0, 3)]).toEqual([0, green, 7]);
      await expect(pool.render(scene, { api, width: 7, height: 3, accumBits: 16 })).rejects.toThrow(
        /accumBits/,
      );
    } finally {
      await pool.close();
    }
  });

  test.each([
    ['a.stl', false],
    ['a.obj', true],
    ['a.gltf', true],
  ])('draws a smooth thumbnail of %s', async (name, isRed) => {
    const folder = scratchFolder(MODELS);
    const red = { width: 1, height: 1, channels: 3, data: Uint8Array.of(255, 0, 0) };
    writeFileSync(join(folder, 'red.png'), await encodeImage(red, { format: 'png' }));
    succeed(
      process.execPath,
      ['examples/thumbnail.mjs', join(folder, name), join(folder, 'out.png')],
      { cwd: ROOT },
    );
    const { data } = await decodeImage(join(folder, 'out.png'));
    const alphas = data.filter((_, at) => at % 4 === 3);
    expect([alphas[0], new Set(alphas).size]).toEqual([0, 5]);
    const [r, g] = data.subarray(4 * alphas.indexOf(255));
    expect(r > 2 * g).toBe(isRed);
  });
});
