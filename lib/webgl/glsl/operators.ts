/** How tightly each binary operator binds, in shaders and in `#if` alike. */
export const PRECEDENCE: ReadonlyMap<string, number> = new Map(
  ['||', '^^', '&&', '|', '^', '&', '== !=', '< > <= >=', '<< >>', '+ -', '* / %'].flatMap(
    (signs, level) => signs.split(' ').map((sign) => [sign, level + 1] as const),
  ),
);

const BINARY: Readonly<Record<string, (a: number, b: number) => number | boolean>> = {
  '||': (a, b) => a !== 0 || b !== 0,
  '^^': (a, b) => a !== b,
  '&&': (a, b) => a !== 0 && b !== 0,
  '|': (a, b) => a | b,
  '^': (a, b) => a ^ b,
  '&': (a, b) => a & b,
  '==': (a, b) => a === b,
  '!=': (a, b) => a !== b,
  '<': (a, b) => a < b,
  '>': (a, b) => a > b,
  '<=': (a, b) => a <= b,
  '>=': (a, b) => a >= b,
  '<<': (a, b) => a << b,
  '>>': (a, b) => (a < 0 ? a >> b : a >>> b),
  '+': (a, b) => a + b,
  '-': (a, b) => a - b,
  '*': (a, b) => a * b,
  '/': (a, b) => a / b,
  '%': (a, b) => a % b,
};

export function applyBinary(sign: string, a: number, b: number): number {
  return Number(BINARY[sign](a, b));
}

export function applyUnary(sign: string, a: number): number {
  if (sign === '!') return Number(a === 0);
  if (sign === '~') return ~a;
  return sign === '-' ? -a : a;
}
