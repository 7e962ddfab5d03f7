import type { Case } from './case';

/** The conformance suite, in the order in which it runs. */
export function builtInCases(): Case[] {
  return [
    {
      id: 'copy/error-type/rgba',
      clause: { id: 'copy/error-type', summary: 'An unknown type is an invalid enum.' },
      context: { width: 8, height: 8 },
      calls: [
        ['copyPixels', 0, 0, 1, 1, 'RGBA'],
        ['getError', { returns: ['INVALID_ENUM'] }],
      ],
    },
  ];
}
