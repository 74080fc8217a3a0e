// Reads one word as a host. The server has the last say; this only tells hosts from other text.

const OPENERS = /^(?:["'`“”„‘’«»(<{*]|\[(?![\da-f]*:))+/i;
const CLOSERS = /(?<!["'`“”‘’«»)>}*!?])["'`“”‘’«»)>}*!?]+[\].:]*$/;
const PARTS = /^(?:([a-z][a-z\d+.:-]*):\/\/)?(?:([^/?#]*)@)?([^/?#]*)(.*)$/i;
const LABEL = /^(?!-)[\w-]{1,63}(?<!-)$/;
const OCTET = /^(25[0-5]|2[0-4]\d|1\d\d|[1-9]?\d)$/;

export const isPort = (text) => /^\d{1,5}$/.test(text) && text >= 1 && text <= 65535;

export const hasPort = (host) => /:\d+$/.test(host);

export const isAddress = (host) => /^(\[|[\d.]+(:|$))/.test(host);

/** Whether a host could not just as well be an ordinary word. */
export const isDistinctive = (host) => /[\d.:_-]|^localhost$/.test(host);

/** Gives `{ host, scheme }`, or `{ reason }` if the word is no host. Never a login or a path. */
export function readWord(word) {
  const [, scheme, login, authority, path] = word.replace(OPENERS, '').replace(CLOSERS, '').match(PARTS);
  const { host, reason } = readAuthority(authority);
  if (scheme && !/^https?$/i.test(scheme)) {
    return { reason: 'Not an HTTP URL' };
  }
  if (path.includes('@') && authority.includes(':')) {
    return { reason: 'Unclear where the password ends' };
  }
  if (reason) {
    return { reason };
  }
  if (!scheme && login && !login.includes(':') && /\.[a-z]+$/.test(host)) {
    return { reason: 'An e-mail address' };
  }
  if (!scheme && /^\/\d+$/.test(path) && isAddress(host)) {
    return { reason: 'A range of addresses' };
  }
  if (!scheme && path && !/[.:]|^localhost$/.test(host)) {
    return { reason: 'Not a host name' };
  }
  return { host, scheme: scheme?.toLowerCase() };
}

function readAuthority(authority) {
  const bareIpv6 = /^[^[]*:.*:/.test(authority);
  const [, name, port] = (bareIpv6 ? `[${authority}]` : authority).match(/^(\[.*\]|[^:]*)(?::(.*))?$/);
  const host = name.startsWith('[') ? ipv6(name) : dnsNameOrIpv4(name);
  if (!host) {
    return { reason: 'Not a host name' };
  }
  if (port === undefined) {
    return { host };
  }
  const digits = port.replace(/\.$/, '');
  return isPort(digits) ? { host: `${host}:${Number(digits)}` } : { reason: 'The port is not from 1 to 65535' };
}

const ipv6 = (bracketed) => browserSpelling(bracketed) && bracketed.toLowerCase();

function dnsNameOrIpv4(typed) {
  const international = /[^ -~]/.test(typed) && /^[\p{L}\p{M}\d-]+(\.[\p{L}\p{M}\d-]+)+\.?$/u.test(typed);
  const name = (international ? browserSpelling(typed) : typed).toLowerCase().replace(/\.$/, '');
  const labels = name.split('.');
  // Numbers, dates and versions are not names, though DNS would allow some.
  const valid = /^([\d_-]*|0x[\da-f]*)$/.test(labels.at(-1))
    ? labels.length === 4 && labels.every((label) => OCTET.test(label))
    : name.length <= 253 && labels.every((label) => LABEL.test(label));
  return valid ? name : '';
}

function browserSpelling(host) {
  try {
    return new URL(`http://${host}`).hostname;
  } catch {
    return '';
  }
}
