"use strict";
const byId = (id) => document.getElementById(id);
const fields = ["words", "type", "kind"].map(byId);
const rules = [...document.querySelectorAll(".rule")];

// As names are matched elsewhere: without case, accents or punctuation.
const fold = (text) => text.normalize("NFKD").toLowerCase().replace(/[._\-'’\u0300-\u036f]/g, "");
const words = new Map(rules.map((rule) => [rule, fold(rule.dataset.search)]));

function filter() {
  const [text, type, kind] = fields.map((field) => field.value);
  const wanted = fold(text).split(/\s+/).filter(Boolean);
  for (const rule of rules) {
    rule.hidden = !(
      wanted.every((word) => words.get(rule).includes(word)) &&
      (!type || rule.dataset.types.split(" ").includes(type)) &&
      (!kind || rule.dataset.kind === kind)
    );
  }
  for (const link of document.querySelectorAll("nav a")) {
    const section = byId(link.hash.slice(1));
    link.hidden = section.hidden = !section.querySelector(".rule:not([hidden])");
  }
  const shown = rules.filter((rule) => !rule.hidden).length;
  byId("count").textContent = shown;
  byId("nothing").hidden = shown > 0;
  byId("about").hidden = shown < rules.length;
}

// A link may lead to a rule that the search hides.
function reveal(hash) {
  const target = byId(hash.slice(1));
  if (target?.closest("[hidden]")) {
    for (const field of fields) field.value = "";
    filter();
    target.scrollIntoView();
  }
}

for (const field of fields) field.addEventListener("input", filter);
addEventListener("hashchange", () => reveal(location.hash));
addEventListener("click", (event) => reveal(event.target.closest("a")?.hash ?? ""));
addEventListener("pageshow", filter);
