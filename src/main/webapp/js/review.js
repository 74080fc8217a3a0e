// Shows what was understood of pasted text, for the user to correct before any host is contacted.

import { byId, count, element, fromTemplate } from './dom.js';
import { NO_COLUMN, readChecked, readPaste } from './paste/paste.js';

const LEFT_OUT_SHOWN_AT_ONCE = 10;

/** Resolves to the hosts that the user confirmed, or to none if they went back. */
export function review(pasted, reading) {
  const form = byId('review');
  drawColumns(reading.columns);
  draw(reading);
  byId('add-form').hidden = true;
  form.hidden = false;
  byId('understood').focus();

  byId('columns').onchange = () =>
    draw(readPaste(pasted, { host: Number(byId('host-column').value), port: Number(byId('port-column').value) }));
  byId('understood').oninput = drawButton;

  return new Promise((resolve) => {
    function close(hosts) {
      form.hidden = true;
      byId('left-out-list').replaceChildren(); // Rows of a spreadsheet may hold passwords.
      byId('add-form').hidden = false;
      resolve(hosts);
    }

    byId('back').onclick = () => close([]);
    form.onsubmit = (event) => {
      event.preventDefault();
      const { hosts, mistakes } = readChecked(byId('understood').value);
      byId('mistakes').replaceChildren(...mistakes.map(leftOutItem));
      if (mistakes.length === 0) {
        close(hosts);
      } else {
        byId('understood').focus();
      }
    };
  });
}

function drawColumns(columns) {
  byId('columns').hidden = !columns;
  for (const [part, without] of [['host', 'All columns'], ['port', 'No column']]) {
    const options = columns?.names.map((name, index) => new Option(name, index)) ?? [];
    byId(`${part}-column`).replaceChildren(...options, new Option(without, NO_COLUMN));
    byId(`${part}-column`).value = columns?.[part];
  }
}

function draw({ hosts, leftOut, notes, columns }) {
  byId('review-status').textContent = hosts.length
    ? `Found ${count(hosts.length, 'host')}. Nothing has been contacted yet.`
    : 'Found no host in this text.';
  byId('port-column').disabled = columns?.host === NO_COLUMN;
  Object.assign(byId('understood'), { value: hosts.join('\n'), rows: Math.min(Math.max(hosts.length, 3), 10) });
  byId('notes').replaceChildren(...notes.map((note) => element('li', note)));
  byId('mistakes').replaceChildren();
  Object.assign(byId('left-out'), { hidden: leftOut.length === 0, open: leftOut.length <= LEFT_OUT_SHOWN_AT_ONCE });
  byId('left-out-title').textContent = `Left out (${leftOut.length})`;
  byId('left-out-list').replaceChildren(...leftOut.map(leftOutItem));
  drawButton();
}

function drawButton() {
  const { hosts } = readChecked(byId('understood').value);
  byId('confirm').textContent = hosts.length ? `Add ${count(hosts.length, 'host')}` : 'Add';
}

function leftOutItem({ line, text, reason }) {
  const item = fromTemplate('left-out-item');
  item.querySelector('code').textContent = text;
  item.querySelector('span').textContent = `Line ${line}: ${reason}`;
  return item;
}
