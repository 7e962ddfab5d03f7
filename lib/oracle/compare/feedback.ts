import { numberOf } from '../program/enums';

/** Window x and y, then as many of z, w, the colour and the texture coordinates as were asked for. */
export type Vertex = readonly number[];

/** One block of a feedback buffer. A marker's value is its only vertex. */
export interface Block {
  readonly kind: 'marker' | 'point' | 'line' | 'polygon' | 'bitmap' | 'draw' | 'copy';
  readonly vertices: readonly Vertex[];
  readonly resetsStipple: boolean;
  /** Where its token stands in the buffer. */
  readonly at: number;
}

export type Field = 'position' | 'depth' | 'color' | 'index' | 'real';

const KINDS = new Map<number, Block['kind']>([
  [numberOf('PASS_THROUGH_TOKEN'), 'marker'],
  [numberOf('POINT_TOKEN'), 'point'],
  [numberOf('LINE_TOKEN'), 'line'],
  [numberOf('LINE_RESET_TOKEN'), 'line'],
  [numberOf('POLYGON_TOKEN'), 'polygon'],
  [numberOf('BITMAP_TOKEN'), 'bitmap'],
  [numberOf('DRAW_PIXEL_TOKEN'), 'draw'],
  [numberOf('COPY_PIXEL_TOKEN'), 'copy'],
]);
const LINE_RESET = numberOf('LINE_RESET_TOKEN');

/** What each number of a vertex is, for a type such as `3D_COLOR`. */
export function layoutOf(type: string, isIndexed: boolean): Field[] {
  const coordinates: Field[] = ['position', 'position', 'depth', 'real'];
  const color: Field[] = isIndexed ? ['index'] : Array(4).fill('color');
  return [
    ...coordinates.slice(0, Number(type[0])),
    ...(type.includes('COLOR') ? color : []),
    ...(type.includes('TEXTURE') ? Array<Field>(4).fill('real') : []),
  ];
}

/** The whole blocks at the start of `values`, and the index after the last of them. */
export function parseFeedback(
  values: ArrayLike<number>,
  vertexSize: number,
): { blocks: Block[]; end: number } {
  const blocks: Block[] = [];
  for (let at = 0; ;) {
    const kind = KINDS.get(values[at]);
    const count = kind === 'polygon' ? values[at + 1] : kind === 'line' ? 2 : 1;
    const size = kind === 'marker' ? 1 : vertexSize;
    const first = at + (kind === 'polygon' ? 2 : 1);
    const next = first + count * size;
    if (!kind || !Number.isInteger(count) || count < 1 || next > values.length)
      return { blocks, end: at };
    const vertices = Array.from({ length: count }, (_, vertex) =>
      Array.from({ length: size }, (_, field) => values[first + vertex * size + field]),
    );
    blocks.push({ kind, vertices, resetsStipple: values[at] === LINE_RESET, at });
    at = next;
  }
}
