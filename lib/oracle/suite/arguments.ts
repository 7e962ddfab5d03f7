import type {
  Argument,
  GeneratedName,
  InputArray,
  NamesResult,
  OutputArray,
  Result,
  TextResult,
} from './case';

function has(argument: Argument, key: string): boolean {
  return typeof argument === 'object' && argument !== null && key in argument;
}

export const isInputArray = (one: Argument): one is InputArray => has(one, 'array');
export const isOutputArray = (one: Argument): one is OutputArray => has(one, 'out');
export const isGeneratedName = (one: Argument): one is GeneratedName => has(one, 'generated');

/** Whether it speaks of what the call returns, and so is not passed. */
export function isResult(one: Argument): one is Result | NamesResult | TextResult {
  return has(one, 'returns') || has(one, 'count') || has(one, 'pattern');
}

/** Whether a wrong answer only means that the case does not apply. */
export const isRequirement = (one: Argument): boolean => has(one, 'isRequirement');
