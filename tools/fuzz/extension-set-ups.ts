/** The set-ups for framebuffer objects, pixel buffers and the later kinds of texture. */

/** Each `$NAME` is chosen once for a whole set-up, so that its lines agree. */
export const SHARED_CHOICES: Record<string, string> = {
  OBJECT: '1|2|3',
  TARGET: 'FRAMEBUFFER|FRAMEBUFFER|FRAMEBUFFER|READ_FRAMEBUFFER|DRAW_FRAMEBUFFER',
  SAMPLES: '0|0|0|1|4',
  SIZE: '8, 8|8, 8|16, 16|1, 1|37, 5|3, 70|130, 66',
  LEVEL: '0|0|0|1|2',
  COLOR:
    'RGBA|RGBA8|RGB|RGB8|R3_G3_B2|RGB4|RGB5|RGB10|RGB16|RGBA2|RGBA4|RGB5_A1|RGB10_A2|RGBA16|ALPHA|ALPHA16',
  DEPTH: 'DEPTH_COMPONENT16|DEPTH_COMPONENT24|DEPTH_COMPONENT32|DEPTH24_STENCIL8',
  PLANE: 'TEXTURE_2D|TEXTURE_2D|TEXTURE_RECTANGLE',
  S3TC: 'RGB_S3TC_DXT1|RGBA_S3TC_DXT1|RGBA_S3TC_DXT3|RGBA_S3TC_DXT5',
  DIRECTION: 'PACK|UNPACK',
};

const BYTES = 'gl.RGBA, gl.UNSIGNED_BYTE';
const TEXELS = `${BYTES}, fenced(Uint8Array, 40000, noise)`;
const PIXELS =
  'gl.<RGBA, gl.UNSIGNED_BYTE|RGB, gl.FLOAT|LUMINANCE, gl.SHORT|DEPTH_COMPONENT, gl.FLOAT|DEPTH_COMPONENT, gl.UNSIGNED_INT|STENCIL_INDEX, gl.UNSIGNED_BYTE|STENCIL_INDEX, gl.BITMAP|DEPTH_STENCIL, gl.UNSIGNED_INT_24_8>';
const CORNER = '<0|0|0|-3|2|8|INT_VALUE>';
const FAR_CORNER = '<8|8|8|1|16|70|INT_VALUE>';
const CORNERS = `${CORNER}, ${CORNER}, ${FAR_CORNER}, ${FAR_CORNER}`;
const MASK = '<gl.COLOR_BUFFER_BIT|gl.DEPTH_BUFFER_BIT|gl.STENCIL_BUFFER_BIT|0x500|0x4500>';
const TEXTURED_QUAD = `gl.begin(gl.<QUADS|QUADS|POINTS|LINE_LOOP>)
gl.texCoord4f(0, <0|FLOAT_VALUE>, 0, <1|1|FLOAT_VALUE>), gl.vertex2f(-1, -1)
gl.texCoord2f(<1|40|FLOAT_VALUE>, 0), gl.vertex2f(1, -1)
gl.texCoord2f(1, <1|900|FLOAT_VALUE>), gl.vertex4f(1, 1, 0, <1|9|FLOAT_VALUE>)
gl.texCoord2f(0, 1), gl.vertex2f(-1, 1)
gl.end()`;

/** Each leaves a complete framebuffer object bound, if nothing else is in the way. */
export const FRAMEBUFFERS = `
gl.bindFramebufferEXT(gl.$TARGET, $OBJECT)
gl.bindRenderbufferEXT(gl.RENDERBUFFER, $OBJECT)
gl.renderbufferStorageMultisample(gl.RENDERBUFFER, $SAMPLES, gl.$COLOR, $SIZE)
gl.framebufferRenderbuffer(gl.$TARGET, gl.COLOR_ATTACHMENT0, gl.RENDERBUFFER, $OBJECT)
gl.bindRenderbufferEXT(gl.RENDERBUFFER, 3 + $OBJECT)
gl.renderbufferStorageMultisample(gl.RENDERBUFFER, $SAMPLES, gl.<DEPTH24_STENCIL8, $SIZE|DEPTH_STENCIL, 9, 6>)
gl.framebufferRenderbuffer(gl.$TARGET, gl.<DEPTH_STENCIL|DEPTH_STENCIL|DEPTH|STENCIL>_ATTACHMENT, gl.RENDERBUFFER, 3 + $OBJECT)

gl.bindFramebufferEXT(gl.FRAMEBUFFER, 4)
gl.bindRenderbufferEXT(gl.RENDERBUFFER, 7)
gl.renderbufferStorageMultisample(gl.RENDERBUFFER, $SAMPLES, gl.$DEPTH, $SIZE)
gl.framebufferRenderbuffer(gl.FRAMEBUFFER, gl.DEPTH_ATTACHMENT, gl.RENDERBUFFER, 7)
gl.drawBuffer(gl.NONE), gl.readBuffer(gl.NONE)

gl.bindFramebufferEXT(gl.FRAMEBUFFER, 5)
gl.bindRenderbufferEXT(gl.RENDERBUFFER, 8)
gl.renderbufferStorageMultisample(gl.RENDERBUFFER, $SAMPLES, gl.STENCIL_INDEX<|1|8|16>, $SIZE)
gl.framebufferRenderbuffer(gl.FRAMEBUFFER, gl.STENCIL_ATTACHMENT, gl.RENDERBUFFER, 8)
gl.drawBuffer(gl.NONE), gl.readBuffer(gl.NONE)

gl.bindFramebufferEXT(gl.$TARGET, $OBJECT)
gl.bindTexture(gl.TEXTURE_2D, $OBJECT)
gl.texParameteri(gl.TEXTURE_2D, gl.<TEXTURE_MIN_FILTER, gl.LINEAR|GENERATE_MIPMAP, 1>)
gl.texImage2D(gl.TEXTURE_2D, 0, gl.$COLOR, $SIZE, 0, ${TEXELS})
gl.framebufferTexture2D(gl.$TARGET, gl.COLOR_ATTACHMENT0, gl.TEXTURE_2D, $OBJECT, $LEVEL)
gl.framebufferRenderbuffer(gl.$TARGET, gl.DEPTH_STENCIL_ATTACHMENT, gl.RENDERBUFFER, 0)

gl.bindFramebufferEXT(gl.$TARGET, 6)
gl.bindTexture(gl.$PLANE, gl.$PLANE)
gl.texImage2D(gl.$PLANE, 0, gl.$COLOR, $SIZE, 0, ${BYTES}, null)
gl.framebufferTexture2D(gl.$TARGET, gl.COLOR_ATTACHMENT0, gl.$PLANE, gl.$PLANE, 0)
gl.bindTexture(gl.$PLANE, gl.$PLANE + 1)
gl.texImage2D(gl.$PLANE, 0, gl.$DEPTH, <$SIZE|$SIZE|4, 16>, 0, gl.DEPTH_COMPONENT, gl.FLOAT, null)
gl.framebufferTexture2D(gl.$TARGET, gl.<DEPTH|DEPTH|DEPTH_STENCIL>_ATTACHMENT, gl.$PLANE, gl.$PLANE + 1, 0)

gl.bindFramebufferEXT(gl.$TARGET, 7)
gl.bindTexture(gl.TEXTURE_3D, 4)
gl.texImage3D(gl.TEXTURE_3D, $LEVEL, gl.$COLOR, 8, 4, <1|4>, 0, ${TEXELS})
gl.framebufferTextureLayer(gl.$TARGET, gl.COLOR_ATTACHMENT0, 4, $LEVEL, <0|0|3|INT_VALUE>)

gl.bindFramebufferEXT(gl.$TARGET, 7)
gl.bindTexture(gl.TEXTURE_1D, 5)
gl.texImage1D(gl.TEXTURE_1D, $LEVEL, gl.$COLOR, <1|8|64>, 0, ${TEXELS})
gl.framebufferTexture1D(gl.$TARGET, gl.COLOR_ATTACHMENT0, gl.TEXTURE_1D, 5, $LEVEL)

gl.bindFramebufferEXT(gl.$TARGET, 7)
gl.bindTexture(gl.TEXTURE_CUBE_MAP, 6)
for (let face = 0; face != <6|6|3>; face++) gl.texImage2D(gl.TEXTURE_CUBE_MAP_POSITIVE_X + face, $LEVEL, gl.$COLOR, 8, 8, 0, ${TEXELS})
gl.framebufferTexture2D(gl.$TARGET, gl.COLOR_ATTACHMENT0, gl.TEXTURE_CUBE_MAP_POSITIVE_<X|Y|Z>, 6, $LEVEL)
`;

export const EXTENSIONS = `${FRAMEBUFFERS}
gl.bindFramebufferEXT(gl.<|READ_|DRAW_>FRAMEBUFFER, <0|0|0|1|2|3|4|5|6|7>)

gl.bindRenderbufferEXT(gl.RENDERBUFFER, 9)
gl.renderbufferStorageMultisample(gl.RENDERBUFFER, $SAMPLES, gl.$COLOR, $SIZE)
gl.framebufferRenderbuffer(gl.$TARGET, gl.COLOR_ATTACHMENT<1|7>, gl.RENDERBUFFER, <9|9|0>)
gl.<draw|read>Buffer(gl.<COLOR_ATTACHMENT0|COLOR_ATTACHMENT1|COLOR_ATTACHMENT7|NONE>)

gl.renderbufferStorageMultisample(gl.RENDERBUFFER, $SAMPLES, gl.<$COLOR|$DEPTH>, <$SIZE|0, 0|INT_VALUE, 1>)

gl.delete<Framebuffers|Renderbuffers|Textures>(1, [<1|2|3|4|5|6>])

gl.texImage2D(gl.$PLANE, $LEVEL, gl.<$COLOR|LUMINANCE|COMPRESSED_$S3TC_EXT>, <$SIZE, 0|0, 0, 0|10, 10, 1>, ${TEXELS})

gl.texImage2D(gl.$PLANE, $LEVEL, gl.$DEPTH, <8, 8, 0|10, 10, 1>, gl.DEPTH_STENCIL, gl.UNSIGNED_INT_24_8, fenced(Uint8Array, 400, noise))

gl.texSubImage2D(gl.$PLANE, $LEVEL, <0|1|-1>, 0, 4, 4, ${PIXELS}, fenced(Uint8Array, 400, noise))

gl.copyTexImage2D(gl.$PLANE, $LEVEL, gl.<$COLOR|$DEPTH|COMPRESSED_$S3TC_EXT>, ${CORNER}, ${CORNER}, <$SIZE, 0|$SIZE, 0|10, 10, 1>)

gl.copyTexSubImage<2D(gl.$PLANE, $LEVEL, 0|3D(gl.TEXTURE_3D, $LEVEL, 0, 0>, <0|1>, ${CORNER}, ${CORNER}, <1|4|8>, <1|4>)

edge((n) => gl.getTexImage(gl.$PLANE, $LEVEL, ${PIXELS}, fenced(Uint8Array, n, 0)))

gl.texParameteri(gl.TEXTURE_<2D|2D|1D|3D|CUBE_MAP>, gl.TEXTURE_<BASE|MAX>_LEVEL, <0|0|1|INT_VALUE>)

gl.texParameteri(gl.TEXTURE_CUBE_MAP, gl.GENERATE_MIPMAP, <0|1|1>)
gl.texImage2D(gl.TEXTURE_CUBE_MAP_<POSITIVE|NEGATIVE>_X, 0, gl.$COLOR, <8, 8, 0|4, 4, 0|10, 10, 1>, ${TEXELS})

gl.generateMipmap(gl.TEXTURE_<2D|2D|1D|3D|CUBE_MAP>)

gl.blitFramebuffer(${CORNERS}, ${CORNERS}, <gl.COLOR_BUFFER_BIT, gl.LINEAR|0x4500, gl.NEAREST>)

gl.blitFramebuffer(0, 0, 8, 8, <0, 0, 8, 8|8, 8, 0, 0|2, -1, 10, 7|0, 0, 5, 3|-4, 0, 90, 4>, ${MASK}, gl.NEAREST)

gl.blitFramebuffer(0, 0, $SIZE, 0, 0, $SIZE, ${MASK}, gl.NEAREST)

gl.clear(${MASK})

gl.scissor(${CORNERS})
gl.<enable|disable>(gl.SCISSOR_TEST)

gl.copyPixels(${CORNERS}, gl.<COLOR|DEPTH|STENCIL|DEPTH_STENCIL>)

edge((n) => gl.<readPixels(0, -1, |readPixels(5, 2, |drawPixels(><1|9|40>, <1|9>, ${PIXELS}, fenced(Uint8Array, n, noise)))

gl.readImage({ format: '<rgba|rgb|depth|stencil>' })

gl.enable(gl.<$PLANE|$PLANE|TEXTURE_1D|TEXTURE_3D|TEXTURE_CUBE_MAP>)
${TEXTURED_QUAD}

gl.bindTexture(gl.TEXTURE_2D, $OBJECT)
gl.texImage2D(gl.TEXTURE_2D, 0, gl.$COLOR, $SIZE, 0, ${TEXELS})
gl.generateMipmap(gl.TEXTURE_2D)
gl.texParameteri(gl.TEXTURE_2D, gl.TEXTURE_MIN_FILTER, gl.LINEAR<|_MIPMAP_LINEAR|_MIPMAP_NEAREST>)
gl.texParameterf(gl.TEXTURE_2D, gl.TEXTURE_MAX_ANISOTROPY, <2|16|16|FLOAT_VALUE>)
gl.texParameterf(gl.TEXTURE_2D, gl.TEXTURE_<LOD_BIAS|MIN_LOD|MAX_LOD>, <0|-9|FLOAT_VALUE>)
gl.enable(gl.TEXTURE_2D)
${TEXTURED_QUAD}

gl.<enable|enable|disable>(gl.POINT_SPRITE)
gl.texEnvi(gl.POINT_SPRITE, gl.COORD_REPLACE, <1|1|0>)
gl.<pointSize(|pointParameterf(gl.POINT_SIZE_MIN, |pointParameterf(gl.POINT_SIZE_MAX, ><1|9|2000|FLOAT_VALUE>)
gl.begin(gl.POINTS), gl.vertex2f(0, <0|FLOAT_VALUE>), gl.end()

gl.compressedTexImage2D(gl.TEXTURE_2D, $LEVEL, gl.COMPRESSED_$S3TC_EXT, <8, 8|5, 7>, 0, <32|64>, fenced(Uint8Array, 64, noise))
gl.compressedTexSubImage2D(gl.TEXTURE_2D, $LEVEL, <0|4|INT_VALUE>, 4, <4|1>, <4|3>, gl.COMPRESSED_$S3TC_EXT, <8|16>, fenced(Uint8Array, 16, noise))

gl.blendEquation(gl.<LOGIC_OP|FUNC_ADD>)
gl.enable(gl.BLEND)

gl.bindBuffer(gl.PIXEL_$DIRECTION_BUFFER, $OBJECT)
gl.bufferData(gl.PIXEL_$DIRECTION_BUFFER, <0|7|256|1024|4000>, null, gl.STREAM_COPY)

gl.bindBuffer(gl.PIXEL_PACK_BUFFER, 0), gl.bindBuffer(gl.PIXEL_UNPACK_BUFFER, 0)

<mapped = gl.mapBuffer(gl.PIXEL_$DIRECTION_BUFFER, gl.READ_WRITE)|gl.unmapBuffer(gl.PIXEL_$DIRECTION_BUFFER)>

gl.bindBuffer(gl.PIXEL_PACK_BUFFER, $OBJECT)
gl.bufferData(gl.PIXEL_PACK_BUFFER, <256|1030>, null, gl.STREAM_READ)
slide((n) => gl.<readPixels(0, 0, 5, 3|readPixels(-2, 6, 4, 4|getTexImage(gl.$PLANE, $LEVEL>, ${PIXELS}, n))
slide((n) => gl.get<PolygonStipple(|CompressedTexImage(gl.TEXTURE_2D, 0, |PixelMapusv(gl.PIXEL_MAP_I_TO_I, |ColorTable(gl.COLOR_TABLE, ${BYTES}, |Histogram(gl.HISTOGRAM, true, ${BYTES}, |SeparableFilter(gl.SEPARABLE_2D, ${BYTES}, 0, >n))
gl.bindBuffer(gl.PIXEL_PACK_BUFFER, 0)

gl.bindBuffer(gl.PIXEL_UNPACK_BUFFER, $OBJECT)
gl.bufferData(gl.PIXEL_UNPACK_BUFFER, <256|1030>, fenced(Uint8Array, 1030, noise), gl.STREAM_DRAW)
slide((n) => gl.<drawPixels(5, 3|texImage2D(gl.$PLANE, 0, gl.$COLOR, 4, 4, 0|texSubImage2D(gl.$PLANE, 0, 0, 0, 3, 3>, ${PIXELS}, n))
slide((n) => gl.<polygonStipple(|bitmap(9, 9, 0, 0, 0, 0, |pixelMapfv(gl.PIXEL_MAP_R_TO_R, 8, |colorTable(gl.COLOR_TABLE, gl.RGB, 8, ${BYTES}, |compressedTexImage2D(gl.TEXTURE_2D, 0, gl.COMPRESSED_RGB_S3TC_DXT1_EXT, 8, 8, 0, 32, >n))
gl.bindBuffer(gl.PIXEL_UNPACK_BUFFER, 0)
`;
