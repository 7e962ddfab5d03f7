const { check } = require('osmesa/oracle');
const { changed } = require('./candidates');
const FAULTS = require('./faults');

test('without a fault, the wrapper matches on every clause that is used here', async () => {
  const filter = FAULTS.map(([clause]) => `${clause}/`);
  const { cases } = await check({ candidate: changed(() => ({})), filter });
  expect(cases.filter(({ verdict }) => verdict !== 'match')).toEqual([]);
});

test.each(FAULTS)('%s catches that %s', async (clause, _, fault) => {
  const { counts } = await check({ candidate: changed(fault), filter: [`${clause}/`], jobs: 1 });
  expect(counts.differs).toBeGreaterThan(0);
});
