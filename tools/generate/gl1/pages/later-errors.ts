/** The errors that framebuffer objects and pixel buffer objects add to many older commands. */
import type { Step } from '../../../../lib/context/documented-errors';
import type { Command, Model } from '../../model';
import type { PageError } from '../../pages/page';
import { drawsToFramebuffer, readsFramebuffer } from '../traits';
import { bindFramebuffer, FRAMEBUFFER_OBJECTS, withRenderbuffer } from './framebuffer-shared';

const { extension } = FRAMEBUFFER_OBJECTS;
const UNBIND = [bindFramebuffer(0)];

function incomplete(use: 'draw' | 'read'): PageError {
  const before = [bindFramebuffer(9, `${use.toUpperCase()}_FRAMEBUFFER`)];
  return {
    id: `incomplete-${use}`,
    code: 'INVALID_FRAMEBUFFER_OPERATION',
    when: `if the ${use} framebuffer is incomplete`,
    // Such a framebuffer lacks every buffer too.
    triggers: [{ before, after: UNBIND, also: use === 'read' ? ['INVALID_OPERATION'] : [] }],
    extension,
  };
}

const MULTISAMPLED: PageError = {
  id: 'multisampled',
  code: 'INVALID_OPERATION',
  when: 'if the read framebuffer is a multisampled framebuffer object',
  triggers: [
    { before: [bindFramebuffer(9), ...withRenderbuffer(9, { samples: 1 })], after: UNBIND },
  ],
  extension,
};

function pixelBufferErrors({ parameters }: Command): PageError[] {
  const pointers = parameters.filter(({ pointer }) => pointer?.offsetInto?.startsWith('PIXEL_'));
  const target = pointers.at(0)?.pointer?.offsetInto;
  if (!target) return [];
  const before: Step[] = [
    ['bindBuffer', target, 9],
    ['bufferData', target, 4096, null, 'STREAM_COPY'],
    ['mapBuffer', target, 'READ_WRITE'],
  ];
  const after: Step[] = [
    ['unmapBuffer', target],
    ['bindBuffer', target, 0],
  ];
  const changes = Object.fromEntries(pointers.map(({ name }) => [name, 0]));
  return [
    {
      id: 'pixel-buffer',
      code: 'INVALID_OPERATION',
      when:
        `if the buffer object at \`${target}\` is mapped or too short, or the offset is no ` +
        'multiple of the size of one element',
      triggers: [{ changes, before, after }],
      extension: 'GL_ARB_pixel_buffer_object',
    },
  ];
}

export function laterErrors(command: Command, { names }: Model): PageError[] {
  const isIn = (list: readonly string[]): boolean => names.setOf(list).has(command.stem);
  // With any framebuffer object bound, accum has an error of its own.
  const draws = isIn(drawsToFramebuffer) && command.stem !== 'Accum';
  return [
    ...(draws ? [incomplete('draw')] : []),
    ...(isIn(readsFramebuffer) ? [incomplete('read'), MULTISAMPLED] : []),
    ...pixelBufferErrors(command),
  ];
}
