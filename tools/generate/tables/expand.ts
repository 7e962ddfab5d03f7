/** Splits `text` into words, expanding `{a,b}` and `{0..3}` as a shell does. */
export function expand(text: string): string[] {
  return text
    .trim()
    .split(/\s+/)
    .flatMap((word) => {
      const braces = /\{([^{}]*)\}/.exec(word);
      if (!braces) return [word];
      const [first, last] = braces[1].split('..').map(Number);
      const choices = braces[1].includes('..')
        ? Array.from({ length: last - first + 1 }, (_, i) => String(first + i))
        : braces[1].split(',');
      return choices.flatMap((choice) => expand(word.replace(braces[0], choice)));
    });
}
