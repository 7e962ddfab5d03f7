import { arrayOfType } from '../../../pixels/types';
import type { Call } from '../../program/call';
import type { ArrayName } from '../../suite/case';
import { ask } from '../forms';
import { anyOf, between, flag, inner, type Move, move, play } from '../move';

function compile(name: number, mode: string, calls: readonly Call[]): Call[] {
  return [['newList', name, mode], ...calls, ['endList']];
}

/** Moves that put one of `contents` in a list, and run that in some way. */
export function listing(contents: readonly Move[]): Move[] {
  const content = inner(contents);
  return [
    move(3, [anyOf('ListMode'), flag, flag, content], (mode, isNested, isCalled, within) => [
      // A list names those that it calls, and so may be compiled before them.
      ...(isNested ? compile(2, 'COMPILE', [['callList', 1]]) : []),
      ...compile(1, mode, [...play(within), ask('getIntegerv', ['LIST_MODE'], 1)]),
      (isCalled || mode === 'COMPILE') && ['callList', isNested ? 2 : 1],
      ['isList', 1],
      ['deleteLists', 1, 2],
      ['isList', 1],
      ['callList', 1],
    ]),
    move(2, [anyOf('ListNameType'), between(0, 9), content, content], (type, base, ...both) => {
      const padding = Array(Number(/^\d/.exec(type)?.[0] ?? 1) - 1).fill(0);
      return [
        ...both.flatMap((within, at) => compile(base + at + 1, 'COMPILE', play(within))),
        ['listBase', base],
        [
          'callLists',
          2,
          type,
          { array: arrayOfType(type) as ArrayName, data: [...padding, 2, ...padding, 1] },
        ],
        ['listBase', 0],
        ['deleteLists', base + 1, 2],
      ];
    }),
    move(1, [between(0, 3)], (count) => [['genLists', count]]),
  ];
}
