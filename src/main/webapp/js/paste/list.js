// Reads text that has no columns: a list, a sentence, or one cell of a table.

import { hostHeadingRank } from './headings.js';
import { commentIn, withoutComments } from './text.js';
import { hasPort, isDistinctive, isPort, readWord } from './word.js';

const SENTENCE_WORD = /^(add|and|are|at|for|from|in|is|not|of|on|or|our|please|the|these|to|with)$/i;
const PLACEHOLDER = /^(none|null|tbd|todo|total|unknown)$/i;
const CAPITALIZED = /^\W*[A-Z][a-z]+\W*$/;
const LOWEST_LIKELY_PORT = 80;

export const splitWords = (text) => text.split(/[\s,;|]+/).filter(Boolean);

/** Whether a number that no heading explains is more likely a port than a count or a version. */
export const isLikelyPort = (text) => isPort(text) && text >= LOWEST_LIKELY_PORT;

export const isSure = ({ host, scheme }) => Boolean(host && (scheme || isDistinctive(host)));

/** Gives a finding for each word: `{ text, host, scheme }` or `{ text, reason }`. */
export function readPhrase(phrase) {
  const findings = [];
  for (const text of splitWords(phrase.replace(/(?<=\w) ?: (?=\d+(\s|,|;|$))/g, ' '))) {
    const last = findings.at(-1);
    if (isLikelyPort(text) && last?.host && !hasPort(last.host)) {
      Object.assign(last, { text: `${last.text} ${text}`, host: `${last.host}:${Number(text)}` });
    } else if (/^\p{L}+:$/u.test(text)) {
      findings.push({ text, reason: 'A label' });
    } else {
      // The colon of "app-1: the old one" is punctuation.
      findings.push({ text, ...readWord(text.replace(/^([\w.-]+):$/, '$1')) });
    }
  }
  const inSentence = findings.length > 1 && findings.some(({ text }) => SENTENCE_WORD.test(text));
  const asides = new Set(phrase.match(/\([^()]*\)/g)?.flatMap(splitWords));
  const anySure = findings.some(isSure);
  const isProse = (finding) =>
    inSentence || asides.has(finding.text) || PLACEHOLDER.test(finding.text) || (anySure && isTitleWord(finding));
  return findings.map((finding) => (finding.host && !isSure(finding) && isProse(finding) ? asWord(finding) : finding));
}

export const asWord = ({ text }) => ({ text, reason: 'Reads as ordinary text' });

/** Whether a finding is more like "Production" than like the name of a machine. */
export const isTitleWord = (finding) => !isSure(finding) && CAPITALIZED.test(finding.text);

/** Gives the findings of all lines, and whether the way they are laid out leaves any doubt. */
export function readList(text) {
  const lines = text.split('\n').map((source, index) => {
    const content = withoutComments(source);
    return { line: index + 1, content, comment: commentIn(source), findings: readPhrase(content) };
  });
  const filled = lines.filter(({ findings }) => findings.length > 0);
  const sureLines = filled.filter(({ findings }) => findings.some(isSure)).length;
  const anySure = sureLines > 0;
  const mostlySure = sureLines * 2 >= filled.length;

  function isHeading({ content, findings }, index) {
    const named = filled.length > 1 && hostHeadingRank(content) > 0 && (index === 0 || anySure);
    const titled = (findings.length > 1 ? anySure : mostlySure) && isTitleWord(findings[0]);
    const header = findings.length > 1 && findings.some(({ text: word }) => /^(host(name)?|port)$/i.test(word));
    return named || ((titled || header) && !findings.some(isSure));
  }

  for (const entry of filled.filter(isHeading)) {
    entry.findings = [{ text: entry.content, reason: 'A heading' }];
  }
  return {
    findings: lines.flatMap(({ line, findings, comment }) =>
      [...findings, ...(comment ? [{ text: comment, reason: 'A comment' }] : [])].map((each) => ({ ...each, line })),
    ),
    doubtful: mayHoldWords(filled),
  };
}

/** Whether some of the names could be ordinary words, to judge by their company. */
function mayHoldWords(lines) {
  const all = lines.flatMap(({ findings }) => findings);
  const crowded = lines.filter(({ findings }) => findings.length > 1 && !findings.every(isSure));
  if (lines.length > 1) {
    return crowded.length > 0 || (all.some(isTitleWord) && !all.every(isTitleWord));
  }
  return crowded.some(({ content }) => all.some(isTitleWord) || (all.some(isSure) && !/[,;]/.test(content)));
}
