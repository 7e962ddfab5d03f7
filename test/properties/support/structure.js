const { VERTEX_LIST } = require('./topics/lists');

const opens = ([name, ...values], opener) => name === opener && typeof values.at(-1) === 'string';
const staysInPrimitive = (wasIn, call) => opens(call, 'begin') || (wasIn && call[0] !== 'end');

/**
 * Cuts calls into statements: a single call, a whole primitive, or the whole definition of a list.
 * Gives null if that is not possible without running them.
 */
function statementsOf(calls) {
  const statements = [];
  let [inPrimitive, inList] = [false, false];
  for (const call of calls) {
    const [name, first] = call;
    if (!inPrimitive && !inList) statements.push([]);
    statements.at(-1).push(call);
    if (inPrimitive && /^(newList|endList|callLists?)$/.test(name) && first !== VERTEX_LIST) {
      return null;
    }
    if (inList && /^(push|pop)(Client)?Attrib$|^end$/.test(name) && !inPrimitive) return null;
    if (opens(call, 'newList') && (inList || inPrimitive)) return null;
    inPrimitive = staysInPrimitive(inPrimitive, call);
    inList = opens(call, 'newList') || (inList && name !== 'endList');
  }
  return inPrimitive || inList ? null : statements;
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
