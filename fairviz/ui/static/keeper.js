// Keeps the address equal to the share link, and hands the visitor's work back after a reload.
import { currentQuery, page, post } from "./page.js";

const STORAGE_KEY = "fairviz";

function stored() {
  try {
    return JSON.parse(sessionStorage.getItem(STORAGE_KEY));
  } catch {
    return null;
  }
}

function keep({ address, query, longest, isDraftInvalid }) {
  // A draft with a mistake in it is in no link, so it is kept beside the last valid stream.
  if (!isDraftInvalid) page.draft = undefined;
  const record = { query: currentQuery(query), draft: page.draft, openedWith: page.openedWith };
  const parameters = new URLSearchParams({ ...address, ...record.query });
  const fits =
    location.origin.length + location.pathname.length + parameters.toString().length < longest;
  const search = String(fits ? parameters : new URLSearchParams(address));
  if (location.search.slice(1) !== search)
    history.replaceState(history.state, "", location.pathname + (search && `?${search}`));
  page.kept = record;
  try {
    sessionStorage.setItem(STORAGE_KEY, JSON.stringify(record));
  } catch {
    // Storage is full or forbidden. The address still holds any stream that fits in a link.
  }
}

/** Work that a new session on the server does not know about. */
function earlierWork(data) {
  if (page.session) return page.kept;
  const record = stored();
  page.openedWith = data.openedWith;
  // A host that frames the app keeps showing the address that it was opened with.
  const isStale = window !== window.top && record?.openedWith === data.openedWith;
  const hasDraft = record?.draft && record.query.s === data.openedWith;
  return (!data.openedWith || isStale || hasDraft) && record;
}

export default function ({ data, setStateValue }) {
  page.send = (message) => setStateValue("message", message);
  if (page.outbox?.id === data.acknowledged) page.outbox = null;
  const earlier = page.session !== data.session && earlierWork(data);
  page.session = data.session;
  if (page.outbox) {
    // A new session, or a new page, may have missed it; the attempt makes it count as a change.
    const attempt = `${data.session} ${data.page}`;
    if (page.outbox.attempt !== attempt) page.send(Object.assign(page.outbox, { attempt }));
  } else if (
    earlier &&
    (earlier.draft || JSON.stringify(earlier.query) !== JSON.stringify(data.query))
  ) {
    post({ query: earlier.query, draft: earlier.draft });
  }

  page.visit = data.visit;
  page.keep = () => page.outbox || keep(data);
  page.keep();
  return () => (page.send = null);
}
