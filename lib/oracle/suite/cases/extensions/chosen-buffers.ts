import type { Call, Draft } from '../../case';
import { clause } from '../../clause';
import {
  ALL_BUFFERS,
  anyAlpha,
  bindFramebuffer,
  COLOR0,
  type Contents,
  expectContents,
  framebuffer,
  NO_COLOR_BUFFER,
  painted,
} from '../../framebuffers';
import { type Group, sequence } from '../../model/picture';
import { BUFFERS } from '../../put';
import type { Script } from '../../script';
import { TextureScript } from '../../texture-script';
import { clearFrontAndBack, clearTo, FRONT } from '../buffers';
import { pushed } from '../lists';
import { expectVariables } from '../state/topic';

/** What a copy of 4×3 pixels from (1, 2) to (3, 4) leaves. */
function copied(source: Contents, target: Contents): Contents {
  return (x, y) => (x >= 3 && x < 7 && y >= 4 && y < 7 ? source(x - 2, y - 2) : target(x, y));
}

export function chosenBufferCases(): Draft[] {
  const both = (point: string): Call[] => [
    ['drawBuffer', point],
    ['readBuffer', point],
  ];
  return [
    ...clause(
      'render-target/two-framebuffers',
      'A copy takes from the read framebuffer, and writes to the draw framebuffer alone.',
      Object.fromEntries(
        BUFFERS.flatMap((buffer) =>
          Object.entries({ objects: [1, 2], 'from-window': [0, 2], 'to-window': [1, 0] }).map(
            ([name, [from, to]]) => [
              `${buffer}-${name}`,
              (s: Script) => {
                const [source, target] = [from, to].map((one) => {
                  s.callAll(one ? framebuffer(one, ALL_BUFFERS) : [bindFramebuffer(0)]);
                  const contents = painted(s, buffer);
                  return buffer === 'color' && from * to === 0
                    ? (x: number, y: number) => anyAlpha(contents(x, y))
                    : contents;
                });
                s.callAll([
                  bindFramebuffer(from, 'READ_FRAMEBUFFER'),
                  ['enable', 'DEPTH_TEST'],
                  ['depthFunc', 'ALWAYS'],
                ]);
                s.moveTo(3, 4);
                s.call('copyPixels', 1, 2, 4, 3, buffer.toUpperCase());
                expectContents(s, source, buffer);
                s.call(...bindFramebuffer(to, 'READ_FRAMEBUFFER'));
                expectContents(s, copied(source, target), buffer);
              },
            ],
          ),
        ),
      ),
    ),
    ...clause(
      'render-target/copy-texture',
      'Textures are copied from the read framebuffer.',
      (s) => {
        s.callAll(framebuffer(1));
        s.paint('color');
        s.call(...bindFramebuffer(0, 'DRAW_FRAMEBUFFER'));
        new TextureScript(s, 2).copy(2, 3, [4, 4]).copyPart([1, 2], 5, 0, [2, 1]).check();
      },
    ),
    ...clause(
      'render-target/color-buffers',
      'Each framebuffer has its own draw and read buffers, which start at the first colour attachment.',
      {
        kept: (s) => {
          const expectBoth = (name: string): void =>
            expectVariables(s, { DRAW_BUFFER: name, READ_BUFFER: name });
          s.callAll([...framebuffer(1), ...NO_COLOR_BUFFER, ...framebuffer(2)]);
          expectBoth(COLOR0);
          s.call(...bindFramebuffer(0));
          expectBoth('FRONT');
          s.call(...bindFramebuffer(1));
          expectBoth('NONE');
          s.call(...bindFramebuffer(2, 'READ_FRAMEBUFFER'));
          expectVariables(s, { DRAW_BUFFER: 'NONE', READ_BUFFER: COLOR0 });
        },
        saved: (s) => {
          s.callAll(framebuffer(1));
          pushed(s, 'COLOR_BUFFER_BIT', NO_COLOR_BUFFER);
          expectVariables(s, { DRAW_BUFFER: COLOR0, READ_BUFFER: 'NONE' });
          pushed(s, 'PIXEL_MODE_BIT', [
            ['drawBuffer', 'NONE'],
            ['readBuffer', COLOR0],
          ]);
          expectVariables(s, { DRAW_BUFFER: 'NONE', READ_BUFFER: 'NONE' });
        },
        eight: (s) => {
          s.requiresAtLeast(['getIntegerv', 'MAX_COLOR_ATTACHMENTS'], [8]);
          const points = sequence(8, (at) => `COLOR_ATTACHMENT${at}`);
          const colorOf = (at: number): Group => [at / 7, 1 - at / 7, 0.2, 0.6];
          s.callAll(framebuffer(1, Object.fromEntries(points.map((point) => [point, 'RGBA8']))));
          for (const [at, point] of points.entries()) {
            s.call('drawBuffer', point);
            clearTo(s, colorOf(at));
          }
          for (const [at, point] of points.entries()) {
            s.call('readBuffer', point);
            s.expectWindow(() => colorOf(at));
          }
        },
        window: (s) => {
          clearFrontAndBack(s);
          s.extension = 'GL_ARB_framebuffer_object';
          s.call('readBuffer', 'FRONT_AND_BACK');
          s.expectWindow(() => anyAlpha(FRONT));
          s.call('readBuffer', 'NONE');
          expectVariables(s, { READ_BUFFER: 'NONE' });
        },
        unsuited: (s) => {
          for (const call of both(COLOR0)) s.refuses(call, 'INVALID_OPERATION');
          s.callAll(framebuffer(1));
          for (const call of both('FRONT')) s.refuses(call, 'INVALID_OPERATION');
        },
      },
    ),
  ];
}
