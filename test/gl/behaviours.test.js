const { onBothBackends } = require('../support/contexts');
const { behaviours, run } = require('./catalogue');

onBothBackends('OpenGL 1.5', (open) => {
  test.each(behaviours.map((behaviour) => [behaviour.title, behaviour]))('%s', (_, behaviour) =>
    run(behaviour, open),
  );
});
