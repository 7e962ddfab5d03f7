/** Calls whose results are not pixels. `inner` gives the calls that are selected or counted. */
const { call, output } = require('../calls');

const capacity = (d) => d.pick([d.int(0, 30), 4000, 4000, 4000]);

function select(d, inner) {
  const size = capacity(d);
  return [
    ['selectBuffer', size, output('Uint32Array', size)],
    ['renderMode', 'SELECT'],
    ['pushName', d.int(0, 9)],
    ...inner(),
    ...d.several(0, 2, () => [call(d, 'loadName|pushName|popName|initNames'), ...inner()]),
    ['renderMode', 'RENDER'],
  ];
}

function feedback(d, inner) {
  const size = capacity(d);
  return [
    call(d, 'feedbackBuffer', { size, buffer: output('Float32Array', size) }),
    ['renderMode', 'FEEDBACK'],
    ...inner(),
    ...d.several(0, 1, () => [call(d, 'passThrough'), ...inner()]),
    ['renderMode', 'RENDER'],
  ];
}

const QUERY_NAMES = [1, 2, 3];

function count(d, inner) {
  const id = d.pick(QUERY_NAMES);
  return [
    ['beginQuery', 'SAMPLES_PASSED', id],
    ...inner(),
    ['endQuery', 'SAMPLES_PASSED'],
    ...d.maybe(0.4, call(d, 'getQueryObjectu?iv', { id, pname: 'QUERY_RESULT' })),
    ...d.maybe(0.1, ['deleteQueries', 1, [id]], ['genQueries', 1]),
  ];
}

/** Any query whose answer depends on neither time nor the route that the calls took. */
function ask(d) {
  const names = [
    'get(Boolean|Double|Float|Integer)v|isEnabled',
    'get(ClipPlane|(Light|Map|Material|TexGen).v|PixelMap.*|Pointerv|PolygonStipple|Queryiv)',
    'get(ColorTable|Convolution|Histogram|Minmax|Tex|TexLevel)Parameter.v',
    'getString|is(Buffer|List|Query|Texture)|flush|finish',
  ];
  if (d.chance(0.1)) return call(d, 'getTexEnv.v', { target: 'TEXTURE_ENV', pname: 'COMBINE_RGB' });
  const question = call(d, d.pick(names));
  return /^LIST_(INDEX|MODE)|ATTRIB_STACK_DEPTH/.test(question[1]) ? ask(d) : question;
}

module.exports = { QUERY_NAMES, ask, count, feedback, select };
