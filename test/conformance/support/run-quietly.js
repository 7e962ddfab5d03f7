// Runs the first case of each clause, and every case of errors or bitmaps, and prints their number.
const { runCase } = require('./run-case');
const { clauses } = require('./suite');

const cases = clauses().flatMap((clause) =>
  clause.cases.filter(({ id }, at) => at === 0 || /error|bitmap/.test(id)),
);
for (const testCase of cases) runCase(testCase, { backend: process.argv[2] });
console.log(cases.length);
