// The form for one member. The server builds its fields and judges its values.

import { address, ask, bodyOf, entriesOf, latest, offerDownloads, replace, showProblems, words } from "./requests.js";

const PAUSE = 120;
const HAS_UNIT = /\d\s*(?![eE][-+]?\d)[\p{L}%‰°]/u;

// What was typed, by type. It lasts as long as the browser's tab, so that a reload loses nothing.
const draft = { rules: "", type: "", label: "", values: {} };
try {
  Object.assign(draft, JSON.parse(sessionStorage.getItem("member")));
} catch {}

const folded = (text) => text.normalize("NFKD").replace(/[\u0300-\u036f_]/g, "").toLowerCase();

export function mountMember(panel) {
  const part = (name) => panel.querySelector(`#member-${name}`);
  const [form, fields, results, note, status] = ["form", "fields", "results", "note", "status"].map(part);
  const [rules, type] = [part("rules"), part("type")];
  const controls = () => [...fields.querySelectorAll("[name]")];
  const typed = () => Object.fromEntries(controls().filter((c) => c.value.trim()).map((c) => [c.name, c.value]));
  const body = () => bodyOf(entriesOf(form));
  const checks = () => [...note.querySelectorAll("[data-check]")];
  const unfolded = () => part("unfold").getAttribute("aria-pressed") === "true";
  let example = {};
  let undone = {};
  let shown = "";

  function markFields({ errors = {}, wanted = [], implied }) {
    for (const row of fields.querySelectorAll("[data-input]")) {
      const name = row.dataset.input;
      const control = row.querySelector("[name]");
      const error = Object.hasOwn(errors, name) ? errors[name] : "";
      row.querySelector(".error").textContent = error;
      control.setAttribute("aria-invalid", Boolean(error));
      if (!implied) continue;
      row.classList.toggle("wanted", wanted.includes(name));
      const hint = Object.hasOwn(implied, name) ? implied[name] : "";
      if (control.options) control.options[0].textContent = hint || "—";
      else control.placeholder = hint;
    }
  }

  // With nothing to show, the last note stays in place, greyed, so that the page does not jump at each keystroke.
  function showNote(html) {
    note.inert = html === null;
    if (html === null) return;
    const opened = new Map(checks().map((check) => [check.id, check.open]));
    const focused = document.activeElement.closest("[data-check]")?.id;
    note.innerHTML = html;
    for (const check of checks()) check.open = opened.get(check.id) ?? unfolded();
    if (focused) document.getElementById(focused)?.firstElementChild.focus({ preventScroll: true });
    for (const links of status.querySelectorAll("template")) {
      note.querySelector(`[data-check="${CSS.escape(links.dataset.below)}"] .working`)?.append(links.content);
    }
  }

  // A screen reader speaks the banner each time that its text is set.
  function showVerdict({ verdict, headline, tally = "" }) {
    panel.dataset.verdict = verdict;
    part("banner").className = `banner ${verdict === "refused" ? "error" : verdict}`;
    if (part("verdict").textContent !== headline) part("verdict").textContent = headline;
    if (part("tally").textContent !== tally) part("tally").textContent = tally;
  }

  function show(reply) {
    // The check at the top of the pane stays where it is, whatever comes or goes above it.
    const edge = results.getBoundingClientRect().top + part("banner").offsetHeight;
    const rows = results.scrollTop > 0 ? checks() : [];
    const read = rows.find((row) => row.getBoundingClientRect().bottom > edge);
    const [top, place] = [results.scrollTop, read?.getBoundingClientRect().top];
    markFields(reply);
    showVerdict(reply);
    replace(status, reply.status);
    showNote(reply.note);
    const again = read && document.getElementById(read.id);
    results.scrollTop = again ? results.scrollTop + again.getBoundingClientRect().top - place : top;
  }

  function fail(error) {
    showVerdict({ verdict: "refused", headline: words().no_result });
    status.innerHTML = '<div class="problems" role="alert"></div>';
    showProblems(status.firstChild, error);
    showNote(null);
  }

  // While another type's fields are on their way, there is nothing to judge.
  const settled = () => fields.getAttribute("aria-busy") === "false";
  const judged = async () => (settled() ? ask("/member", body()) : null);
  const judge = latest(results, judged, (reply) => reply && settled() && show(reply), fail, PAUSE);

  function changed() {
    if (shown) draft.values[shown] = typed();
    draft.label = part("id").value;
    showProblems(part("refusal"), null);
    // A unit that is typed takes the place of the one beside the field.
    for (const { value, parentNode } of controls()) parentNode.classList.toggle("own-unit", HAS_UNIT.test(value));
    try {
      sessionStorage.setItem("member", JSON.stringify(draft));
    } catch {}
    judge();
  }

  function fill(values) {
    for (const control of controls()) {
      control.value = values[control.name] ?? "";
      if (control.value && control.closest("details")) control.closest("details").open = true;
    }
    changed();
  }

  function overwrite(values) {
    undone = typed();
    part("undo").hidden = Object.keys(undone).length === 0;
    fill(values);
  }

  const loadFields = latest(
    fields,
    () => ask(address("/member/form", { rules: rules.value, type: draft.type })),
    (reply) => {
      if (String([...type.options].map((option) => [option.value, option.text])) !== String(reply.types)) {
        type.replaceChildren(...reply.types.map(([name, label]) => new Option(label, name)));
      }
      type.value = draft.type = shown = reply.type;
      draft.rules = rules.value;
      fields.innerHTML = reply.html;
      note.replaceChildren();
      example = reply.example;
      panel.classList.toggle("no-example", Object.keys(example).length === 0);
      part("undo").hidden = true;
      fill(draft.values[reply.type] ?? {});
    },
    fail,
  );

  async function reopen() {
    const [file] = part("file").files;
    part("file").value = "";
    if (!file) return;
    try {
      const reply = await ask("/member/open", bodyOf([["file", file]]));
      [rules.value, part("id").value, draft.type, shown] = [reply.rules, reply.label, reply.type, ""];
      draft.values[reply.type] = reply.values;
      loadFields();
    } catch (error) {
      showProblems(part("refusal"), error);
    }
  }

  function filter(text) {
    const terms = folded(text).split(/\s+/).filter(Boolean);
    for (const fold of fields.querySelectorAll("details")) {
      const rows = [...fold.querySelectorAll("[data-input]")];
      for (const row of rows) {
        const known = folded(`${row.dataset.names} ${row.querySelector("label").textContent}`);
        row.hidden = !terms.every((term) => known.includes(term));
      }
      fold.hidden = rows.every((row) => row.hidden);
      fold.open = terms.length > 0 || rows.some((row) => row.querySelector("[name]").value);
    }
    part("no-match").hidden = Boolean(fields.querySelector("details:not([hidden])"));
  }

  function goTo(name) {
    const control = document.getElementById(`input-${name}`);
    if (!control) return;
    if (control.closest("[hidden]")) filter((part("find").value = ""));
    control.closest("details")?.setAttribute("open", "");
    control.focus({ preventScroll: true });
    control.scrollIntoView({ block: "center" });
  }

  const actions = {
    example: () => overwrite(example),
    clear: () => overwrite({}),
    undo: () => {
      part("clear").focus();
      part("undo").hidden = true;
      fill(undone);
    },
    results: () => {
      results.focus({ preventScroll: true });
      results.scrollIntoView();
    },
    open: () => part("file").click(),
    unfold: () => {
      part("unfold").setAttribute("aria-pressed", !unfolded());
      for (const check of checks()) check.open = unfolded();
    },
    data: () => type.focus(),
  };

  form.addEventListener("input", ({ target }) => {
    if (target === type || target === rules) {
      draft.type = type.value;
      loadFields();
    } else if (target === part("find")) filter(target.value);
    else if (target === part("file")) reopen();
    else changed();
  });
  panel.addEventListener("click", ({ target }) => {
    const button = target.closest("[data-action], [data-field]");
    if (button?.dataset.field) goTo(button.dataset.field);
    else actions[button?.dataset.action]?.();
  });
  offerDownloads(panel, body);

  if ([...rules.options].some((option) => option.value === draft.rules)) rules.value = draft.rules;
  part("id").value = draft.label;
  loadFields();
}
