import type { Language } from './shader';

export function words(list: string): string[] {
  return list.trim().split(/\s+/);
}

const RESERVED_IN_BOTH = words(`
  attribute const uniform varying break continue do for while if else in out inout true false lowp
  mediump highp precision invariant discard return struct asm class union enum typedef template this
  goto switch default inline noinline volatile public static extern external interface flat long
  short double half fixed unsigned superp input output hvec2 hvec3 hvec4 dvec2 dvec3 dvec4 fvec2
  fvec3 fvec4 sampler1D sampler3D sampler1DShadow sampler2DShadow sampler2DRect sampler3DRect
  sampler2DRectShadow sizeof cast namespace using`);

const RESERVED_FROM_300 = words(`
  layout centroid smooth case coherent restrict readonly writeonly resource atomic_uint
  noperspective patch sample subroutine common partition active filter image1D image2D image3D
  imageCube iimage1D iimage2D iimage3D iimageCube uimage1D uimage2D uimage3D uimageCube image1DArray
  image2DArray iimage1DArray iimage2DArray uimage1DArray uimage2DArray imageBuffer iimageBuffer
  uimageBuffer sampler1DArray sampler1DArrayShadow isampler1D isampler1DArray usampler1D
  usampler1DArray isampler2DRect usampler2DRect samplerBuffer isamplerBuffer usamplerBuffer
  sampler2DMS isampler2DMS usampler2DMS sampler2DMSArray isampler2DMSArray usampler2DMSArray`);

/** The keywords and reserved words of each language, but for the names of its types. */
export const RESERVED: Readonly<Record<Language, ReadonlySet<string>>> = {
  100: new Set([...RESERVED_IN_BOTH, 'packed']),
  300: new Set([...RESERVED_IN_BOTH, ...RESERVED_FROM_300]),
};

/** No shader may use this prefix, so what the pass adds or renames collides with nothing. */
export const OWN_PREFIX = 'webgl_';

/** Words that Mesa's later GLSL has taken, and functions that the pass writes calls to. */
const TAKEN = new Set([
  ...RESERVED_FROM_300,
  ...words(`uint buffer shared packed precise row_major clamp texture textureProj textureLod
    textureProjLod textureGrad textureProjGrad`),
]);
const TAKEN_PATTERN =
  /^(?:GL_\w{0,99}|[iu]?(?:sampler|image)(?:[123]D|Cube|Buffer|External)\w{0,20}|uvec[234]|d?mat[234](?:x[234])?)$/;

/** What Mesa calls a variable, field or structure. */
export function mesaIdentifier(name: string): string {
  return TAKEN.has(name) || TAKEN_PATTERN.test(name) ? OWN_PREFIX + name : name;
}

/** What Mesa calls an attribute, uniform, block or varying, such as `lights[2].texture`. */
export function toMesaName(name: string): string {
  return name.replace(/\w+/g, mesaIdentifier);
}

/** Gives the shader's own names back to a name or a log from Mesa. */
export function fromMesaNames(text: string): string {
  return text.replace(/\bwebgl_/g, '');
}
