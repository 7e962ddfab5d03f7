import fc from 'fast-check';
import { signatures } from '../../../generated/signatures';
import type { Argument, Call } from '../../program/call';
import { extensionOf } from '../../program/extensions';
import { ask } from '../forms';
import { anyOf, between, type Move, move, namesOf } from '../move';
import { bound, upload } from './texture-images';

const NO_CONSTANT = 0x7fff;
/** These are allowed between begin and end, change the phase, or belong to the imaging subset. */
const LEFT_OUT =
  /^(begin$|newList|multiTexCoord|material|mapBuffer|get)|onvolution|istogram|inmax|Color(Sub)?Table/;

/** Calls without pointers that take a constant, with the first of its group and otherwise ones. */
const CALLS = signatures
  .filter(
    ({ name, parameters }) =>
      !LEFT_OUT.test(name) &&
      !extensionOf(name) &&
      parameters.some(({ kind }) => kind === 'enum') &&
      parameters.every(({ pointer }) => !pointer),
  )
  .map(({ name, parameters }): Call => [
    name,
    ...parameters.map(({ kind, group }): Argument =>
      group ? namesOf(group)[0] : kind === 'boolean' || 1,
    ),
  ]);

const BLOCK: Argument = { array: 'Uint8Array', data: Array(64).fill(0) };
const ones = (count: number): number[] => Array(count).fill(1);

export const MISTAKES: readonly Move[] = [
  move(3, [fc.constantFrom(...CALLS)], (call) => {
    const at = call.findLastIndex((argument) => typeof argument === 'string');
    return [call.with(at, NO_CONSTANT) as unknown as Call];
  }),
  move(2, [fc.constantFrom(...CALLS)], (call) => [['begin', 'POINTS'], call, ['end']]),
  move(
    2,
    [
      fc.constantFrom<Call[]>(
        ['lineWidth', 0],
        ['pointSize', -1],
        ['viewport', 0, 0, -1, 1],
        ['scissor', 0, 0, 1, -1],
        ['popMatrix'],
        ['popAttrib'],
        ['popClientAttrib'],
        ['end'],
        ['endList'],
        ['deleteLists', 1, -1],
        ['endQuery', 'SAMPLES_PASSED'],
        ['beginQuery', 'SAMPLES_PASSED', 0],
        ['frustum', -1, 1, -1, 1, 0, 1],
        ['lightf', 'LIGHT0', 'SPOT_CUTOFF', 91],
        ['materialf', 'FRONT', 'SHININESS', 129],
        ['fogf', 'FOG_DENSITY', -1],
        ['mapGrid1f', 0, 0, 1],
        ['drawArrays', 'POINTS', 0, -1],
        ['unmapBuffer', 'ARRAY_BUFFER'],
        ['texEnvf', 'TEXTURE_ENV', 'RGB_SCALE', 3],
      ),
    ],
    (mistake) => [mistake],
  ),
  // OpenGL 1.5 has no compressed format of its own, so these commands can only be refused.
  move(3, [between(1, 3), anyOf('CompressedFormat')], (dimensions, format) => {
    const target = `TEXTURE_${dimensions}D`;
    const sides = ones(dimensions);
    return bound(target, 1, [
      upload(target, 0, 'RGBA', sides, 0, 0),
      [`compressedTexImage${dimensions}D`, target, 0, format, ...sides, 0, 16, BLOCK],
      [
        `compressedTexSubImage${dimensions}D`,
        target,
        0,
        ...sides.map(() => 0),
        ...sides,
        format,
        16,
        BLOCK,
      ],
      ask('getCompressedTexImage', [target, 0], 16),
    ]);
  }),
];
