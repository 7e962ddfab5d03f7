// What each window system's attributes say about a context's buffers.
import { listIn, memberOf, numberIn, type Value } from './values';

/** Each is a number of bits or samples, or 1 for yes; what is missing is not known. */
export type PixelFormat = Partial<
  Record<
    'depth' | 'stencil' | 'accum' | 'samples' | 'double' | 'index' | 'width' | 'height',
    number
  >
>;

interface Dialect {
  readonly fields: Readonly<Record<number, keyof PixelFormat | undefined>>;
  /** What a request gets for the attributes that it leaves out. */
  readonly defaults: PixelFormat;
  /** Whether a value follows the attribute. One that stands alone means yes. */
  hasValue?(attribute: number): boolean;
  readonly end?: number;
}

const BARE = { depth: 0, stencil: 0, accum: 0, samples: 0 };
const DONT_CARE = -1;
const GLX_RGBA = 4;
const PFD_DOUBLEBUFFER = 1;

export const GLX_CONFIG: Dialect = {
  // prettier-ignore
  fields: {
    5: 'double', 12: 'depth', 13: 'stencil', 14: 'accum', 100001: 'samples',
    0x8040: 'height', 0x8041: 'width',
  },
  defaults: BARE,
};

const GLX_VISUAL: Dialect = {
  fields: GLX_CONFIG.fields,
  defaults: { ...BARE, double: 0 },
  hasValue: (attribute) => ![1, GLX_RGBA, 5, 6].includes(attribute),
};

export const EGL: Dialect = {
  fields: {
    0x3025: 'depth',
    0x3026: 'stencil',
    0x3031: 'samples',
    0x3056: 'height',
    0x3057: 'width',
  },
  defaults: BARE,
  end: 0x3038,
};

export const WGL: Dialect = {
  // prettier-ignore
  fields: {
    0x2011: 'double', 0x201d: 'accum', 0x201e: 'accum', 0x2022: 'depth', 0x2023: 'stencil',
    0x2042: 'samples',
  },
  defaults: BARE,
};

export const CGL: Dialect = {
  fields: { 3: 'double', 5: 'double', 12: 'depth', 13: 'stencil', 14: 'accum', 56: 'samples' },
  defaults: { ...BARE, double: 0 },
  hasValue: (attribute) => [7, 8, 11, 12, 13, 14, 55, 56, 70, 84, 99, 128].includes(attribute),
};

function attributesOf(dialect: Dialect, list: Value): Map<number, number> {
  const words = listIn(list).map((word) => numberIn(word) | 0);
  const attributes = new Map<number, number>();
  for (let at = 0; at < words.length && words[at] !== (dialect.end ?? 0);) {
    const attribute = words[at++];
    attributes.set(attribute, (dialect.hasValue?.(attribute) ?? true) ? (words[at++] ?? 0) : 1);
  }
  return attributes;
}

/** What one answer of the window system says. */
export function told({ fields }: Dialect, attribute: Value, value: Value): PixelFormat {
  const field = fields[numberIn(attribute)];
  return field && typeof value === 'number' ? { [field]: value } : {};
}

/** A program that asks for nothing chooses by itself, so its request says nothing. */
export function asked(dialect: Dialect, list: Value): PixelFormat {
  const attributes = attributesOf(dialect, list);
  const format = attributes.size > 0 ? { ...dialect.defaults } : {};
  for (const [attribute, value] of attributes) {
    const field = dialect.fields[attribute];
    if (field) format[field] = value === DONT_CARE ? undefined : value;
  }
  return format;
}

export function askedOfVisual(list: Value): PixelFormat {
  return {
    ...asked(GLX_VISUAL, list),
    index: Number(!attributesOf(GLX_VISUAL, list).has(GLX_RGBA)),
  };
}

/** From a pointer to a PIXELFORMATDESCRIPTOR of Windows. */
export function described(descriptor: Value): PixelFormat {
  if (listIn(descriptor).length === 0) return {};
  return {
    depth: memberOf(descriptor, 'cDepthBits'),
    stencil: memberOf(descriptor, 'cStencilBits'),
    accum: memberOf(descriptor, 'cAccumBits'),
    double: memberOf(descriptor, 'dwFlags') & PFD_DOUBLEBUFFER,
    index: memberOf(descriptor, 'iPixelType'),
  };
}
