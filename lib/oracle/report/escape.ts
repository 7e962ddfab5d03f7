// A candidate's messages and output end up in terminals, pages and XML, and must stay text there.
const UNPRINTABLE = /(?![\n\t])[\p{Cc}\p{Cs}\u2028\u2029\ufffe\uffff]/gu;

export function printable(text: string): string {
  return text.replaceAll('\r\n', '\n').replace(UNPRINTABLE, '\ufffd');
}

/** Markup that has been escaped already. */
export class Markup {
  constructor(readonly text: string) {}
}

type Piece = Markup | string | number | undefined | false | readonly Piece[];

function render(piece: Piece): string {
  if (piece instanceof Markup) return piece.text;
  if (piece === undefined || piece === false) return '';
  if (typeof piece === 'object') return piece.map(render).join('');
  return printable(String(piece)).replace(/[&<>"']/g, (special) => `&#${special.charCodeAt(0)};`);
}

/** A template tag for HTML and XML that escapes whatever is put into it. */
export function markup(literals: TemplateStringsArray, ...pieces: Piece[]): Markup {
  return new Markup(literals.map((literal, at) => literal + render(pieces[at])).join(''));
}
