const { Dice } = require('../../properties/support/dice');

/** Dice whose throws depend on the text alone. */
function diceFor(text) {
  let state = [...text].reduce((sum, letter) => (sum * 131 + letter.charCodeAt(0)) % 2147483646, 0);
  const nextInt = (min, max) => {
    state = ((state || 1) * 48271) % 2147483647;
    return min + (state % (max - min + 1));
  };
  return new Dice({ nextInt });
}

module.exports = { diceFor };
