const { member, parametersOf } = require('./calls');
const { arrayDraw } = require('./topics/arrays');
const { looseVertices, primitive } = require('./topics/vertices');

const NO_SUCH_ENUM = 0x7777;
const COUNTS =
  /^(width|height|count|first|n|level|size|stride|u?order|primcount|range|mapsize|un)$/;
const isBracket = ([name]) => /^(begin|end|newList|endList|callLists?)$/.test(name);

/** The call with one wrong argument, if it has any that can be wrong. */
function spoiled(d, [name, ...values]) {
  const places = parametersOf(name).flatMap(({ name: parameter, group, kind }, at) => {
    if (group && !group.endsWith('Mask')) return [[at, NO_SUCH_ENUM]];
    return kind === 'int' && COUNTS.test(parameter) ? [[at, -1]] : [];
  });
  return places.length === 0 ? [] : [[name, ...values.with(...d.pick(places))]];
}

/** Calls that are an error, made from the valid ones that `source` gives. */
function mistake(d, options, source) {
  const valid = d.chance(0.25) ? arrayDraw(d).slice(-1) : source();
  if (d.chance(0.55)) return valid.length === 0 ? [] : spoiled(d, d.pick(valid));
  if (d.chance(0.15)) return [[d.pick('end endList popMatrix popName')]];
  const strays = [...valid.filter((call) => !isBracket(call)).slice(-4), ['begin', 'POINTS']];
  const inner = looseVertices(d, options);
  const stray = d.chance(0.5) ? strays.at(-2) : d.pick(strays);
  inner.splice(d.int(0, inner.length), 0, stray ?? strays[0]);
  return primitive(member(d, 'Primitive'), inner);
}

module.exports = { mistake };
