const { createContext } = require('osmesa');

function constant(gl, name) {
  if (gl[name] === undefined) throw new Error(`there is no constant ${name}`);
  return gl[name];
}

function toArgument(gl, parameter) {
  if (typeof parameter === 'string') return constant(gl, parameter);
  if (parameter?.array) return new globalThis[parameter.array](parameter.data);
  if (parameter?.out)
    return new globalThis[parameter.out](parameter.expect.length).fill(parameter.fill);
  return parameter;
}

function describeCall([method, ...parameters]) {
  return `${method}(${parameters.filter((one) => typeof one !== 'object').join(', ')})`;
}

function wrongElements({ expect, tolerance }, array) {
  const wrong = [...expect.keys()].filter(
    (at) => expect[at] !== null && !(Math.abs(array[at] - expect[at]) <= tolerance),
  );
  if (wrong.length === 0) return [];
  const [at] = wrong;
  return [
    `${wrong.length} of ${expect.length} elements differ; [${at}] is ${array[at]}, not ${expect[at]} ± ${tolerance}`,
  ];
}

/** Makes one call, and returns what is wrong with its outputs and its result. */
function faultsOfCall(gl, [method, ...parameters]) {
  const returns = parameters.at(-1)?.returns;
  if (returns) parameters.pop();
  const values = parameters.map((parameter) => toArgument(gl, parameter));
  const result = gl[method](...values);
  if (returns && !returns.some((right) => toArgument(gl, right) === result)) {
    return [
      {
        kind: method === 'getError' ? 'error' : 'values',
        text: `gave ${result}, not ${returns.join(' or ')}`,
      },
    ];
  }
  return parameters
    .flatMap((parameter, at) => (parameter?.out ? wrongElements(parameter, values[at]) : []))
    .map((text) => ({ kind: 'values', text }));
}

/**
 * Makes the calls of a case, and returns its first fault, if it has one. The `kind` is `values`,
 * `error` for a wrong or stray GL error, or `refused` for a call that would hang the driver.
 */
function firstFault(gl, calls) {
  for (const [at, call] of [...calls, ['getError', { returns: ['NO_ERROR'] }]].entries()) {
    let fault;
    try {
      [fault] = faultsOfCall(gl, call);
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
