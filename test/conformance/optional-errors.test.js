const { onBothBackends } = require('../support/contexts');
const { failures } = require('./support/run-case');
const { clauses } = require('./support/suite');

const isOptional = ([method, result]) =>
  method === 'getError' && result?.returns.length > 1 && result.returns.includes('NO_ERROR');

const required = (call) =>
  isOptional(call) ? ['getError', { returns: call[1].returns.slice(0, 1) }] : call;

/** The cases that let another implementation raise nothing, without that choice. */
const STRICT = clauses()
  .flatMap(({ cases }) => cases)
  .filter(({ id, calls }) => id.startsWith('error/') && calls.some(isOptional))
  .map((one) => ({ ...one, calls: one.calls.map(required) }));

onBothBackends('spec mode', (_, backend) => {
  test('raises the optional errors, but for the two that its TSDoc says it does not', () => {
    expect(failures(STRICT, { backend }).map((line) => line.split(':')[0])).toEqual([
      'error/deleteQueries/deleteQueries-active',
      'error/genQueries/genQueries-active',
    ]);
  });
});
