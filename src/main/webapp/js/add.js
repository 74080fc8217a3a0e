// Adds hosts, in small scans so that there is progress to show, and lists what went wrong.

import { scan } from './api.js';
import { byId, count, element } from './dom.js';

const HOSTS_PER_SCAN = 10;
const SCANS_AT_ONCE = 4;

export function clearOutcome() {
  byId('add-status').textContent = '';
  byId('failures').replaceChildren();
}

/** Adds the hosts, and returns those that are not known to have been added. */
export async function addHosts(hosts) {
  const waiting = [...hosts];
  const results = new Map();
  const failed = new Set();
  let breakdown;

  function showProgress() {
    const done = results.size ? ` ${results.size} done.` : '';
    byId('add-status').textContent = `Contacting ${count(hosts.length, 'host')}…${done}`;
    Object.assign(byId('progress'), { max: hosts.length, value: results.size, hidden: false });
    if (results.size === 0) {
      byId('progress').removeAttribute('value'); // A moving bar, where an empty one looks stuck.
    }
  }

  function record(host, result) {
    results.set(host, result);
    // Two spellings, such as "app" and "app:9080", come back under one name.
    if (result.outcome === 'failed' && !failed.has(result.hostname)) {
      failed.add(result.hostname);
      byId('failures').append(failure(result));
    }
  }

  async function work() {
    // Once a scan fails as a whole, the next would only fail alike, or ask for the token again.
    while (waiting.length && !breakdown) {
      const batch = waiting.splice(0, HOSTS_PER_SCAN);
      try {
        (await scan(batch)).results.forEach((result, index) => record(batch[index], result));
      } catch (error) {
        breakdown = error;
      }
      showProgress();
    }
  }

  clearOutcome();
  showProgress();
  await Promise.all(Array.from({ length: SCANS_AT_ONCE }, work));

  const added = new Set([...results.values()].map(({ hostname }) => hostname).filter((name) => !failed.has(name)));
  const unanswered = hosts.filter((host) => !results.has(host));
  if (breakdown) {
    byId('failures').append(element('li', element('strong', unanswered.join(', ')), `: ${breakdown.message}`));
  }
  byId('progress').hidden = true;
  byId('add-status').textContent = summary(added.size, failed.size, unanswered.length);
  return hosts.filter((host) => results.get(host)?.outcome !== 'reached');
}

function summary(added, failed, unanswered) {
  return [
    added && `Added ${count(added, 'host')}.`,
    failed && `${count(failed, 'host')} failed.`,
    unanswered && `Adding stopped, with no result for ${count(unanswered, 'host')}.`,
    (failed || unanswered) && 'What is left is in the box, to try again.',
  ].filter(Boolean).join(' ');
}

/** Most of the server's sentences name the host, which is then stressed and not repeated. */
function failure({ hostname, detail }) {
  const name = hostname.replace(/:\d+$/, '').replace(/[^\w]/g, '\\$&');
  const mentions = [...detail.matchAll(new RegExp(`(?<![\\w.-])${name}(:\\d+)?(?![\\w-]|\\.\\w)`, 'g'))];
  const mention = mentions.find(([, port]) => port) ?? mentions.at(-1);
  if (!mention) {
    return element('li', element('strong', hostname), `: ${detail}`);
  }
  const { 0: written, 1: port, index } = mention;
  const after = detail.slice(index + written.length);
  return element('li', detail.slice(0, index), element('strong', port ? written : hostname), after);
}
