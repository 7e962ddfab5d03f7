const { createContext } = require('osmesa');

function constant(gl, name) {
  if (gl[name] === undefined) throw new Error(`there is no constant ${name}`);
  return gl[name];
}

/** What one case has been given, and what it holds. */
const newMemory = () => ({ arrays: new Map(), mappings: new Map(), names: [], labelled: {} });

function toArgument(gl, parameter, memory) {
  if (typeof parameter === 'string') return constant(gl, parameter);
  if (Array.isArray(parameter)) return parameter.map((one) => toArgument(gl, one, memory));
  if (parameter?.generated !== undefined) return memory.names[parameter.generated];
  if (parameter?.out)
    return new globalThis[parameter.out](parameter.expect.length).fill(parameter.fill);
  if (!parameter?.array) return parameter;
  const array = new globalThis[parameter.array](parameter.data);
  if (parameter.id !== undefined) memory.arrays.set(parameter.id, array.buffer);
  return array;
}

function invoke(gl, method, values, memory) {
  const [, verb, kind] = /^(read|write)(Array|Mapped)$/.exec(method) ?? [];
  if (!verb) {
    const result = gl[method](...values);
    if (method === 'mapBuffer' && result) memory.mappings.set(values[0], result);
    return result;
  }
  const [key, offset, { buffer }] = values;
  const held = (kind === 'Array' ? memory.arrays : memory.mappings).get(key);
  const [part, data] = [new Uint8Array(held, offset, buffer.byteLength), new Uint8Array(buffer)];
  return verb === 'read' ? data.set(part) : part.set(data);
}

function staleNames(taken, names, memory) {
  const isFresh = (name) => name > 0 && ![...taken, ...memory.names].includes(name);
  const stale = [...names].filter((name) => !(isFresh(name) && memory.names.push(name)));
  return stale.map((name) => `the name ${name} is not fresh`);
}

function wrongResult(gl, { returns, pattern, fresh, count }, result, memory) {
  if (fresh) {
    const names = Array.from({ length: count }, (_, at) => result + at);
    return staleNames(fresh, names, memory)[0];
  }
  const isRight = pattern
    ? typeof result === 'string' && new RegExp(pattern).test(result)
    : returns.some((right) => toArgument(gl, right) === result);
  return isRight ? undefined : `gave ${result}, not ${pattern ?? returns.join(' or ')}`;
}

function describeCall([method, ...parameters]) {
  return `${method}(${parameters.filter((one) => typeof one !== 'object').join(', ')})`;
}

function wrongElements({ expect, upTo, tolerance, fresh, agrees }, array, memory) {
  if (fresh) return staleNames(fresh, array, memory);
  const first = agrees ? (memory.labelled[agrees] ??= array) : [];
  if (first.some((value, at) => Math.abs(value - array[at]) > 0.5))
    return [`${array} does not agree with ${first}`];
  const isWithin = (at) =>
    array[at] >= expect[at] - tolerance && array[at] <= (upTo?.[at] ?? expect[at]) + tolerance;
  const wrong = [...expect.keys()].filter((at) => expect[at] !== null && !isWithin(at));
  if (wrong.length === 0) return [];
  const [at] = wrong;
  return [
    `${wrong.length} of ${expect.length} elements differ; [${at}] is ${array[at]}, not ${expect[at]} ± ${tolerance}`,
  ];
}

/** Makes one call, and returns what is wrong with its outputs and its result. */
function faultsOfCall(gl, [method, ...parameters], memory) {
  const last = parameters.at(-1);
  const expected = (last?.returns || last?.pattern || last?.count) && parameters.pop();
  const values = parameters.map((parameter) => toArgument(gl, parameter, memory));
  const result = invoke(gl, method, values, memory);
  const wrong = expected && wrongResult(gl, expected, result, memory);
  if (wrong) return [{ kind: method === 'getError' ? 'error' : 'values', text: wrong }];
  return parameters
    .flatMap((one, at) => (one?.out ? wrongElements(one, values[at], memory) : []))
    .map((text) => ({ kind: 'values', text }));
}

/**
 * Makes the calls of a case, and returns its first fault, if it has one. The `kind` is `values`,
 * `error` for a wrong or stray GL error, or `refused` for a call that would hang the driver.
 */
function firstFault(gl, calls) {
  const memory = newMemory();
  for (const [at, call] of [...calls, ['getError', { returns: ['NO_ERROR'] }]].entries()) {
    let fault;
    try {
      [fault] = faultsOfCall(gl, call, memory);
    } catch (error) {
      const kind = error.code === 'ERR_OSMESA_DRIVER_FAULT' ? 'refused' : 'threw';
      fault = { kind, text: error.message };
    }
    if (fault)
      return { kind: fault.kind, text: `call ${at}, ${describeCall(call)}: ${fault.text}` };
  }
  return undefined;
}

/** Runs a case, or a script, in a context of its own. */
function runCase({ context, calls }, options) {
  const gl = createContext({ ...context, ...options });
  try {
    return firstFault(gl, calls);
  } finally {
    gl.destroy();
  }
}

/** One line for each of `cases` that goes wrong. */
function failures(cases, options) {
  return cases.flatMap((testCase) => {
    const fault = runCase(testCase, options);
    return fault ? [`${testCase.id}: ${fault.text}`] : [];
  });
}

module.exports = { failures, firstFault, runCase };
