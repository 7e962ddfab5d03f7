import type { Call, Draft } from '../../case';
import { clause, forEach, forRows } from '../../clause';
import { bytes } from '../../inputs';
import { sequence } from '../../model/picture';
import type { Script } from '../../script';
import { column, COVER } from '../../shapes';
import { compile } from '../lists';

const TARGET = 'SAMPLES_PASSED';

function counted(s: Script, name: number, ...calls: Call[]): void {
  s.inVain(['beginQuery', TARGET, name], ...calls, ['endQuery', TARGET]);
}

/** A counter may have no bits at all. */
function requireCounter(s: Script): void {
  s.requiresAtLeast(['getQueryiv', TARGET, 'QUERY_COUNTER_BITS'], [1]);
}

function expectCount(s: Script, name: number, count: number): void {
  s.expectQuery(['getQueryObjectuiv', name, 'QUERY_RESULT'], [count]);
}

type Scene = readonly [before: Call[], during: Call[], count: number];

// prettier-ignore
const SCENES: Readonly<Record<string, Scene>> = {
  nothing: [[COVER], [], 0],
  'drawn-twice': [[], [COVER, column(2)], 72],
  'depth-test': [[['clear', 'DEPTH_BUFFER_BIT'], ['enable', 'DEPTH_TEST'], column(0), column(5)], [COVER], 48],
  'scissor-test': [[['scissor', 1, 1, 3, 5], ['enable', 'SCISSOR_TEST']], [COVER], 15],
  'alpha-test': [[['alphaFunc', 'LESS', 0.5], ['enable', 'ALPHA_TEST']], [COVER, ['color4f', 1, 1, 1, 0], column(1)], 8],
  'stencil-test': [[['stencilFunc', 'NEVER', 0, 0], column(1)], [column(2), ['enable', 'STENCIL_TEST'], COVER], 8],
  masked: [[['colorMask', false, false, false, false]], [COVER], 64],
  pixels: [[], [
    ['clear', 'COLOR_BUFFER_BIT'],
    ['drawPixels', 2, 3, 'RGBA', 'UNSIGNED_BYTE', bytes(...sequence(24, () => 9))],
    ['copyPixels', 4, 4, 2, 2, 'COLOR'],
    ['bitmap', 8, 1, 0, 0, 0, 0, bytes(0b10110000)],
  ], 13],
};

export function occlusionCases(): Draft[] {
  return [
    ...clause(
      'occlusion/count',
      'A query counts the fragments that pass every test between its start and its end.',
      forRows(SCENES, (s, [before, during, count]) => {
        requireCounter(s);
        s.inVain(...before);
        counted(s, 3, ...during);
        s.inVain(COVER);
        expectCount(s, 3, count);
      }),
    ),
    ...clause(
      'occlusion/objects',
      'Each query object keeps its last count, and a list can run one.',
      {
        ...forEach(['getQueryObjectiv', 'getQueryObjectuiv'], (s, getter) => {
          requireCounter(s);
          counted(s, 2, COVER);
          counted(s, 3, COVER);
          counted(s, 2, column(0));
          s.expectQuery([getter, 3, 'QUERY_RESULT'], [64]);
          s.expectQuery([getter, 2, 'QUERY_RESULT'], [8]);
          s.expectQuery([getter, 2, 'QUERY_RESULT_AVAILABLE'], [1]);
        }),
        listed: (s) => {
          requireCounter(s);
          counted(s, 2, COVER);
          compile(s, 1, () => counted(s, 2, column(0)));
          expectCount(s, 2, 64);
          s.call('callList', 1);
          expectCount(s, 2, 8);
        },
      },
    ),
    ...clause(
      'occlusion/current',
      'CURRENT_QUERY names the query under way, and is otherwise 0.',
      (s) => {
        const query = ['getQueryiv', TARGET, 'CURRENT_QUERY'] as const;
        s.expectQuery(query, [0]);
        s.call('beginQuery', TARGET, 700);
        s.expectQuery(query, [700]);
        s.expectAtLeast(['getQueryiv', TARGET, 'QUERY_COUNTER_BITS'], [0], { upTo: [64] });
        s.call('endQuery', TARGET);
        s.expectQuery(query, [0]);
      },
    ),
  ];
}
