import type { Call, Draft } from '../../case';
import { clause, forEach, forRows } from '../../clause';
import { doubles, floats } from '../../inputs';
import { clamp, type Group } from '../../model/picture';
import { image2D } from '../../probes';
import type { Script } from '../../script';
import { box, column, COVER, primitive, quad, toDevice, vertexAt } from '../../shapes';
import { BACK, clearTo, FRONT } from '../buffers';
import { WHITE } from '../transforms';

interface Stage {
  readonly capability: string;
  readonly setUp?: readonly Call[];
  readonly colored?: (color: Group) => Group;
  /** For a test: the call that makes it pass, or fail, a fragment with this alpha. */
  readonly decide?: (passes: boolean, alpha: number) => Call;
}

const TEXEL = [0.8, 1, 0.4, 0.6];
const SECONDARY = [0, 0.4, 0.2, 0];

/** In the order of the pipeline. */
// prettier-ignore
const STAGES: Readonly<Record<string, Stage>> = {
  lighting: {
    capability: 'LIGHTING',
    setUp: [['materialfv', 'FRONT', 'EMISSION', floats(0.56, 0.76, 0.36, 1)], ['materialfv', 'FRONT', 'DIFFUSE', floats(0, 0, 0, 0.6)]],
    colored: () => [0.6, 0.8, 0.4, 0.6],
  },
  clip: { capability: 'CLIP_PLANE0', decide: (passes) => ['clipPlane', 'CLIP_PLANE0', doubles(0, 0, 1, passes ? 0.5 : -0.5)] },
  cull: { capability: 'CULL_FACE', decide: (passes) => ['cullFace', passes ? 'BACK' : 'FRONT'] },
  texture: {
    capability: 'TEXTURE_2D',
    setUp: [image2D(1, 1, ...TEXEL.map((value) => 255 * value))],
    colored: (color) => color.map((value, at) => value * TEXEL[at]),
  },
  sum: {
    capability: 'COLOR_SUM',
    setUp: [['secondaryColor3f', ...SECONDARY.slice(0, 3)]],
    colored: (color) => color.map((value, at) => clamp(value + SECONDARY[at])),
  },
  // So wide a range gives one half, however the distance is approximated.
  fog: {
    capability: 'FOG',
    setUp: [['fogi', 'FOG_MODE', 'LINEAR'], ['fogf', 'FOG_START', -1000], ['fogf', 'FOG_END', 1000]],
    colored: (color) => color.map((value, at) => (at < 3 ? value / 2 : value)),
  },
  scissor: { capability: 'SCISSOR_TEST', decide: (passes) => ['scissor', 0, 0, passes ? 8 : 1, 8] },
  alpha: { capability: 'ALPHA_TEST', decide: (passes, alpha) => ['alphaFunc', passes ? 'LESS' : 'GREATER', alpha + 0.1] },
  stencil: {
    capability: 'STENCIL_TEST',
    setUp: [['clear', 'STENCIL_BUFFER_BIT']],
    decide: (passes) => ['stencilFunc', passes ? 'EQUAL' : 'NOTEQUAL', 0, 255],
  },
  depth: {
    capability: 'DEPTH_TEST',
    setUp: [['clear', 'DEPTH_BUFFER_BIT']],
    decide: (passes) => ['depthFunc', passes ? 'LESS' : 'GREATER'],
  },
  blend: {
    capability: 'BLEND',
    setUp: [['blendFunc', 'SRC_ALPHA', 'ONE_MINUS_SRC_ALPHA']],
    colored: (color) => color.map((value, at) => color[3] * value + (1 - color[3]) * BACK[at]),
  },
};
const NAMES = Object.keys(STAGES);

/** Draws over the pixel of row `y` that is looked at, and on no other row. */
type Shape = (s: Script, y: number) => void;
const SEEN_COLUMN = 3;

const SHAPES: Readonly<Record<string, Shape>> = {
  points: (s, y) => primitive(s, 'POINTS', vertexAt(SEEN_COLUMN + 0.5, y + 0.5)),
  lines: (s, y) => primitive(s, 'LINES', vertexAt(0.5, y + 0.5), vertexAt(7.5, y + 0.5)),
  arrays: (s, y) => {
    const corners = box(0, y, 8, y + 1).flatMap((corner) => corner.map((one) => toDevice(one)));
    s.callAll([
      ['vertexPointer', 2, 'FLOAT', 0, floats(...corners)],
      ['enableClientState', 'VERTEX_ARRAY'],
      ['drawArrays', 'QUADS', 0, 4],
    ]);
  },
};
const polygon: Shape = (s, y) => quad(s, box(0, y, 8, y + 1));

/** Draws a row that passes all the stages, and above it one that fails each of their tests. */
function drawThrough(s: Script, stages: readonly Stage[], shape: Shape): void {
  const through = (some: readonly Stage[]): Group =>
    some.reduce((color, { colored }) => colored?.(color) ?? color, FRONT);
  const alpha = through(stages.filter((stage) => stage !== STAGES.blend))[3];
  const tests = stages.flatMap(({ decide }) => decide ?? []);
  clearTo(s, BACK);
  s.call('color4f', ...FRONT);
  for (const { setUp = [] } of stages) s.callAll(setUp);
  for (const { capability } of stages) s.call('enable', capability);
  for (const [y, failing] of [undefined, ...tests].entries()) {
    s.callAll(tests.map((decide) => decide(decide !== failing, alpha)));
    shape(s, y);
  }
  s.expectWindow(
    (x, y) => (x !== SEEN_COLUMN ? undefined : y === 0 ? through(stages) : BACK),
    1 + stages.length - tests.length,
  );
}

/** Lighting computes a secondary colour of its own. */
const PAIRS = NAMES.flatMap((first, at) =>
  NAMES.slice(at + 1).map((second) => `${first}-${second}`),
).filter((pair) => pair !== 'lighting-sum');

export function stageCases(): Draft[] {
  return [
    ...Object.entries(SHAPES).flatMap(([kind, shape]) =>
      clause(
        `stages/${kind}`,
        `Each stage acts on ${kind} as it does on a polygon between begin and end.`,
        forEach(
          NAMES.filter((name) => name !== 'cull' || kind === 'arrays'),
          (s, name) => drawThrough(s, [STAGES[name]], shape),
        ),
      ),
    ),
    ...clause(
      'stages/pairs',
      'Any two stages act together, in the order of the pipeline.',
      forEach(PAIRS, (s, pair) =>
        drawThrough(
          s,
          pair.split('-').map((name) => STAGES[name]),
          polygon,
        ),
      ),
    ),
    ...clause(
      'stages/discarded',
      'A fragment that fails an earlier test writes no depth.',
      forRows({ alpha: STAGES.alpha, stencil: STAGES.stencil }, (s, { capability, decide }) => {
        clearTo(s, BACK);
        s.callAll([
          ['clear', 'DEPTH_BUFFER_BIT'],
          ['clear', 'STENCIL_BUFFER_BIT'],
          ['enable', 'DEPTH_TEST'],
          ['color4f', ...FRONT],
          column(0),
          ['enable', capability],
          ...(decide ? [decide(false, FRONT[3])] : []),
          COVER,
          ['disable', capability],
          ['color4f', ...WHITE],
          COVER,
        ]);
        s.expectWindow((x) => (x === 0 ? FRONT : WHITE));
      }),
    ),
  ];
}
