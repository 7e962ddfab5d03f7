import type { Call, Draft, InputArray, OutputArray } from '../../case';
import { type Body, clause, forRows, IMAGING } from '../../clause';
import { floats } from '../../inputs';
import { layoutOf, type Shape } from '../../model/layout';
import { pack } from '../../model/pack';
import { mapComponents, overlay, type Picture, sequence, wrap } from '../../model/picture';
import { transferDepths, transferIndices } from '../../model/transfer';
import { unpack } from '../../model/unpack';
import { FLOAT_PRECISION } from '../../model/model';
import { TESTS } from '../../operations';
import type { Script } from '../../script';
import { SCATTERED, SHIFTS, stencilMap } from '../../settings';
import { coverMapped, TEXEL_FOR_PIXEL } from '../texturing/sampled-texture';
import { useNearest } from '../texturing/sampling';

const PACKED = ['DEPTH_STENCIL', 'UNSIGNED_INT_24_8'];

interface Pairs {
  readonly depths: Picture;
  readonly stencils: Picture;
}

/** Taken as one 32-bit depth, a pair is off by far less than any case can tell. */
function wordsOf(width: number, height: number, format = 'DEPTH_COMPONENT'): Shape {
  return { width, height, format, type: 'UNSIGNED_INT' };
}

function arbitrary(s: Script, width: number, height: number): [InputArray, Pairs] {
  const input = s.image(wordsOf(width, height));
  const as = (format?: string): Picture =>
    unpack(input, wordsOf(width, height, format), s.model.state.modes('UNPACK'));
  return [
    input,
    { depths: as(), stencils: mapComponents(as('STENCIL_INDEX'), (word) => word % 256) },
  ];
}

function stored({ model: { surface } }: Script, ...box: [number, number, number, number]): Pairs {
  return { depths: surface.read('depth', ...box), stencils: surface.read('stencil', ...box) };
}

function transferred({ model: { state } }: Script, { depths, stencils }: Pairs): Pairs {
  return { depths: transferDepths(depths, state), stencils: transferIndices(stencils, 'S', state) };
}

/** Has the model store pairs. Their depths go past the depth test, and bring no colour. */
function write(s: Script, pairs: Pairs, writesDepths: boolean): void {
  const { surface, state } = s.model;
  const { depths, stencils } = transferred(s, pairs);
  surface.draw('stencil', stencils);
  surface.operation = ({ depth }, old) => ({ ...old, depth });
  state.enabled.add('DEPTH_TEST');
  if (writesDepths) surface.draw('depth', depths);
}

/** Makes the call twice: a tolerance on whole words for the depths, and none on the stencil bytes. */
function expectPairs(s: Script, query: Call, { depths, stencils }: Pairs): void {
  const shape = wordsOf(depths.width, depths.height);
  const modes = s.model.state.modes('PACK');
  s.call(...query, ...PACKED, pack(depths.groups, shape, modes, { precision: FLOAT_PRECISION }));
  const { starts, length } = layoutOf(shape, modes);
  const expect = sequence<number | null>(4 * length, () => null);
  for (const [at, [value]] of stencils.groups.entries())
    expect[4 * starts[at] + (modes('SWAP_BYTES') ? 3 : 0)] = Number.isNaN(value)
      ? null
      : wrap(value, 256);
  s.call(...query, ...PACKED, { out: 'Uint8Array', fill: 90, expect, tolerance: 0 });
}

const TRANSFERS: Readonly<Record<string, Body>> = {
  plain: () => undefined,
  arithmetic: (s) => s.transfer({ DEPTH_SCALE: -1.5, DEPTH_BIAS: 1.2, ...SHIFTS.left }),
  map: (s) => {
    s.transfer({ INDEX_OFFSET: 5, RED_SCALE: 0.5 });
    stencilMap(s);
  },
};

function layouts(prefix: 'PACK' | 'UNPACK'): Readonly<Record<string, Body>> {
  return {
    scattered: (s) => s.store(prefix, SCATTERED),
    swapped: (s) => s.store(prefix, { SWAP_BYTES: 1 }),
  };
}

const FRAGMENT_STATE: Readonly<Record<string, Body>> = {
  zoom: (s) => s.call('pixelZoom', -1, 2),
  scissor: (s) => s.callAll(TESTS.scissor.calls),
  'stencil-mask': (s) => s.call('stencilMask', 0x5c),
  'depth-mask': (s) => s.call('depthMask', false),
  'no-tests': (s) =>
    s.inVain(
      ['depthFunc', 'NEVER'],
      ['alphaFunc', 'NEVER', 0],
      ['stencilFunc', 'NEVER', 0, 0],
      ...['DEPTH', 'ALPHA', 'STENCIL'].map((test): Call => ['enable', `${test}_TEST`]),
    ),
};

function writing(send: (s: Script) => Pairs): (s: Script, setUp: Body) => void {
  return (s, setUp) => {
    s.paint('color', 'depth', 'stencil');
    s.moveTo(3, 2);
    setUp(s);
    write(s, send(s), setUp !== FRAGMENT_STATE['depth-mask']);
    s.check('color', 'depth', 'stencil');
  };
}

function draw(s: Script): Pairs {
  const [input, pairs] = arbitrary(s, 4, 3);
  s.inVain(['drawPixels', 4, 3, ...PACKED, input]);
  return pairs;
}

function copy(s: Script): Pairs {
  s.inVain(['copyPixels', 1, 0, 4, 3, 'DEPTH_STENCIL']);
  return stored(s, 1, 0, 4, 3);
}

function listed(send: (s: Script) => Pairs): Body {
  return (s) => {
    const inList = (): Pairs => {
      s.call('newList', 1, 'COMPILE');
      const pairs = send(s);
      s.call('endList');
      TRANSFERS.arithmetic(s);
      s.call('callList', 1);
      return pairs;
    };
    writing(inList)(s, TRANSFERS.plain);
  };
}

function rectangles(): Draft[] {
  const summary =
    'depth and stencil each pass their own transfer, and then only the scissor test and their masks.';
  return [
    ...clause(
      'read/depth-stencil',
      'DEPTH_STENCIL packs 24 bits of depth above 8 of stencil, each after its own transfer.',
      forRows({ ...TRANSFERS, ...layouts('PACK') }, (s, setUp) => {
        s.paint('depth', 'stencil');
        setUp(s);
        expectPairs(s, ['readPixels', 2, 3, 3, 4], transferred(s, stored(s, 2, 3, 3, 4)));
      }),
    ),
    ...clause('draw/depth-stencil', `Drawn as DEPTH_STENCIL, ${summary}`, {
      ...forRows({ ...TRANSFERS, ...layouts('UNPACK'), ...FRAGMENT_STATE }, writing(draw)),
      listed: listed(draw),
    }),
    ...clause('copy/depth-stencil', `Copied as DEPTH_STENCIL, ${summary}`, {
      ...forRows({ ...TRANSFERS, ...FRAGMENT_STATE }, writing(copy)),
      listed: listed(copy),
    }),
  ];
}

const LEVEL = ['TEXTURE_2D', 0];

function upload(s: Script, side = 4, format = 'DEPTH24_STENCIL8'): Pairs {
  const [input, pairs] = arbitrary(s, side, side);
  s.call('texImage2D', ...LEVEL, format, side, side, 0, ...PACKED, input);
  return transferred(s, pairs);
}

function expectTexture(s: Script, base: Pairs, patch: Pairs): void {
  s.resetTransfer();
  expectPairs(s, ['getTexImage', ...LEVEL], {
    depths: overlay(base.depths, patch.depths, 1, 2),
    stencils: overlay(base.stencils, patch.stencils, 1, 2),
  });
}

function textures(): Draft[] {
  return [
    ...clause(
      'depth-stencil/upload',
      'A texture keeps pairs of depth and stencil, which pass pixel transfer on their way in.',
      forRows({ ...TRANSFERS, ...layouts('UNPACK') }, (s, setUp) => {
        setUp(s);
        const base = upload(s);
        const [input, patch] = arbitrary(s, 3, 2);
        s.call('texSubImage2D', ...LEVEL, 1, 2, 3, 2, ...PACKED, input);
        expectTexture(s, base, transferred(s, patch));
      }),
    ),
    ...clause(
      'depth-stencil/copy-texture',
      'A copy into such a texture takes from both buffers.',
      forRows(TRANSFERS, (s, setUp) => {
        s.paint('depth', 'stencil');
        setUp(s);
        s.call('copyTexImage2D', ...LEVEL, 'DEPTH24_STENCIL8', 3, 1, 4, 4, 0);
        s.call('copyTexSubImage2D', ...LEVEL, 1, 2, 0, 5, 3, 2);
        expectTexture(
          s,
          transferred(s, stored(s, 3, 1, 4, 4)),
          transferred(s, stored(s, 0, 5, 3, 2)),
        );
      }),
    ),
    ...clause(
      'depth-stencil/as-depth',
      'Such a texture has stencil bits, and is read and sampled as a depth texture.',
      forRows({ sized: 'DEPTH24_STENCIL8', unsized: 'DEPTH_STENCIL' }, (s, format) => {
        const { groups } = upload(s, 8, format).depths;
        s.call('texImage1D', 'TEXTURE_1D', 0, 'RGBA', 2, 0, 'RGBA', 'UNSIGNED_BYTE', null);
        s.expectConstant(['getTexLevelParameteriv', ...LEVEL, 'TEXTURE_INTERNAL_FORMAT'], format);
        for (const getter of ['getTexLevelParameteriv', 'getTexLevelParameterfv']) {
          s.expectAtLeast([getter, ...LEVEL, 'TEXTURE_STENCIL_SIZE'], [1]);
          s.expectQuery([getter, 'TEXTURE_1D', 0, 'TEXTURE_STENCIL_SIZE'], [0]);
        }
        const shape = { ...wordsOf(8, 8), type: 'FLOAT' };
        s.call(
          'getTexImage',
          ...LEVEL,
          'DEPTH_COMPONENT',
          'FLOAT',
          pack(groups, shape, s.model.state.modes('PACK'), { precision: FLOAT_PRECISION }),
        );
        useNearest(s, 'TEXTURE_2D');
        coverMapped(s, TEXEL_FOR_PIXEL);
        s.expectWindow((x, y) => [...sequence(3, () => groups[8 * y + x][0]), 1]);
      }),
    ),
    ...clause(
      'depth-stencil/mismatch',
      'Pairs do not go into a colour texture, nor come out of one that has only depths.',
      (s) => {
        const [input] = arbitrary(s, 1, 1);
        const define = (format: string, ...encoding: string[]): Call => [
          'texImage2D',
          ...LEVEL,
          format,
          1,
          1,
          0,
          ...encoding,
          input,
        ];
        s.refuses(define('RGBA', ...PACKED), 'INVALID_OPERATION');
        s.refuses(define('DEPTH24_STENCIL8', 'RGBA', 'UNSIGNED_BYTE'), 'INVALID_OPERATION');
        s.call(...define('DEPTH_COMPONENT24', ...PACKED));
        s.expectError('NO_ERROR');
        s.refuses(
          [
            'getTexImage',
            ...LEVEL,
            ...PACKED,
            { out: 'Uint32Array', fill: 90, expect: [90], tolerance: 0 },
          ],
          'INVALID_OPERATION',
        );
      },
    ),
  ];
}

/** Calls on one pixel, as far as their format. Each has what it needs from those before it. */
const COLOR_IMAGES: Readonly<Record<string, readonly Call[]>> = {
  textures: [
    ['texImage3D', 'TEXTURE_3D', 0, 'RGBA', 1, 1, 1, 0],
    ['texSubImage3D', 'TEXTURE_3D', 0, 0, 0, 0, 1, 1, 1],
  ],
  imaging: [
    ['colorTable', 'COLOR_TABLE', 'RGBA', 1],
    ['colorSubTable', 'COLOR_TABLE', 0, 1],
    ['convolutionFilter1D', 'CONVOLUTION_1D', 'RGBA', 1],
    ['convolutionFilter2D', 'CONVOLUTION_2D', 'RGBA', 1, 1],
    ['separableFilter2D', 'SEPARABLE_2D', 'RGBA', 1, 1],
    ['getColorTable', 'COLOR_TABLE'],
    ['getConvolutionFilter', 'CONVOLUTION_2D'],
    ['getSeparableFilter', 'SEPARABLE_2D'],
    ['getHistogram', 'HISTOGRAM', false],
    ['getMinmax', 'MINMAX', false],
  ],
};

/** Room for two pixels, and an element after them that must be left alone. */
const ROOM: OutputArray = {
  out: 'Float32Array',
  fill: 90,
  expect: [...sequence(8, () => null), 90],
  tolerance: 0,
};

function otherImages(): Draft[] {
  return [
    ...clause(
      'depth-stencil/formats',
      'A 1D or 2D texture takes either name of the format, and a 3D texture neither.',
      forRows({ sized: 'DEPTH24_STENCIL8', unsized: 'DEPTH_STENCIL' }, (s, format) => {
        const line = ['TEXTURE_1D', 0];
        const expectFormat = (level: readonly (string | number)[]): void =>
          s.expectConstant(['getTexLevelParameteriv', ...level, 'TEXTURE_INTERNAL_FORMAT'], format);
        const [[first, uploaded], [second, replaced]] = [arbitrary(s, 4, 1), arbitrary(s, 4, 1)];
        s.paint('depth', 'stencil');
        const steps: [Call, Pairs][] = [
          [['texImage1D', ...line, format, 4, 0, ...PACKED, first], uploaded],
          [['texSubImage1D', ...line, 0, 4, ...PACKED, second], replaced],
          [['copyTexImage1D', ...line, format, 2, 3, 4, 0], stored(s, 2, 3, 4, 1)],
        ];
        for (const [call, pairs] of steps) {
          s.call(...call);
          expectFormat(line);
          expectPairs(s, ['getTexImage', ...line], pairs);
        }
        s.call('copyTexImage2D', ...LEVEL, format, 0, 0, 2, 2, 0);
        expectFormat(LEVEL);
        s.refuses(
          ['texImage3D', 'TEXTURE_3D', 0, format, 1, 1, 1, 0, ...PACKED, first],
          'INVALID_OPERATION',
        );
      }),
    ),
    ...clause(
      'depth-stencil/not-colors',
      'No image of colours takes the format or the type of these pairs.',
      forRows(COLOR_IMAGES, (s, calls) => {
        if (calls === COLOR_IMAGES.imaging) s.extension = IMAGING.extension;
        for (const call of calls) {
          const count = /separable/i.test(call[0]) ? 2 : 1;
          const arrays = sequence(count, () =>
            call[0].startsWith('get') ? ROOM : floats(0, 0, 0, 0),
          );
          const rest = call[0] === 'getSeparableFilter' ? [...arrays, null] : arrays;
          s.inVain([...call, 'RGBA', 'FLOAT', ...rest]);
          s.expectError('NO_ERROR');
          for (const encoding of [
            ['RGBA', PACKED[1]],
            [PACKED[0], 'FLOAT'],
          ])
            s.refuses([...call, ...encoding, ...rest], 'INVALID_OPERATION', 'INVALID_ENUM');
        }
      }),
    ),
  ];
}

export function depthStencilCases(): Draft[] {
  return [...rectangles(), ...textures(), ...otherImages()];
}
