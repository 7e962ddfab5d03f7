// What the runner and its child send each other.
export interface Page {
  readonly path: string;
  readonly version: 1 | 2;
}

/** What a page may need that a server does not have. */
export type Lack = 'video' | 'a 2D canvas' | 'a worker';

export type Outcome =
  | { readonly kind: 'passed'; readonly passes: number }
  | { readonly kind: 'failed'; readonly count: number; readonly messages: readonly string[] }
  | { readonly kind: 'crashed'; readonly how: string }
  | { readonly kind: 'left out'; readonly lack: Lack };
