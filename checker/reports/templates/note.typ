// The calculation note.
#import "style.typ": *
#import "member.typ": member-note

#let note = data
#show: paper.with(
  title: w.note + if note.title != "" { " — " + note.title },
  footer: note.program + " · " + note.date + if note.disclaimer != "" { " · " + note.disclaimer },
)
#let named(row) = {
  let id = breakable(row.id, longest: 11, every: 4)
  if row.anchor == "" { id } else { link(label(row.anchor), id) }
}
#let field(name, value) = caption(name) + value

#table(
  columns: (1fr, 1fr, 1fr), stroke: 0.6pt + ink, inset: 7pt,
  table.cell(colspan: 3, inset: (x: 7pt, y: 12pt), {
    text(size: 22pt, weight: "bold", fill: accent, w.note)
    if note.title != "" { block(above: 10pt, text(size: 14pt, breakable(note.title))) }
  }),
  field(w.rules, note.rules.join(linebreak())), field(w.inputs, breakable(note.files)), field(w.date, note.date),
  ..("author", "reviewer", "signature").map(key => field(w.at(key), v(11mm))),
  table.cell(colspan: 3, fill: tint(note.verdict), field(w.verdict, grid(
    columns: (auto, 1fr), align: (horizon, right + horizon),
    text(size: 17pt, weight: "bold", fill: colour(note.verdict))[#mark(note.verdict) #note.verdict_words],
    text(size: 11pt, note.tally),
  ))),
)
#for it in note.notices.filter(it => it.lead != "") { notice(it.title + " — " + it.lead) }

#v(8pt)
#grid(
  columns: (2.3fr, 1fr), gutter: 7mm,
  field(w.worst, table(
    columns: (auto, 1fr, 1.7fr, auto, 20mm), align: horizon, inset: (x: 2.5pt, y: 3.5pt),
    stroke: (_, y) => (top: if y == 0 { 0.8pt + ink }, bottom: 0.4pt + rule),
    ..note.worst.map(row => (
      mark(row.verdict), [#strong(named(row)) #quiet(row.type)], text(size: 8.5pt, row.governing), strong(row.ratio), [#gauge(row.fill, row.verdict)],
    )).flatten(),
  )),
  field(w.utilisation, {
    let most = calc.max(1, ..note.bands.map(band => band.count))
    table(
      columns: (auto, 1fr), align: horizon, inset: (x: 2pt, y: 4pt), stroke: (_, y) => (top: if y == 0 { 0.8pt + ink }),
      ..note.bands.map(band => (
        [#mark(band.tone) #band.label],
        [#box(width: 60% * band.count / most, height: 6.5pt, fill: colour(band.tone)) #band.count],
      )).flatten(),
    )
  }),
)
#v(8pt)
#caption(w.contents)
#outline(title: none, depth: 2)

#pagebreak(weak: true)
#for it in note.notices {
  heading(it.title)
  listing(it, columns: (auto,) * it.heads.len())
}

= #w.matrix
#quiet(w.legend)
#notice(note.matrix_rest)
#let cell(tone, ratio) = table.cell(fill: tint(tone), par(leading: 2pt, {
  mark(tone)
  if ratio != "" [\ #text(weight: if tone == "fail" { "bold" } else { "regular" }, ratio)]
}))
#let upward(words) = rotate(-90deg, reflow: true, box(width: 38mm, align(left, par(leading: 1.5pt, words))))
#for matrix in note.matrices {
  let count = matrix.checks.len()
  let each = calc.max(1, calc.ceil(count / calc.max(1, calc.ceil(count / 26))))
  for first in range(0, calc.max(count, 1), step: each) {
    let part(items) = items.slice(first, calc.min(first + each, count))
    set text(size: 6.8pt)
    block(breakable: matrix.rows.len() > 12, table(
      columns: (20mm, 8mm) + part(matrix.checks).map(_ => calc.min(7.5mm, 148mm / each)),
      align: (x, y) => if x == 0 { left } else { center } + if y == 0 { bottom } else { horizon },
      inset: (x: 0.5pt, y: 2pt),
      stroke: (x, y) => if y == 0 { (left: if x > 0 { 0.3pt + rule }, bottom: 0.8pt + ink) } else { (left: 0.6pt + white, bottom: 0.6pt + white) },
      table.header(
        text(size: 9.5pt, fill: accent, strong(matrix.type)), upward(strong(w.highest)),
        ..part(matrix.checks).map(check => upward(text(size: 6.2pt, check.title))),
      ),
      ..matrix.rows.map(row => (
        text(size: 8.5pt, strong(named(row))), cell(row.verdict, row.ratio), ..part(row.cells).map(it => cell(it.tone, it.ratio)),
      )).flatten(),
    ))
  }
}

#if note.members.len() > 2 { pagebreak(weak: true) }
= #w.details
#quiet[#w.reading #w.recalled]
#notice(note.members_rest)
#for (index, member) in note.members.enumerate() {
  if index > 0 and member.sections.any(section => section.checks.len() > 6) { pagebreak(weak: true) }
  member-note(member)
}

= #w.unchecked
#if note.verdict in ("pass", "fail") and note.unchecked == () and note.notices == () { w.nothing_unchecked }
#w.beyond
#for it in note.unchecked {
  heading(level: 3, outlined: false, it.title)
  listing(it, columns: it.heads.map(_ => 1fr))
}

= #w.provenance
#for it in note.provenance {
  heading(level: 3, outlined: false, it.title)
  show regex("^[0-9a-f\u{200b}]{64,}$"): set text(font: "DejaVu Sans Mono", size: 6.5pt)
  listing(it, columns: (auto, 1fr, 1fr))
}
#quiet[#note.disclaimer #w.recalled]
