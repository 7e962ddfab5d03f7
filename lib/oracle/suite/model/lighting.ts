import { normalized } from './matrix';
import { clamp, type Group } from './picture';

/** Parameters under the names of their constants; those left out have their initial values. */
export type Parameters = Readonly<Record<string, Group>>;

/** A vertex in eye coordinates, lit by light 0 (section 2.14.1). */
export interface LitVertex {
  readonly position: Group;
  readonly normal: Group;
  readonly light?: Parameters;
  readonly material?: Parameters;
  readonly model?: Parameters;
}

const LIGHT: Parameters = {
  AMBIENT: [0, 0, 0, 1],
  DIFFUSE: [1, 1, 1, 1],
  SPECULAR: [1, 1, 1, 1],
  POSITION: [0, 0, 1, 0],
  SPOT_DIRECTION: [0, 0, -1],
  SPOT_EXPONENT: [0],
  SPOT_CUTOFF: [180],
  CONSTANT_ATTENUATION: [1],
  LINEAR_ATTENUATION: [0],
  QUADRATIC_ATTENUATION: [0],
};

const MATERIAL: Parameters = {
  AMBIENT: [0.2, 0.2, 0.2, 1],
  DIFFUSE: [0.8, 0.8, 0.8, 1],
  SPECULAR: [0, 0, 0, 1],
  EMISSION: [0, 0, 0, 1],
  SHININESS: [0],
  COLOR_INDEXES: [0, 1, 1],
};

function dot(one: Group, other: Group): number {
  return one.reduce((sum, value, at) => sum + value * other[at], 0);
}

/** How much of the light's ambient, diffuse and specular colour reaches the eye. */
function shares({
  position,
  normal,
  model,
  ...given
}: LitVertex): Record<'ambient' | 'diffuse' | 'specular', number> {
  const light = { ...LIGHT, ...given.light };
  const [shininess] = given.material?.SHININESS ?? MATERIAL.SHININESS;
  const isLocal = light.POSITION[3] !== 0;
  const offset = position.map((value, at) => light.POSITION[at] - (isLocal ? value : 0));
  const toLight = normalized(offset);
  const distance = Math.hypot(...offset);
  const falloff =
    light.CONSTANT_ATTENUATION[0] +
    light.LINEAR_ATTENUATION[0] * distance +
    light.QUADRATIC_ATTENUATION[0] * distance ** 2;
  const aim = -dot(toLight, normalized(light.SPOT_DIRECTION));
  const [cutoff] = light.SPOT_CUTOFF;
  const cone = aim >= Math.cos((cutoff * Math.PI) / 180) ? aim ** light.SPOT_EXPONENT[0] : 0;
  const ambient = (cutoff === 180 ? 1 : cone) / (isLocal ? falloff : 1);
  const facing = Math.max(0, dot(normal, toLight));
  const toEye = model?.LIGHT_MODEL_LOCAL_VIEWER
    ? normalized(position.map((value) => -value))
    : [0, 0, 1];
  const half = normalized(toLight.map((value, at) => value + toEye[at]));
  const highlight = facing > 0 ? Math.max(0, dot(normal, half)) ** shininess : 0;
  return { ambient, diffuse: ambient * facing, specular: ambient * highlight };
}

export function litColor(vertex: LitVertex): Group {
  const light = { ...LIGHT, ...vertex.light };
  const material = { ...MATERIAL, ...vertex.material };
  const scene = vertex.model?.LIGHT_MODEL_AMBIENT ?? [0.2, 0.2, 0.2];
  const { ambient, diffuse, specular } = shares(vertex);
  const channel = (at: number): number =>
    material.EMISSION[at] +
    material.AMBIENT[at] * (scene[at] + ambient * light.AMBIENT[at]) +
    material.DIFFUSE[at] * diffuse * light.DIFFUSE[at] +
    material.SPECULAR[at] * specular * light.SPECULAR[at];
  return [channel(0), channel(1), channel(2), material.DIFFUSE[3]].map(clamp);
}

/** Section 2.14.5. */
export function litIndex(vertex: LitVertex): number {
  const light = { ...LIGHT, ...vertex.light };
  const [ambient, diffuse, specular] = vertex.material?.COLOR_INDEXES ?? MATERIAL.COLOR_INDEXES;
  const brightness = (color: Group): number => dot([0.3, 0.59, 0.11], color);
  const share = shares(vertex);
  const d = share.diffuse * brightness(light.DIFFUSE);
  const s = Math.min(1, share.specular * brightness(light.SPECULAR));
  return Math.min(specular, ambient + d * (1 - s) * (diffuse - ambient) + s * (specular - ambient));
}
