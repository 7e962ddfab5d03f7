import type { Context } from '../../index';
import type { Call } from '../program/call';
import { type Block, layoutOf, parseFeedback } from './feedback';
import type { Size } from './framebuffers';
import { Reference } from './reference';

const FEEDBACK_FLOATS = 1 << 21;

/** A reference that draws in feedback mode, to learn what a program's geometry is. */
export class Listener extends Reference {
  /** Of the framebuffer that is drawn to. */
  protected size: Size = this.gl;
  private readonly feedback = new Float32Array(FEEDBACK_FLOATS);
  private readonly vertexSize: number;
  private isListening = false;
  private wasCulling = false;

  constructor(gl: Context, type: '3D' | '3D_COLOR') {
    super(gl);
    gl.feedbackBuffer(FEEDBACK_FLOATS, gl[type], this.feedback);
    this.vertexSize = layoutOf(type, gl.options.colorMode === 'index').length;
  }

  follow(call: Call): void {
    const isLeftOut = /^(renderMode|feedbackBuffer|passThrough|read(Pixels|Array))$/.test(call[0]);
    if (!isLeftOut) this.run(call);
  }

  listen(size: Size): void {
    this.size = size;
    // Which way a sliver faces is open too.
    this.wasCulling = this.gl.isEnabled(this.gl.CULL_FACE);
    this.gl.disable(this.gl.CULL_FACE);
    this.gl.renderMode(this.gl.FEEDBACK);
    this.isListening = true;
  }

  /** What was drawn since `listen`. */
  take(): Block[] {
    if (!this.isListening) return [];
    this.isListening = false;
    if (this.wasCulling) this.gl.enable(this.gl.CULL_FACE);
    const used = this.gl.renderMode(this.gl.RENDER);
    const written = this.feedback.subarray(0, used < 0 ? undefined : used);
    const { blocks } = parseFeedback(written, this.vertexSize);
    return blocks.filter(({ kind }) => kind === 'polygon' || kind === 'line' || kind === 'point');
  }
}
