// The page's four panels, and its language.

import { mountDrops } from "./drops.js";
import { mountMember } from "./member.js";
import { address, ask, words } from "./requests.js";

const byId = (id) => document.getElementById(id);

// The address ends in #panel, or in #rules/ANCHOR for one rule of the book.
function showPanel() {
  const [asked, anchor] = location.hash.slice(1).split("/");
  const name = byId(`panel-${asked}`) ? asked : "member";
  for (const link of document.querySelectorAll(".tabs a")) {
    const current = link.hash === `#${name}`;
    byId(`panel-${link.hash.slice(1)}`).hidden = !current;
    link.setAttribute("aria-current", current && "page");
    if (current) document.title = `${link.textContent} — bael-checker`;
  }
  if (name !== "rules") return;
  if (anchor) byId("book-rules").value = byId("member-rules").value;
  showBook(anchor);
}

function showBook(anchor) {
  const frame = byId("book-frame");
  const book = address("/rules", { rules: byId("book-rules").value });
  if (frame.dataset.book === book && !anchor) return;
  if (frame.dataset.book !== book) byId("book-wait").hidden = false;
  frame.dataset.book = book;
  // Unlike a new src, this adds no step to the browser's history.
  frame.contentWindow.location.replace(anchor ? `${book}#${anchor}` : book);
}

// The page is swapped, not reloaded, so that the files that were dropped stay.
async function changeLanguage(event) {
  event.preventDefault();
  const { href, hreflang } = event.currentTarget;
  const response = await fetch(href).catch(() => null);
  if (!response?.ok) return alert(words().unreachable);
  const page = new DOMParser().parseFromString(await response.text(), "text/html");
  history.replaceState(null, "", href + location.hash);
  document.documentElement.lang = hreflang;
  document.body = page.body;
  mount();
  byId("language").focus();
}

// Other rules may have other types. If they cannot be listed, the audit beside them says why.
async function listTemplates() {
  const [rules, select] = [byId("files-rules").value, byId("files-template")];
  const reply = await ask(address("/member/form", { rules, type: select.value })).catch(() => null);
  if (!reply || rules !== byId("files-rules").value) return;
  const options = reply.types.map(([name, label]) => new Option(label, name));
  const chosen = select.value && reply.type;
  select.replaceChildren(...options, select.lastElementChild);
  select.value = chosen;
}

function mount() {
  mountMember(byId("panel-member"));
  mountDrops(byId("panel-files"));
  mountDrops(byId("panel-marking"));
  byId("files-rules").addEventListener("change", listTemplates);
  if (byId("files-rules").value) listTemplates();
  byId("book-rules").addEventListener("change", () => showBook());
  byId("book-frame").addEventListener("load", () => (byId("book-wait").hidden = true));
  byId("language").addEventListener("click", changeLanguage);
  showPanel();
}

addEventListener("hashchange", showPanel);
addEventListener("submit", (event) => event.preventDefault());
// A file dropped beside a zone must not replace the page.
for (const kind of ["dragover", "drop"]) {
  addEventListener(kind, (event) => event.dataTransfer.types.includes("Files") && event.preventDefault());
}
mount();
