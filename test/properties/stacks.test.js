const { BACKENDS } = require('../support/contexts');
const { programs } = require('./support/programs');
const { assertProperty } = require('./support/property');
const { checkStacks } = require('./support/stack-check');

test.each(BACKENDS)('a pop restores exactly the state in its groups on %s', (backend) => {
  assertProperty(backend, [programs('nested')], checkStacks);
});
