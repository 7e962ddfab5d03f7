const fc = require('fast-check');
const { Dice } = require('./dice');
const { statementsOf } = require('./structure');
const { writeProgram } = require('./writer');

/** The list with one stretch left out, long stretches first. */
function* shortened(items) {
  for (let length = items.length >> 1; length > 0; length >>= 1) {
    for (let end = items.length; end > 0; end -= length) {
      yield [...items.slice(0, Math.max(end - length, 0)), ...items.slice(end)];
    }
  }
}

function* simpler({ surface, calls }) {
  if (Object.keys(surface).length > 0) yield { surface: {}, calls };
  for (const statements of shortened(statementsOf(calls))) {
    yield { surface, calls: statements.flat() };
  }
  for (const fewer of shortened(calls)) {
    if (statementsOf(fewer)) yield { surface, calls: fewer };
  }
}

/** Programs as `{ surface, calls }`. They shrink by losing statements, and then single calls. */
class Programs extends fc.Arbitrary {
  constructor(style) {
    super();
    this.style = style;
  }

  generate(random) {
    return new fc.Value(writeProgram(new Dice(random), this.style), undefined);
  }

  canShrinkWithoutContext() {
    return false;
  }

  // The search goes on where it last succeeded, as the earlier candidates would mostly fail again.
  shrink(program, resumeAt = 0) {
    const candidates = [...simpler(program)].map((value, at) => new fc.Value(value, at));
    return fc.stream([...candidates.slice(resumeAt), ...candidates.slice(0, resumeAt)].values());
  }
}

const programs = (style) => new Programs(style);

module.exports = { programs };
