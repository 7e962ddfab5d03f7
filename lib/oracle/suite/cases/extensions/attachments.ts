import type { Call, Draft } from '../../case';
import { clause, forEach, forRows } from '../../clause';
import {
  ALL_BUFFERS,
  attach,
  attachTexture,
  bindFramebuffer,
  bindRenderbuffer,
  COLOR0,
  COLOR_ONLY,
  emptyImage,
  framebuffer,
  NO_COLOR_BUFFER,
  renderbuffer,
  REQUIRE_COMPLETE,
  statusAmong,
} from '../../framebuffers';
import { bytes, names } from '../../inputs';
import { sequence } from '../../model/picture';
import type { Query, Script } from '../../script';
import { numbersOf, type Values } from '../state/topic';
import { CUBE_FACES } from '../texturing/sampling';
import { ALL_COMPONENTS } from './framebuffer-objects';

function ofPoint(point: string, name: string, target = 'FRAMEBUFFER'): Query {
  return ['getFramebufferAttachmentParameteriv', target, point, `FRAMEBUFFER_ATTACHMENT_${name}`];
}

function expectPoint(s: Script, point: string, values: Values, target?: string): void {
  for (const [name, value] of Object.entries(values))
    s.expectQuery(ofPoint(point, name, target), numbersOf(value));
}

const NOTHING: Values = { OBJECT_TYPE: 'NONE', OBJECT_NAME: 0 };

const volume = (depth: number): Call => [
  'texImage3D',
  'TEXTURE_3D',
  0,
  'RGBA8',
  8,
  8,
  depth,
  0,
  'RGBA',
  'UNSIGNED_BYTE',
  null,
];

interface Attaching {
  /** The target of the texture, or none for a renderbuffer. */
  readonly kind?: string;
  readonly call: (target: string, point: string, name: number) => Call;
  readonly gives?: Values;
}

const PLAIN_IMAGE = { TEXTURE_LEVEL: 2, TEXTURE_CUBE_MAP_FACE: 0, TEXTURE_LAYER: 0 };

const ATTACHING: Readonly<Record<string, Attaching>> = {
  renderbuffer: { call: (target, point, name) => attach(point, name, target) },
  '1d': {
    kind: 'TEXTURE_1D',
    call: (target, point, name) => ['framebufferTexture1D', target, point, 'TEXTURE_1D', name, 2],
    gives: PLAIN_IMAGE,
  },
  '2d': {
    kind: 'TEXTURE_2D',
    call: (target, point, name) => ['framebufferTexture2D', target, point, 'TEXTURE_2D', name, 2],
    gives: PLAIN_IMAGE,
  },
  '3d': {
    kind: 'TEXTURE_3D',
    call: (target, point, name) => [
      'framebufferTexture3D',
      target,
      point,
      'TEXTURE_3D',
      name,
      2,
      3,
    ],
    gives: { ...PLAIN_IMAGE, TEXTURE_LAYER: 3 },
  },
  layer: {
    kind: 'TEXTURE_3D',
    call: (target, point, name) => ['framebufferTextureLayer', target, point, name, 2, 3],
    gives: { ...PLAIN_IMAGE, TEXTURE_LAYER: 3 },
  },
};

function create(s: Script, { kind }: Attaching, name: number): Values {
  s.call(...(kind ? (['bindTexture', kind, name] as const) : bindRenderbuffer(name)));
  return { OBJECT_TYPE: kind ? 'TEXTURE' : 'RENDERBUFFER', OBJECT_NAME: name };
}

function queries(): Draft[] {
  return [
    ...clause(
      'attachment/targets',
      'An image is attached to the framebuffer at the named target, and the name 0 detaches it.',
      forRows(ATTACHING, (s, attaching) => {
        const object = create(s, attaching, 5);
        s.callAll([bindFramebuffer(1), bindFramebuffer(2, 'READ_FRAMEBUFFER')]);
        const targets = ['FRAMEBUFFER', 'DRAW_FRAMEBUFFER', 'READ_FRAMEBUFFER'];
        for (const target of targets) {
          s.call(...attaching.call(target, COLOR0, 5));
          for (const asked of targets) {
            const isSame = asked.startsWith('READ') === target.startsWith('READ');
            expectPoint(s, COLOR0, isSame ? { ...object, ...attaching.gives } : NOTHING, asked);
          }
          s.call(...attaching.call(target, COLOR0, 0));
          expectPoint(s, COLOR0, NOTHING, target);
        }
      }),
    ),
    ...clause(
      'attachment/points',
      'Each point holds an image of its own; DEPTH_STENCIL_ATTACHMENT stands for two.',
      {
        ...forRows(ATTACHING, (s, attaching) => {
          const points = [COLOR0, 'DEPTH_ATTACHMENT', 'STENCIL_ATTACHMENT'];
          s.call(...bindFramebuffer(1));
          const objects = points.map((_, at) => create(s, attaching, 4 + at));
          for (const [at, point] of points.entries())
            s.call(...attaching.call('FRAMEBUFFER', point, 4 + at));
          for (const [at, point] of points.entries()) expectPoint(s, point, objects[at]);
          s.call(...attaching.call('FRAMEBUFFER', 'DEPTH_STENCIL_ATTACHMENT', 4));
          for (const point of [...points, 'DEPTH_STENCIL_ATTACHMENT'])
            expectPoint(s, point, objects[0]);
          s.call(...attaching.call('FRAMEBUFFER', 'DEPTH_STENCIL_ATTACHMENT', 0));
          for (const point of points.slice(1)) expectPoint(s, point, NOTHING);
        }),
        'eight-colors': (s) => {
          s.requiresAtLeast(['getIntegerv', 'MAX_COLOR_ATTACHMENTS'], [8]);
          const points = sequence(8, (at) => `COLOR_ATTACHMENT${at}`);
          for (const [kind, attaching] of Object.values(ATTACHING).entries()) {
            s.call(...bindFramebuffer(1 + kind));
            const objects = points.map((_, at) => create(s, attaching, 10 * kind + at + 1));
            for (const [at, point] of points.entries())
              s.call(...attaching.call('FRAMEBUFFER', point, 10 * kind + at + 1));
            for (const [at, point] of points.entries()) expectPoint(s, point, objects[at]);
          }
        },
      },
    ),
    ...clause('attachment/cube-face', 'A point tells which face of a cube map it holds.', (s) => {
      s.callAll([bindFramebuffer(1), ['bindTexture', 'TEXTURE_CUBE_MAP', 3]]);
      for (const face of CUBE_FACES) {
        s.call(...attachTexture(COLOR0, 3, face, 1));
        expectPoint(s, COLOR0, { TEXTURE_CUBE_MAP_FACE: face, TEXTURE_LEVEL: 1 });
      }
    }),
    ...clause(
      'attachment/deleted-texture',
      'A deleted texture leaves every point of the bound framebuffer.',
      (s) => {
        s.callAll([
          bindFramebuffer(1),
          ['bindTexture', 'TEXTURE_2D', 3],
          emptyImage('TEXTURE_2D', 'DEPTH24_STENCIL8'),
        ]);
        s.callAll([attachTexture('DEPTH_STENCIL_ATTACHMENT', 3), ['deleteTextures', 1, names(3)]]);
        for (const point of ['DEPTH_ATTACHMENT', 'STENCIL_ATTACHMENT'])
          expectPoint(s, point, NOTHING);
      },
    ),
    ...clause(
      'attachment/bits',
      "The bits of the framebuffer are those of its images, whatever the window's are.",
      {
        ...forEach(['RGB5_A1', 'R3_G3_B2'], (s, format) => {
          s.needs({ depthBits: 0, stencilBits: 0 });
          s.callAll(framebuffer(1, { ...ALL_BUFFERS, [COLOR0]: format }));
          for (const [at, name] of ALL_COMPONENTS.entries()) {
            const same = { agrees: name };
            if (name === 'ALPHA' && format === 'R3_G3_B2') continue;
            s.call(...bindRenderbuffer(at < 4 ? 10 : 11));
            s.expectAtLeast(
              ['getRenderbufferParameteriv', 'RENDERBUFFER', `RENDERBUFFER_${name}_SIZE`],
              [1],
              same,
            );
            s.expectAtLeast(
              ofPoint(at < 4 ? COLOR0 : `${name}_ATTACHMENT`, `${name}_SIZE`),
              [1],
              same,
            );
            s.expectAtLeast(['getIntegerv', `${name}_BITS`], [1], same);
          }
          expectPoint(s, COLOR0, {
            COMPONENT_TYPE: 'UNSIGNED_NORMALIZED',
            COLOR_ENCODING: 'LINEAR',
            DEPTH_SIZE: 0,
            STENCIL_SIZE: 0,
          });
          expectPoint(s, 'DEPTH_ATTACHMENT', {
            COMPONENT_TYPE: 'UNSIGNED_NORMALIZED',
            RED_SIZE: 0,
          });
        }),
        'color-only': (s) => {
          s.callAll(framebuffer(1));
          for (const name of ['DEPTH_BITS', 'STENCIL_BITS', 'SAMPLE_BUFFERS', 'SAMPLES'])
            s.expectQuery(['getIntegerv', name], [0]);
        },
      },
    ),
    ...clause(
      'attachment/window',
      "The window's buffers can be asked about too.",
      forEach(['FRONT_LEFT', 'BACK_LEFT', 'DEPTH', 'STENCIL'], (s, buffer) => {
        s.needs({ doubleBuffer: buffer === 'BACK_LEFT' });
        const name = buffer.endsWith('LEFT') ? 'GREEN' : buffer;
        expectPoint(s, buffer, { OBJECT_TYPE: 'FRAMEBUFFER_DEFAULT' });
        s.expectAtLeast(['getIntegerv', `${name}_BITS`], [1], { agrees: name });
        s.expectAtLeast(ofPoint(buffer, `${name}_SIZE`), [1], { agrees: name });
      }),
    ),
  ];
}

const TEXTURE: Call = ['bindTexture', 'TEXTURE_2D', 3];
const TEXTURED = [
  TEXTURE,
  emptyImage('TEXTURE_2D', 'RGBA8'),
  attachTexture(COLOR0, 3),
  ...REQUIRE_COMPLETE,
];
const DXT1_BLOCK: Call = [
  'compressedTexImage2D',
  'TEXTURE_2D',
  0,
  'COMPRESSED_RGB_S3TC_DXT1_EXT',
  4,
  4,
  0,
  8,
  bytes(...sequence(8, () => 0)),
];

/** Each spoils one image of a complete framebuffer, whose colour renderbuffer is bound. */
const BAD_IMAGES: Readonly<Record<string, readonly Call[]>> = {
  'no-storage': [bindRenderbuffer(2), attach(COLOR0, 2)],
  'no-width': renderbuffer(10, 'RGBA8', { width: 0 }),
  'no-height': renderbuffer(10, 'RGBA8', { height: 0 }),
  'depths-as-colors': renderbuffer(10, 'DEPTH_COMPONENT16'),
  'colors-as-depths': [...renderbuffer(2, 'RGBA8'), attach('DEPTH_ATTACHMENT', 2)],
  'colors-as-stencil': [...renderbuffer(2, 'RGBA8'), attach('STENCIL_ATTACHMENT', 2)],
  'no-level': [...TEXTURED, attachTexture(COLOR0, 3, 'TEXTURE_2D', 1)],
  'emptied-texture': [...TEXTURED, emptyImage('TEXTURE_2D', 'RGBA8', { width: 0 })],
  'depth-texture': [...TEXTURED, emptyImage('TEXTURE_2D', 'DEPTH_COMPONENT')],
  'compressed-texture': [...TEXTURED, DXT1_BLOCK],
  'no-layer': [
    ['bindTexture', 'TEXTURE_3D', 3],
    volume(2),
    ['framebufferTextureLayer', 'FRAMEBUFFER', COLOR0, 3, 0, 2],
  ],
};

/** Any broken rule may be the one that is named, and an implementation has rules of its own. */
function expectBroken(s: Script, ...rules: string[]): void {
  s.call(...statusAmong([...rules.map((rule) => `INCOMPLETE_${rule}`), 'UNSUPPORTED']));
}

/** ARB_ES2_compatibility and OpenGL 4.1 dropped the rules on the draw and read buffers. */
const BEFORE_ES2: Call = [
  'getString',
  'EXTENSIONS',
  { pattern: '^(?!.*GL_ARB_ES2_compatibility)', isRequirement: true },
];

function completeness(): Draft[] {
  return [
    ...clause(
      'completeness/targets',
      'The window is complete, and a framebuffer without images is not.',
      (s) => {
        const empty = ['MISSING_ATTACHMENT', 'DRAW_BUFFER', 'READ_BUFFER'].map(
          (rule) => `INCOMPLETE_${rule}`,
        );
        for (const bound of ['DRAW_FRAMEBUFFER', 'READ_FRAMEBUFFER']) {
          s.callAll([bindFramebuffer(0), bindFramebuffer(1, bound)]);
          for (const target of ['FRAMEBUFFER', 'DRAW_FRAMEBUFFER', 'READ_FRAMEBUFFER'])
            s.call(
              ...statusAmong(
                target.startsWith('READ') === bound.startsWith('READ') ? empty : ['COMPLETE'],
                target,
              ),
            );
        }
        s.callAll([bindFramebuffer(1), ...NO_COLOR_BUFFER, statusAmong(empty.slice(0, 1))]);
      },
    ),
    ...clause(
      'completeness/images',
      'Each attached image must exist, have pixels, and be of a format that suits its point.',
      forRows(BAD_IMAGES, (s, calls) => {
        s.callAll([...framebuffer(1), ...calls]);
        expectBroken(s, 'ATTACHMENT');
        s.refuses(['clear', 'COLOR_BUFFER_BIT'], 'INVALID_FRAMEBUFFER_OPERATION');
        s.callAll([
          ...renderbuffer(10, 'RGBA8'),
          attach(COLOR0, 10),
          attach('DEPTH_STENCIL_ATTACHMENT', 0),
          statusAmong(['COMPLETE']),
        ]);
      }),
    ),
    ...clause(
      'completeness/buffers',
      'The draw buffer and the read buffer must be NONE, or name a point that has an image.',
      forRows(
        { draw: ['drawBuffer', 'DRAW_BUFFER'], read: ['readBuffer', 'READ_BUFFER'] },
        (s, [command, rule]) => {
          s.callAll([BEFORE_ES2, ...framebuffer(1, { DEPTH_ATTACHMENT: 'DEPTH_COMPONENT24' })]);
          s.call(command, COLOR0);
          expectBroken(s, rule);
          s.callAll([[command, 'NONE'], statusAmong(['COMPLETE'])]);
        },
      ),
    ),
    ...clause('completeness/samples', 'All images must have the same number of samples.', (s) => {
      s.requiresAtLeast(['getIntegerv', 'MAX_SAMPLES'], [2]);
      s.callAll(framebuffer(1, { ...COLOR_ONLY, DEPTH_ATTACHMENT: 'DEPTH_COMPONENT24' }));
      s.callAll(renderbuffer(10, 'RGBA8', { samples: 2 }));
      expectBroken(s, 'MULTISAMPLE');
    }),
  ];
}

export function attachmentCases(): Draft[] {
  return [...queries(), ...completeness()];
}
