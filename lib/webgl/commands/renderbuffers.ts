import { GL } from '../../generated/webgl/constants';
import { type Format, formatNamed, isInteger, isRenderable, sizedFormat } from '../formats';
import { create, deleteName } from '../names';
import { OWN, WebGLRenderbuffer } from '../objects';
import { expectEnum, expectState, expectValue } from '../refusal';
import { answeredIntegers, type State } from '../state';
import { detach } from './framebuffers';

// prettier-ignore
const OLD_FORMATS: readonly number[] = [
  GL.RGBA4, GL.RGB565, GL.RGB5_A1, GL.DEPTH_COMPONENT16, GL.STENCIL_INDEX8, GL.RGBA32F, GL.RGBA16F,
];

export const createRenderbuffer = (state: State): WebGLRenderbuffer =>
  create(state, new WebGLRenderbuffer(OWN), 'Renderbuffers');
export const isRenderbuffer = (state: State, renderbuffer: WebGLRenderbuffer | null): boolean =>
  state.isLive(renderbuffer) && renderbuffer.$target !== 0;

export function deleteRenderbuffer(state: State, renderbuffer: WebGLRenderbuffer | null): void {
  if (!state.release(renderbuffer)) return;
  if (state.renderbuffer === renderbuffer) state.renderbuffer = null;
  detach(state, renderbuffer);
  deleteName(state.gl, 'Renderbuffers', renderbuffer.$name);
}

export function bindRenderbuffer(
  state: State,
  target: number,
  renderbuffer: WebGLRenderbuffer | null,
): void {
  state.expectUsable(renderbuffer);
  expectEnum(target === GL.RENDERBUFFER);
  if (renderbuffer) renderbuffer.$target = target;
  state.renderbuffer = renderbuffer;
  state.gl.bindRenderbuffer(target, renderbuffer?.$name ?? 0);
}

function boundRenderbuffer({ renderbuffer }: State, target: number): WebGLRenderbuffer {
  expectEnum(target === GL.RENDERBUFFER);
  expectState(renderbuffer);
  return renderbuffer;
}

function formatOf(state: State, internalFormat: number): Format {
  if (internalFormat === GL.DEPTH_STENCIL) return formatNamed(GL.DEPTH24_STENCIL8);
  const format = sizedFormat(state, internalFormat);
  const isOffered =
    state.version === 2 ||
    OLD_FORMATS.includes(internalFormat) ||
    (internalFormat === GL.SRGB8_ALPHA8 && state.has('EXT_sRGB'));
  expectEnum(format && isOffered && isRenderable(state, format));
  return format;
}

export function renderbufferStorageMultisample(
  state: State,
  target: number,
  samples: number,
  internalFormat: number,
  width: number,
  height: number,
): void {
  const renderbuffer = boundRenderbuffer(state, target);
  const format = formatOf(state, internalFormat);
  expectValue(
    Math.min(samples, width, height) >= 0 &&
      Math.max(width, height) <= state.limit(GL.MAX_RENDERBUFFER_SIZE),
  );
  expectState(
    samples === 0 ||
      (!isInteger(format) &&
        internalFormat !== GL.DEPTH_STENCIL &&
        samples <= state.limit(GL.MAX_SAMPLES)),
  );
  state.imageChanges++;
  state.attempt(() =>
    state.gl.renderbufferStorageMultisample(target, samples, format.name, width, height),
  );
  renderbuffer.$image = { width, height, depth: 1, internalFormat, format };
  renderbuffer.$samples = samples;
  if (format.kind === 'depth') state.drawingBuffer.clearDepths(renderbuffer.$name);
}

export function renderbufferStorage(
  state: State,
  target: number,
  ...image: [number, number, number]
): void {
  renderbufferStorageMultisample(state, target, 0, ...image);
}

export function getRenderbufferParameter(state: State, target: number, name: number): number {
  const { $image: image } = boundRenderbuffer(state, target);
  if (name === GL.RENDERBUFFER_INTERNAL_FORMAT)
    return (state.version === 1 ? image?.internalFormat : image?.format.name) ?? GL.RGBA4;
  const isOfBits = name >= GL.RENDERBUFFER_RED_SIZE && name <= GL.RENDERBUFFER_STENCIL_SIZE;
  expectEnum(
    isOfBits ||
      name === GL.RENDERBUFFER_WIDTH ||
      name === GL.RENDERBUFFER_HEIGHT ||
      (name === GL.RENDERBUFFER_SAMPLES && state.version === 2),
  );
  state.gl.getRenderbufferParameteriv(target, name, answeredIntegers);
  return answeredIntegers[0];
}

export function getInternalformatParameter(
  state: State,
  target: number,
  internalFormat: number,
  name: number,
): Int32Array {
  expectEnum(target === GL.RENDERBUFFER && name === GL.SAMPLES);
  const sized = { [GL.RGB]: GL.RGB8, [GL.RGBA]: GL.RGBA8 }[internalFormat] ?? internalFormat;
  const format = formatOf(state, sized);
  if (isInteger(format)) return new Int32Array(0);
  answeredIntegers.fill(0);
  state.gl.getInternalformativ(
    target,
    format.name,
    name,
    answeredIntegers.length,
    answeredIntegers,
  );
  return answeredIntegers.filter((samples) => samples > 1);
}
