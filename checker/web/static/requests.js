// Talking to the server. A reply is JSON; a refusal is JSON with `problems`, a list of sentences.

export const settings = () => document.getElementById("settings").dataset;
export const words = () => JSON.parse(settings().words);

export class Refused extends Error {
  constructor(problems) {
    super(problems.join("\n"));
    this.problems = problems;
  }
}

export function address(path, query = {}) {
  const url = new URL(path, location.origin);
  for (const [name, value] of Object.entries({ ...query, lang: document.documentElement.lang })) {
    url.searchParams.set(name, value);
  }
  return url.pathname + url.search;
}

export async function send(path, body) {
  let response;
  try {
    response = await fetch(address(path), body ? { method: "POST", body } : {});
  } catch {
    throw new Refused([words().unreachable]);
  }
  if (response.ok) return response;
  const reply = await response.json().catch(() => ({ problems: [words().broken] }));
  throw new Refused(reply.problems);
}

export const ask = async (path, body) => (await send(path, body)).json();

// Returns refresh(). One request is out at a time, and its reply is dropped if refresh() was called meanwhile.
// `region` is aria-busy for as long as what it shows is out of date.
export function latest(region, request, show, fail, delay = 0) {
  let wanted = 0;
  let running = false;
  return async () => {
    wanted += 1;
    region.setAttribute("aria-busy", "true");
    if (running) return;
    running = true;
    let asked, outcome;
    do {
      await new Promise((resume) => setTimeout(resume, delay));
      asked = wanted;
      outcome = await request().then((reply) => () => show(reply), (error) => () => fail(error));
    } while (asked !== wanted);
    running = false;
    if (region.isConnected) outcome();
    region.setAttribute("aria-busy", "false");
  };
}

export function showProblems(box, error) {
  const lines = error ? (error.problems ?? [String(error)]) : [];
  box.replaceChildren(...lines.map((line) => Object.assign(document.createElement("p"), { textContent: line })));
}

// A button with data-download posts its panel's form there, and saves the reply.
export function offerDownloads(panel, body) {
  panel.addEventListener("click", async (event) => {
    const button = event.target.closest("[data-download]");
    if (!button || button.getAttribute("aria-busy") === "true") return;
    const box = button.closest(".downloads").querySelector(".problems");
    button.setAttribute("aria-busy", "true");
    showProblems(box, null);
    try {
      const response = await send(button.dataset.download, body());
      const name = response.headers.get("Content-Disposition").split("''")[1];
      const href = URL.createObjectURL(await response.blob());
      Object.assign(document.createElement("a"), { href, download: decodeURIComponent(name) }).click();
      setTimeout(() => URL.revokeObjectURL(href), 60_000);
    } catch (error) {
      showProblems(box, error);
    }
    button.removeAttribute("aria-busy");
  });
}

// The named fields of a form, as [name, value] pairs.
export const entriesOf = (form) => [...new FormData(form)].filter(([, value]) => typeof value === "string");

export function bodyOf(entries) {
  const body = new FormData();
  for (const [name, value] of entries) body.append(name, value);
  return body;
}

// Replace what a region shows. The focus stays where it is.
export function replace(region, html) {
  const focused = region.contains(document.activeElement) && document.activeElement.id;
  region.innerHTML = html;
  if (focused) document.getElementById(focused)?.focus({ preventScroll: true });
}
