// Keeps a page up to date from the feed. Every page also works without this script.
// @ts-check
"use strict";

const body = document.body;
const connection = document.getElementById("connection");
const news = document.getElementById("news");

/** @type {EventSource | undefined} */
let feed;
let after = body.dataset.after;
let isStale = false;
let isFetching = false;
let newsTimer = 0;

/** @param {string} text @param {string} tone */
function showConnection(text, tone) {
  if (connection && connection.textContent !== text) {
    connection.textContent = text;
    connection.className = `connection badge ${tone}`;
  }
}

/**
 * Changes only what differs, so that the focus, the scroll and whatever has been typed stay as they are.
 * @param {Node} shown @param {Node} fresh
 */
function morph(shown, fresh) {
  if (!(shown instanceof Element && fresh instanceof Element)) {
    if (shown.nodeName !== fresh.nodeName) shown.parentNode?.replaceChild(fresh, shown);
    else if (shown.nodeValue !== fresh.nodeValue) shown.nodeValue = fresh.nodeValue;
    return;
  }

  if (shown.nodeName !== fresh.nodeName || shown.id !== fresh.id) {
    shown.replaceWith(fresh);
    return;
  }

  for (const name of new Set([...shown.getAttributeNames(), ...fresh.getAttributeNames()])) {
    const value = fresh.getAttribute(name);
    if (name === "open" || value === shown.getAttribute(name)) continue;
    if (value === null) shown.removeAttribute(name);
    else shown.setAttribute(name, value);
  }

  morphChildren(shown, fresh);
}

/** A section with an id is kept when others come and go around it. @param {Element} shown @param {Element} fresh */
function morphChildren(shown, fresh) {
  const idOf = (/** @type {Node} */ node) => (node instanceof Element ? node.id : "");
  const wanted = [...fresh.childNodes];
  const [had, kept] = [new Set([...shown.childNodes].map(idOf)), new Set(wanted.map(idOf))];
  [...shown.childNodes].filter((child) => idOf(child) && !kept.has(idOf(child))).forEach((child) => child.remove());
  wanted.forEach((child, index) => {
    const present = shown.childNodes[index];
    if (!present || (idOf(child) && !had.has(idOf(child)))) shown.insertBefore(child, present ?? null);
    else morph(present, child);
  });
  [...shown.childNodes].slice(wanted.length).forEach((child) => child.remove());
}

// One fetch at a time, with a pause between, however many notices a round brings.
async function refresh() {
  isStale = true;
  if (isFetching || !("live" in body.dataset)) return;
  isFetching = true;
  while (isStale) {
    isStale = false;
    try {
      const response = await fetch(location.href);
      if (response.status === 401) return signedOut();
      const fresh = new DOMParser().parseFromString(await response.text(), "text/html");
      for (const id of ["main", "clock"]) {
        const [old, now] = [document.getElementById(id), fresh.getElementById(id)];
        if (old && now) morph(old, now);
      }

      // A page that lacks a service is tried again, since that service's return may bring no notice.
      isStale ||= !response.ok;
    } catch {
      isStale = true;
    }

    await new Promise((resolve) => setTimeout(resolve, isStale ? 1500 : 300));
  }

  isFetching = false;
}

function signedOut() {
  feed?.close();
  showConnection("Signed out: this page is not current", "bad");
}

function listen() {
  feed?.close();
  const source = (feed = new EventSource(`/feed?after=${after}`));

  // The page may have changed before the feed opened, or while it was broken.
  source.addEventListener("ready", () => {
    showConnection("Connected", "good");
    refresh();
  });
  source.addEventListener("changed", refresh);
  source.addEventListener("notice", (event) => {
    after = event.lastEventId;
    announce(JSON.parse(event.data));
    refresh();
  });

  // The browser resumes by itself after a break, but gives up on an answer that is not a feed.
  source.addEventListener("error", () => {
    showConnection("Reconnecting: this page may be out of date", "bad");
    if (source.readyState === EventSource.CLOSED) setTimeout(resume, 2000);
  });
}

async function resume() {
  const response = await fetch("/api/v1/me").catch(() => undefined);
  if (response?.status === 401) return signedOut();
  if (!document.hidden) listen();
}

/** @param {{ id: string, sentence: string }} notice */
function announce(notice) {
  const link = Object.assign(document.createElement("a"), { href: `/notices/${notice.id}`, textContent: notice.sentence });
  news?.replaceChildren("New notice: ", link);
  clearTimeout(newsTimer);
  newsTimer = setTimeout(() => news?.replaceChildren(), 12000);
}

for (const button of document.querySelectorAll("button[data-print]")) {
  button.removeAttribute("hidden");
  button.addEventListener("click", () => print());
}

// No page is cached, so Back asks for it again. It could not ask again for the answer to a form.
if ("posted" in body.dataset) history.replaceState(null, "", location.href);

// So that Back comes to the form as it was filled in.
for (const form of document.querySelectorAll("form")) {
  if (!("keeps" in form.dataset)) continue;
  form.addEventListener("submit", () => {
    const typed = [...new FormData(form)].filter(([name]) => name === "_key" || !name.startsWith("_"));
    const query = `?${new URLSearchParams(typed.map(([name, value]) => [name, `${value}`]))}`;
    if (query.length <= 6000) history.replaceState(null, "", query);
  });
}

if (after !== undefined) {
  // A browser allows a host six connections, so a tab that is not being looked at gives up its own.
  document.addEventListener("visibilitychange", () => (document.hidden ? feed?.close() : resume()));
  if (!document.hidden) listen();
}
