const { noise } = require('./noise');

function printValue(value) {
  if (typeof value === 'string') {
    const constant = (name) => (/^\d/.test(name) ? `gl['${name}']` : `gl.${name}`);
    return value.split('|').map(constant).join(' | ');
  }
  if (Array.isArray(value)) return `[${value.map(printValue).join(', ')}]`;
  if (ArrayBuffer.isView(value)) return `new ${value.constructor.name}([${value.join()}])`;
  if (!value?.type) return String(value);
  const { type, length, low, high, seed, isOutput } = value;
  if (isOutput) return `new ${type}(${length})`;
  return `noise(${[type, length, low, high, seed].join(', ')})`;
}

const printCall = ([name, ...values]) => `  gl.${name}(${values.map(printValue).join(', ')});`;

function printSession({ title, calls }, options) {
  const opening = `  const gl = createContext(${JSON.stringify(options)});`;
  return [`// ${title}`, '{', opening, ...calls.map(printCall), '}'].join('\n');
}

/** A script that makes the calls of each session. */
function printScript(sessions, options) {
  const blocks = sessions.map((session) => printSession(session, options)).join('\n');
  const helpers = blocks.includes('noise(') ? [String(noise)] : [];
  return ["const { createContext } = require('osmesa');", ...helpers, blocks].join('\n');
}

module.exports = { printScript };
