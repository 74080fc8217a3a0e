// Tidies pasted text, and cuts it into rows of cells.

const BULLET = /^ *(?:[-*+>–—] +|[•◦▪▫‣⁃●○■·\uf0a7\uf0b7][ \t]*|\d{1,4}[.)][ \t]+)(?:\[[ xX]\] +)?/gm;
const MARKDOWN_LINK = /\[[^[\]\n]*\]\((\w+:\/\/[^\s)]*)\)/g;
// A password may hold separators, so the login goes before the text is cut.
const URL_LOGIN = /(?<=:\/\/)[^\s:/?#,;|"[]*:(?:(?!:\/\/)\S)*?@(?:[^\s/?#,;|"]*@)?(?=(\S*))/g;
const COMMENT = /(?:(?:^|\s)(?:#|\/\/)| [-–—] ).*/gm;

/** Evens out what editors and web pages add: invisible marks, odd spaces and dashes, bullets. */
export const tidy = (text) =>
  text
    .normalize('NFKC')
    .replace(/\r\n?|[\v\f\u0085\u2028\u2029]/g, '\n')
    .replace(/\p{Cf}/gu, '')
    .replace(/(?<=\w)[‐‒–−](?=\w)/g, '-')
    .replace(BULLET, '')
    .replace(MARKDOWN_LINK, '$1')
    .replace(URL_LOGIN, (login, after) => (mayBeHostAndPort(login, after) ? login : ''));

/** In "http://app:9081,ann@example.com" the @ belongs to the next cell; no port follows it. */
const mayBeHostAndPort = (login, after) =>
  /^[^:]*:\d+[/?#]/.test(login) || (/^[^:]*:\d+[,;|"]/.test(login) && !/^[\w.-]+[:/]/.test(after));

export const isComment = (text) => /^\s*(#|\/\/)/.test(text);

export const withoutComments = (text) => text.replace(COMMENT, '').trim();

export const commentIn = (line) => line.match(COMMENT)?.[0].trim();

/**
 * Splits as CSV does, at a separator given as a regular expression, and skips empty rows.
 * A quote that is never closed is an ordinary character, so it cannot swallow the rows below.
 */
export function splitRows(text, separator) {
  const end = `${separator}|\\n|$`;
  const quoted = ' *(?:"((?:[^"]|"")*)"|[“„]([^“”\\n]*)[”“]) *?';
  const cell = new RegExp(`(?:${quoted}|( *[^\\n]*?))(${end})`, 'gy');
  const rows = [];
  let cells = [];
  let start = 0;
  let line = 1;
  for (const match of text.matchAll(cell)) {
    const [whole, straight, curly, bare, ending] = match;
    cells.push((straight?.replaceAll('""', '"') ?? curly ?? bare).trim());
    if (ending === '\n' || ending === '') {
      const source = text.slice(start, match.index + whole.length);
      if (cells.some(Boolean)) {
        rows.push({ line, text: source.trim(), cells });
      }
      line += source.split('\n').length - 1;
      start += source.length;
      cells = [];
    }
  }
  return rows;
}
