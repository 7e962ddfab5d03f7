/** The tables of ARB_framebuffer_object. No attribute group holds any of it. */
const { enumGroups } = require('../calls');
const { FRAMEBUFFER_NAMES, RENDERBUFFER_NAMES } = require('../topics/framebuffers');
const { get, section, unsaved, unsavedVariables } = require('./items');

const renderbuffer = (name) =>
  unsaved(`renderbuffer ${name}`, (gl) => {
    if (!gl.isRenderbuffer(name)) return [];
    const [bound] = get(gl, 'RENDERBUFFER_BINDING');
    gl.bindRenderbuffer(gl.RENDERBUFFER, name);
    const ask = (pname) => gl.getRenderbufferParameteriv(gl.RENDERBUFFER, gl[pname])[0];
    const values = enumGroups.RenderbufferQuery.map(ask);
    gl.bindRenderbuffer(gl.RENDERBUFFER, bound);
    return values;
  });

const framebuffer = (name) =>
  unsaved(`framebuffer ${name}`, (gl) => {
    if (!gl.isFramebuffer(name)) return [];
    const target = gl.READ_FRAMEBUFFER;
    const [bound] = get(gl, 'READ_FRAMEBUFFER_BINDING');
    gl.bindFramebuffer(target, name);
    const nameAt = (point) =>
      gl.getFramebufferAttachmentParameteriv(target, point, gl.FRAMEBUFFER_ATTACHMENT_OBJECT_NAME);
    const points = [gl.COLOR_ATTACHMENT0, gl.DEPTH_ATTACHMENT, gl.STENCIL_ATTACHMENT];
    const status = gl.checkFramebufferStatus(target);
    const values = [status, ...points.map((point) => nameAt(point)[0])];
    if (status === gl.FRAMEBUFFER_COMPLETE) values.push(gl.readImage().data);
    gl.bindFramebuffer(target, bound);
    return values;
  });

module.exports = [
  section([
    ...unsavedVariables('DRAW_FRAMEBUFFER_BINDING READ_FRAMEBUFFER_BINDING RENDERBUFFER_BINDING'),
    ...RENDERBUFFER_NAMES.map(renderbuffer),
    ...FRAMEBUFFER_NAMES.map(framebuffer),
  ]),
];
