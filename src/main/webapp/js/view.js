// Keeps what the user has chosen in the URL, so that it can be reloaded, shared and gone back to.

export const DEFAULT_PROPERTY = 'java.specification.version';
export const PAGE_SIZE = 20;

/** The view that the URL names. A part that makes no sense gets its default. */
export function currentView() {
  const query = new URLSearchParams(location.search);
  const matches = query.getAll('match').map((match) => match.match(/^([^:]+):(.*)$/s)?.slice(1));
  return {
    q: query.get('q') ?? '',
    matches: new Map(matches.filter(Boolean)),
    property: query.get('property')?.trim() || DEFAULT_PROPERTY,
    page: /^[1-9]\d{0,6}$/.test(query.get('page')) ? Number(query.get('page')) : 1,
  };
}

/** Changes part of the view: as a new step of the browser's history, or in place of this one. */
export function changeView(change, { replace = false } = {}) {
  const { q, matches, property, page } = { ...currentView(), ...change };
  const url = new URL(location);
  url.search = new URLSearchParams(
    [
      q && ['q', q],
      ...[...matches].map(([key, value]) => ['match', `${key}:${value}`]),
      property && property !== DEFAULT_PROPERTY && ['property', property],
      page > 1 && ['page', page],
    ].filter(Boolean),
  );
  if (url.href !== location.href) {
    history[replace ? 'replaceState' : 'pushState'](null, '', url);
  }
}
