/**
 * Tells whether display lists multiplied the projection, which keeps a tile's place in it, or loaded
 * one, which loses it. One tile cannot tell, but a loaded matrix is the same wherever the tile is.
 */
export class ListWatch {
  private readonly places = new Map<string, string>();
  private isChangedInPasses?: boolean;

  /** Notes a matrix that lists have left in a tile at `place`. False if they loaded it. */
  acceptsMatrix(matrix: Float64Array, place: string): boolean {
    const key = matrix.join();
    if (!this.places.has(key)) this.places.set(key, place);
    return this.places.get(key) === place;
  }

  /** False if lists changed the projection in some passes only, which leaves nothing to compare. */
  acceptsPass(isChanged: boolean): boolean {
    return (this.isChangedInPasses ??= isChanged) === isChanged;
  }
}
