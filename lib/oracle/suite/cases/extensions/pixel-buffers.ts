import type { Argument, Call, Draft } from '../../case';
import { clause, forEach, forRows, IMAGING } from '../../clause';
import { expectColumns } from '../../expect-pixels';
import { bytes, floats, names } from '../../inputs';
import { sequence } from '../../model/picture';
import type { Script } from '../../script';
import { BACK, clearTo, FRONT } from '../buffers';
import { columnCorners } from '../geometry/arrays';
import { store } from '../geometry/buffer-objects';
import { compile, pushed } from '../lists';
import { expectVariables, GETTERS } from '../state/topic';

const PACK = 'PIXEL_PACK_BUFFER';
const UNPACK = 'PIXEL_UNPACK_BUFFER';
const DXT1 = 'COMPRESSED_RGB_S3TC_DXT1_EXT';

const bytesOf = (color: readonly number[]): number[] =>
  color.map((value) => Math.round(255 * value));
const filled = (count: number, value: number): number[] => sequence(count, () => value);

function expectBytes(s: Script, target: string, values: readonly number[]): void {
  s.call('getBufferSubData', target, 0, values.length, {
    out: 'Uint8Array',
    fill: 7,
    expect: values,
    tolerance: 0,
  });
}

/** A call without its last argument, the bytes that it takes from there on, and what it needs first. */
type Use = readonly [call: Call, size: number, ...setUp: Call[]];

/** Eight bytes a pixel, in elements of two. */
const SHORTS = ['RGBA', 'UNSIGNED_SHORT'];

function texImage(dimensions: number): Call {
  return [
    `texImage${dimensions}D`,
    `TEXTURE_${dimensions}D`,
    0,
    'RGBA',
    ...filled(dimensions, 2),
    0,
    ...SHORTS,
  ];
}

const zeros = (call: Call, size = 64): Call => [...call, bytes(...filled(size, 0))];

const BLOCKS: Call = ['compressedTexImage2D', 'TEXTURE_2D', 0, DXT1, 8, 4, 0, 16];
const TABLE: Call = ['colorTable', 'COLOR_TABLE', 'RGBA', 4, ...SHORTS];
const FILTER: Call = ['convolutionFilter2D', 'CONVOLUTION_2D', 'RGBA', 3, 2, ...SHORTS];
const SEPARABLE: Call = ['separableFilter2D', 'SEPARABLE_2D', 'RGBA', 2, 3, ...SHORTS];
const MAP: Call = ['pixelMapfv', 'PIXEL_MAP_R_TO_R', 3, floats(0, 0, 0)];
const MAP_SIZES = Object.entries({ fv: 12, uiv: 12, usv: 6 });

const UNPACKING: readonly Use[] = [
  [['drawPixels', 3, 2, ...SHORTS], 48],
  // The last row needs no padding.
  [['bitmap', 9, 2, 0, 0, 0, 0], 6],
  [['polygonStipple'], 128],
  ...MAP_SIZES.map(([form, size]): Use => [[`pixelMap${form}`, 'PIXEL_MAP_R_TO_R', 3], size]),
  ...[1, 2, 3].flatMap((count): Use[] => [
    [texImage(count), 8 * 2 ** count],
    [
      [
        `texSubImage${count}D`,
        `TEXTURE_${count}D`,
        0,
        ...filled(count, 0),
        ...filled(count, 2),
        ...SHORTS,
      ],
      8 * 2 ** count,
      zeros(texImage(count)),
    ],
  ]),
  [BLOCKS, 16],
  [['compressedTexSubImage2D', 'TEXTURE_2D', 0, 4, 0, 4, 4, DXT1, 8], 8, zeros(BLOCKS)],
  [TABLE, 32],
  [['colorSubTable', 'COLOR_TABLE', 1, 2, ...SHORTS], 16, zeros(TABLE)],
  [['convolutionFilter1D', 'CONVOLUTION_1D', 'RGBA', 3, ...SHORTS], 24],
  [FILTER, 48],
  [[...SEPARABLE, 8], 24],
];

const PACKING: readonly Use[] = [
  [['readPixels', 1, 1, 3, 2, ...SHORTS], 48],
  [['getPolygonStipple'], 128],
  ...MAP_SIZES.map(([form, size]): Use => [[`getPixelMap${form}`, 'PIXEL_MAP_R_TO_R'], size, MAP]),
  [['getTexImage', 'TEXTURE_3D', 0, ...SHORTS], 64, zeros(texImage(3))],
  [['getCompressedTexImage', 'TEXTURE_2D', 0], 16, zeros(BLOCKS)],
  [['getColorTable', 'COLOR_TABLE', ...SHORTS], 32, zeros(TABLE)],
  [['getConvolutionFilter', 'CONVOLUTION_2D', ...SHORTS], 48, zeros(FILTER)],
  [['getSeparableFilter', 'SEPARABLE_2D', ...SHORTS, 8], 24, zeros(zeros(SEPARABLE))],
  [
    ['getHistogram', 'HISTOGRAM', false, ...SHORTS],
    32,
    ['histogram', 'HISTOGRAM', 4, 'RGBA', false],
  ],
  [['getMinmax', 'MINMAX', false, ...SHORTS], 16],
];

const OFFSET = 8;

function keepsWithin(s: Script, target: string, [call, size, ...setUp]: Use): void {
  const [method] = call;
  const span: Argument[] = method === 'getSeparableFilter' ? [null] : [];
  const at = (offset: number): Call => [...call, offset, ...span];
  if (/color|convolution|separable|histogram|minmax/i.test(method)) s.extension = IMAGING.extension;
  s.inVain(...setUp);
  const short = filled(OFFSET + size - 1, 63);
  store(s, target, 1, bytes(...short));
  s.refuses(at(OFFSET), 'INVALID_OPERATION');
  expectBytes(s, target, short);
  store(s, target, 1, bytes(...short, 63));
  if (!/bitmap|stipple|compressed/i.test(method)) s.refuses(at(OFFSET - 1), 'INVALID_OPERATION');
  s.inVain(at(OFFSET));
  s.expectError('NO_ERROR');
}

function bounds(id: string, summary: string, target: string, uses: readonly Use[]): Draft[] {
  const rows = Object.fromEntries(uses.map((use) => [use[0][0], use]));
  return clause(
    id,
    summary,
    forRows(rows, (s, use) => keepsWithin(s, target, use)),
  );
}

function bindings(): Draft[] {
  return [
    ...clause(
      'pixel-buffer/binding',
      'Each of the two targets starts unbound, and is unbound when its buffer is deleted.',
      forEach([PACK, UNPACK], (s, target) => {
        const expectBound = (name: number): void => {
          const values = {
            [`${PACK}_BINDING`]: 0,
            [`${UNPACK}_BINDING`]: 0,
            [`${target}_BINDING`]: name,
          };
          for (const getter of GETTERS) expectVariables(s, values, getter);
        };
        expectBound(0);
        store(s, target, 5, bytes(1, 2, 3));
        expectBound(5);
        s.expectQuery(['getBufferParameteriv', target, 'BUFFER_SIZE'], [3]);
        s.call('getBufferPointerv', target, 'BUFFER_MAP_POINTER');
        s.call('deleteBuffers', 1, names(5));
        expectBound(0);
      }),
    ),
    ...clause(
      'pixel-buffer/saved',
      'CLIENT_PIXEL_STORE_BIT saves the bindings, and no other group does.',
      forEach([PACK, UNPACK], (s, target) => {
        s.call('bindBuffer', target, 1);
        for (const [at, group] of ['ALL_ATTRIB_BITS', 'CLIENT_VERTEX_ARRAY_BIT'].entries()) {
          pushed(s, group, [['bindBuffer', target, 2 + at]]);
          expectVariables(s, { [`${target}_BINDING`]: 2 + at });
        }
        pushed(s, 'CLIENT_PIXEL_STORE_BIT', [['bindBuffer', target, 0]]);
        expectVariables(s, { [`${target}_BINDING`]: 3 });
      }),
    ),
    ...clause(
      'pixel-buffer/one-way',
      'A buffer on one target has no effect on images that go the other way.',
      forEach([PACK, UNPACK], (s, target) => {
        store(s, target, 1, bytes(...filled(256, 63)));
        if (target === UNPACK) {
          clearTo(s, FRONT);
          s.expectWindow(() => FRONT);
        } else {
          s.paint('color');
          s.call('bindBuffer', target, 0);
          s.check('color');
        }
      }),
    ),
  ];
}

const drawAt = (offset: number): Call => ['drawPixels', 1, 1, 'RGBA', 'UNSIGNED_BYTE', offset];

function uses(): Draft[] {
  const twoColors = bytes(...bytesOf(FRONT), ...bytesOf(BACK));
  return [
    ...clause(
      'pixel-buffer/null',
      'With a buffer bound, a null image is the one at offset 0.',
      (s) => {
        store(s, UNPACK, 1, twoColors);
        s.call('texImage2D', 'TEXTURE_2D', 0, 'RGBA8', 2, 1, 0, 'RGBA', 'UNSIGNED_BYTE', null);
        s.call('getTexImage', 'TEXTURE_2D', 0, 'RGBA', 'UNSIGNED_BYTE', {
          out: 'Uint8Array',
          fill: 90,
          expect: twoColors.data,
          tolerance: 1,
        });
      },
    ),
    ...clause(
      'pixel-buffer/lists',
      'A list takes its images from the buffer when it is compiled, and ignores the binding when it runs.',
      forRows<Call>(
        {
          changed: ['bufferSubData', UNPACK, 4, 4, bytes(0, 0, 0, 0)],
          deleted: ['deleteBuffers', 1, names(1)],
          replaced: ['bindBuffer', UNPACK, 2],
        },
        (s, change) => {
          store(s, UNPACK, 1, twoColors);
          compile(s, 1, () => s.inVain(drawAt(4)));
          s.callAll([change, ['callList', 1]]);
          s.expectWindow((x, y) => (x + y === 0 ? BACK : undefined));
        },
      ),
    ),
    ...clause(
      'pixel-buffer/round-trip',
      'What is read into a buffer can be drawn from it, or used as an array.',
      {
        pixels: (s) => {
          s.paint('color');
          store(s, PACK, 1, bytes(...filled(52, 0)));
          s.moveTo(3, 4);
          s.inVain(
            ['readPixels', 1, 2, 4, 3, 'RGBA', 'UNSIGNED_BYTE', 4],
            ['bindBuffer', PACK, 0],
            ['bindBuffer', UNPACK, 1],
            ['drawPixels', 4, 3, 'RGBA', 'UNSIGNED_BYTE', 4],
          );
          s.model.copyPixels(1, 2, 4, 3, 'COLOR');
          s.check('color');
        },
        array: (s) => {
          clearTo(s, FRONT);
          store(s, PACK, 1, bytes(...filled(16, 0)));
          s.inVain(['readPixels', 0, 0, 4, 1, 'RGBA', 'UNSIGNED_BYTE', 0], ['bindBuffer', PACK, 0]);
          clearTo(s, BACK);
          s.callAll([
            ['vertexPointer', 2, 'FLOAT', 0, floats(...columnCorners(1))],
            ['bindBuffer', 'ARRAY_BUFFER', 1],
            ['colorPointer', 4, 'UNSIGNED_BYTE', 0, 0],
            ['enableClientState', 'VERTEX_ARRAY'],
            ['enableClientState', 'COLOR_ARRAY'],
            ['drawArrays', 'QUADS', 0, 4],
          ]);
          expectColumns(s, [FRONT, BACK]);
        },
      },
    ),
    ...clause(
      'pixel-buffer/mapped',
      'A mapping shows what was read into the buffer, and what is written to it is drawn.',
      (s) => {
        s.paint('stencil');
        store(s, PACK, 1, bytes(0, 0, 0, 0));
        s.callAll([
          ['readPixels', 2, 3, 4, 1, 'STENCIL_INDEX', 'UNSIGNED_BYTE', 0],
          ['mapBuffer', PACK, 'READ_ONLY'],
        ]);
        s.call(
          'readMapped',
          PACK,
          0,
          s.model.expectedRead(2, 3, {
            width: 4,
            height: 1,
            format: 'STENCIL_INDEX',
            type: 'UNSIGNED_BYTE',
          }),
        );
        s.callAll([
          ['unmapBuffer', PACK, { returns: [true] }],
          ['bindBuffer', PACK, 0],
          ['bindBuffer', UNPACK, 1],
          ['mapBuffer', UNPACK, 'WRITE_ONLY'],
        ]);
        s.inVain(
          ['writeMapped', UNPACK, 0, bytes(...bytesOf(BACK))],
          ['unmapBuffer', UNPACK, { returns: [true] }],
          drawAt(0),
        );
        s.expectWindow((x, y) => (x + y === 0 ? BACK : undefined));
      },
    ),
  ];
}

export function pixelBufferCases(): Draft[] {
  return [
    ...bindings(),
    ...uses(),
    ...bounds(
      'pixel-buffer/unpack-bounds',
      'An image may end where the buffer does but no later, and starts at a multiple of its element.',
      UNPACK,
      UNPACKING,
    ),
    ...bounds(
      'pixel-buffer/pack-bounds',
      'A result that would not fit, or would start within an element, is refused and leaves the buffer alone.',
      PACK,
      PACKING,
    ),
  ];
}
