/** Where Mesa 22.3.6 raises no error that the pages list. See `DEPARTURES` for the fields. */
const ERROR_DEPARTURES = [
  {
    name: 'scalar forms',
    does: 'Lets the scalar forms of `fog`, `light`, `lightModel`, `material`, `pointParameter`, `texEnv` and `texGen` set what takes several values.',
    cases:
      /^error\/(fog|light|lightModel|material|pointParameter|texEnv|texGen)\/\w+-needs-vector$/,
    kinds: ['error'],
  },
  {
    name: 'index map size',
    does: 'Takes a `PIXEL_MAP_I_TO_I` whose size is no power of two.',
    cases: /^error\/pixelMap\/\w+-power-of-two$/,
    kinds: ['error'],
  },
  {
    name: 'incomplete framebuffer',
    does: 'Takes a raster position while the draw framebuffer is incomplete.',
    cases: /^error\/rasterPos\/\w+-incomplete-draw$/,
    kinds: ['error'],
  },
];

module.exports = { ERROR_DEPARTURES };
