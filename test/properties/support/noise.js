/** Evenly spread values. A printed program carries this function, so it uses nothing else. */
function noise(View, length, low, high, seed) {
  let state = seed;
  return new View(length).map(() => {
    state = (state * 48271 + 11) % 2147483647;
    return low + ((high - low) * (state % 65521)) / 65521;
  });
}

module.exports = { noise };
