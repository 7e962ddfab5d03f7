const { onBothBackends } = require('../support/contexts');
const { failures } = require('./support/run-case');
const { sampledClauses } = require('./support/suite');

const CLAUSES = sampledClauses();

onBothBackends('spec mode', (_, backend) => {
  test.each(CLAUSES.map(({ id, summary, cases }) => [id, summary, cases]))(
    '%s: %s',
    (_id, _summary, cases) => {
      expect(failures(cases, { backend })).toEqual([]);
    },
  );
});
