// Finds a table in pasted text, and reads the hosts in one of its columns.

import { hostHeadingRank, isPortHeading } from './headings.js';
import { asWord, isLikelyPort, isSure, isTitleWord, readPhrase } from './list.js';
import { isComment, splitRows, withoutComments } from './text.js';
import { hasPort, isAddress, isPort, readWord } from './word.js';

const SEPARATORS = ['\\t', '\\|', ';', ',', ' {2,}', ' +'];
const PROPERTY = /^(java|os|user|file|wlp)\./;
const HEADER_WITHIN_ROWS = 10;
const SAMPLE_ROWS = 200;
const MAX_COLUMNS = 200;

export const NO_COLUMN = -1;

const share = (items, test) => items.filter(test).length / (items.length || 1);
const filled = (cells) => cells.filter(Boolean);
const indexOfBest = (scores) => scores.indexOf(Math.max(...scores));
const cellAt = (row, column) => withoutComments(row.cells[column] ?? '');

/** Gives the rows, the columns' names and the likeliest columns, or undefined for other text. */
export function findTable(text) {
  const candidates = SEPARATORS.map((separator) => layOut(text, separator)).filter(Boolean);
  const table = candidates.find(({ header }) => header) ?? candidates[0];
  if (!table) {
    return undefined;
  }
  const { header, sample } = table;
  const width = Math.min(MAX_COLUMNS, Math.max(...sample.map(({ cells }) => cells.length)));
  const columns = Array.from({ length: width }, (_, index) => ({
    heading: header?.cells[index] ?? '',
    values: filled(sample.map((row) => cellAt(row, index))),
  }));
  const host = indexOfBest(columns.map((column) => hostScore(column, sample.length)));
  const port = columns.findIndex(({ heading, values }, index) =>
    header
      ? index !== host && isPortHeading(heading)
      : index > host && share(values, isLikelyPort) >= 0.5 && index === nextFilled(columns, host),
  );
  return {
    ...table,
    names: columns.map(({ heading }, index) => heading || `Column ${index + 1}`),
    guess: !header && isWrappedList(columns) ? { host: NO_COLUMN, port: NO_COLUMN } : { host, port },
  };
}

const nextFilled = (columns, after) => columns.findIndex(({ values }, index) => index > after && values.length > 0);

function layOut(text, separator) {
  const spaced = separator.startsWith(' ');
  const split = splitRows(text, separator);
  const header = findHeader(spaced ? split.filter((row) => !isProse(row)) : split);
  const rows = spaced && !header ? split.map((row) => withoutRemarks(row, separator)) : split;
  const sample = rows
    .slice(rows.indexOf(header) + 1)
    .filter((row) => !(spaced ? isProse(row) : isComment(row.text)))
    .slice(0, SAMPLE_ROWS);
  const widths = sample.map(({ cells }) => cells.length);
  const isGrid = header
    ? share(widths, (width) => width > 1) >= 0.5
    : (sample.length > 1 || separator === '\\t') &&
      widths.some((usual) => usual > 1 && share(widths, (width) => width === usual) > 0.5) &&
      sample.some(({ cells }) => filled(cells.map(withoutComments)).length > 1);
  return isGrid ? { rows, header, sample } : undefined;
}

// Spaces also divide the words of comments, and of titles such as "Production servers".
const isProse = ({ text, cells }) =>
  isComment(text) || text.endsWith(':') || (hostHeadingRank(text) > 0 && !cells.some(isPortHeading));

function withoutRemarks(row, separator) {
  const [bare] = splitRows(withoutComments(row.text).replace(/ \([^()]*\)/g, ''), separator);
  return { ...row, cells: bare?.cells ?? [] };
}

/** A title may say "Hosts" too, so the header is the fullest row that names a column of hosts. */
function findHeader(rows) {
  const isData = (cell) =>
    !PROPERTY.test(cell) && !hostHeadingRank(cell) && /[\d.]|^localhost$/.test(readWord(cell).host ?? '');
  const top = rows.slice(0, HEADER_WITHIN_ROWS);
  const sizes = top.map(({ cells, text }) => {
    // In a column of roles, "server" is a value.
    const others = top.filter((row) => row.text !== text && filled(row.cells).length > 1);
    const recurs = (column) => others.some((row) => row.cells[column] === cells[column]);
    const headings = cells.filter((cell, column) => (hostHeadingRank(cell) || isPortHeading(cell)) && !recurs(column));
    return cells.length > 1 && headings.length > cells.filter(isData).length ? filled(cells).length : 0;
  });
  return sizes.some(Boolean) ? rows[indexOfBest(sizes)] : undefined;
}

/** Hosts differ from row to row and look like hosts; a heading that says so counts for more. */
function hostScore({ heading, values }, rowCount) {
  const readings = values.map(readPhrase);
  const hosts = share(readings, (findings) => findings.some(isSure) || (findings.length === 1 && findings[0].host));
  const sure = share(readings, (findings) => findings.length > 0 && findings.every(isSure));
  const located = share(readings, ([first]) => first?.host && (first.scheme || /[.:]/.test(first.host)));
  const variety = new Set(values).size / rowCount;
  const rank = hostHeadingRank(heading);
  // "Name" may as well stand above people or applications.
  return hosts * ((rank > 1 ? 3 * rank : rank) + (1 + sure + located) * variety);
}

/** Whether all cells are hosts and no column stands out, as in a list with a few on each line. */
function isWrappedList(columns) {
  const values = columns.flatMap((column) => column.values);
  const findings = values.flatMap(readPhrase);
  if (!findings.every(({ host }) => host) || new Set(values).size < values.length * 0.9) {
    return false;
  }
  const kind = (finding) => [isSure(finding), isTitleWord(finding), isAddress(finding.host)].join();
  const isMixed = (cells) => new Set(cells.flatMap(readPhrase).map(kind)).size > 1;
  return !isMixed(values) || (findings.every(isSure) && columns.some((column) => isMixed(column.values)));
}

/** Gives the findings of one column, with the ports of another. */
export function readTable({ rows, header, sample }, { host, port }) {
  const amongSure = share(sample, (row) => readPhrase(cellAt(row, host)).some(isSure)) >= 0.5;

  function readRow(row) {
    const whole = (reason) => [{ text: row.text, reason }];
    const cell = cellAt(row, host);
    if (header && (row === header || row.text === header.text)) {
      return whole('The header');
    }
    if (isComment(row.text)) {
      return whole('A comment');
    }
    if (header && row.line < header.line) {
      return whole('Above the header');
    }
    const findings = readPhrase(cell);
    if (findings.length === 0) {
      return whole('No host in this row');
    }
    if (!findings.some(isSure) && (findings.length > 1 || (amongSure && !header && isTitleWord(findings[0])))) {
      return [asWord({ text: cell })];
    }
    return findings
      .map((finding) => (finding.host && findings.length > 1 && !isSure(finding) ? asWord(finding) : finding))
      .map((finding) => withPort(finding, cellAt(row, port)));
  }

  return rows
    .filter((row) => !/^[-=+|:\s]+$/.test(row.text)) // The rule under a header.
    .flatMap((row) => readRow(row).map((finding) => ({ ...finding, line: row.line })));
}

function withPort(finding, cell) {
  if (!finding.host || hasPort(finding.host) || /^(-?|n\/a|default)$/i.test(cell)) {
    return finding;
  }
  // A spreadsheet may format 9081 as 9081.0 or 9,081.
  const port = cell.replace(/^'|'$/g, '').replace(/[.,]00?$/, '').replace(/^(\d\d?)[,.'’ ](\d{3})$/, '$1$2');
  return isPort(port)
    ? { ...finding, host: `${finding.host}:${Number(port)}` }
    : { text: `${finding.text} ${cell}`, reason: 'The port is not from 1 to 65535' };
}
