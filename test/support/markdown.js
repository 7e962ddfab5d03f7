const { readFileSync } = require('node:fs');
const { dirname, join } = require('node:path');

/** The fenced blocks of a page. After its language, a fence may say `run` and `file=NAME`. */
function samplesIn(path) {
  const page = readFileSync(path, 'utf8');
  return [...page.matchAll(/^( *)```(.*)\n([^]*?)^ *```$/gm)].map((match) => {
    const [, indent, info, body] = match;
    const [language, ...words] = info.split(' ');
    return {
      language,
      line: page.slice(0, match.index).split('\n').length,
      runs: words.includes('run'),
      file: words.find((word) => word.startsWith('file='))?.slice('file='.length),
      code: body.replace(new RegExp(`^${indent}`, 'gm'), ''),
    };
  });
}

/** The paths of the files that a page links to or shows, by Markdown or by HTML. */
function linkedFiles(path) {
  const prose = readFileSync(path, 'utf8').replace(/^ *```[^]*?^ *```$|`[^`\n]*`/gm, '');
  const targets = prose.match(/(?<=\]\(|^\[.+\]: |\b(src|href)=")[^\s)"#]+/gm) ?? [];
  return targets
    .filter((target) => !URL.canParse(target))
    .map((target) => join(dirname(path), decodeURI(target)));
}

module.exports = { linkedFiles, samplesIn };
