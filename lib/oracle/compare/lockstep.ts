import type { Candidate } from '../candidate/candidate';
import type { Reply } from '../candidate/protocol';
import { type Place, placed, type Request, submit } from '../candidate/requests';
import { widened } from '../claims/claims';
import type { Context } from '../../index';
import { markUnwritten } from '../find-difference';
import { type Difference, differs, type Outcome } from '../outcome';
import type { NumberArray } from '../program/arrays';
import { type Call, isOutput } from '../program/call';
import { withOutput } from '../program/commands';
import { numberOf } from '../program/enums';
import type { Executed } from '../program/executor';
import type { Program } from '../program/program';
import { Answers } from './answers';
import { judgeBuffers, keepOpen, type Sighting } from './judge-buffers';
import { judgeError } from './judge-errors';
import { drawnName, readName } from './framebuffers';
import { judgeStatus } from './judge-status';
import { Leeway } from './leeway';
import { type PackedRange, packedRangeOf } from './packed-pixels';
import { Occlusion } from './occlusion';
import {
  consumesPixels,
  draws,
  isDispensable,
  Phase,
  readsFramebuffer,
  runsList,
  startsGeometry,
} from './phase';
import { isColorPlane, type Plane, probeCalls, UNREAD } from './probe';
import type { References } from './references';
import { type Inquiry, RenderModes } from './render-modes';
import { clearsAll, isOn, query, StateSummary } from './state';
import type { Tolerance } from './tolerance';
import { type Source, Views } from './views';

/** The specification does not say what the buffers hold at first. */
export const FIRST_CALL: Call = ['clear', 'COLOR_BUFFER_BIT|DEPTH_BUFFER_BIT|STENCIL_BUFFER_BIT'];

const COMPONENTS = ['RED', 'GREEN', 'BLUE', 'ALPHA', 'DEPTH'];
const MOST_QUEUED = 512;
const PIXELS_PER_DRAW = 1 << 16;
const LOOKS_PER_DOUBLING = 16;
const LINE_SHIFT = 0.75;
/** An implementation may keep a flag for each kind of error. */
const SPARE_ERROR_FLAGS = 2;

/** One run of a program on the references and the candidate together. */
export class Lockstep {
  /** The index of the first call whose pixels have not been found right. */
  firstUnseen = 0;
  private readonly gl: Context;
  private readonly phase = new Phase();
  private readonly state: StateSummary;
  private readonly answers: Answers;
  private readonly modes: RenderModes;
  private readonly occlusion: Occlusion;
  private readonly views: Views;
  private queue: Request[] = [];
  private lastDraw: Place = { call: FIRST_CALL, index: -1 };
  private hasFailed = false;
  private hasUnseenSamples = false;
  private drawCount = 0;
  private unseenDraws = 0;

  /** From the call `closelyFrom` on, the buffers are compared after every drawing call. */
  constructor(
    private readonly program: Program,
    private readonly references: References,
    private readonly candidate: Candidate,
    private readonly tolerance: Required<Tolerance>,
    private readonly closelyFrom: number,
  ) {
    this.gl = references.truth.gl;
    this.state = new StateSummary(this.gl);
    this.answers = new Answers(references.truth);
    this.modes = new RenderModes(references, tolerance);
    this.occlusion = new Occlusion(this.gl);
    this.views = new Views(this.gl, tolerance);
  }

  private get leeway(): Leeway {
    return this.views.drawn.leeway;
  }

  async run(): Promise<Outcome> {
    this.queue.push({ call: FIRST_CALL, place: this.lastDraw, isOptional: true });
    let outcome = await this.look();
    let index = 0;
    for (const step of outcome ? [] : this.program.steps()) {
      outcome = await this.advance({ ...step, index: index++ });
      if (outcome) break;
    }
    // A last look also shows a call that draws when it should not.
    return outcome ?? (await this.look()) ?? (await this.flush()) ?? { verdict: 'match' };
  }

  private async advance(place: Place): Promise<Outcome | undefined> {
    const { call, index } = place;
    const hidesDraws = this.unseenDraws > 0 && (consumesPixels(call) || this.views.isLeftBy(call));
    const isDrawing =
      this.phase.isIdle && this.modes.isRendering && (draws(call) || startsGeometry(call));
    const earlier =
      (hidesDraws && (await this.look())) ||
      (isDrawing && this.views.turn() && (await this.settle(place)));
    if (earlier) return earlier;
    if (this.phase.isIdle && readsFramebuffer(call)) this.expectReadable(place);
    const packed = this.phase.inPrimitive ? undefined : packedRangeOf(this.gl, call);
    if (packed) return this.pack(place, packed);

    const hasOutputs = this.perform(place);
    if (draws(call) && !this.phase.inList && this.modes.isRendering) {
      this.lastDraw = place;
      this.drawCount++;
      const stride = Math.max(
        this.leeway.open.length / PIXELS_PER_DRAW,
        this.drawCount / LOOKS_PER_DOUBLING,
      );
      if (++this.unseenDraws >= stride || index >= this.closelyFrom) return this.look();
    }
    // Outputs are judged under the reference's present state, so they cannot wait.
    return hasOutputs || this.queue.length >= MOST_QUEUED ? this.flush() : undefined;
  }

  /** Makes the call on the references and queues it for the candidate. True if it has outputs. */
  private perform(place: Place): boolean {
    const { phase, references, gl, modes, occlusion } = this;
    const call = this.answers.bindable(modes.withHeldBuffer(place.call));
    if (phase.isIdle) this.prepareFor(call);
    const isJudged = !phase.inPrimitive && this.answers.canJudge(call);
    const { sent, executed } = this.performOnTruth({ ...place, call });
    const all = [executed, ...references.follow(sent)];
    phase.follow(call);
    if (phase.isIdle) {
      const doubt = references.afterGeometry(
        this.leeway,
        this.tolerance.edge,
        phase.units,
        () => occlusion.isCounting,
      );
      if (doubt > 0) occlusion.allow(doubt);
    }
    this.views.follow(call, phase.inList);

    const error = phase.inPrimitive ? undefined : gl.getError();
    const hasFailed = (this.hasFailed = error !== 0);
    const inquiry =
      modes.follow(
        sent,
        hasFailed,
        all.map(({ result }) => result),
      ) ?? (hasFailed ? undefined : occlusion.follow(sent, phase.inList, all));
    const judge = (reply: Reply): Outcome | undefined =>
      this.verdictOn(call, this.answers.judge(sent, hasFailed, all, reply, this.sourceOf(call)));
    const isStatus = call[0] === 'checkFramebufferStatus';
    const request: Request = {
      call: sent,
      place: { ...place, call: sent },
      isOptional: isDispensable(call) && !error,
      judge: isStatus
        ? ({ returns }): Outcome | undefined => judgeStatus(executed.result as number, returns)
        : isJudged
          ? judge
          : undefined,
    };
    if (inquiry) this.inquire(request, inquiry);
    else this.queue.push(request);
    if (error !== undefined) this.expectError(place, error);
    return executed.outputs.length > 0 || inquiry !== undefined;
  }

  /** Only `readPixels` asks, since any other answer may be judged in the middle of a primitive. */
  private sourceOf([name]: Call): Source {
    return name === 'readPixels'
      ? this.views.read
      : { leeway: this.leeway, tolerance: this.tolerance };
  }

  /**
   * A buffer's first contents are undefined, and packed pixels may differ a little. So the
   * references take over the candidate's bytes before the call, and again once it is judged.
   */
  private async pack(place: Place, { fetch, store }: PackedRange): Promise<Outcome | undefined> {
    const { all } = this.references;
    const takeOver = (judge?: Request['judge']): Promise<Outcome | undefined> => {
      const own = (reply: Reply): Outcome | undefined => {
        const outcome = judge?.(reply);
        for (const reference of all) reference.run(store(reply.outputs[0]));
        return outcome;
      };
      this.queue.push({ call: fetch, place, judge: own });
      return this.flush();
    };
    const earlier = await takeOver();
    if (earlier) return earlier;
    const { call } = place;
    const isJudged = this.answers.canJudge(call);
    this.perform(place);
    const { hasFailed } = this;
    const executed = all.map((reference) => reference.run(fetch));
    const judge = (reply: Reply): Outcome | undefined =>
      this.verdictOn(
        call,
        this.answers.judge(call, hasFailed, executed, reply, this.sourceOf(call)),
      );
    return takeOver(isJudged ? judge : undefined);
  }

  /** Makes the allowances that depend on the state before a call. */
  private prepareFor(call: Call): void {
    const { phase, modes, gl, views } = this;
    const isGeometry = startsGeometry(call);
    if (!modes.isRendering) {
      if (isGeometry)
        modes.noteGeometry(runsList(call), phase.listsOutline || call[0] === 'newList');
      if (isGeometry || call[0].startsWith('rasterPos'))
        this.references.beforeGeometry(this.tolerance.edge, phase.units);
      return;
    }
    if (!isGeometry && !draws(call)) return;
    // No look starts afresh with samples, as they cannot be read.
    if (views.drawn.planes.length === 0 && clearsAll(gl, call))
      views.drawn.leeway = new Leeway(gl, views.drawn.framebuffer);
    const { leeway } = this;
    leeway.allowFor(call, phase, () => views.read.leeway);
    if (readsFramebuffer(call))
      leeway.roundings = Math.max(leeway.roundings, views.copiedRoundings);
    // An open depth or stencil value decides whether a fragment there is counted.
    if (this.occlusion.isCounting && (isOn(gl, 'DEPTH_TEST') || isOn(gl, 'STENCIL_TEST')))
      this.occlusion.allow(leeway.open.reduce((sum, isOpen) => sum + isOpen, 0));
    const shift = Math.max(this.tolerance.edge, leeway.isLoose ? LINE_SHIFT : 0);
    if (isGeometry) this.references.beforeGeometry(shift, phase.units, leeway.size);
  }

  /** Queues a request, and after it the call whose answer is needed to judge it. */
  private inquire(request: Request, inquiry: Inquiry): void {
    let reply: Reply | undefined;
    const judge = (answer?: Reply): Outcome | undefined =>
      reply && this.verdictOn(request.call, inquiry.judge(reply, answer));
    this.queue.push(
      { ...request, judge: (own) => void (reply = own) },
      { call: inquiry.call, place: request.place, isOptional: true, judge, judgeRefusal: judge },
    );
  }

  /** Candidates always get their output arrays, as in C. */
  private performOnTruth(place: Place): { sent: Call; executed: Executed } {
    try {
      const executed = this.references.truth.run(place.call);
      const sent = withOutput(place.call, executed.result);
      if (sent === place.call || place.call.some(isOutput)) return { sent: place.call, executed };
      return { sent, executed: { result: undefined, outputs: [executed.result as NumberArray] } };
    } catch (error) {
      throw this.program.blame(place, error);
    }
  }

  private expectError(place: Place, error: number): void {
    const call: Call = ['getError'];
    const judge = ({ returns }: Reply): Outcome | undefined =>
      this.verdictOn(place.call, judgeError(place.call, this.program.context, error, returns));
    this.queue.push({ call, place, isOptional: error === 0, judge });
    if (error === 0) return;
    for (let flag = 0; flag < SPARE_ERROR_FLAGS; flag++) {
      this.gl.getError();
      this.queue.push({ call, place });
    }
  }

  private expectStatus(place: Place, target: string): number {
    const status = this.gl.checkFramebufferStatus(numberOf(target));
    const judge = ({ returns }: Reply): Outcome | undefined => judgeStatus(status, returns);
    this.queue.push({ call: ['checkFramebufferStatus', target], place, judge });
    return status;
  }

  /** Either side may refuse a framebuffer object, and a capture has lost the program's own check. */
  private expectReadable(place: Place): void {
    const name = readName(this.gl);
    if (name !== 0)
      this.expectStatus(place, name === drawnName(this.gl) ? 'FRAMEBUFFER' : 'READ_FRAMEBUFFER');
  }

  private verdictOn(call: Call, found: Difference | undefined): Outcome | undefined {
    if (!found) return undefined;
    const [name] = call;
    const difference =
      found.what === 'output' ? markUnwritten(found, call.find(isOutput)?.fill) : found;
    const isOfPixels = difference.what === 'output' ? name === 'readPixels' : difference.pixel;
    return differs(isOfPixels ? { ...difference, state: this.state.bearingOn(name) } : difference);
  }

  private flush(): Promise<Outcome | undefined> {
    return submit(this.candidate, this.queue.splice(0));
  }

  /** Reads the buffers on all sides. One that the candidate cannot read is left out from then on. */
  private async sight(place: Place): Promise<Outcome | Sighting[]> {
    const view = this.views.drawn;
    const { planes, lastSeen } = view;
    const calls = probeCalls(this.gl, planes);
    const expected = this.references.all.map((reference) => reference.read(planes));
    const sightings: Sighting[] = [];
    const reads = calls.filter(([name]) => name === 'readPixels');
    for (const call of [...calls, ['getError'] as const]) {
      const at = reads.indexOf(call);
      const plane: Plane | undefined = planes[at];
      const judge = ({ outputs: [actual] }: Reply): undefined => {
        if (!plane || actual[0] === UNREAD) return;
        sightings.push({
          plane,
          expected: expected.map((side) => side[at]),
          actual,
          previous: lastSeen.get(plane),
        });
        lastSeen.set(plane, actual);
      };
      const isOptional =
        call[0] === 'getError' || (plane && !isColorPlane(plane) && !lastSeen.has(plane));
      this.queue.push({ call, place, isOptional, judge });
    }
    const outcome = await this.flush();
    view.planes = sightings.map(({ plane }) => plane);
    return outcome ?? sightings;
  }

  private async look(): Promise<Outcome | undefined> {
    const { lastDraw, views } = this;
    if (!this.phase.isIdle || !this.modes.isRendering) return this.flush();
    if (views.turn()) return this.settle(lastDraw);
    const sightings = await this.sight(lastDraw);
    if (!Array.isArray(sightings)) return sightings;
    const { framebuffer, tolerance, leeway } = views.drawn;
    const outcome = this.verdictOn(
      lastDraw.call,
      judgeBuffers(sightings, framebuffer, tolerance, leeway),
    );
    if (outcome) return placed(outcome, lastDraw);
    this.adopt(sightings);
    this.unseenDraws = 0;
    // What was drawn to samples is found right only when they are resolved.
    this.hasUnseenSamples ||= framebuffer.name !== 0 && framebuffer.samples > 0;
    if (!this.hasUnseenSamples) this.firstUnseen = lastDraw.index + 1;
    return undefined;
  }

  /** Starts on a framebuffer object from whatever the candidate has in it, with the bits that it has. */
  private async settle(place: Place): Promise<Outcome | undefined> {
    const { gl } = this;
    const view = this.views.drawn;
    const target = readName(gl) === drawnName(gl) ? 'FRAMEBUFFER' : 'DRAW_FRAMEBUFFER';
    const status = this.expectStatus(place, target);
    const bits: Record<string, number> = {};
    for (const name of status === gl.FRAMEBUFFER_COMPLETE ? COMPONENTS : []) {
      const [own] = query(gl, `${name}_BITS`);
      const call: Call = ['getIntegerv', `${name}_BITS`, { out: 'Int32Array', length: 1 }];
      const keep = ({ outputs }: Reply): undefined =>
        void (bits[name] = Math.min(own, outputs[0][0] || own));
      this.queue.push({ call, place, isOptional: true, judge: keep });
    }
    const sightings = await this.sight(place);
    if (!Array.isArray(sightings)) return sightings;
    view.tolerance = widened(this.tolerance, { bits }) ?? this.tolerance;
    // Depths may have been left open through another object that has the same image.
    const kept = view.hasKeptColors ? sightings.filter(({ plane }) => isColorPlane(plane)) : [];
    const lost = judgeBuffers(kept, view.framebuffer, view.tolerance, view.leeway);
    if (lost) return placed(this.verdictOn(place.call, lost) as Outcome, place);
    this.adopt(sightings);
    return undefined;
  }

  private adopt(sightings: readonly Sighting[]): void {
    if (sightings.length === 0) return;
    const view = this.views.drawn;
    // Adopting a resolved picture would wipe out the samples behind it.
    for (const { plane, expected, actual } of view.framebuffer.samples > 0 ? [] : sightings) {
      if (!isColorPlane(plane)) continue;
      this.references.all.forEach((reference, at) => reference.adopt(plane, expected[at], actual));
    }
    view.leeway = new Leeway(this.gl, view.framebuffer);
    keepOpen(sightings, view.tolerance, view.leeway);
  }
}
