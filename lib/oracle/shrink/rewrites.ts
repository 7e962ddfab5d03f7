// Changes to a draft that may keep its fault. None is sure to, so each is tried.
import { draws } from '../compare/phase';
import { Reference } from '../compare/reference';
import { bytesOf, decodeArray, encodeArray, shortestFloat } from '../program/arrays';
import { type Call, isArray, type Surface } from '../program/call';
import { numberOf } from '../program/enums';
import { openContext } from '../program/open-context';
import { programOf } from '../program/program';
import { withSingleBuffer } from '../program/single-buffer';
import { type Draft, type Line, linesIn, type Span, spansOf, without } from './draft';

const SMALL_TEXTURE_SIDE = 16;
const SMALL_SIDES = [32, 64, 128, 256];
const MOVES_MATRIX =
  /^(matrixMode|(push|pop)Matrix|loadIdentity|(load|mult)(Transpose)?Matrix[fd]|(rotate|translate|scale)[fd]|ortho|frustum)$/;

const nameAt = ({ lines }: Draft, at: number): string => lines[at].call[0];
const listsOf = (draft: Draft): Span[] =>
  spansOf(draft.lines).filter(
    ({ start, end }) => nameAt(draft, start) === 'newList' && end > start + 1,
  );

/** Drops what is drawn before the last call, but for a clear and the definitions of lists. */
export function withoutEarlierDraws(draft: Draft): Draft {
  const { lines } = draft;
  const defined = linesIn(lines, listsOf(draft));
  const lastClear = lines.findLastIndex(({ call }) => call[0] === 'clear');
  const drawn = spansOf(lines).filter(
    ({ start, end }) =>
      end < lines.length &&
      start !== lastClear &&
      !defined.has(lines[start]) &&
      draws(lines[end - 1].call),
  );
  return without(draft, linesIn(lines, drawn));
}

/** Drops the frames between the first and the last, which seldom leave anything behind. */
export function withoutMiddleFrames(draft: Draft): Draft {
  const clears = spansOf(draft.lines).filter(({ start }) => nameAt(draft, start) === 'clear');
  const [, second] = clears;
  const span = {
    start: second?.start ?? 0,
    end: second ? clears[clears.length - 1].start : 0,
    depth: 0,
  };
  return without(draft, linesIn(draft.lines, [span]));
}

/** Drops the lists that nothing calls. */
export function withoutUncalledLists(draft: Draft): Draft {
  const { lines } = draft;
  const lists = listsOf(draft).filter(({ end }) => end < lines.length);
  const called = new Set<unknown>();
  const isUncalled = ({ start }: Span): boolean => !called.has(lines[start].call[1]);
  for (;;) {
    const rest = without(draft, linesIn(lines, lists.filter(isUncalled)));
    const before = called.size;
    for (const { call } of rest.lines) if (call[0] === 'callList') called.add(call[1]);
    if (called.size === before) return rest;
  }
}

function smallImage(call: Call): Call {
  const [name, target, level, stored, width, height, border, format, type, pixels] = call;
  const [columns, rows] = [width, height].map(numberOf);
  // The same for every level of a texture.
  const halvings =
    Math.ceil(Math.log2(Math.max(columns, rows) / SMALL_TEXTURE_SIDE)) + numberOf(level);
  if (!isArray(pixels) || border !== 0 || !(halvings > 0 && columns * rows > 1)) return call;
  const bytes = bytesOf(decodeArray(pixels));
  const size = Math.floor(bytes.length / (columns * rows));
  const [across, up] = [columns, rows].map((side) => Math.max(1, side >> halvings));
  const stride = 4 * Math.ceil((across * size) / 4);
  const small = Buffer.alloc(stride * up);
  for (let at = 0; at < across * up; at++) {
    const [x, y] = [at % across, Math.floor(at / across)];
    const from = ((y << halvings) * columns + (x << halvings)) * size;
    small.set(bytes.subarray(from, from + size), y * stride + x * size);
  }
  return [name, target, level, stored, across, up, border, format, type, encodeArray(small)];
}

/** Keeps a sample of each large texture's pixels. */
export function withSmallTextures({ context, lines }: Draft): Draft {
  const shrunk = lines.map((line) => {
    const call = line.call[0] === 'texImage2D' ? smallImage(line.call) : line.call;
    return call === line.call ? line : { ...line, call };
  });
  return { context, lines: shrunk };
}

/** The same picture in smaller windows, the smallest first. Widths are multiples of four. */
export function smallerWindows({ context, lines }: Draft): Draft[] {
  const longest = Math.max(context.width, context.height);
  return SMALL_SIDES.filter((side) => side < longest).map((side) => {
    const scaled = (value: number): number => Math.ceil((value * side) / longest);
    const width = 4 * Math.ceil(scaled(context.width) / 4);
    const fit = ([name, ...box]: Call): Call => [
      name,
      ...box.map((value) => scaled(numberOf(value))),
    ];
    return {
      context: { ...context, width, height: scaled(context.height) },
      lines: lines.map((line) =>
        /^(viewport|scissor|resize)$/.test(line.call[0]) ? { ...line, call: fit(line.call) } : line,
      ),
    };
  });
}

export const FEWER_BUFFERS: readonly Partial<Surface>[] = [
  { samples: 0 },
  { accumBits: 0 },
  { stencilBits: 0 },
  { depthBits: 0, stencilBits: 0 },
];

export function withOneBuffer({ context, lines }: Draft): Draft {
  const single = withSingleBuffer({ ...programOf(context, []), steps: () => lines });
  return single ? { context: single.context, lines: [...single.steps()] } : { context, lines };
}

/** Puts the contents of a list in the place of one call of it. */
export function withListInlined(draft: Draft, line: Line): Draft {
  const { lines } = draft;
  const at = lines.indexOf(line);
  const list = listsOf(draft).findLast(
    ({ start, end }) => end <= at && lines[start].call[1] === line.call[1],
  );
  if (!list) return draft;
  const contents = lines.slice(list.start + 1, list.end - 1);
  const copies = contents.map(({ call }) => ({ call, isSuspect: line.isSuspect }));
  const inlined = { ...draft, lines: [...lines.slice(0, at), ...copies, ...lines.slice(at + 1)] };
  const isStillCalled = inlined.lines.some(
    ({ call: [name, id] }) => name === 'callLists' || (name === 'callList' && id === line.call[1]),
  );
  return isStillCalled ? inlined : without(inlined, linesIn(lines, [list]));
}

/** Loads the two matrices that the last call draws with, in place of the calls that built them. */
export function withMatricesFolded(draft: Draft): Draft {
  const { context, lines } = draft;
  const [last] = spansOf(lines).filter(({ end }) => end === lines.length);
  const before = lines.slice(0, last?.start ?? 0);
  using gl = openContext(programOf(context, []), {});
  const reference = new Reference(gl);
  for (const { call } of before) reference.run(call);
  const load = (mode: 'PROJECTION' | 'MODELVIEW'): Line[] => {
    const data = Array.from(gl.getFloatv(gl[`${mode}_MATRIX`]), shortestFloat);
    return [
      { call: ['matrixMode', mode] },
      { call: ['loadMatrixf', { array: 'Float32Array', data }] },
    ];
  };
  const loads = [...load('PROJECTION'), ...load('MODELVIEW')];
  const others = before.filter(({ call }) => !MOVES_MATRIX.test(call[0]));
  const isFinite = !JSON.stringify(loads).includes('null');
  if (!isFinite || others.length + loads.length >= before.length) return draft;
  return { context, lines: [...others, ...loads, ...lines.slice(before.length)] };
}
