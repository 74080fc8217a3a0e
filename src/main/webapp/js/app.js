// Connects the controls to the API and the drawings.

import { addHosts, clearOutcome } from './add.js';
import * as api from './api.js';
import { drawChart, drawFilters } from './chart.js';
import { byId, keepingFocus } from './dom.js';
import { drawHosts } from './hosts.js';
import { readPaste } from './paste/paste.js';
import { review } from './review.js';
import { changeView, currentView, PAGE_SIZE } from './view.js';

const BARS = 8;
const TYPING_PAUSE_MS = 200;
let latestLoad = 0;
let typingTimer;
let lastTypedIn;

/** Draws the view that the URL names, and then the message, or the reason that it could not. */
async function load(message = '') {
  const thisLoad = ++latestLoad;
  const { q, matches, property, page } = currentView();
  const query = { q, matches, offset: (page - 1) * PAGE_SIZE, limit: PAGE_SIZE };
  // First, so that a filter which the server refuses can still be removed.
  keepingFocus(byId('hosts-title'), () => drawFilters(matches, toggleMatch));
  try {
    const [list, summary] = await Promise.all([api.listHosts(query), api.summarize(property, BARS)]);
    if (thisLoad !== latestLoad) {
      return; // A newer choice is on its way.
    }
    const lastPage = Math.max(1, Math.ceil(list.total / PAGE_SIZE));
    if (page > lastPage) {
      changeView({ page: lastPage }, { replace: true });
      return load(message);
    }
    keepingFocus(byId('hosts-title'), () => {
      drawHosts(list, query, { refresh, remove });
      drawChart(summary, property, matches, toggleMatch);
    });
    notify(message);
  } catch (error) {
    if (thisLoad === latestLoad) {
      notify(`${message} The hosts could not be loaded. ${error.message}`.trim(), 'error');
    }
  }
}

function notify(textContent, className = '') {
  Object.assign(byId('notice'), { textContent, className });
}

function loadFromUrl() {
  clearTimeout(typingTimer);
  lastTypedIn = undefined;
  byId('search').value = currentView().q;
  byId('property').value = currentView().property;
  load();
}

/** Shows a choice. All that is typed into one field in a row is one step for the back button. */
function show(choice, typedIn) {
  const before = location.href;
  changeView({ page: 1, ...choice }, { replace: Boolean(typedIn) && typedIn === lastTypedIn });
  if (location.href !== before) {
    lastTypedIn = typedIn;
  }
  load();
}

function afterTyping({ target }) {
  clearTimeout(typingTimer);
  typingTimer = setTimeout(
    () => show({ q: byId('search').value, property: byId('property').value.trim() }, target),
    TYPING_PAUSE_MS,
  );
}

function toggleMatch(key, value) {
  const { matches } = currentView();
  if (matches.get(key) === value) {
    matches.delete(key);
  } else {
    matches.set(key, value);
  }
  show({ matches });
}

const report = (change, message) => change.then(() => load(message), (error) => notify(error.message, 'error'));

function refresh(hostname) {
  report(api.refresh(hostname), `Refreshed ${hostname}.`);
}

function remove(hostname) {
  // A host that reports itself cannot simply be added again.
  if (confirm(`Remove ${hostname} from the inventory?`)) {
    report(api.remove(hostname), `Removed ${hostname}.`);
  }
}

/** Adds the hosts. The box is left with those that failed, after any text that is to be kept. */
async function add(hosts, kept = '') {
  const box = byId('names');
  const fill = (names) => (box.value = [kept, ...names].filter(Boolean).join('\n'));
  setBusy(true);
  fill(hosts); // At once, since the pasted text may hold passwords.
  fill(await addHosts(hosts));
  setBusy(false);
  load();
}

function setBusy(busy) {
  byId('names').readOnly = byId('add').disabled = byId('add-localhost').disabled = busy;
}

async function addPasted() {
  const pasted = byId('names').value;
  const reading = readPaste(pasted);
  clearOutcome();
  setBusy(true);
  const hosts = reading.plain ? reading.hosts : await review(pasted, reading);
  setBusy(false);
  byId('names').focus();
  if (hosts.length > 0) {
    add(hosts);
  }
}

byId('search').oninput = afterTyping;
byId('property').oninput = afterTyping;
byId('property-form').onsubmit = (event) => event.preventDefault();
byId('previous').onclick = () => show({ page: Math.max(1, currentView().page - 1) });
byId('next').onclick = () => show({ page: currentView().page + 1 });
byId('add-localhost').onclick = () => add(['localhost'], byId('names').value);
byId('add-form').onsubmit = (event) => {
  event.preventDefault();
  addPasted();
};
window.onpopstate = loadFromUrl;
loadFromUrl();
