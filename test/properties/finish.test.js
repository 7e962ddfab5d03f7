const { BACKENDS } = require('../support/contexts');
const { checkFinish } = require('./support/finish-check');
const { programs } = require('./support/programs');
const { assertProperty } = require('./support/property');

test.each(BACKENDS)('a finish after every call changes nothing on %s', (backend) => {
  assertProperty(backend, [programs('mixed')], checkFinish);
});
