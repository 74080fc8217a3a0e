// Text from hosts and users only ever reaches the page as text nodes, so it stays text.

export const byId = (id) => document.getElementById(id);

export const fromTemplate = (id) => byId(id).content.firstElementChild.cloneNode(true);

export const count = (number, noun) => `${number} ${noun}${number === 1 ? '' : 's'}`;

export function element(tag, ...content) {
  const created = document.createElement(tag);
  created.append(...content);
  return created;
}

/** Redraws, and keeps the keyboard on the control with the same data-key, or on the fallback. */
export function keepingFocus(fallback, redraw) {
  const before = document.activeElement;
  redraw();
  if (!before.isConnected || before.disabled || before.closest('[hidden]')) {
    const twin = [...document.querySelectorAll('[data-key]')].find(
      (control) => control.dataset.key === before.dataset.key,
    );
    (twin ?? fallback).focus();
  }
}
