const { BACKENDS } = require('../support/contexts');
const { checkLists, plans } = require('./support/list-check');
const { programs } = require('./support/programs');
const { assertProperty } = require('./support/property');

test.each(BACKENDS)('a program does the same from lists as directly on %s', (backend) => {
  assertProperty(backend, [programs('mixed'), plans], checkLists);
});
