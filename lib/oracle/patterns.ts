/** Whether a text starts like a pattern, in which `*` stands for any text. */
export function fits(text: string, pattern: string): boolean {
  const pieces = pattern.split('*');
  let end = 0;
  return pieces.every((piece, at) => {
    const start = text.indexOf(piece, end);
    end = start + piece.length;
    return at === 0 ? start === 0 : start >= 0;
  });
}
