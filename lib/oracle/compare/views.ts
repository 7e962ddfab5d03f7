import type { Context } from '../../index';
import type { NumberArray } from '../program/arrays';
import type { Call } from '../program/call';
import { drawnFramebuffer, type Framebuffer, readName, readSize } from './framebuffers';
import { Leeway } from './leeway';
import { runsList } from './phase';
import { type Plane, planesOf } from './probe';
import type { Tolerance } from './tolerance';

/** These may put other images behind a framebuffer object, or other contents into them. */
const CHANGES_IMAGES =
  /^(framebuffer|renderbufferStorage|delete(Textures|\w+buffers)|(compressedT|copyT|t)ex(Sub)?Image|generateMipmap)/;
const CHOOSES_IMAGE = /^(drawBuffer|popAttrib)$/;

/** What is known of one framebuffer. */
export interface View {
  readonly framebuffer: Framebuffer;
  readonly lastSeen: Map<Plane, NumberArray>;
  planes: Plane[];
  leeway: Leeway;
  tolerance: Required<Tolerance>;
  /** Whether its colours must be those that it was left with. */
  hasKeptColors?: boolean;
}

/** The framebuffer that is read, as far as a judge of pixels needs it. */
export type Source = Pick<View, 'leeway' | 'tolerance'>;

/** Follows which framebuffer a program draws to. */
export class Views {
  drawn: View;
  private readonly byName = new Map<number, View>();
  /** The framebuffer objects whose images no call has changed since they were last drawn to. */
  private readonly intact = new Set<number>();
  private listsChangeImages = false;
  private hasObjects = false;
  private mayHaveChanged = false;

  constructor(
    private readonly gl: Context,
    private readonly tolerance: Required<Tolerance>,
  ) {
    this.drawn = this.open(drawnFramebuffer(gl));
  }

  get read(): Source {
    const { gl, tolerance } = this;
    if (!this.hasObjects) return this.drawn;
    const [known, size] = [this.byName.get(readName(gl)), readSize(gl)];
    const fits =
      known?.framebuffer.width === size.width && known.framebuffer.height === size.height;
    return known && fits ? known : { leeway: new Leeway(gl, { ...size, samples: 0 }), tolerance };
  }

  /** The steps that pixels may be off by when they are copied from a coarser framebuffer. */
  get copiedRoundings(): number {
    const [from, to] = [this.read.tolerance.color, this.drawn.tolerance.color];
    return from > to && to > 0 ? Math.ceil(from / to) : 0;
  }

  /** Whether what has been drawn may be out of sight after the call. */
  isLeftBy([name]: Call): boolean {
    return (
      name.startsWith('bindFramebuffer') ||
      (this.drawn.framebuffer.name !== 0 && (CHANGES_IMAGES.test(name) || CHOOSES_IMAGE.test(name)))
    );
  }

  /** Takes in a call that has been made. */
  follow(call: Call, inList: boolean): void {
    const changesImages = CHANGES_IMAGES.test(call[0]);
    this.listsChangeImages ||= changesImages && inList;
    if (changesImages || (this.listsChangeImages && runsList(call))) this.intact.clear();
    this.hasObjects ||= call[0].startsWith('bindFramebuffer');
    this.mayHaveChanged ||= this.isLeftBy(call);
    if (call[0] !== 'resize') return;
    const window = this.byName.get(0) as View;
    const framebuffer = { ...window.framebuffer, width: this.gl.width, height: this.gl.height };
    const resized = { ...window, framebuffer, leeway: new Leeway(this.gl, framebuffer) };
    this.byName.set(0, resized);
    if (this.drawn === window) this.drawn = resized;
  }

  /** Turns to what is drawn to now. True if its contents are new, and so may be undefined. */
  turn(): boolean {
    if (!this.hasObjects) return false;
    const framebuffer = drawnFramebuffer(this.gl);
    // A display list can change the images too.
    const isSame = JSON.stringify(framebuffer) === JSON.stringify(this.drawn.framebuffer);
    const isNew = framebuffer.name !== 0 && (this.mayHaveChanged || !isSame);
    this.mayHaveChanged = false;
    const known = this.byName.get(framebuffer.name);
    const isAsKnown = JSON.stringify(framebuffer) === JSON.stringify(known?.framebuffer);
    // Samples cannot be looked at, so what is open in them stays open.
    const keepsSamples = framebuffer.samples > 0 && isAsKnown;
    this.drawn = known && (!isNew || keepsSamples) ? known : this.open(framebuffer);
    if (isNew) this.drawn.hasKeptColors = isAsKnown && this.intact.has(framebuffer.name);
    if (isNew) this.intact.add(framebuffer.name);
    return isNew;
  }

  private open(framebuffer: Framebuffer): View {
    const leeway = new Leeway(this.gl, framebuffer);
    const { tolerance } = this;
    const view = {
      framebuffer,
      planes: planesOf(framebuffer),
      lastSeen: new Map(),
      leeway,
      tolerance,
    };
    this.byName.set(framebuffer.name, view);
    return view;
  }
}
