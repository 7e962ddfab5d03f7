import type { Context } from '../../index';
import { arrayFromBytes, bytesOf, decodeArray } from '../program/arrays';
import { type Call, isArray } from '../program/call';
import { numberOf } from '../program/enums';
import type { ArrayName } from '../suite/case';
import { query } from './state';

const [QUADS, QUAD_STRIP, POLYGON] = ['QUADS', 'QUAD_STRIP', 'POLYGON'].map(numberOf);
const TAKES_MODE = /^(begin|drawArrays|draw(Range)?Elements)$/;
const INDEX_ARRAYS = new Map<number, ArrayName>([
  [numberOf('UNSIGNED_BYTE'), 'Uint8Array'],
  [numberOf('UNSIGNED_SHORT'), 'Uint16Array'],
  [numberOf('UNSIGNED_INT'), 'Uint32Array'],
]);
/** A longer draw would take too long, element by element. */
const MOST_ELEMENTS = 1 << 14;
const BELONGS_IN_PRIMITIVE =
  /^((vertex|(secondaryC|c)olor|normal|(multiT|t)exCoord|eval(Coord|Point))\d|(index|fogCoord)(?!Pointer|Mask)|material|edgeFlagv?$|arrayElement)/;

const isVertex = ([name]: Call): boolean =>
  /^(vertex\d|arrayElement|evalCoord|evalPoint)/.test(name);

export function drawsQuads([name, mode]: Call): boolean {
  return TAKES_MODE.test(name) && [QUADS, QUAD_STRIP, POLYGON].includes(numberOf(mode));
}

/** Goes through the calls of one quad twice, from the same state, and leaves out a corner each time. */
function halves(quad: readonly Call[]): Call[] {
  const without = (corner: number): Call[] => {
    let seen = 0;
    const calls = quad.filter((call) => !isVertex(call) || seen++ !== corner);
    return [['begin', 'TRIANGLES'], ...calls, ['end']];
  };
  return [['pushAttrib', 'CURRENT_BIT|LIGHTING_BIT'], ...without(2), ['popAttrib'], ...without(0)];
}

function resplit(mode: number, body: readonly Call[]): Call[] {
  const whole = (as: number | string, calls = body): Call[] => [['begin', as], ...calls, ['end']];
  const vertices = body.filter(isVertex).length;
  if (mode === QUAD_STRIP) return whole(vertices % 2 === 0 ? 'TRIANGLE_STRIP' : mode);
  if (mode === POLYGON && vertices !== 4) return whole(mode);
  const calls: Call[] = [];
  let [quad, corners]: [Call[], number] = [[], 0];
  for (const call of body) {
    quad.push(call);
    if (!isVertex(call) || ++corners % 4 !== 0) continue;
    calls.push(...halves(quad));
    quad = [];
  }
  return [...calls, ...whole(QUADS, quad)];
}

/** None for a draw that is in error, too long, or has its indices in a buffer. */
function elementsOf(call: Call): number[] | undefined {
  const isListed = call[0] !== 'drawArrays';
  const [first, count] = [numberOf(call[2]), numberOf(call[call.length - (isListed ? 3 : 1)])];
  if (!(count >= 0 && count <= MOST_ELEMENTS && first >= 0)) return undefined;
  if (!isListed) return Array.from({ length: count }, (_, at) => first + at);
  const [type, indices] = call.slice(-2);
  const array = INDEX_ARRAYS.get(numberOf(type));
  const isBackwards = call[0] === 'drawRangeElements' && numberOf(call[3]) < first;
  if (!array || !isArray(indices) || isBackwards) return undefined;
  return Array.from(arrayFromBytes(array, bytesOf(decodeArray(indices))).subarray(0, count));
}

/** Rewrites calls so that quads are split along the diagonal that this package does not take. */
export class OtherDiagonal {
  private open?: { readonly mode: number; readonly body: Call[] };

  constructor(private readonly gl: Context) {}

  /** The calls to make now in the place of `call`. Those of a primitive are held until its end. */
  rewrite(call: Call): Call[] {
    const { open } = this;
    const [name] = call;
    if (open && BELONGS_IN_PRIMITIVE.test(name)) {
      open.body.push(call);
      return [];
    }
    this.open = undefined;
    if (open && name === 'end') return resplit(open.mode, open.body);
    if (open) return [['begin', open.mode], ...open.body, call];
    if (!drawsQuads(call) || !this.mayResplit()) return [call];
    const mode = numberOf(call[1]);
    if (name === 'begin') {
      this.open = { mode, body: [] };
      return [];
    }
    const body = elementsOf(call)?.map((element): Call => ['arrayElement', element]);
    return body ? resplit(mode, body) : [call];
  }

  /** Otherwise the triangles would take other flat colours, or show the diagonal. */
  private mayResplit(): boolean {
    const { gl } = this;
    return (
      query(gl, 'RENDER_MODE')[0] === gl.RENDER &&
      query(gl, 'SHADE_MODEL')[0] === gl.SMOOTH &&
      query(gl, 'POLYGON_MODE').every((mode) => mode === gl.FILL) &&
      query(gl, 'ATTRIB_STACK_DEPTH')[0] < query(gl, 'MAX_ATTRIB_STACK_DEPTH')[0]
    );
  }
}
