(() => {
  const all = (selector, root = document) => [...root.querySelectorAll(selector)];
  const plain = (text) => text.normalize("NFD").replace(/\p{M}/gu, "").toLowerCase();
  const [search, verdict, unfold] = ["search", "verdict-filter", "unfold"].map((id) => document.getElementById(id));
  all(".tools").forEach((tools) => { tools.hidden = false; });

  const filter = () => {
    const words = plain(search.value).split(/\s+/).filter(Boolean);
    for (const item of all("[data-member]")) {
      const text = plain(item.dataset.member + " " + item.dataset.type);
      item.hidden = !(words.every((word) => text.includes(word)) && ["", item.dataset.verdict].includes(verdict.value));
    }
    for (const table of all(".matrix")) table.hidden = !table.querySelector("tbody tr:not([hidden])");
    document.getElementById("no-match").hidden = all(".matrix").some((table) => !table.hidden);
  };
  search.addEventListener("input", filter);
  verdict.addEventListener("change", filter);

  const names = new Intl.Collator(document.documentElement.lang, { numeric: true });
  for (const head of all(".matrix thead th")) {
    head.addEventListener("click", () => {
      const column = head.cellIndex, body = head.closest("table").tBodies[0], now = head.getAttribute("aria-sort");
      const rising = now ? now === "descending" : column === 0;
      const order = (a, b) => column === 0
        ? names.compare(a.dataset.member, b.dataset.member)
        : a.cells[column].dataset.order - b.cells[column].dataset.order;
      all("th", head.parentNode).forEach((other) => other.removeAttribute("aria-sort"));
      head.setAttribute("aria-sort", rising ? "ascending" : "descending");
      body.append(...[...body.rows].sort((a, b) => (rising ? order(a, b) : order(b, a))));
    });
  }

  let opened = [];
  const open = () => {
    for (const check of all("details:not([open])")) { check.open = true; opened.push(check); }
  };
  const close = () => opened.splice(0).forEach((check) => { check.open = false; });
  const pressed = () => unfold.getAttribute("aria-pressed") === "true";
  unfold.addEventListener("click", () => {
    unfold.setAttribute("aria-pressed", !pressed());
    (pressed() ? open : close)();
  });
  addEventListener("beforeprint", open);
  addEventListener("afterprint", () => pressed() || close());
})();
