import type { Context } from '../../index';
import { drawnFramebuffer } from '../compare/framebuffers';
import { FIRST_CALL } from '../compare/lockstep';
import { packedRangeOf } from '../compare/packed-pixels';
import { planesOf, probeCalls, readCall } from '../compare/probe';
import { Reference } from '../compare/reference';
import type { Outcome } from '../outcome';
import { type Call, isArray, type Surface } from '../program/call';
import { withOutput } from '../program/commands';
import { openContext } from '../program/open-context';
import { printCall } from '../program/print';
import { programOf } from '../program/program';
import { printable } from '../report/escape';
import { formatTrace } from '../trace/format';
import { printC } from './print-c';
import { printTypeScript } from './print-typescript';

/** A failing program in each of its forms. */
export interface Reproduction {
  readonly calls: readonly string[];
  readonly trace: string;
  /** A scene that prints the value in question. */
  readonly typescript: string;
  /** A whole program for OSMesa that prints the value in question. */
  readonly c: string;
}

/** The calls that bring the wrong value to light, if the program's own do not. */
function witnessCalls(gl: Context, calls: readonly Call[], { difference }: Outcome): Call[] {
  if (difference?.what === 'error') return [['getError']];
  const last = calls.at(-1);
  const packed = difference?.what === 'output' && last && packedRangeOf(gl, last);
  if (packed) return [packed.fetch];
  if (difference?.what === 'selection' || difference?.what === 'feedback') {
    const command = difference.what === 'selection' ? 'selectBuffer' : 'feedbackBuffer';
    const buffer = calls.findLast(([name]) => name === command)?.find(isArray);
    if (buffer?.id === undefined) return [];
    return [
      [
        'readArray',
        buffer.id,
        0,
        { out: buffer.array, length: buffer.data?.length ?? buffer.length ?? 0 },
      ],
    ];
  }
  const plane = planesOf(drawnFramebuffer(gl)).find(({ what }) => what === difference?.what);
  if (!plane || !difference?.pixel) return [];
  const { x, y } = difference.pixel;
  const probe = probeCalls(gl, [plane]);
  const read = probe.findIndex(([name]) => name === 'readPixels');
  return [...probe.slice(0, read), readCall(plane, x, y, 1, 1)];
}

export function reproductionOf(
  context: Surface,
  calls: readonly Call[],
  outcome: Outcome,
): Reproduction {
  const program = programOf(context, calls);
  using gl = openContext(program, {});
  const reference = new Reference(gl);
  const whole = calls.map((call) => withOutput(call, reference.run(call).result));
  const shown = [FIRST_CALL, ...whole, ...witnessCalls(gl, calls, outcome)];
  // The message may hold a candidate's text, which must not get out of its comment.
  const note = printable(`${outcome.verdict}: ${outcome.message}`).replace(/[\n\\]|\?\?/g, ' ');
  const lines = formatTrace({
    ...program,
    context: { ...context, conformance: 'spec' },
    isWindow: false,
  });
  return {
    calls: calls.map(printCall),
    trace: [...lines].join(''),
    typescript: printTypeScript(context, shown, note),
    c: printC(context, shown, note),
  };
}
