// One member of the note.
#import "style.typ": *

#let drawing(it) = align(center, block(breakable: false, {
  if it.svg != "" {
    layout(room => {
      let natural = measure(image(bytes(it.svg), format: "svg")).width
      image(bytes(it.svg), format: "svg", width: calc.min(room.width, natural * 0.9))
    })
  }
  quiet(it.title)
}))

#let is-wide(it) = it.svg.match(regex("^<svg [^>]* width=\"([5-9]\\d\\d)\"")) != none

#let sheet(section) = grid(
  columns: (1.1fr, 1fr),
  gutter: 6mm,
  {
    caption(w.data)
    set text(size: 8.5pt)
    table(
      columns: (1fr, auto, auto), inset: (x: 2pt, y: 2.6pt), align: (left, left, right), stroke: (_, _) => (bottom: 0.3pt + rule),
      ..section.data.map(datum => (
        [#datum.label #if datum.override { quiet("(" + w.override + ")") }],
        if datum.symbol != none { eval(datum.symbol, mode: "math") } else [],
        box(width: if datum.value.len() > 28 { 34mm } else { auto }, strong(datum.value)),
      )).flatten(),
    )
  },
  {
    section.drawings.filter(it => not is-wide(it)).map(drawing).join()
    if section.defaults.len() > 0 {
      caption(w.defaults)
      quiet(section.defaults.map(it => [#it.label#w.colon #text(fill: ink, it.value)]).join[ · ])
    }
  },
)

#let check-head(check) = block(
  width: 100%, fill: tint(check.tone), inset: 4pt, above: 8pt, below: 3pt, sticky: true, breakable: false,
  grid(
    columns: (3mm, 1fr, auto, auto, 8mm, 14mm), column-gutter: 2.5mm, align: (left, left, right, right, right, left).map(it => it + horizon),
    mark(check.tone),
    [#strong(check.title) #if check.advice { quiet("(" + w.advice + ")") }],
    quiet(check.article), check.figures, strong(check.ratio), gauge(check.fill, check.tone),
  ),
)

#let check-note(check) = {
  check-head(check)
  set block(spacing: 2pt)
  let last = calc.max(check.steps.len() - 1, 0)
  lines-table(check.steps.slice(0, last))
  if check.steps != () { block(sticky: true, breakable: false, above: 0pt, lines-table(check.steps.slice(last))) }
  block(breakable: false, grid(
    columns: (46mm, 1fr), column-gutter: 3mm, inset: (y: 3pt), align: horizon,
    text(fill: colour(check.tone), strong(check.conclusion)),
    {
      if check.why != "" { par(check.why) }
      let count = check.conditions.len()
      for (index, part) in check.conditions.enumerate(start: 1) {
        formula(part.maths, [#if count > 1 or part.tone not in ("", "pass") [ #h(3pt) #mark(part.tone)]#if index == count { because(check.because) }])
      }
      if check.note != "" { par(quiet(check.note)) }
    },
  ))
  if check.remedy != "" or check.remedies.len() > 0 {
    block(width: 100%, above: 4pt, inset: 5pt, stroke: (left: 2pt + accent, rest: 0.4pt + rule), breakable: false, {
      [#strong(w.remedy + ".") #check.remedy]
      for remedy in check.remedies [\ #text(fill: colour(remedy.tone))[→] #strong(remedy.change), #remedy.effect.]
    })
  }
}

#let aside(title, items) = if items.len() > 0 { block(above: 8pt, quiet[#strong(title + w.colon) #items.join(" · ").]) }

#let member-note(member) = {
  block(
    width: 100%, above: 16pt, fill: wash, stroke: (left: 3pt + colour(member.verdict)), inset: 7pt, sticky: true,
    grid(
      columns: (1fr, auto), align: horizon,
      [#heading(level: 2, breakable(member.id) + if member.type != "" { " — " + member.type })#label(member.anchor)],
      badge(member.verdict, member.verdict_words),
    ),
  )
  if member.spoiled { notice(w.unread) }
  notice(member.rest)
  for section in member.sections {
    if section.name != "" {
      heading(level: 3, outlined: false)[#section.name #h(6pt) #badge(section.verdict, section.verdict_words)]
    }
    block(breakable: section.data.len() > 40, sheet(section))
    section.drawings.filter(is-wide).map(drawing).join()
    section.checks.map(check-note).join()
    if section.results.len() > 0 {
      v(4pt)
      caption(w.quantities)
      lines-table(section.results)
    }
    aside(w.others, section.others.map(it => [#it.label #eval(it.symbol, mode: "math")~=~#text(fill: ink, it.value)]))
    aside(w.unchecked, section.unexamined)
    aside(w.idle, section.idle)
  }
}
