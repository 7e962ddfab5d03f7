import { drawingCallback, type HarfBuzz, startHarfBuzz } from './harfbuzz-module';

/** Lengths are in ems, with y up. */
export interface ShapedGlyph {
  id: number;
  advance: number;
  x: number;
  y: number;
}

/** A line or a Bézier curve: x and y of two, three or four control points. */
export type Curve = number[];

/** HarfBuzz counts in whole units, of which it is told to give an em this many. */
const UNITS_PER_EM = 2 ** 14;
const [READ_ONLY, LEFT_TO_RIGHT, RIGHT_TO_LEFT] = [1, 4, 5];
/** The 32-bit words of `hb_glyph_info_t`, and of `hb_glyph_position_t`. */
const RECORD = 5;
const FONT_EXTENTS_BYTES = 48;
const OUTLINE_TABLES = ['glyf', 'CFF ', 'CFF2'];
const MOST_CACHED_CURVES = 2 ** 16;

/** A font file in HarfBuzz, which checks its tables and bounds the work that they can ask for. */
export class Font {
  readonly ascent: number;
  readonly descent: number;
  readonly lineGap: number;
  private readonly hb: HarfBuzz = startHarfBuzz();
  private readonly font: number;
  private readonly buffer = this.hb.hb_buffer_create();
  private readonly pen = this.hb.hb_draw_funcs_create();
  private readonly outlines = new Map<number, Curve[]>();
  private cachedCurves = 0;
  private drawn: Curve[] = [];

  /** Throws an error whose message is the reason. */
  constructor(file: Uint8Array) {
    const { hb } = this;
    const blob = hb.hb_blob_create(this.copyIn(file), file.length, READ_ONLY, 0, 0);
    const face = hb.hb_face_create(blob, 0);
    const has = (table: string): boolean =>
      hb.hb_blob_get_length(hb.hb_face_reference_table(face, Buffer.from(table).readInt32BE())) > 0;
    if (!['head', 'hmtx', 'cmap'].every(has)) {
      throw new Error('it is not a whole TrueType or OpenType font (.ttf, .otf or .ttc)');
    }
    if (!OUTLINE_TABLES.some(has)) throw new Error('it has no outlines');
    this.font = hb.hb_font_create(face);
    hb.hb_font_set_scale(this.font, UNITS_PER_EM, UNITS_PER_EM);

    const extents = this.copyIn(new Uint8Array(FONT_EXTENTS_BYTES));
    hb.hb_font_get_h_extents(this.font, extents);
    const [top, bottom, gap] = new Int32Array(hb.memory.buffer, extents, 3);
    [this.ascent, this.descent, this.lineGap] = [top, -bottom, gap].map((n) => n / UNITS_PER_EM);
    this.preparePen();
  }

  private copyIn(bytes: Uint8Array): number {
    const pointer = this.hb.malloc(bytes.length);
    if (pointer === 0) throw new RangeError('out of memory');
    new Uint8Array(this.hb.memory.buffer).set(bytes, pointer);
    return pointer;
  }

  /** HarfBuzz closes each contour with a line of its own. */
  private preparePen(): void {
    const { hb } = this;
    let from = [0, 0];
    for (const [step, coordinates] of Object.entries({
      move: 2,
      line: 2,
      quadratic: 4,
      cubic: 6,
    })) {
      const callback = drawingCallback(hb, coordinates, (...units) => {
        const points = units.map((value) => value / UNITS_PER_EM);
        if (step !== 'move') this.drawn.push([...from, ...points]);
        from = points.slice(-2);
      });
      hb[`hb_draw_funcs_set_${step}_to_func`](this.pen, callback, 0, 0);
    }
  }

  /** The glyphs, from left to right, of text in one script and one direction. */
  shape(text: string, isRightToLeft: boolean): ShapedGlyph[] {
    const { hb, buffer } = this;
    const units = this.copyIn(Buffer.from(text, 'utf16le'));
    hb.hb_buffer_clear_contents(buffer);
    hb.hb_buffer_add_utf16(buffer, units, text.length, 0, text.length);
    hb.free(units);
    hb.hb_buffer_set_direction(buffer, isRightToLeft ? RIGHT_TO_LEFT : LEFT_TO_RIGHT);
    hb.hb_buffer_guess_segment_properties(buffer);
    hb.hb_shape(this.font, buffer, 0, 0);

    const infos = hb.hb_buffer_get_glyph_infos(buffer, 0) / 4;
    const positions = hb.hb_buffer_get_glyph_positions(buffer, 0) / 4;
    const words = new Int32Array(hb.memory.buffer);
    return Array.from({ length: hb.hb_buffer_get_length(buffer) }, (_, i) => {
      const field = (nth: number): number => words[positions + RECORD * i + nth] / UNITS_PER_EM;
      return { id: words[infos + RECORD * i], advance: field(0), x: field(2), y: field(3) };
    });
  }

  outlineOf(id: number): Curve[] {
    const cached = this.outlines.get(id);
    if (cached) return cached;
    if (this.cachedCurves > MOST_CACHED_CURVES) {
      this.outlines.clear();
      this.cachedCurves = 0;
    }
    this.drawn = [];
    this.hb.hb_font_draw_glyph(this.font, id, this.pen, 0);
    this.outlines.set(id, this.drawn);
    this.cachedCurves += this.drawn.length;
    return this.drawn;
  }
}
