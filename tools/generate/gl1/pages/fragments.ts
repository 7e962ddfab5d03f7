import type { Page } from '../../pages/page';
import { enabled, floats, integers, lines, negative, unknownEnum } from '../../pages/phrases';
import { RGBA, SOURCE_RECTANGLE } from './shared';

const BLEND_GETS = [
  ...integers('BLEND_SRC_RGB', 'BLEND_DST_RGB', 'BLEND_SRC_ALPHA', 'BLEND_DST_ALPHA'),
  ...enabled('BLEND'),
];

export const fragmentPages: readonly Page[] = [
  {
    page: 'Scissor',
    summary: 'Sets the window rectangle outside which the scissor test discards fragments.',
    remarks:
      'It acts while `SCISSOR_TEST` is on, on `clear` and `accum` too. It starts as the ' +
      'whole window.',
    parameters: SOURCE_RECTANGLE,
    errors: [negative('width', 'height')],
    gets: [...integers('SCISSOR_BOX'), ...enabled('SCISSOR_TEST')],
  },
  {
    page: 'AlphaFunc',
    summary: "Sets the comparison and reference value that a fragment's alpha must pass.",
    remarks:
      'It acts while `ALPHA_TEST` is on, in an RGBA context. A fragment that fails changes ' +
      'no buffer, not even the depth or stencil buffer.',
    parameters: {
      func: "How the fragment's alpha must compare with `ref`: {}. It starts as `ALWAYS`.",
      ref: 'The reference, clamped to [0, 1]; at first 0.',
    },
    errors: [unknownEnum(['func'], { func: 0x208 }, { func: 0x1ff })],
    gets: [...integers('ALPHA_TEST_FUNC'), ...floats('ALPHA_TEST_REF'), ...enabled('ALPHA_TEST')],
  },
  {
    page: 'StencilFunc',
    summary: 'Sets the comparison, reference value and mask of the stencil test.',
    remarks:
      'It acts while `STENCIL_TEST` is on. The reference stands on the left: `LESS` passes ' +
      'where it is below the stored value. Without a stencil buffer every fragment passes.',
    parameters: {
      func: 'The comparison: {}. It starts as `ALWAYS`.',
      ref: "The reference, clamped to the buffer's range; at first 0.",
      mask: 'The bits of both values that are compared; at first all.',
    },
    errors: [unknownEnum(['func'], { func: 0x208 }, { func: 0x1ff })],
    gets: [
      ...integers('STENCIL_FUNC', 'STENCIL_REF', 'STENCIL_VALUE_MASK', 'STENCIL_BITS'),
      ...enabled('STENCIL_TEST'),
    ],
  },
  {
    page: 'StencilOp',
    summary: 'Chooses how the outcome of the stencil and depth tests changes the stencil value.',
    remarks:
      'It acts while `STENCIL_TEST` is on, and all three start as `KEEP`. `REPLACE` writes ' +
      "the reference of `stencilFunc`. `INCR` and `DECR` stop at the ends of the buffer's " +
      'range, where `INCR_WRAP` and `DECR_WRAP` go round.',
    parameters: {
      fail: 'Where the stencil test fails: {}.',
      zfail: 'Where it passes and the depth test fails; the same choices.',
      zpass: 'Where it passes and the depth test passes or is off; the same choices.',
    },
    errors: [unknownEnum(['fail', 'zfail', 'zpass'], { zpass: 'ONE' })],
    gets: [
      ...integers('STENCIL_FAIL', 'STENCIL_PASS_DEPTH_FAIL', 'STENCIL_PASS_DEPTH_PASS'),
      ...enabled('STENCIL_TEST'),
    ],
  },
  {
    page: 'DepthFunc',
    summary: 'Sets the comparison that the depth test makes.',
    remarks:
      'It acts while `DEPTH_TEST` is on. While that is off, no depths are written either: to ' +
      'write without testing, use `ALWAYS`. Without a depth buffer every fragment passes.',
    parameters: {
      func: "How the fragment's depth must compare with the stored one: {}. It starts as `LESS`.",
    },
    errors: [unknownEnum(['func'], { func: 0x208 }, { func: 0x1ff })],
    gets: [...integers('DEPTH_FUNC'), ...enabled('DEPTH_TEST')],
  },
  {
    page: 'BlendFunc',
    summary: 'Sets the weights of the source and the destination in blending.',
    remarks:
      'While `BLEND` is on, the fragment (the source) and the stored colour (the ' +
      'destination) are each multiplied by a weight, and `blendEquation` combines them. ' +
      'Alpha is blended too. `COLOR_LOGIC_OP` overrides blending, and an index context has ' +
      'none.',
    parameters: {
      sfactor: "The source's weight, at first `ONE`: {}.",
      dfactor: "The destination's weight, at first `ZERO`: any of those but `SRC_ALPHA_SATURATE`.",
    },
    errors: [unknownEnum(['sfactor', 'dfactor'], { sfactor: 2 }, { dfactor: 2 })],
    gets: [...integers('BLEND_SRC', 'BLEND_DST'), ...enabled('BLEND')],
    example: lines('gl.enable(gl.BLEND);', 'gl.blendFunc(gl.SRC_ALPHA, gl.ONE_MINUS_SRC_ALPHA);'),
  },
  {
    page: 'BlendFuncSeparate',
    summary: 'Sets one pair of blend weights for colour and another for alpha.',
    remarks:
      'The weights act as those of `blendFunc`, which sets both pairs alike. The source ' +
      'weights start as `ONE`, and the destination weights as `ZERO`.',
    parameters: {
      srcRGB: "The weight of the fragment's red, green and blue: {}.",
      dstRGB:
        'The weight of the stored red, green and blue: any of those but `SRC_ALPHA_SATURATE`.',
      srcAlpha: "The weight of the fragment's alpha, with the choices of `srcRGB`.",
      dstAlpha: 'The weight of the stored alpha, with the choices of `dstRGB`.',
    },
    errors: [unknownEnum(['srcRGB', 'dstRGB', 'srcAlpha', 'dstAlpha'])],
    gets: BLEND_GETS,
  },
  {
    page: 'BlendEquation',
    summary: 'Chooses how blending combines the weighted source and destination.',
    remarks:
      'It starts as `FUNC_ADD`. `FUNC_SUBTRACT` takes the destination from the source, and ' +
      '`FUNC_REVERSE_SUBTRACT` the source from the destination. `MIN` and `MAX` ignore the ' +
      'weights. Results are clamped to [0, 1]. `LOGIC_OP`, from GL_EXT_blend_logic_op, applies ' +
      'the operation of `logicOp` instead.',
    parameters: { mode: 'The equation: {}.' },
    errors: [unknownEnum(['mode'], { mode: 'ADD' })],
    gets: [...integers('BLEND_EQUATION'), ...enabled('BLEND')],
  },
  {
    page: 'BlendColor',
    summary: 'Sets the colour that the constant blend factors use.',
    remarks:
      'Those are `CONSTANT_COLOR`, `CONSTANT_ALPHA` and their `ONE_MINUS_CONSTANT_*` ' +
      'opposites. Each component is clamped to [0, 1], and starts as 0.',
    parameters: RGBA,
    gets: floats('BLEND_COLOR'),
  },
  {
    page: 'LogicOp',
    summary: 'Chooses the bitwise operation that combines a fragment with the stored colour.',
    remarks:
      'It acts while `COLOR_LOGIC_OP` is on, in place of blending, or in an index context ' +
      'while `INDEX_LOGIC_OP` is on. It starts as `COPY`. `AND_REVERSE` and `OR_REVERSE` ' +
      'invert the stored bits first, and the `*_INVERTED` operations those of the fragment.',
    parameters: { opcode: 'The operation: {}.' },
    errors: [unknownEnum(['opcode'], { opcode: 0x14ff }, { opcode: 0x1510 })],
    gets: [...integers('LOGIC_OP_MODE'), ...enabled('COLOR_LOGIC_OP', 'INDEX_LOGIC_OP')],
  },
];
