const { call, member } = require('../calls');
const { looseVertices, primitive } = require('./vertices');

/** The program's own lists. They hold whole primitives, except for the one that holds vertices. */
const LIST_NAMES = [1, 2, 3];
const VERTEX_LIST = 50;

function callLists(d) {
  const type = member(d, 'ListNameType');
  const width = Number(/^\d/.exec(type)?.[0] ?? 1);
  const offsets = d.several(1, 2, () => [[...Array(width - 1).fill(0), d.int(0, 2)]]);
  return [['callLists', offsets.length, type, offsets.flat()]];
}

function defineList(d, inner) {
  const name = d.pick(LIST_NAMES);
  return [
    ['newList', name, member(d, 'ListMode')],
    ...inner(),
    ['endList'],
    ...(d.chance(0.6) ? [['callList', name]] : callLists(d)),
  ];
}

const listOfVertices = (d, options) => [
  ['newList', VERTEX_LIST, 'COMPILE'],
  ...looseVertices(d, options),
  ['endList'],
  ...primitive(member(d, 'Primitive'), [['callList', VERTEX_LIST]]),
];

const lists = {
  groups: 'LIST_BIT',
  changes: [(d) => [call(d, 'listBase')], (d) => [call(d, 'listBase|genLists|deleteLists')]],
  draws: [callLists, (d) => [['callList', d.pick(LIST_NAMES)]]],
};

module.exports = { LIST_NAMES, VERTEX_LIST, defineList, listOfVertices, lists };
