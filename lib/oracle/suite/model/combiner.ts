import { clamp, type Group, sequence } from './picture';

/** The parameters of COMBINE, under the names of their constants. */
export type Combiner = Readonly<Record<string, string | number>>;

// prettier-ignore
const INITIAL: Combiner = {
  COMBINE_RGB: 'MODULATE', COMBINE_ALPHA: 'MODULATE', RGB_SCALE: 1, ALPHA_SCALE: 1,
  SRC0_RGB: 'TEXTURE', SRC1_RGB: 'PREVIOUS', SRC2_RGB: 'CONSTANT',
  SRC0_ALPHA: 'TEXTURE', SRC1_ALPHA: 'PREVIOUS', SRC2_ALPHA: 'CONSTANT',
  OPERAND0_RGB: 'SRC_COLOR', OPERAND1_RGB: 'SRC_COLOR', OPERAND2_RGB: 'SRC_ALPHA',
  OPERAND0_ALPHA: 'SRC_ALPHA', OPERAND1_ALPHA: 'SRC_ALPHA', OPERAND2_ALPHA: 'SRC_ALPHA',
};

export const COMBINE_FUNCTIONS: Readonly<Record<string, (...terms: number[]) => number>> = {
  REPLACE: (a) => a,
  MODULATE: (a, b) => a * b,
  ADD: (a, b) => a + b,
  ADD_SIGNED: (a, b) => a + b - 0.5,
  INTERPOLATE: (a, b, c) => a * c + b * (1 - c),
  SUBTRACT: (a, b) => a - b,
};

/** Tables 3.24 to 3.26. `sources` has a colour for each constant that names one. */
export function combined(given: Combiner, sources: Readonly<Record<string, Group>>): Group {
  const state = { ...INITIAL, ...given };
  const termsOf = (part: string, channel: number): number[] =>
    sequence(3, (at) => {
      const operand = String(state[`OPERAND${at}_${part}`]);
      const value = sources[state[`SRC${at}_${part}`]][operand.endsWith('ALPHA') ? 3 : channel];
      return operand.startsWith('ONE_MINUS') ? 1 - value : value;
    });
  const dot = sequence(3, (channel) => termsOf('RGB', channel)).reduce(
    (sum, [a, b]) => sum + 4 * (a - 0.5) * (b - 0.5),
    0,
  );
  return sequence(4, (channel) => {
    const part = channel < 3 || state.COMBINE_RGB === 'DOT3_RGBA' ? 'RGB' : 'ALPHA';
    const name = String(state[`COMBINE_${part}`]);
    const value = name.startsWith('DOT3')
      ? dot
      : COMBINE_FUNCTIONS[name](...termsOf(part, channel));
    return clamp(value * Number(state[`${part}_SCALE`]));
  });
}
