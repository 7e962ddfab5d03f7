/** How section 5.4 of the specification treats each command while a list is compiled. */

// These change only client state, so it does not matter that they overtake the calls of a list.
const CLIENT = new RegExp(
  `^(.*Pointer|(en|dis)ableClientState|clientActiveTexture|interleavedArrays|pixelStore.|\
(push|pop)ClientAttrib|(gen|delete)Buffers|(bind|map|unmap)Buffer|buffer(Sub)?Data)$`,
);
const IMMEDIATE = new RegExp(
  `^(get.*|is.*|gen(Textures|Queries)|delete(Lists|Textures|Queries)|(feedback|select)Buffer|\
renderMode|readPixels|areTexturesResident|flush|finish|\
.*(Frame|Render)buffer.*|(frame|render)buffer.*|generateMipmap)$`,
);

/**
 * - `held`: a list holds it.
 * - `client`: it runs at once, and is independent of what the list holds.
 * - `immediate`: it runs at once.
 * - `apart`: it makes lists or their names, so it cannot run while another list is open.
 */
function treatmentOf([name, first]) {
  if (/^(newList|endList|genLists)$/.test(name)) return 'apart';
  // EXT_vertex_array keeps these out of lists.
  const switchesArray = /^(en|dis)able$/.test(name) && /_ARRAY$/.test(first);
  if (CLIENT.test(name) || switchesArray) return 'client';
  return IMMEDIATE.test(name) || /^PROXY_/.test(first) ? 'immediate' : 'held';
}

module.exports = { treatmentOf };
