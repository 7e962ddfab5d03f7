const { member, parametersOf } = require('./calls');
const { arrayDraw } = require('./topics/arrays');
const { looseVertices, primitive } = require('./topics/vertices');

const NO_SUCH_ENUM = 0x7777;
const COUNTS =
  /^(width|height|count|first|n|level|size|stride|u?order|primcount|range|mapsize|un)$/;
const isBracket = ([name]) => /^(begin|end|newList|endList|callLists?)$/.test(name);
const bindsPixelBuffer = ([name, target]) => name === 'bindBuffer' && /^PIXEL_/.test(target);

/** The call with one wrong argument, if it has any that can be wrong. */
function spoiled(d, [name, ...values]) {
  const places = parametersOf(name).flatMap(({ name: parameter, group, kind }, at) => {
    if (group && !group.endsWith('Mask')) return [[at, NO_SUCH_ENUM]];
    return kind === 'int' && COUNTS.test(parameter) ? [[at, -1]] : [];
  });
  return places.length === 0 ? [] : [[name, ...values.with(...d.pick(places))]];
}

function inPrimitive(d, options, valid) {
  const strays = valid.filter((call) => !isBracket(call));
  const inner = looseVertices(d, options);
  const stray = d.pick([strays.at(-1), strays.at(-1), d.pick([...strays, undefined])]);
  inner.splice(d.int(0, inner.length), 0, stray ?? ['begin', 'POINTS']);
  return primitive(member(d, 'Primitive'), inner);
}

/** Calls that are an error, made from the valid ones that `source` gives. */
function mistake(d, options, source) {
  const valid = d.chance(0.25) ? arrayDraw(d) : source();
  if (valid.length === 0 || d.chance(0.07)) return [[d.pick('end endList popMatrix popName')]];
  // Under another binding, the indices of a draw would be a wild pointer and not an error.
  const binding = valid.filter(([, target]) => target === 'ELEMENT_ARRAY_BUFFER').slice(-1);
  const wrong = d.chance() ? spoiled(d, d.pick(valid)) : inPrimitive(d, options, valid);
  // An offset needs its pixel buffer likewise, and the arrays of later calls need it gone.
  const [bind, unbind] = [0, 1].map((at) => valid.filter(bindsPixelBuffer).slice(at, at + 1));
  return [...binding.filter(([name]) => name === 'bindBuffer'), ...bind, ...wrong, ...unbind];
}

module.exports = { mistake };
