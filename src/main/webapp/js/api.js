// The calls to the public API, and the token that they may need.

import { byId } from './dom.js';

const TOKEN = 'inventory.token';
let question = null;

export function listHosts({ q, matches, offset, limit }) {
  const query = new URLSearchParams({ q, offset, limit });
  matches.forEach((value, key) => query.append('match', `${key}:${value}`));
  return call('GET', `systems?${query}`);
}

export const summarize = (property, limit) =>
  call('GET', `summary/${encodeURIComponent(property)}?limit=${limit}`);

export const scan = (hostnames) => call('POST', 'scans', { hostnames });

export const refresh = (hostname) => call('GET', `systems/${encodeURIComponent(hostname)}`);

export const remove = (hostname) => call('DELETE', `systems/${encodeURIComponent(hostname)}`);

async function call(method, path, body) {
  const token = sessionStorage.getItem(TOKEN);
  const response = await fetch(`inventory/${path}`, {
    method,
    cache: 'no-store',
    body: body && JSON.stringify(body),
    headers: {
      ...(body && { 'Content-Type': 'application/json' }),
      ...(token && { Authorization: `Bearer ${token}` }),
    },
  }).catch(() => {
    throw new Error('The server does not answer.');
  });
  if (response.status === 401) {
    // Calls that fail together share one question, and a late one uses its answer.
    if (token === sessionStorage.getItem(TOKEN)) {
      question ??= askForToken(token !== null).finally(() => (question = null));
      await question;
    }
    return call(method, path, body);
  }
  if (!response.ok) {
    const problem = await response.json().catch(() => ({}));
    throw new Error(problem.detail ?? `The server answered with status ${response.status}.`);
  }
  if (response.status === 204) {
    return null;
  }
  // The status is sent first, so an answer that fails halfway still says 200.
  return response.json().catch(() => {
    throw new Error('The server’s answer broke off.');
  });
}

function askForToken(refused) {
  const dialog = byId('token-dialog');
  byId('token-refused').hidden = !refused;
  byId('token').value = '';
  dialog.returnValue = '';
  dialog.showModal();
  return new Promise((resolve, reject) => {
    dialog.onclose = () => {
      if (dialog.returnValue === 'use') {
        sessionStorage.setItem(TOKEN, byId('token').value.trim());
        resolve();
      } else {
        reject(new Error('This inventory needs a token. Reload the page to enter it.'));
      }
    };
  });
}
