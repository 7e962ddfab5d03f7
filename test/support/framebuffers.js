/** Binds a new framebuffer object whose colours are a new texture, and gives both names. */
function bindTextureFramebuffer(gl, width, height) {
  const [[framebuffer], [texture]] = [gl.genFramebuffers(1), gl.genTextures(1)];
  gl.bindTexture(gl.TEXTURE_2D, texture);
  gl.texParameteri(gl.TEXTURE_2D, gl.TEXTURE_MIN_FILTER, gl.NEAREST);
  gl.texParameteri(gl.TEXTURE_2D, gl.TEXTURE_MAG_FILTER, gl.NEAREST);
  const texels = new Uint8Array(4 * width * height);
  gl.texImage2D(gl.TEXTURE_2D, 0, gl.RGBA8, width, height, 0, gl.RGBA, gl.UNSIGNED_BYTE, texels);
  gl.bindFramebuffer(gl.FRAMEBUFFER, framebuffer);
  gl.framebufferTexture2D(gl.FRAMEBUFFER, gl.COLOR_ATTACHMENT0, gl.TEXTURE_2D, texture, 0);
  return { framebuffer, texture };
}

/** Binds a small new buffer for packing and one for unpacking, and gives their names. */
function bindPixelBuffers(gl) {
  return [gl.PIXEL_PACK_BUFFER, gl.PIXEL_UNPACK_BUFFER].map((target) => {
    const [name] = gl.genBuffers(1);
    gl.bindBuffer(target, name);
    gl.bufferData(target, 4, null, gl.STREAM_COPY);
    return name;
  });
}

module.exports = { bindPixelBuffers, bindTextureFramebuffer };
