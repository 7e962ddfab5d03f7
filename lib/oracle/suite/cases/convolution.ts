import type { Draft } from '../case';
import { type Body, clause, forEach, IMAGING } from '../clause';
import { BASE_FORMAT_NAMES } from '../model/formats';
import { copy, drawn, through } from '../put';
import { BORDER_MODES, convolution, overdrive, scaleAndBias } from '../settings';
import { TextureScript } from '../texture-script';
import { filled, FILLS } from './textures';

export const LINE = 'CONVOLUTION_1D';
export const FULL = 'CONVOLUTION_2D';
export const SEPARABLE = 'SEPARABLE_2D';

export function convolutionCases(): Draft[] {
  const modes = (target: string): Record<string, Body> =>
    forEach(BORDER_MODES, (s, mode) => drawn(() => convolution(s, { target, mode }))(s));
  return [
    ...clause(
      'convolution/two-dimensional',
      'A 2D filter gives weighted sums; the border mode shrinks, pads or repeats the edge.',
      {
        ...modes(FULL),
        'even-width': drawn((s) =>
          convolution(s, { width: 2, height: 3, mode: 'CONSTANT_BORDER' }),
        ),
        'unclamped-input': drawn((s) => {
          overdrive(s);
          convolution(s);
        }),
      },
      IMAGING,
    ),
    ...clause(
      'convolution/separable',
      'A separable filter acts as the product of its row and its column.',
      modes(SEPARABLE),
      IMAGING,
    ),
    ...clause(
      'convolution/one-dimensional',
      'A 1D filter acts on 1D textures, in each border mode, and on nothing else.',
      {
        ...forEach(BORDER_MODES, (s, mode) => {
          convolution(s, { target: LINE, mode });
          new TextureScript(s, 1).upload([mode === 'REDUCE' ? 10 : 8]).check();
        }),
        'not-rectangles': drawn((s) => convolution(s, { target: LINE })),
      },
      IMAGING,
    ),
    ...clause(
      'convolution/precedence',
      'When both are enabled, the 2D filter is used and the separable one is not.',
      drawn((s) => {
        convolution(s);
        convolution(s, { target: SEPARABLE });
      }),
      IMAGING,
    ),
    ...clause(
      'convolution/reduce',
      'REDUCE shrinks the image of a copy, a read or a texture too, perhaps to nothing.',
      {
        'zoomed-copy': through(copy, 'color', (s) => {
          convolution(s, { mode: 'REDUCE' });
          s.call('pixelZoom', 2, -1);
        }),
        read: (s) => {
          s.paint('color');
          convolution(s, { mode: 'REDUCE' });
          s.read(1, 2, 5, 4, 'RGB', 'UNSIGNED_BYTE');
        },
        texture: (s) => {
          convolution(s, { mode: 'REDUCE' });
          new TextureScript(s, 2).upload([6, 3]).check();
          s.expectQuery(['getTexLevelParameteriv', 'TEXTURE_2D', 0, 'TEXTURE_WIDTH'], [4]);
        },
        'copied-texture': (s) => {
          s.paint('color');
          convolution(s, { target: SEPARABLE, mode: 'REDUCE' });
          new TextureScript(s, 2).copy(1, 2, [6, 5]).check();
        },
        'sub-image': (s) =>
          filled(s, FILLS['sub-image-2d'], () => convolution(s, { mode: 'REDUCE' })),
        nothing: (s) => {
          s.paint('color');
          convolution(s, { mode: 'REDUCE' });
          s.draw(2, 4);
          s.check('color');
        },
      },
      IMAGING,
    ),
    ...clause(
      'convolution/internal-formats',
      'A filter acts on the components that its base format has; the others pass through.',
      {
        ...forEach(BASE_FORMAT_NAMES, (s, internalFormat) =>
          drawn(() =>
            convolution(s, {
              internalFormat,
              target: internalFormat.includes('ALPHA') ? SEPARABLE : FULL,
            }),
          )(s),
        ),
      },
      IMAGING,
    ),
    ...clause(
      'convolution/post-scale-bias',
      'The post-convolution scale and bias apply when a filter does, and only then.',
      {
        filtered: drawn((s) => {
          convolution(s);
          scaleAndBias(s, 'POST_CONVOLUTION_');
        }),
        unfiltered: drawn((s) => scaleAndBias(s, 'POST_CONVOLUTION_')),
      },
      IMAGING,
    ),
  ];
}
