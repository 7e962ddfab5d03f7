import type { Reply } from '../candidate/protocol';
import type { Context } from '../../index';
import type { Difference } from '../outcome';
import { type Argument, type Call, isArray, isHeld } from '../program/call';
import { nameOf, numberOf } from '../program/enums';
import { type ClipVolume, clipVolumeOf } from './clip-volume';
import { layoutOf } from './feedback';
import { judgeFeedback } from './judge-feedback';
import { judgeSelection } from './judge-selection';
import type { References } from './references';
import { query } from './state';
import type { Tolerance } from './tolerance';

/** A call of the oracle's own that fetches what is needed to judge a call of the program. */
export interface Inquiry {
  readonly call: Call;
  /** `answer` is missing if the candidate does not support the inquiry. */
  judge(reply: Reply, answer?: Reply): Difference | undefined;
}

/** Each buffer has two of the highest ids, so that a call with an error leaves the old one held. */
const MODES = [
  { mode: 'SELECT', command: 'selectBuffer', out: 'Uint32Array', spareIds: [4092, 4093] },
  { mode: 'FEEDBACK', command: 'feedbackBuffer', out: 'Float32Array', spareIds: [4094, 4095] },
] as const;

const idOf = (argument: Argument): number | undefined =>
  isHeld(argument) ? argument.held : isArray(argument) ? argument.id : undefined;

/** Follows the select and feedback buffers of a program, to compare what is written to them. */
export class RenderModes {
  private readonly gl: Context;
  private readonly buffers = new Map<string, { id: number; length: number }>();
  private readonly volumes = new Map<string, ClipVolume>();
  private isOutlined = false;
  private mode = numberOf('RENDER');

  constructor(
    private readonly references: References,
    private readonly tolerance: Required<Tolerance>,
  ) {
    this.gl = references.truth.gl;
  }

  get isRendering(): boolean {
    return this.mode === this.gl.RENDER;
  }

  /** The call with an id on its buffer, if it gives one, so that this can be read back. */
  withHeldBuffer(call: Call): Call {
    const kind = MODES.find(({ command }) => command === call[0]);
    const buffer = call[call.length - 1];
    if (!kind || !isArray(buffer) || buffer.id !== undefined) return call;
    const id = kind.spareIds.find((spare) => spare !== this.buffers.get(kind.mode)?.id);
    return [call[0], ...call.slice(1, -1), { ...buffer, id }];
  }

  /** Takes in a drawing call. A list may change the state on its way, where that cannot be seen. */
  noteGeometry(isList: boolean, listsOutline: boolean): void {
    const { gl } = this;
    if (this.mode !== gl.FEEDBACK) return;
    const volume = { ...clipVolumeOf(gl), ...(isList && { hasPlanes: true }) };
    this.volumes.set(JSON.stringify(volume), volume);
    this.isOutlined ||=
      (isList && listsOutline) || query(gl, 'POLYGON_MODE').some((mode) => mode !== gl.FILL);
  }

  /** Takes in a call that all references have made, with their results. */
  follow(call: Call, hasFailed: boolean, results: readonly unknown[]): Inquiry | undefined {
    for (const [mode, { id }] of this.buffers) {
      if (call.some((argument) => isArray(argument) && argument.id === id))
        this.buffers.delete(mode);
    }
    if (hasFailed) return undefined;
    const kind = MODES.find(({ command }) => command === call[0]);
    const id = kind && idOf(call[call.length - 1]);
    if (kind && id !== undefined)
      this.buffers.set(kind.mode, { id, length: Math.trunc(numberOf(call[1])) });
    if (call[0] !== 'renderMode') return undefined;
    const inquiry = this.harvest(results as number[]);
    [this.mode] = query(this.gl, 'RENDER_MODE');
    this.volumes.clear();
    this.isOutlined = false;
    return inquiry;
  }

  private harvest(counts: readonly number[]): Inquiry | undefined {
    const { gl, tolerance, isOutlined } = this;
    const kind = MODES.find(({ mode }) => numberOf(mode) === this.mode);
    const buffer = kind && this.buffers.get(kind.mode);
    if (!kind || !buffer) return undefined;
    const call: Call = ['readArray', buffer.id, 0, { out: kind.out, length: buffer.length }];
    const expected = this.references.all.map((reference, at) => ({
      count: counts[at],
      values: reference.run(call).outputs[0],
    }));
    const type = nameOf(query(gl, 'FEEDBACK_BUFFER_TYPE')[0]) ?? '';
    const layout = layoutOf(type, gl.options.colorMode === 'index');
    const rules = { layout, tolerance, isOutlined, volumes: [...this.volumes.values()] };
    const judge = ({ returns }: Reply, answer?: Reply): Difference | undefined => {
      const actual = { count: Number(returns ?? NaN), values: answer?.outputs[0] };
      return kind.mode === 'SELECT'
        ? judgeSelection(expected, actual, tolerance.depth)
        : judgeFeedback(expected, actual, rules);
    };
    return { call, judge };
  }
}
