const { VERTEX_LIST } = require('./topics/lists');

const opens = ([name, ...values], opener) => name === opener && typeof values.at(-1) === 'string';
const staysInPrimitive = (wasIn, call) => opens(call, 'begin') || (wasIn && call[0] !== 'end');

const isVertex = ([name, first]) =>
  /^(vertex\d|eval(Coord|Point)|arrayElement)/.test(name) ||
  (name === 'callList' && first === VERTEX_LIST);

/** Whether the call has a defined effect here, and leaves the program's shape plain to see. */
function fits(call, inPrimitive, openList) {
  const [name] = call;
  // The effect of a vertex outside a primitive is undefined (section 2.6.3).
  if (isVertex(call)) return inPrimitive || openList === VERTEX_LIST;
  if (inPrimitive) return !/^(newList|endList|callLists?)$/.test(name);
  // A list that came to call itself would run into the limit on nested calls.
  return !openList || !/^((push|pop)(Client)?Attrib|end|newList|callLists?)$/.test(name);
}

/**
 * Cuts calls into statements: a single call, a whole primitive, or the whole definition of a list.
 * Gives null if some call does not fit where it stands.
 */
function statementsOf(calls) {
  const statements = [];
  let [inPrimitive, openList] = [false, 0];
  for (const call of calls) {
    if (!fits(call, inPrimitive, openList)) return null;
    if (!inPrimitive && !openList) statements.push([]);
    statements.at(-1).push(call);
    inPrimitive = staysInPrimitive(inPrimitive, call);
    if (opens(call, 'newList')) openList = call[1];
    if (call[0] === 'endList') openList = 0;
  }
  return inPrimitive || openList ? null : statements;
}

/** For each call, whether it leaves no primitive open. */
function outsidePrimitives(calls) {
  let inPrimitive = false;
  return calls.map((call) => {
    inPrimitive = staysInPrimitive(inPrimitive, call);
    return !inPrimitive;
  });
}

module.exports = { opens, outsidePrimitives, statementsOf };
