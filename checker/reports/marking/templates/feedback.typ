#import "/templates/style.typ": *
#let t = data.words
#show: paper.with(title: data.title, footer: t.disclaimer)
// The running head names the last outlined heading, which must be the student.
#set heading(outlined: false)

#let first-slip(it) = {
  heading(level: 1, t.first)
  block(width: 100%, fill: wash, stroke: (left: 2.5pt + accent), inset: 8pt, breakable: false, {
    par(text(size: 11.5pt, weight: "bold", it.question) + h(6pt) + quiet(it.exercise))
    let figure(title, value, tone) = if value != "" {
      caption(title)
      text(size: 12pt, weight: "bold", fill: colour(tone), breakable(value))
    }
    v(3pt)
    grid(
      columns: (auto, auto, 1fr), column-gutter: 9mm,
      figure(t.written, it.written, "fail"),
      figure(t.right, it.right, "pass"),
      if it.formulas.len() > 0 { caption(t.formula) + it.formulas.map(source => formula(source, none)).join() },
    )
    if it.remark != "" { par(it.remark) }
  })
  if it.steps.len() > 0 {
    v(4pt)
    caption(t.working)
    lines-table(it.steps)
  }
}

#let answers(exercise) = {
  heading(level: 1, exercise.title)
  block(sticky: true, quiet(strong(t.data + w.colon) + " " + exercise.data))
  set text(size: 8.5pt)
  table(
    columns: (1fr, 26mm, 25mm, 33mm, 13mm),
    align: (left, left, left, left, right),
    stroke: (_, y) => (bottom: if y == 0 { 0.8pt + ink } else { 0.4pt + rule }),
    inset: (x: 3pt, y: 4pt),
    table.header(..(t.question, t.written, t.right, t.mark, t.points).map(strong)),
    ..exercise.lines.map(line => (
      line.question + if line.remark != "" { linebreak() + quiet(line.remark) },
      breakable(line.written),
      line.right,
      text(fill: colour(line.tone), weight: "bold")[#mark(line.tone) #line.mark],
      line.points,
    ).map(table.cell.with(breakable: false))).flatten(),
  )
}

#for one in data.papers {
  pagebreak(weak: true)
  place(hide(heading(level: 2, outlined: true, one.student)))
  grid(
    columns: (1fr, auto), align: bottom, inset: (bottom: 6pt), stroke: (bottom: 1.2pt + accent),
    stack(spacing: 8pt, text(fill: grey, one.title), text(size: 18pt, weight: "bold", breakable(one.student))),
    text(size: 20pt, weight: "bold", fill: accent, one.grade),
  )
  for line in one.unsafe {
    block(
      width: 100%, fill: tint("fail"), stroke: (left: 3pt + colour("fail")), inset: 7pt,
      text(fill: colour("fail"))[#strong(t.unsafe + w.colon + " " + line.question) (#line.exercise). #line.remark.],
    )
  }
  if one.first != none { first-slip(one.first) }
  one.exercises.map(answers).join()
  par(quiet(t.carried))
  one.notes.map(notice).join()
  if one.others.len() > 0 { heading(level: 1, t.others) }
  for lesson in one.others {
    heading(level: 3, lesson.question + h(6pt) + quiet(lesson.exercise))
    lines-table(lesson.steps)
  }
}
