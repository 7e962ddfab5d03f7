/** Why `check` lets some mutants pass. The labels are a model's, made from the specification. */
export interface Reason {
  readonly mutants: RegExp;
  /** Whether any program at all could tell such a mutant from this package, if no case does. */
  readonly isObservable: boolean;
  readonly why: string;
}

const anyOf = (...patterns: RegExp[]): RegExp =>
  new RegExp(patterns.map(({ source }) => source).join('|'));

/** The first that fits counts. */
export const REASONS: readonly Reason[] = [
  {
    mutants: anyOf(
      /^getBooleanv: pname (INDEX_BITS|AUX_BUFFERS|NUM_COMPRESSED_TEXTURE_FORMATS) /,
      /^get\w+v: pname COMPRESSED_TEXTURE_FORMATS /,
    ),
    isObservable: true,
    why: 'The answer is up to the implementation.',
  },
  {
    mutants: /^getBooleanv: pname /,
    isObservable: false,
    why: 'As booleans, the two variables are always alike.',
  },
  {
    mutants: anyOf(
      /^get(Double|Float|Integer)v: pname (MAX_\w+|ALIASED_\w+|\w+_BITS|BLEND_(SRC|DST)) /,
      /^get(ColorTable|Histogram)Parameter[if]v: pname \w+_(RED|GREEN)_SIZE /,
    ),
    isObservable: false,
    why: 'The two variables have the same value in this package.',
  },
  {
    mutants: anyOf(
      /^getTexLevelParameter[if]v: pname TEXTURE_(RED|GREEN)_SIZE /,
      /^get(Renderbuffer|FramebufferAttachment)Parameteriv: pname \w+_(RED|GREEN)_SIZE /,
    ),
    isObservable: true,
    why: 'An implementation chooses the bits of each component, so no case can ask for unequal ones.',
  },
  {
    mutants: anyOf(
      /^compressedTex(Sub)?Image2D: (internal)?format /,
      /^(draw|read)Buffer: mode (RIGHT|AUX\d) /,
      /^compressedTexImage2D: target TEXTURE_RECTANGLE /,
      /^getCompressedTexImage: target TEXTURE_RECTANGLE /,
      /^texImage3D: internalformat DEPTH_STENCIL /,
      /^(copyT|t)exImage[13]D: internalformat \w+_S3TC_\w+ is \w+_S3TC_/,
      /^texImage3D: internalformat DEPTH_COMPONENT\d* is DEPTH/,
    ),
    isObservable: false,
    why: 'Both constants are refused with the same error.',
  },
  {
    mutants: anyOf(
      /^compressedTex(Sub)?Image[13]D: /,
      /^getCompressedTexImage: target TEXTURE_[13]D /,
    ),
    isObservable: false,
    why: 'No compressed format is for 1D or 3D textures. Such a call is always refused, and a bug changes at most which of the errors that it has earned is raised.',
  },
  {
    mutants: /^texImage3D: internalformat DEPTH_COMPONENT32 /,
    isObservable: true,
    why: 'The error case of a depth format in three dimensions tries only one such format.',
  },
  {
    mutants: anyOf(/^areTexturesResident: residences /, /^getSeparableFilter: span /),
    isObservable: false,
    why: 'This package never writes to that array.',
  },
  {
    mutants: /^(POLYGON_SMOOTH|DITHER): stays/,
    isObservable: false,
    why: 'The capability has no effect on what llvmpipe draws.',
  },
  {
    mutants: /^(gen|delete)Queries: no INVALID_OPERATION$/,
    isObservable: false,
    why: 'This package does not raise that error either.',
  },
  {
    mutants: /^(en|dis)able: cap \w+_ARRAY /,
    isObservable: true,
    why: 'OpenGL 1.5 does not have enable and disable take arrays, so no case may try it.',
  },
  {
    mutants: /: no INVALID_OPERATION after begin$/,
    isObservable: true,
    why: "Section 2.6.3 leaves it open whether a change of the client's state raises this error.",
  },
  {
    mutants: /^getString: name (VENDOR|RENDERER) /,
    isObservable: true,
    why: 'The vendor and the renderer may be any string.',
  },
  {
    mutants: /^getPointerv: pname (FEEDBACK|SELECTION)_/,
    isObservable: true,
    why: 'An address cannot be judged from another process.',
  },
  {
    mutants: /^(?!bind)\w+: target FRAMEBUFFER is DRAW_FRAMEBUFFER$/,
    isObservable: false,
    why: 'Except in a binding, the two targets mean the same.',
  },
  {
    mutants: /^getFramebufferAttachmentParameteriv: attachment (\w+_RIGHT|AUX\d) /,
    isObservable: true,
    why: 'The extension does not say what is told of a buffer that the window lacks.',
  },
  {
    mutants:
      /^(copyT|t)exImage[13]D: internalformat (COMPRESSED_\w+_S3TC_|DEPTH24_STENCIL8 is COMPRESSED)/,
    isObservable: true,
    why: 'The extension does not say what becomes of a plain 1D or 3D image with an S3TC format.',
  },
  {
    mutants: /^bind(Frame|Render)buffer: no INVALID_OPERATION$/,
    isObservable: true,
    why: 'Implementations that have the EXT forms too often take any name, so the case accepts that.',
  },
];
