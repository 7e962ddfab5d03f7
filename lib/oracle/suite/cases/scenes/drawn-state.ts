/** State that an implementation can report rightly and still draw with wrongly. */
import type { Call, Draft } from '../../case';
import { type Body, clause, forRows } from '../../clause';
import { expectColumns, expectDots } from '../../expect-pixels';
import { bytes, floats } from '../../inputs';
import type { Group } from '../../model/picture';
import {
  FOG_COORD_PROBE,
  image2D,
  NORMAL_PROBE,
  type Probe,
  SECONDARY_COLOR_PROBE,
  texCoordProbe,
} from '../../probes';
import type { Script } from '../../script';
import { box, column, COVER, quad, toDevice } from '../../shapes';
import { BACK, clearTo } from '../buffers';
import { store } from '../geometry/buffer-objects';
import { WHITE } from '../transforms';
import { grey } from './changes';

function pointAtVertices(s: Script, points: readonly Group[]): void {
  s.call('vertexPointer', 2, 'FLOAT', 0, floats(...points.flat().map((one) => toDevice(one))));
  s.call('enableClientState', 'VERTEX_ARRAY');
}

/** `pointer` lacks its last argument, the offset. */
function atOffset(array: string, pointer: Call, probe: Probe, value: Group): Body {
  return (s) => {
    clearTo(s, BACK);
    probe.setUp(s);
    pointAtVertices(s, [[2.5, 2.5]]);
    store(s, 'ARRAY_BUFFER', 1, floats(0, 0, 0, ...value));
    s.call(...pointer, 12);
    s.call('enableClientState', array);
    s.call('drawArrays', 'POINTS', 0, 1);
    expectDots(s, [{ x: 2.5, y: 2.5, color: probe.shows(value) }], BACK, probe.slack);
  };
}

// prettier-ignore
const OFFSETS: Readonly<Record<string, Body>> = {
  'tex-coord': atOffset('TEXTURE_COORD_ARRAY', ['texCoordPointer', 2, 'FLOAT', 0], texCoordProbe(1), [0.6, -0.4]),
  normal: atOffset('NORMAL_ARRAY', ['normalPointer', 'FLOAT', 0], NORMAL_PROBE, [0.6, 0, 0.8]),
  'fog-coord': atOffset('FOG_COORD_ARRAY', ['fogCoordPointer', 'FLOAT', 0], FOG_COORD_PROBE, [0.6]),
  'secondary-color': atOffset('SECONDARY_COLOR_ARRAY', ['secondaryColorPointer', 3, 'FLOAT', 0], SECONDARY_COLOR_PROBE, [0.2, 0.4, 0.8]),
  'edge-flag': (s) => {
    clearTo(s, BACK);
    pointAtVertices(s, box(0.5, 0.5, 6.5, 6.5));
    store(s, 'ARRAY_BUFFER', 1, bytes(0, 1, 1, 1, 1, 0, 0, 0));
    s.callAll([['edgeFlagPointer', 0, 4], ['enableClientState', 'EDGE_FLAG_ARRAY'], ['polygonMode', 'FRONT', 'POINT'], ['drawArrays', 'QUADS', 0, 4]]);
    expectDots(s, [{ x: 0.5, y: 0.5, color: WHITE }], BACK);
  },
};

// prettier-ignore
const OWNERS: Readonly<Record<string, Body>> = {
  // The cone of LIGHT1 points away from the window, and LIGHT0 has none.
  cone: (s) => {
    for (const light of ['LIGHT0', 'LIGHT1']) {
      s.callAll([['lightfv', light, 'POSITION', floats(0, 0, 100, 1)], ['lightfv', light, 'SPOT_DIRECTION', floats(0, 0, 1)]]);
      s.callAll([['lightfv', light, 'DIFFUSE', floats(...grey(0.5))], ['enable', light]]);
    }
    s.callAll([['lightf', 'LIGHT1', 'SPOT_CUTOFF', 30], ['enable', 'LIGHTING'], COVER]);
    s.expectWindow(() => grey(0.44), 2);
  },
  shininess: (s) => {
    s.callAll([
      ['materialfv', 'FRONT_AND_BACK', 'AMBIENT_AND_DIFFUSE', floats(...grey(0))],
      ['materialfv', 'FRONT_AND_BACK', 'SPECULAR', floats(...WHITE)],
      ['materialf', 'FRONT', 'SHININESS', 1],
      ['materialf', 'BACK', 'SHININESS', 3],
      ['lightModeli', 'LIGHT_MODEL_TWO_SIDE', 1],
      ['enable', 'LIGHTING'],
      ['enable', 'LIGHT0'],
      ['normal3f', 0.6, 0, 0.8],
      column(0),
      ['normal3f', 0.6, 0, -0.8],
    ]);
    quad(s, box(1, 0, 2, 8).toReversed());
    expectColumns(s, [grey(0.8), grey(0.8 ** 3)], 2);
  },
  'texture-name': (s) => {
    const names = [1, 2 ** 8 + 1, 2 ** 16 + 1];
    for (const [at, name] of names.entries()) s.callAll([['bindTexture', 'TEXTURE_2D', name], image2D(1, 1, 51 * at, 51 * at, 51 * at, 255)]);
    s.call('enable', 'TEXTURE_2D');
    for (const [at, name] of names.entries()) s.callAll([['bindTexture', 'TEXTURE_2D', name], column(at)]);
    expectColumns(s, names.map((_, at) => grey(0.2 * at)));
  },
};

const OVERHANG = [-2, -3, 6, 8];

export function drawnStateCases(): Draft[] {
  return [
    ...clause('buffer-object/offsets', 'Each array starts at its own offset in a buffer.', OFFSETS),
    ...clause(
      'changes/owners',
      'A light, a face and a texture each draw with their own settings.',
      OWNERS,
    ),
    ...clause(
      'sizes/overhang',
      'A viewport or a scissor box may start outside the window.',
      forRows<Call[]>(
        {
          viewport: [['viewport', ...OVERHANG]],
          scissor: [
            ['scissor', ...OVERHANG],
            ['enable', 'SCISSOR_TEST'],
          ],
        },
        (s, calls) => {
          clearTo(s, BACK);
          s.callAll([...calls, COVER]);
          s.expectWindow((x, y) => (x < 4 && y < 5 ? WHITE : BACK));
        },
      ),
    ),
  ];
}
