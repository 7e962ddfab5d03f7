/** Bounds that keep Mesa's compiler, which recurses and has quadratic passes, alive and prompt. */
export const SHADER_LIMITS = {
  sourceLength: 2_000_000,
  /** Tokens that are read, with those that macros make or take as arguments. */
  tokens: 1_000_000,
  /** Characters of the tokens that are left after preprocessing. */
  expandedLength: 1_000_000,
  /** Of brackets, blocks, unary operators and macro calls together. */
  nesting: 128,
  /** Operators between an expression and its deepest operand; also the arms of an `else if`. */
  chain: 256,
  callDepth: 256,
  /** Loops inside one another, through calls too. Each doubles the time that Mesa takes. */
  loopDepth: 8,
  /** Loops after inlining. LLVM's time grows with the cube of those that are not unrolled. */
  loops: 128,
  /** Scalars in one array or structure. */
  typeSize: 65_536,
  /** Operations after inlining and unrolling, as `cost.ts` weighs them. */
  cost: 100_000,
} as const;
