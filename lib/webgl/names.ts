// Mesa's names for the kinds of object that `glGen*` makes.
import type { Gles } from '../generated/webgl/gles';
import type { WebGLObject } from './objects';
import type { State } from './state';

type Kind =
  | 'Buffers'
  | 'Framebuffers'
  | 'Queries'
  | 'Renderbuffers'
  | 'Samplers'
  | 'Textures'
  | 'TransformFeedbacks'
  | 'VertexArrays';

const names = new Uint32Array(1);

export function generateName(gl: Gles, kind: Kind): number {
  names[0] = 0;
  gl[`gen${kind}`](1, names);
  return names[0];
}

export function deleteName(gl: Gles, kind: Kind, name: number): void {
  names[0] = name;
  gl[`delete${kind}`](1, names);
}

export function create<Made extends WebGLObject>(state: State, made: Made, kind: Kind): Made {
  const { gl } = state;
  return state.adopt(made, () => generateName(gl, kind), deleteName.bind(undefined, gl, kind));
}
