// A panel that takes files: each change posts them all, and the reply is a summary and a document to show.

import { ask, bodyOf, entriesOf, latest, offerDownloads, replace, settings, showProblems, words } from "./requests.js";

// By panel, the files of each zone and the other fields. They outlast a change of language, but not a reload.
const kept = {};

async function filesBelow(entry) {
  if (entry.isFile) return [await new Promise((resolve, reject) => entry.file(resolve, reject))];
  const reader = entry.createReader();
  const found = [];
  for (let part; (part = await new Promise((resolve, reject) => reader.readEntries(resolve, reject))).length; ) {
    // Hidden files, and the lock files of Excel, are nobody's work.
    const visible = part.filter((child) => !/^(\.|~\$|Thumbs\.db$|desktop\.ini$)/.test(child.name));
    for (const child of visible) found.push(...(await filesBelow(child)));
  }
  return found.sort((a, b) => a.name.localeCompare(b.name));
}

async function droppedFiles(transfer) {
  const items = [...transfer.items].filter((item) => item.kind === "file");
  const parts = items.map((item) => {
    const entry = item.webkitGetAsEntry();
    return entry?.isDirectory ? filesBelow(entry) : [item.getAsFile()];
  });
  return (await Promise.all(parts)).flat();
}

export function mountDrops(panel) {
  const state = (kept[panel.id] ??= { files: {}, fields: [] });
  const form = panel.querySelector("form");
  const [results, summary] = [".results", ".outcome"].map((part) => panel.querySelector(part));
  const zones = [...panel.querySelectorAll("[data-zone]")];
  const held = (zone) => (state.files[zone.dataset.zone] ??= []);
  const body = () =>
    bodyOf([...entriesOf(form), ...zones.flatMap((zone) => held(zone).map((file) => [zone.dataset.zone, file]))]);
  const ready = () => zones.every((zone) => !("required" in zone.dataset) || held(zone).length > 0);

  function showDocument(html) {
    // A new frame each time, since a new address in the old one would add a step to the browser's history.
    const earlier = panel.querySelector("iframe");
    const frame = earlier.cloneNode();
    frame.hidden = !html;
    frame.src = html ? URL.createObjectURL(new Blob([html], { type: "text/html;charset=utf-8" })) : "about:blank";
    earlier.replaceWith(frame);
    URL.revokeObjectURL(earlier.src);
  }

  function show(reply) {
    panel.classList.toggle("answered", Boolean(reply));
    replace(summary, reply?.summary ?? "");
    showDocument(reply?.document);
  }

  function fail(error) {
    show({ summary: '<div class="problems" role="alert"></div>' });
    showProblems(summary.firstChild, error);
  }

  const submit = latest(results, async () => (ready() ? ask(form.dataset.post, body()) : null), show, fail);

  function refresh() {
    for (const zone of zones) {
      const rows = held(zone).map((file, position) => {
        const row = document.getElementById("file-row").content.cloneNode(true);
        row.querySelector("span").textContent = file.name;
        row.querySelector("button").dataset.remove = position;
        row.querySelector("button").setAttribute("aria-label", `${words().remove} ${file.name}`);
        return row;
      });
      zone.querySelector("ul").replaceChildren(...rows);
      zone.classList.toggle("filled", rows.length > 0);
      zone.classList.toggle("several", rows.length > 1);
    }
    submit();
  }

  // A file is copied at once, so that a download is of what is shown even if the file is then saved again.
  // It replaces an earlier one of its name, but two of one name that come together are both kept.
  async function add(zone, coming) {
    const box = zone.querySelector(".problems");
    showProblems(box, null);
    try {
      const files = await coming;
      if (files.length === 0) return;
      const single = !zone.querySelector("input").multiple;
      if (single && files.length > 1) return showProblems(box, words().one_file);
      const staying = () => held(zone).filter((old) => !single && !files.some((file) => file.name === old.name));
      const all = [...zones.filter((other) => other !== zone).flatMap(held), ...staying(), ...files];
      if (all.reduce((sum, file) => sum + file.size, 0) > Number(settings().cap)) {
        return showProblems(box, words().too_large);
      }
      const copies = await Promise.all(files.map(async (file) => new File([await file.arrayBuffer()], file.name)));
      state.files[zone.dataset.zone] = [...staying(), ...copies];
      refresh();
    } catch {
      showProblems(box, words().unreadable);
    }
  }

  for (const zone of zones) {
    const input = zone.querySelector("input");
    input.addEventListener("change", () => {
      add(zone, [...input.files]);
      input.value = "";
    });
    zone.addEventListener("dragover", () => zone.classList.add("over"));
    zone.addEventListener("dragleave", () => zone.classList.remove("over"));
    zone.addEventListener("click", ({ target }) => {
      if (!("remove" in target.dataset)) return;
      held(zone).splice(...(target.dataset.remove === "all" ? [0] : [Number(target.dataset.remove), 1]));
      input.focus();
      refresh();
    });
  }
  panel.addEventListener("drop", (event) => {
    if (!event.dataTransfer.types.includes("Files")) return;
    const waiting = zones.find((zone) => "required" in zone.dataset && held(zone).length === 0);
    const zone = event.target.closest("[data-zone]") ?? waiting ?? zones.find((z) => z.querySelector("[multiple]"));
    zone.classList.remove("over");
    add(zone, droppedFiles(event.dataTransfer));
  });
  panel.addEventListener("change", ({ target }) => {
    state.fields = entriesOf(form);
    if (target.name && !target.closest(".downloads")) submit();
  });
  offerDownloads(panel, body);

  for (const [name, value] of state.fields) if (form.elements[name]) form.elements[name].value = value;
  refresh();
}
