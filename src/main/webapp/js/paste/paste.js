// Turns what people paste into hosts. Nothing in this folder touches the page or the network.

import { readList, splitWords } from './list.js';
import { findTable, NO_COLUMN, readTable } from './table.js';
import { tidy } from './text.js';
import { hasPort, readWord } from './word.js';

export { NO_COLUMN };

const REPEAT = 'Already listed';

/**
 * Reads a list or a table. `choice` overrides the guess of a table's `{ host, port }` columns.
 * `plain` is true if the text is its hosts and nothing else, so that there is nothing to confirm.
 */
export function readPaste(pasted, choice) {
  const text = tidy(pasted);
  const table = findTable(text);
  const columns = table && { names: table.names, ...(choice ?? table.guess) };
  const { findings, doubtful } =
    table && columns.host !== NO_COLUMN ? { findings: readTable(table, columns) } : readList(text);
  const { hosts, leftOut } = sortOut(findings);
  const typed = splitWords(pasted.replace(/\p{Cf}/gu, '').toLowerCase());
  const verbatim = typed.length === findings.length && findings.every(({ host }, index) => host === typed[index]);
  const plain = hosts.length > 0 && verbatim && !table && !doubtful;
  return { hosts, leftOut, columns, plain, notes: notesOn(findings, columns) };
}

/** Reads a list that the user has checked. It guesses nothing, so a host may be called "server". */
export function readChecked(typed) {
  const { hosts, leftOut } = sortOut(
    tidy(typed)
      .split('\n')
      .flatMap((words, index) => splitWords(words).map((text) => ({ line: index + 1, text, ...readWord(text) }))),
  );
  return { hosts, mistakes: leftOut.filter(({ reason }) => reason !== REPEAT) };
}

function sortOut(findings) {
  const hosts = new Set();
  const leftOut = [];
  for (const { line, text, host, reason = REPEAT } of findings) {
    const last = leftOut.at(-1);
    if (host && !hosts.has(host)) {
      hosts.add(host);
    } else if (last?.line === line && last.reason === reason) {
      last.text += ` ${withoutSecrets(text)}`;
    } else {
      leftOut.push({ line, text: withoutSecrets(text), reason });
    }
  }
  return { hosts: [...hosts], leftOut };
}

/** Hides what may be a login or a token in a URL's query. */
const withoutSecrets = (text) =>
  text.replace(/\S+/g, (word) => word.replace(/^(\w+:\/\/|(?=[^@]*:)).*@/, '$1…@').replace(/\?.+/, '?…'));

function notesOn(findings, { names = [], host = NO_COLUMN, port } = {}) {
  const unread = names.filter((_, column) => host !== NO_COLUMN && column !== host && column !== port);
  const urls = findings.filter(({ scheme }) => scheme);
  return [
    unread.length > 0 && `Columns not read: ${withoutSecrets(unread.join(', '))}.`,
    urls.length > 0 && 'Of a URL, only the host and port are kept.',
    urls.some((url) => !hasPort(url.host)) && 'A URL without a port gets the inventory’s default port.',
    urls.some(({ scheme }) => scheme === 'https') && 'Hosts are visited over plain HTTP, so check the ports of https URLs.',
  ].filter(Boolean);
}
