const { readFileSync } = require('node:fs');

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

module.exports = { samplesIn };
