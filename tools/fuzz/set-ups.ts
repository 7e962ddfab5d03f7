/** Well-formed runs of calls that lead to states which random calls would seldom reach. */
import { EXTENSIONS, FRAMEBUFFERS, SHARED_CHOICES } from './extension-set-ups';
import type { Random } from './random';
import { wildFloat, wildInteger } from './values';

const IMAGE = 'gl.RGBA, gl.UNSIGNED_BYTE, fenced(Uint8Array, 4096, noise)';

/**
 * `<A|B>` stands for one of its choices, and `<=>` for the line's first choice again. `INT_VALUE` and
 * `FLOAT_VALUE` stand for a number that is now and then extreme.
 */
const CORE = `
gl.vertexPointer(<2|3|4>, gl.<FLOAT|SHORT|DOUBLE>, <0|0|16>, fenced(Uint8Array, <96|1024>, ramp))
gl.enableClientState(gl.VERTEX_ARRAY)

gl.interleavedArrays(gl.<V2F|C4UB_V3F|N3F_V3F|T4F_C4F_N3F_V4F>, 0, fenced(Float32Array, 240, noise))

gl.clientActiveTexture(gl.TEXTURE<0|1|7>)
gl.texCoordPointer(<1|4>, gl.FLOAT, 0, fenced(Float32Array, <8|256>, noise))
gl.enableClientState(gl.TEXTURE_COORD_ARRAY)

gl.<normal|fogCoord|index>Pointer(gl.FLOAT, 0, fenced(Float32Array, <12|256>, noise))
gl.<color|secondaryColor>Pointer(3, gl.UNSIGNED_BYTE, 0, fenced(Uint8Array, <12|255>, noise))
gl.edgeFlagPointer(0, fenced(Uint8Array, <4|64>, ramp))
gl.enableClientState(gl.<NORMAL|FOG_COORD|INDEX|COLOR|SECONDARY_COLOR|EDGE_FLAG>_ARRAY)

gl.bindBuffer(gl.ARRAY_BUFFER, <1|2>)
gl.bufferData(gl.ARRAY_BUFFER, <24|512>, <null|fenced(Float32Array, 128, noise)>, gl.STATIC_DRAW)
gl.vertexPointer(2, gl.FLOAT, 0, <0|8|INT_VALUE>)
gl.enableClientState(gl.VERTEX_ARRAY)
gl.bindBuffer(gl.ARRAY_BUFFER, <0|1>)

gl.bindBuffer(gl.ELEMENT_ARRAY_BUFFER, <1|2|3>)
gl.bufferData(gl.ELEMENT_ARRAY_BUFFER, 64, fenced(Uint8Array, 64, <0|ramp|noise>), gl.STREAM_DRAW)
gl.drawElements(gl.<POINTS|TRIANGLES>, <3|12|INT_VALUE>, gl.UNSIGNED_<BYTE|SHORT|INT>, <0|1|4|INT_VALUE>)

mapped = gl.mapBuffer(gl.<ARRAY|ELEMENT_ARRAY>_BUFFER, gl.<READ_WRITE|WRITE_ONLY|READ_ONLY>)
new Uint8Array(mapped).fill(<0|1|255>)

<detach(new Uint8Array(mapped))|new Uint8Array(mapped).fill(255)|gl.deleteBuffers(1, [1])>

edge((n) => gl.drawArrays(gl.<POINTS|LINE_LOOP|TRIANGLES|QUAD_STRIP|POLYGON>, <0, n|n, 1|n, 4>))

edge((n) => gl.<arrayElement(n)|drawElements(gl.POINTS, 2, gl.UNSIGNED_INT, [0, n])>)

gl.drawRangeElements(gl.LINES, <0|2|INT_VALUE>, <1|3|INT_VALUE>, 4, gl.UNSIGNED_SHORT, [0, 1, <2|40|65535>, 3])

gl.multiDrawElements(gl.POINTS, [<2|0|INT_VALUE>, 3], gl.UNSIGNED_BYTE, <[0, 4]|[recent(0), recent(1)]|[fenced(Uint8Array, 2, 1), fenced(Uint8Array, 3, ramp)]>, 2)

<detach(recent(0))|detach(recent(2))|shrink(recent(0), 8)|shrink(recent(3), 0)>

gl.selectBuffer(<0|3|64>, fenced(Uint32Array, <=>, 0))
gl.renderMode(gl.SELECT)
gl.pushName(1)

gl.feedbackBuffer(<0|5|256>, gl['<2D|3D_COLOR|4D_COLOR_TEXTURE>'], fenced(Float32Array, <=>, 0))
gl.renderMode(gl.FEEDBACK)

gl.renderMode(gl.RENDER)

gl.newList(<1|2|3>, gl.<COMPILE|COMPILE_AND_EXECUTE>)

gl.endList()
gl.callList(<1|2|3>)

gl.bindTexture(gl.TEXTURE_2D, <0|1>)
gl.texParameteri(gl.TEXTURE_2D, gl.<TEXTURE_MIN_FILTER, gl.LINEAR|GENERATE_MIPMAP, 1|TEXTURE_BASE_LEVEL, INT_VALUE>)
gl.texImage2D(gl.TEXTURE_2D, 0, gl.<RGBA|RGB5|INTENSITY16|COMPRESSED_RGBA|COMPRESSED_ALPHA>, 8, 8, 0, ${IMAGE})
gl.enable(gl.TEXTURE_2D)

gl.texImage<1D(gl.TEXTURE_1D, 0, 4, 10, 1|3D(gl.TEXTURE_3D, 0, 4, 4, 4, 4, 0|2D(gl.TEXTURE_CUBE_MAP_POSITIVE_X, 0, 4, 4, 4, 0>, ${IMAGE})
gl.enable(gl.TEXTURE_<1D|3D|CUBE_MAP>)

gl.texImage2D(gl.TEXTURE_2D, 0, gl.DEPTH_COMPONENT, 8, 8, 0, gl.DEPTH_COMPONENT, gl.FLOAT, null)

gl.compressedTexImage2D(gl.TEXTURE_2D, 0, gl.getIntegerv(gl.COMPRESSED_TEXTURE_FORMATS)[<0|1|2|3|4>], 8, 8, 0, <32|64>, fenced(Uint8Array, 64, noise))

edge((n) => gl.getCompressedTexImage(gl.TEXTURE_2D, 0, fenced(Uint8Array, n, 0)))

edge((n) => gl.getTexImage(gl.TEXTURE_<1D|2D|3D>, 0, gl.<RGB|LUMINANCE|DEPTH_COMPONENT>, gl.<BYTE|FLOAT>, fenced(Uint8Array, n, 0)))

gl.pixelStorei(gl.<PACK|UNPACK>_<ROW_LENGTH|SKIP_ROWS|SKIP_PIXELS|SKIP_IMAGES|IMAGE_HEIGHT>, <1|3|9|INT_VALUE>)
gl.pixelStorei(gl.<PACK|UNPACK>_<ALIGNMENT, 1|ALIGNMENT, 8|SWAP_BYTES, 1|LSB_FIRST, 1>)

gl.pixelZoom(<1|-1|2.5|FLOAT_VALUE>, <1|-3|0.3|FLOAT_VALUE>)

gl.windowPos2f(<0|3|-2|FLOAT_VALUE>, <0|3|-2|FLOAT_VALUE>)

gl.pixelMapfv(gl.PIXEL_MAP_<I_TO_I|S_TO_S|I_TO_R|R_TO_R|A_TO_A>, <1|4|256>, fenced(Float32Array, 256, <noise|ramp|FLOAT_VALUE>))
gl.pixelTransferi(gl.MAP_<COLOR|STENCIL>, 1)

gl.pixelTransferf(gl.<RED_SCALE|ALPHA_BIAS|DEPTH_SCALE|INDEX_SHIFT|INDEX_OFFSET|POST_CONVOLUTION_RED_SCALE>, <2|-33|FLOAT_VALUE>)

gl.copyPixels(<0|-3|INT_VALUE>, <0|2|INT_VALUE>, <8|64|INT_VALUE>, <8|64|INT_VALUE>, gl.<COLOR|COLOR|DEPTH|STENCIL>)

edge((n) => gl.<readPixels(0, -1, |readPixels(2, 2, |drawPixels(><1|5|9>, <1|4>, gl.<RGBA|RGB|LUMINANCE|COLOR_INDEX|STENCIL_INDEX|DEPTH_COMPONENT>, gl.<UNSIGNED_BYTE|UNSIGNED_BYTE|SHORT|FLOAT|BITMAP>, fenced(Uint8Array, n, noise)))

gl.colorTable(gl.<|POST_CONVOLUTION_|POST_COLOR_MATRIX_>COLOR_TABLE, gl.<RGBA|ALPHA|INTENSITY>, <0|1|16>, ${IMAGE})
gl.enable(gl.<|POST_CONVOLUTION_|POST_COLOR_MATRIX_>COLOR_TABLE)

gl.convolutionFilter2D(gl.CONVOLUTION_2D, gl.<RGBA|LUMINANCE>, <0|1|3|7>, <0|3|6>, ${IMAGE})
gl.convolutionParameteri(gl.CONVOLUTION_2D, gl.CONVOLUTION_BORDER_MODE, gl.<REDUCE|CONSTANT_BORDER|REPLICATE_BORDER>)
gl.enable(gl.CONVOLUTION_2D)

gl.convolutionFilter1D(gl.CONVOLUTION_1D, gl.RGB, <0|3|7>, ${IMAGE})
gl.separableFilter2D(gl.SEPARABLE_2D, gl.RGBA, <0|2|7>, <1|5>, ${IMAGE}, recent(0))
gl.enable(gl.<SEPARABLE_2D|CONVOLUTION_1D>)

gl.histogram(gl.HISTOGRAM, <0|1|256>, gl.<RGBA|LUMINANCE>, <false|false|true>)
gl.minmax(gl.MINMAX, gl.RGBA, <false|false|true>)
gl.enable(gl.<HISTOGRAM|MINMAX>)

gl.matrixMode(gl.<COLOR|TEXTURE|PROJECTION|MODELVIEW>)
gl.scalef(<2|FLOAT_VALUE>, 1, <1|FLOAT_VALUE>)

gl.map1f(gl.MAP1_VERTEX_3, 0, 1, 3, <1|4>, fenced(Float32Array, 12, noise))
gl.map2f(gl.MAP2_VERTEX_3, 0, 1, 3, 2, 0, 1, 6, 2, fenced(Float32Array, 12, noise))
gl.enable(gl.MAP<1|2>_VERTEX_3)

gl.enable(gl.<DEPTH_TEST|STENCIL_TEST|BLEND|FOG|LIGHTING|SCISSOR_TEST|COLOR_LOGIC_OP|INDEX_LOGIC_OP|LINE_STIPPLE|POINT_SMOOTH|LINE_SMOOTH|POLYGON_STIPPLE>)
gl.rectf(-1, <-1|FLOAT_VALUE>, <1|FLOAT_VALUE>, 1)

gl.begin(gl.<POINTS|LINES|LINE_LOOP|TRIANGLES|POLYGON>)
gl.vertex2f(-1, <-1|FLOAT_VALUE>)
gl.vertex3f(1, -1, <0|FLOAT_VALUE>)
gl.vertex4f(0, 1, 0, <1|FLOAT_VALUE>)
gl.end()

gl.beginQuery(gl.SAMPLES_PASSED, <1|2>)

gl.<pushAttrib(gl.ALL_ATTRIB_BITS)|pushClientAttrib(gl.CLIENT_ALL_ATTRIB_BITS)>

gl.<popAttrib|popClientAttrib>()

gl.<resize(1, 1)|resize(33, 7)|resize(INT_VALUE, 2)|swapBuffers()>

gl.readImage({ format: '<rgba|rgb|grey|depth|stencil|index>', <|alpha: 'unpremultiply'|into: recent(0)|palette: recent(0)|region: { x: INT_VALUE, y: 0, width: 2, height: INT_VALUE }> })

void ([gl, other] = [other, gl])
`;

const split = (text: string): string[] => text.trim().split('\n\n');
const SET_UPS = {
  core: split(CORE),
  extensions: split(EXTENSIONS),
  framebuffers: split(FRAMEBUFFERS),
};

function expand(random: Random, template: string): string {
  const chosen: string[] = [];
  return template
    .replace(/<([^<>]*)>/g, (_, choices: string) => {
      chosen.push(choices === '=' ? chosen[0] : random.pick(choices.split('|')));
      return chosen[chosen.length - 1];
    })
    .replace(/\bINT_VALUE\b/g, () => (random.chance(50) ? wildInteger(random) : '2'))
    .replace(/\bFLOAT_VALUE\b/g, () => (random.chance(50) ? wildFloat(random) : '0.5'));
}

export function setUp(random: Random, kind: keyof typeof SET_UPS): string[] {
  let text = random.pick(SET_UPS[kind]);
  for (const [name, choices] of Object.entries(SHARED_CHOICES)) {
    text = text.replaceAll(`$${name}`, random.pick(choices.split('|')));
  }
  return text.split('\n').map((line) => expand(random, line));
}
