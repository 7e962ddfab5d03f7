import type { Call, Draft } from '../../case';
import { type Body, clause, forEach, forRows } from '../../clause';
import { expectSpans, type Span, spanOf } from '../../expect-pixels';
import { floats } from '../../inputs';
import { type Group, OPEN } from '../../model/picture';
import type { Script } from '../../script';
import { primitive, toDevice, vertexAt } from '../../shapes';
import { BACK, clearTo } from '../buffers';
import { WHITE } from '../transforms';

/** The smooth range is the one that OpenGL 1.0 has, and aliased sizes reach at least as far. */
function requireSize(s: Script, range: string, size: number): void {
  s.requiresAtLeast(['getFloatv', range], [OPEN, size]);
}

/** Draws a point whose square of `width` pixels is clear of any doubt, and expects it. */
function expectSquare(s: Script, width: number, depth?: number): void {
  const centre = width % 2 ? 3.5 : 4;
  clearTo(s, BACK);
  primitive(s, 'POINTS', vertexAt(centre + 0.2, centre - 0.2, depth));
  const isInside = (place: number): boolean => Math.abs(place + 0.5 - centre) < width / 2;
  s.expectWindow((x, y) => (isInside(x) && isInside(y) ? WHITE : BACK));
}

/** A point of size 6 at an eye distance of 3, under these parameters. */
function attenuated(width: number, terms: Group, ...calls: Call[]): Body {
  return (s) => {
    requireSize(s, 'POINT_SIZE_RANGE', 6);
    s.callAll([
      ['matrixMode', 'PROJECTION'],
      ['scalef', 100, 100, 0.25],
      ['matrixMode', 'MODELVIEW'],
      ['scalef', 0.01, 0.01, 3],
      ['pointSize', 6],
      ['pointParameterfv', 'POINT_DISTANCE_ATTENUATION', floats(...terms)],
      ...calls,
    ]);
    expectSquare(s, width, 0);
  };
}

function points(): Draft[] {
  return [
    ...clause(
      'point/size',
      'A point is a square of its size, rounded to a whole number and at least 1.',
      forRows({ even: 2, odd: 5, 'rounded-up': 3.8, 'rounded-down': 3.2, tiny: 0.3 }, (s, size) => {
        requireSize(s, 'POINT_SIZE_RANGE', size);
        s.call('pointSize', size);
        expectSquare(s, Math.max(1, Math.round(size)));
      }),
    ),
    ...clause(
      'point/attenuation',
      'The size is divided by the root of a polynomial in the distance, and kept within its bounds.',
      {
        constant: attenuated(3, [4, 0, 0]),
        linear: attenuated(2, [0, 3, 0]),
        quadratic: attenuated(4, [0, 0, 0.25]),
        least: attenuated(5, [4, 0, 0], ['pointParameterf', 'POINT_SIZE_MIN', 5]),
        most: attenuated(2, [2.25, 0, 0], ['pointParameterf', 'POINT_SIZE_MAX', 2]),
      },
    ),
    ...clause(
      'point/clipped',
      'A point is dropped whole if its centre is outside the view.',
      (s) => {
        clearTo(s, BACK);
        primitive(
          s,
          'POINTS',
          vertexAt(2.5, 2.5, 1.1),
          vertexAt(4.5, 4.5, -0.1),
          vertexAt(6.5, 6.5, 0.9),
        );
        s.expectWindow((x, y) => (x === 6 && y === 6 ? WHITE : BACK));
      },
    ),
  ];
}

const LONG_SIDE = 64;

/** Draws along the bottom row, and expects dashes. Each may start a pixel early or late. */
function dashes(s: Script, mode: string, stops: Group, isOn: (x: number) => boolean): void {
  clearTo(s, BACK);
  const y = toDevice(0.5, LONG_SIDE);
  primitive(s, mode, ...stops.map((x): Call => ['vertex2f', toDevice(x + 0.5, LONG_SIDE), y]));
  const isCertain = (x: number): boolean =>
    stops.every((stop) => Math.abs(x - stop) > 1) &&
    isOn(x - 1) === isOn(x) &&
    isOn(x + 1) === isOn(x);
  expectSpans(s, (x) => (isCertain(x) ? spanOf(isOn(x) ? WHITE : BACK) : undefined), 1, 1);
}

function stipples(): Draft[] {
  const pattern = 0x9a6d;
  const dashed = (s: Script, factor: number): ((count: number) => boolean) => {
    s.callAll([
      ['lineStipple', factor, pattern],
      ['enable', 'LINE_STIPPLE'],
    ]);
    return (count) => ((pattern >> (Math.floor(count / factor) & 15)) & 1) === 1;
  };
  return clause(
    'line/stipple',
    'Each bit of the pattern, lowest first, masks `factor` fragments; a strip goes on counting.',
    {
      pattern: (s) => dashes(s, 'LINES', [0, 63], dashed(s, 4)),
      repeats: (s) => dashes(s, 'LINES', [0, 63], dashed(s, 3)),
      backwards: (s) => {
        const isOn = dashed(s, 5);
        dashes(s, 'LINES', [63, 0], (x) => isOn(63 - x));
      },
      strip: (s) => dashes(s, 'LINE_STRIP', [0, 26, 63], dashed(s, 4)),
      separate: (s) => {
        const isOn = dashed(s, 4);
        dashes(s, 'LINES', [0, 26, 26, 63], (x) => isOn(x < 26 ? x : x - 26));
      },
      disabled: (s) => {
        dashed(s, 4);
        s.call('disable', 'LINE_STIPPLE');
        dashes(s, 'LINES', [0, 63], () => true);
      },
    },
    { side: LONG_SIDE },
  );
}

function lines(): Draft[] {
  const widths = { even: 2, odd: 3, 'rounded-up': 3.8, upright: 5 };
  return [
    ...clause(
      'line/width',
      'A wide line fills as many pixels across its shorter axis as its width, rounded.',
      forEach(Object.keys(widths), (s, name) => {
        const size = widths[name as keyof typeof widths];
        const middle = Math.round(size) % 2 ? 3.5 : 4;
        const turned = (along: number, across: number): [number, number] =>
          name === 'upright' ? [across, along] : [along, across];
        requireSize(s, 'LINE_WIDTH_RANGE', size);
        clearTo(s, BACK);
        s.call('lineWidth', size);
        primitive(s, 'LINES', vertexAt(...turned(0.5, middle)), vertexAt(...turned(7.5, middle)));
        s.expectWindow((x, y) => {
          const [along, across] = turned(x, y);
          if (Math.abs(across + 0.5 - middle) > Math.round(size) / 2) return BACK;
          return along % 7 === 0 ? undefined : WHITE;
        });
      }),
    ),
    ...clause(
      'line/slanted',
      'A line follows its slope, either way round.',
      forRows({ rising: [0, 7], falling: [7, 0] }, (s, [left, right]) => {
        clearTo(s, BACK);
        primitive(s, 'LINES', vertexAt(0.5, left + 0.5), vertexAt(7.5, right + 0.5));
        s.expectWindow((x, y) =>
          y !== Math.abs(left - x) ? BACK : x % 7 === 0 ? undefined : WHITE,
        );
      }),
    ),
    ...clause('line/clipped', 'Only the part of a line inside the view volume is drawn.', (s) => {
      clearTo(s, BACK);
      primitive(s, 'LINES', vertexAt(-3.5, 2.5, 0), vertexAt(12.5, 2.5, 2));
      s.expectWindow((x, y) =>
        y !== 2 || x > 5 ? BACK : [1, 2, 3].includes(x) ? WHITE : undefined,
      );
    }),
    ...stipples(),
  ];
}

/** Section 3.2 lets coverage be rough, so these ask only what any approximation gives. */
function antialiasing(): Draft[] {
  const anyAlpha: Span = [[1, 1, 1, 0], WHITE];
  const toggling =
    (
      capability: string,
      draw: Body,
      at: (x: number, y: number, isOn: boolean) => Span | undefined,
    ): Body =>
    (s) => {
      for (const command of ['enable', 'disable']) {
        clearTo(s, BACK);
        s.call(command, capability);
        draw(s);
        expectSpans(s, (x, y) => at(x, y, command === 'enable'));
      }
    };
  return clause(
    'smooth/shapes',
    'A smooth primitive reaches each pixel that it touches, and weighs alpha by its cover.',
    {
      point: toggling(
        'POINT_SMOOTH',
        (s) => {
          requireSize(s, 'POINT_SIZE_RANGE', 8);
          s.call('pointSize', 8);
          primitive(s, 'POINTS', vertexAt(4, 4));
        },
        (x, y, isOn) => {
          const distance = Math.hypot(x - 3.5, y - 3.5);
          if (!isOn || distance < 2) return spanOf(WHITE);
          return distance > 4.9 ? spanOf(BACK) : undefined;
        },
      ),
      line: toggling(
        'LINE_SMOOTH',
        (s) => primitive(s, 'LINES', vertexAt(0, 3.1), vertexAt(8, 3.1)),
        (x, y, isOn) => {
          if (x % 7 === 0 || (isOn && (y === 1 || y === 4))) return undefined;
          if (y === 3) return isOn ? anyAlpha : spanOf(WHITE);
          return y === 2 && isOn ? [anyAlpha[0], [1, 1, 1, 0.95]] : spanOf(BACK);
        },
      ),
      polygon: toggling(
        'POLYGON_SMOOTH',
        (s) => primitive(s, 'TRIANGLES', vertexAt(0, 0), vertexAt(8, 0), vertexAt(0, 8)),
        (x, y) =>
          x + y > 9 ? spanOf(BACK) : x > 0 && y > 0 && x + y < 5 ? spanOf(WHITE) : undefined,
      ),
    },
  );
}

export function pointAndLineCases(): Draft[] {
  return [...points(), ...lines(), ...antialiasing()];
}
