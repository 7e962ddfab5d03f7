import { addon } from '../context/addon';
import { afterQueued } from '../context/queue';
import { errorFor } from '../errors';
import { GL } from '../generated/webgl/constants';
import { type Format, formatNamed } from './formats';
import { generateName } from './names';
import type { State } from './state';

const CLEARED = Float32Array.of(1, 0, 0, 0);

interface Storage {
  readonly framebuffer: number;
  readonly colors: number;
  readonly depths: number;
}

/** What `bindFramebuffer(null)` binds. With antialiasing, reads go to a resolved copy. */
export class DrawingBuffer {
  width = 0;
  height = 0;
  drawBuffer: number = GL.BACK;
  readBuffer: number = GL.BACK;
  private readonly drawn: Storage;
  private readonly resolved: Storage;
  /** For clearing new depths. */
  private readonly scratch: number;
  private hasResolvedDepths = false;

  constructor(
    private readonly state: State,
    private readonly samples: number,
  ) {
    const { gl } = state;
    const storage = (): Storage => ({
      framebuffer: generateName(gl, 'Framebuffers'),
      colors: generateName(gl, 'Renderbuffers'),
      depths: generateName(gl, 'Renderbuffers'),
    });
    this.drawn = storage();
    this.resolved = samples > 0 ? storage() : this.drawn;
    this.scratch = generateName(gl, 'Framebuffers');
  }

  get format(): Format {
    return formatNamed(this.state.host.attributes.alpha ? GL.RGBA8 : GL.RGB8);
  }

  get name(): number {
    return this.drawn.framebuffer;
  }

  /** Replaces the contents with cleared ones. A size beyond Mesa's is cut down, as in a browser. */
  resize(width: number, height: number): void {
    const { state } = this;
    const most = state.limit(GL.MAX_RENDERBUFFER_SIZE);
    const before = [this.width, this.height];
    [this.width, this.height] = [width, height].map((side) => Math.max(1, Math.min(side, most)));
    try {
      state.attempt(() => this.allocate());
    } catch (thrown) {
      if (typeof thrown !== 'number') throw thrown;
      [this.width, this.height] = before;
      this.allocate();
      throw errorFor(
        'ERR_OSMESA_LIMIT',
        `there is not enough memory for a canvas of ${width}×${height}`,
      );
    }
    afterQueued(state.gl.id, (id) => addon().resize(id, this.width, this.height));
  }

  /** Runs `read` with these buffers, one sample a pixel, as Mesa's read framebuffer. */
  whileRead<Result>(mask: number, read: () => Result): Result {
    const { gl } = this.state;
    const { width, height } = this;
    gl.bindFramebuffer(GL.READ_FRAMEBUFFER, this.name);
    if (this.samples > 0) {
      if (mask !== GL.COLOR_BUFFER_BIT && !this.hasResolvedDepths)
        this.allocateDepths(this.resolved, 0);
      this.hasResolvedDepths ||= mask !== GL.COLOR_BUFFER_BIT;
      gl.bindFramebuffer(GL.READ_FRAMEBUFFER, this.name);
      gl.bindFramebuffer(GL.DRAW_FRAMEBUFFER, this.resolved.framebuffer);
      this.unhindered(() =>
        gl.blitFramebuffer(0, 0, width, height, 0, 0, width, height, mask, GL.NEAREST),
      );
      this.rebind();
      gl.bindFramebuffer(GL.READ_FRAMEBUFFER, this.resolved.framebuffer);
    }
    try {
      return read();
    } finally {
      this.rebind();
    }
  }

  /** New storage holds zeros, and depths must start at 1. */
  clearDepths(renderbuffer: number): void {
    const { gl, depthMask } = this.state;
    gl.bindFramebuffer(GL.DRAW_FRAMEBUFFER, this.scratch);
    gl.framebufferRenderbuffer(
      GL.DRAW_FRAMEBUFFER,
      GL.DEPTH_ATTACHMENT,
      GL.RENDERBUFFER,
      renderbuffer,
    );
    gl.depthMask(true);
    if (gl.checkFramebufferStatus(GL.DRAW_FRAMEBUFFER) === GL.FRAMEBUFFER_COMPLETE)
      this.unhindered(() => gl.clearBufferfv(GL.DEPTH, 0, CLEARED));
    gl.depthMask(depthMask);
    gl.framebufferRenderbuffer(GL.DRAW_FRAMEBUFFER, GL.DEPTH_ATTACHMENT, GL.RENDERBUFFER, 0);
    this.rebind();
  }

  private allocate(): void {
    const format = this.format.name;
    this.attach(this.drawn, this.drawn.colors, GL.COLOR_ATTACHMENT0, format, this.samples);
    this.allocateDepths(this.drawn, this.samples);
    if (this.samples > 0)
      this.attach(this.resolved, this.resolved.colors, GL.COLOR_ATTACHMENT0, format, 0);
    if (this.hasResolvedDepths) this.allocateDepths(this.resolved, 0);
  }

  private allocateDepths(storage: Storage, samples: number): void {
    const { depth, stencil } = this.state.host.attributes;
    const format = stencil ? GL.DEPTH24_STENCIL8 : GL.DEPTH_COMPONENT24;
    const point = stencil
      ? depth
        ? GL.DEPTH_STENCIL_ATTACHMENT
        : GL.STENCIL_ATTACHMENT
      : GL.DEPTH_ATTACHMENT;
    if (depth || stencil) this.attach(storage, storage.depths, point, format, samples);
    if (depth) this.clearDepths(storage.depths);
  }

  private attach(
    storage: Storage,
    renderbuffer: number,
    point: number,
    format: number,
    samples: number,
  ): void {
    const { gl } = this.state;
    gl.bindRenderbuffer(GL.RENDERBUFFER, renderbuffer);
    gl.renderbufferStorageMultisample(GL.RENDERBUFFER, samples, format, this.width, this.height);
    gl.bindRenderbuffer(GL.RENDERBUFFER, this.state.renderbuffer?.$name ?? 0);
    gl.bindFramebuffer(GL.DRAW_FRAMEBUFFER, storage.framebuffer);
    gl.framebufferRenderbuffer(GL.DRAW_FRAMEBUFFER, point, GL.RENDERBUFFER, renderbuffer);
    this.rebind();
  }

  private unhindered(write: () => void): void {
    const { gl, enabled } = this.state;
    const hindrances = [GL.SCISSOR_TEST, GL.RASTERIZER_DISCARD].filter((name) => enabled.has(name));
    for (const name of hindrances) gl.disable(name);
    write();
    for (const name of hindrances) gl.enable(name);
  }

  /** Gives Mesa the framebuffers that the program has bound. */
  rebind(): void {
    const { gl, drawFramebuffer, readFramebuffer } = this.state;
    gl.bindFramebuffer(GL.DRAW_FRAMEBUFFER, drawFramebuffer?.$name ?? this.name);
    gl.bindFramebuffer(GL.READ_FRAMEBUFFER, readFramebuffer?.$name ?? this.name);
  }
}
