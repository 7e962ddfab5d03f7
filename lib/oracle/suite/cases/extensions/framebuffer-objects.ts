import { membersOf } from '../../../program/enums';
import type { Argument, Call, Draft } from '../../case';
import { clause, forEach, forRows } from '../../clause';
import {
  ALL_BUFFERS,
  attach,
  bindFramebuffer,
  bindRenderbuffer,
  COLOR0,
  contentsOf,
  expectContents,
  framebuffer,
  painted,
  renderbuffer,
  statusAmong,
} from '../../framebuffers';
import { names } from '../../inputs';
import type { Script } from '../../script';
import { compile, pushed } from '../lists';
import { expectVariables, GETTERS } from '../state/topic';

const KINDS = ['Framebuffer', 'Renderbuffer'];

const bind = (kind: string, name: number): Call => [`bind${kind}EXT`, kind.toUpperCase(), name];

function expectObjects(s: Script, kind: string, exist: boolean, ...all: Argument[]): void {
  for (const name of all) s.call(`is${kind}`, name, { returns: [exist] });
}

function expectBindings(s: Script, draw: number, read: number, getter?: string): void {
  expectVariables(s, { DRAW_FRAMEBUFFER_BINDING: draw, READ_FRAMEBUFFER_BINDING: read }, getter);
}

function lives(): Draft[] {
  return [
    ...clause(
      'framebuffer-object/names',
      'A generated name is unused, and belongs to an object once it has been bound.',
      forEach(KINDS, (s, kind) => {
        const target = kind.toUpperCase();
        s.callAll([bind(kind, 1), bind(kind, 3)]);
        s.call(`gen${kind}s`, 3, {
          out: 'Uint32Array',
          fill: 0,
          expect: [null, null, null],
          tolerance: 0,
          fresh: [1, 3],
        });
        s.call(`gen${kind}s`, 0, { out: 'Uint32Array', fill: 90, expect: [90], tolerance: 0 });
        expectObjects(s, kind, false, 0, { generated: 1 });
        s.call(`bind${kind}`, target, { generated: 1 });
        expectObjects(s, kind, true, { generated: 1 });
        expectObjects(s, kind, false, { generated: 2 });
        s.call(`bind${kind}`, target, 0);
        expectVariables(s, { [`${target}_BINDING`]: 0 });
      }),
    ),
    ...clause(
      'framebuffer-object/delete',
      'Deleting frees the named objects, and unbinds one that is bound.',
      forEach(KINDS, (s, kind) => {
        const binding = `${kind.toUpperCase()}_BINDING`;
        s.callAll([2, 4, 5, 7].map((name) => bind(kind, name)));
        s.call(`delete${kind}s`, 4, names(0, 4, 90, 2, 5));
        expectObjects(s, kind, false, 2, 4);
        expectObjects(s, kind, true, 5, 7);
        for (const getter of GETTERS) expectVariables(s, { [binding]: 7 }, getter);
        s.call(`delete${kind}s`, 1, names(7));
        for (const getter of GETTERS) expectVariables(s, { [binding]: 0 }, getter);
      }),
    ),
    ...clause(
      'framebuffer-object/bindings',
      'Drawing and reading each have a binding, and FRAMEBUFFER sets both.',
      {
        'any-name': (s) => {
          expectBindings(s, 0, 0);
          s.call(...bindFramebuffer(4));
          expectBindings(s, 4, 4);
          s.call(...bindFramebuffer(5, 'READ_FRAMEBUFFER'));
          for (const getter of GETTERS) expectBindings(s, 4, 5, getter);
          s.call(...bindFramebuffer(6, 'DRAW_FRAMEBUFFER'));
          expectBindings(s, 6, 5);
          s.call('deleteFramebuffers', 1, names(5));
          for (const getter of GETTERS) expectBindings(s, 6, 0, getter);
        },
        ...forEach(['FRAMEBUFFER', 'DRAW_FRAMEBUFFER', 'READ_FRAMEBUFFER'], (s, target) => {
          s.call(...bindFramebuffer(4));
          s.call('bindFramebuffer', target, 0);
          expectBindings(s, target.startsWith('READ') ? 4 : 0, target.startsWith('DRAW') ? 4 : 0);
        }),
      },
    ),
    ...clause(
      'framebuffer-object/not-saved',
      'No attribute group holds the bindings, and binding leaves the viewport and the scissor box alone.',
      (s) => {
        for (const [at, group] of ['ALL_ATTRIB_BITS', 'CLIENT_ALL_ATTRIB_BITS'].entries()) {
          s.callAll([
            ...framebuffer(at + 1, undefined, { width: 3, height: 5 }),
            ...framebuffer(at + 3),
          ]);
          pushed(s, group, [bindFramebuffer(at + 1), bindRenderbuffer(6 + at)]);
          expectBindings(s, at + 1, at + 1);
          expectVariables(s, {
            RENDERBUFFER_BINDING: 6 + at,
            VIEWPORT: [0, 0, 8, 8],
            SCISSOR_BOX: [0, 0, 8, 8],
          });
        }
      },
    ),
    ...clause(
      'framebuffer-object/not-listed',
      'The commands of framebuffer objects run at once, and no list holds them.',
      (s) => {
        compile(s, 1, () => s.inVain(...framebuffer(2), bindFramebuffer(3, 'READ_FRAMEBUFFER')));
        expectBindings(s, 2, 3);
        s.callAll([bindFramebuffer(0), bindRenderbuffer(0), ['callList', 1]]);
        expectBindings(s, 0, 0);
        expectVariables(s, { RENDERBUFFER_BINDING: 0 });
      },
    ),
  ];
}

/** The components that a format has, as in the names of their queries. */
const COMPONENTS = {
  RGB: 'RED GREEN BLUE',
  RGBA8: 'RED GREEN BLUE ALPHA',
  DEPTH_COMPONENT16: 'DEPTH',
  STENCIL_INDEX8: 'STENCIL',
  DEPTH24_STENCIL8: 'DEPTH STENCIL',
};
export const ALL_COMPONENTS = ['RED', 'GREEN', 'BLUE', 'ALPHA', 'DEPTH', 'STENCIL'];

const ofRenderbuffer = (name: string): Call => [
  'getRenderbufferParameteriv',
  'RENDERBUFFER',
  `RENDERBUFFER_${name}`,
];

const STORAGE_FORMATS = [
  ...membersOf('RenderbufferFormat'),
  'DEPTH_STENCIL',
  'DEPTH24_STENCIL8',
  ...[1, 4, 8, 16].map((bits) => `STENCIL_INDEX${bits}`),
];

function renderbuffers(): Draft[] {
  return [
    ...clause('renderbuffer/initial', 'A new renderbuffer is an empty RGBA image.', (s) => {
      expectVariables(s, { RENDERBUFFER_BINDING: 0 });
      s.callAll([...renderbuffer(2, 'RGB8'), bindRenderbuffer(1)]);
      s.expectConstant(ofRenderbuffer('INTERNAL_FORMAT'), 'RGBA');
      for (const name of [
        'WIDTH',
        'HEIGHT',
        'SAMPLES',
        ...ALL_COMPONENTS.map((one) => `${one}_SIZE`),
      ])
        s.expectQuery(ofRenderbuffer(name), [0]);
    }),
    ...clause(
      'renderbuffer/storage',
      'A renderbuffer has the size and format that it was last given.',
      forRows<Call>(
        {
          plain: ['renderbufferStorage', 'RENDERBUFFER'],
          'no-samples': ['renderbufferStorageMultisample', 'RENDERBUFFER', 0],
        },
        (s, start) => {
          s.call(...bindRenderbuffer(1));
          for (const [at, format] of STORAGE_FORMATS.entries()) {
            s.call(...start, format, 2 + at, 64 - at);
            s.expectConstant(ofRenderbuffer('INTERNAL_FORMAT'), format);
            s.expectQuery(ofRenderbuffer('WIDTH'), [2 + at]);
            s.expectQuery(ofRenderbuffer('HEIGHT'), [64 - at]);
          }
          s.expectQuery(ofRenderbuffer('SAMPLES'), [0]);
        },
      ),
    ),
    ...clause(
      'renderbuffer/components',
      'Each component of the format has some bits, and colours have no depth or stencil bits.',
      (s) => {
        for (const [format, components] of Object.entries(COMPONENTS)) {
          s.callAll(renderbuffer(1, format));
          const isColor = format.startsWith('RGB');
          for (const [at, name] of ALL_COMPONENTS.entries()) {
            if (components.includes(name)) s.expectAtLeast(ofRenderbuffer(`${name}_SIZE`), [1]);
            else if (isColor !== at < 4) s.expectQuery(ofRenderbuffer(`${name}_SIZE`), [0]);
          }
        }
      },
    ),
    ...clause(
      'renderbuffer/samples',
      'A renderbuffer gets at least the samples that are asked for.',
      (s) => {
        s.requiresAtLeast(['getIntegerv', 'MAX_SAMPLES'], [4]);
        s.expectQuery(['getBooleanv', 'MAX_SAMPLES'], [1]);
        for (const samples of [1, 4]) {
          s.callAll(renderbuffer(1, 'RGBA8', { samples }));
          s.expectAtLeast(ofRenderbuffer('SAMPLES'), [samples]);
        }
        s.callAll(renderbuffer(1, 'RGBA8'));
        s.expectQuery(ofRenderbuffer('SAMPLES'), [0]);
      },
    ),
    ...clause(
      'renderbuffer/limits',
      'A side of 64 pixels and one colour attachment are always allowed.',
      (s) => {
        for (const getter of ['getIntegerv', 'getFloatv', 'getDoublev']) {
          s.expectAtLeast([getter, 'MAX_RENDERBUFFER_SIZE'], [64], { agrees: 'size' });
          s.expectAtLeast([getter, 'MAX_COLOR_ATTACHMENTS'], [1], { agrees: 'points' });
          s.expectAtLeast([getter, 'MAX_SAMPLES'], [0], { agrees: 'samples' });
        }
        s.callAll(renderbuffer(1, 'RGBA8', { width: 64, height: 64 }));
      },
    ),
    ...clause(
      'renderbuffer/delete',
      'A deleted renderbuffer leaves the bound framebuffer, and lives on in any other.',
      {
        bound: (s) => {
          s.callAll([...framebuffer(1), ['deleteRenderbuffers', 1, names(10)]]);
          s.expectConstant(
            [
              'getFramebufferAttachmentParameteriv',
              'FRAMEBUFFER',
              COLOR0,
              'FRAMEBUFFER_ATTACHMENT_OBJECT_TYPE',
            ],
            'NONE',
          );
        },
        unbound: (s) => {
          s.callAll(framebuffer(1));
          const colors = painted(s);
          s.callAll([
            bindFramebuffer(0),
            ['deleteRenderbuffers', 1, names(10)],
            bindFramebuffer(1),
            statusAmong(['COMPLETE']),
          ]);
          expectContents(s, colors);
        },
      },
    ),
    ...clause(
      'renderbuffer/shared',
      'An image keeps its pixels when it moves to another framebuffer, and when its first is deleted.',
      (s) => {
        s.callAll(framebuffer(1, ALL_BUFFERS));
        s.paint('color', 'depth', 'stencil');
        s.callAll([
          bindFramebuffer(2),
          attach(COLOR0, 10),
          attach('DEPTH_ATTACHMENT', 11),
          attach('STENCIL_ATTACHMENT', 11),
        ]);
        s.call('deleteFramebuffers', 1, names(1));
        for (const buffer of ['color', 'depth', 'stencil'] as const)
          expectContents(s, contentsOf(s, buffer), buffer);
      },
    ),
  ];
}

export function framebufferObjectCases(): Draft[] {
  return [...lives(), ...renderbuffers()];
}
