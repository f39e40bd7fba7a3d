// What every PDF shares. Strings from `data` are printed as they are, never read as markup.
#let (data, lang, w, marks, day) = json(bytes(sys.inputs.json))

#let (ink, grey, rule, wash, accent) = ("#1c2430", "#5b6675", "#d0d6de", "#f1f3f6", "#1f4e79").map(rgb)
#let shades(tone) = (
  if tone == "pass" { ("#1b6b3a", "#e7f3eb") } else if tone == "fail" { ("#b3261e", "#fbeae8") } else if (
    tone in ("", "none", "not_applicable")
  ) { ("#5b6675", "#f1f3f6") } else { ("#8a5a00", "#fdf3dc") }
).map(rgb)
#let colour(tone) = shades(tone).at(0)
#let tint(tone) = shades(tone).at(1)

#let mark(tone) = text(font: "DejaVu Sans Mono", weight: "bold", fill: colour(tone), marks.at(tone, default: ""))
#let badge(tone, words) = box(
  fill: tint(tone), inset: (x: 4pt), outset: (y: 3pt), radius: 1.5pt,
  text(size: 8.5pt, weight: "bold", fill: colour(tone))[#mark(tone) #words],
)
#let quiet(body) = text(size: 8pt, fill: grey, weight: "regular", body)
#let caption(body) = block(sticky: true, below: 5pt, text(size: 7.5pt, fill: grey, weight: "bold", tracking: 0.4pt, upper(body)))
#let notice(body) = if body != "" {
  block(width: 100%, fill: tint("missing"), stroke: (left: 2pt + colour("missing")), inset: 6pt, body)
}

// A gauge runs to a ratio of 1.5; its tick is the limit.
#let gauge(fill, tone) = if fill != none {
  box(width: 100%, height: 5pt, fill: rgb("#e6e9ee"), {
    place(rect(width: calc.min(fill, 1.5) / 1.5 * 100%, height: 5pt, fill: colour(tone)))
    place(dx: 100% / 1.5, dy: -1.5pt, line(angle: 90deg, length: 8pt, stroke: 0.7pt + ink))
  })
}

#let maths(source) = eval("display(" + source + ")", mode: "math")
#let because(facts) = if facts.len() > 0 {
  quiet[#h(8pt, weak: true)#box[#w.because #facts.map(fact => eval(fact, mode: "math")).join[ ; ]]]
}
#let fitted(body) = context {
  let factor = 123mm / measure(body).width
  if factor < 1 { scale(factor * 100%, reflow: true, box(width: 123mm / factor + 1pt, body)) } else { body }
}
// The lines of a formula are as tall as their fractions.
#let formula(source, after) = {
  show math.equation: set text(top-edge: "bounds", bottom-edge: "bounds")
  let pieces = source.split("\n").map(piece => box(if piece.len() < 700 { maths(piece) } else { fitted(maths(piece)) }))
  par(leading: 5pt, hanging-indent: 8pt, pieces.join(h(0.27em, weak: true)) + after)
}
#let lines-table(lines) = if lines.len() > 0 {
  grid(
    columns: (46mm, 1fr), column-gutter: 3mm, inset: (y: 2.6pt), align: horizon,
    ..lines.map(line => (
      par(leading: 3pt, quiet(line.title + if line.article != "" { " (" + line.article + ")" })),
      formula(line.maths, because(line.because)),
    ).map(grid.cell.with(breakable: false))).flatten(),
  )
}

// Lets a long hash or path break anywhere.
#let breakable(words, longest: 30, every: 16) = if words.split(" ").any(word => word.clusters().len() > longest) {
  words.replace(regex("\\S{" + str(every) + "}"), found => found.text + sym.zws)
} else { words }

#let listing(it, columns: auto) = {
  if it.lead != "" { par(it.lead) }
  if it.rows.len() > 0 {
    set text(size: 8.5pt)
    table(
      columns: (auto,) + if columns == auto { (auto,) * (it.heads.len() - 1) + (1fr,) } else { columns },
      stroke: (_, y) => (bottom: if y == 0 { 0.8pt + ink } else { 0.4pt + rule }),
      inset: (x: 3pt, y: 3.5pt),
      fill: (_, y) => if y > 0 and it.tones.at(y - 1) == "fail" { tint("fail") },
      table.header([], ..it.heads.map(strong)),
      ..it.rows.zip(it.tones).map(((row, tone)) => (mark(tone), ..row.map(breakable))).flatten(),
    )
  }
  notice(it.rest)
}

#let paper(title: "", footer: "", body) = {
  set document(title: title, date: datetime(year: day.at(0), month: day.at(1), day: day.at(2)))
  set text(font: ("Libertinus Serif", "New Computer Modern Math", "DejaVu Sans Mono"), size: 9.5pt, lang: lang, fill: ink)
  set par(spacing: 7pt, leading: 4.5pt)
  set block(spacing: 7pt)
  set page(
    paper: "a4",
    margin: (x: 17mm, top: 21mm, bottom: 19mm),
    header: context if here().page() > 1 {
      let parts = query(heading.where(outlined: true)).filter(it => it.location().page() <= here().page())
      quiet(grid(columns: (1fr, auto), gutter: 4mm, title, if parts.len() > 0 { parts.last().body }))
      v(-3pt)
      line(length: 100%, stroke: 0.4pt + rule)
    },
    footer: context quiet(grid(columns: (1fr, auto), gutter: 6mm, footer, counter(page).display("1 / 1", both: true))),
  )
  show heading.where(level: 1): it => block(
    width: 100%, above: 18pt, below: 9pt, inset: (bottom: 4pt), stroke: (bottom: 1pt + accent), sticky: true,
    text(size: 14pt, fill: accent, it.body),
  )
  show heading.where(level: 2): set text(size: 12pt)
  show heading.where(level: 3): set text(size: 10.5pt)
  body
}
