// Sets the blocks of blocks.py. All that comes from the report is data: nothing is ever evaluated as markup.
#let report = json(bytes(sys.inputs.report))
#let grey = rgb("#555d66")
#let tones = (pass: rgb("#166534"), fail: rgb("#b91c1c"), error: rgb("#b91c1c"), not-applicable: grey)
#let tone(x) = tones.at(x.tone, default: rgb("#8a5a00"))
#let small(body) = text(8pt, grey, body)

#set document(title: report.title + ": " + report.running)
#set text(font: ("Libertinus Serif", "New Computer Modern Math", "DejaVu Sans Mono"), size: 9.5pt)
#set page(
  paper: "a4",
  margin: (x: 16mm, y: 18mm),
  header: context if report.numbers == none and (here().page() > 1 or not report.is_first) {
    small[#report.running #h(1fr) #report.title]
  },
  footer: context if report.numbers != none {
    small[#h(1fr) Page #(report.numbers.first + here().page() - 1) of #report.numbers.total]
  } else {
    small[#report.footer #h(1fr) #if report.is_whole [Page #counter(page).display("1 of 1", both: true)]]
  },
)
#show heading.where(level: 2): it => block(width: 100%, stroke: (bottom: .4pt + grey), inset: (bottom: 3pt), text(10.5pt, it))
#show heading.where(level: 3): set text(9.5pt)
// The rules of a report style go here.
// A report that is set in parts gets its page numbers from blank pages, laid over its own.
#if report.numbers != none { for _ in range(report.numbers.first, report.numbers.last) { pagebreak() } }

#let status(x) = if x.status != "" { box(text(tone(x), weight: "bold", x.mark + "\u{a0}" + x.status)) }
#let upright(words) = math.upright(text(words))

#let node(n) = {
  let kind = n.first()
  if kind == "row" { n.slice(1).map(node).join() }
  else if kind == "fraction" { math.frac(node(n.at(1)), node(n.at(2))) }
  else if kind == "power" { math.attach(node(n.at(1)), tr: node(n.at(2))) }
  else if kind == "root" { math.sqrt(node(n.at(1))) }
  else if kind == "cube_root" { math.root([3], node(n.at(1))) }
  else if kind == "brackets" { $(#node(n.at(1)))$ }
  else if kind == "symbol" {
    let base = if type(n.at(1)) == str { math.italic(text(n.at(1))) } else { node(n.at(1)) }
    if n.at(2) == "" { base } else { math.attach(math.class("normal", base), br: upright(n.at(2))) }
  }
  else if kind == "sign" { h(.25em) + math.class("normal", n.at(1)) + h(.25em) }
  else if kind == "times" { math.class("normal", "×") }
  else if kind == "comma" { $,$ + h(.2em) }
  else if kind == "unit" { h(.2em) + upright(n.at(1)) }
  else { upright(n.at(1)) }
}

// A piece too long for the line is shrunk to fit, never cut off.
#let maths(n) = context {
  let body = $display(#node(n))$
  let size = measure(body)
  if size.width > 145mm { box(scale(145mm / size.width * 100%, reflow: true, body)) } else { box(body) }
}

#let bar(value) = box(width: 12mm, height: 2mm, fill: rgb("#eceae4"), {
  place(left, rect(width: calc.min(value, 1.25) * 80%, height: 100%, fill: if value > 1 { tones.fail } else { rgb("#6b93b8") }))
  place(left, dx: 80%, dy: -.5mm, line(angle: 90deg, length: 3mm, stroke: .4pt))
})

#let cell(x, right) = if x.status != "" { status(x) } else if x.bar != none { box(width: 19mm)[#x.text #bar(x.bar)] } else if right { box(x.text) } else { x.text }

#if report.is_first and report.title != "" { grid(
  columns: (1fr, auto),
  align: horizon,
  text(16pt, weight: "bold", report.title),
  if report.logo != none { image(bytes(report.logo), height: 11mm) },
) }
#let short = report.facts.len() - 2 // the last two facts have a row each
#if report.is_first and report.facts != () { table(
  columns: (1fr, 1fr, 1fr),
  stroke: .4pt + grey,
  ..report.facts.enumerate().map(((index, (name, value))) => table.cell(
    colspan: if index >= short { 3 } else if index == short - 1 { 3 - calc.rem(index, 3) } else { 1 },
    [#small(name) \ #text(if index >= short { 8pt } else { 9.5pt }, value + "\u{a0}")],
  )),
) }

#for b in report.blocks {
  if b.kind == "heading" {
    if b.new_page { pagebreak(weak: true) }
    heading(level: b.level, bookmarked: b.level < 3)[#b.text #status(b)]
  } else if b.kind == "banner" {
    block(width: 100%, fill: rgb("#f5f5f2"), stroke: (left: 4pt + tone(b)), inset: 8pt, text(11.5pt)[#status(b) #b.text])
  } else if b.kind == "list" {
    list(..b.entries.map(entry => [#entry]))
  } else if b.kind == "figures" {
    let scale = calc.min(0.7pt, 172mm / b.figures.map(f => f.width).sum())
    align(center, block(breakable: false, grid(
      columns: b.figures.len(),
      align: center + bottom,
      gutter: 2mm,
      ..b.figures.map(f => image(bytes(f.svg), format: "svg", width: f.width * scale)),
      ..b.figures.map(f => small(f.caption)),
    )))
  } else if b.kind == "table" {
    set text(if b.right.len() > 7 { 7.5pt } else { 8.5pt })
    table(
      columns: b.right.len(),
      align: b.right.map(r => if r { right } else { left }),
      inset: (x: 4pt, y: 3pt),
      stroke: (_, y) => (bottom: if y == 0 and b.head != () { .5pt } else { .3pt + rgb("#dfe2e6") }),
      ..if b.head != () { (table.header(..b.head.map(strong)),) },
      ..b.rows.map(row => row.zip(b.right).map(((x, right)) => cell(x, right))).flatten(),
    )
  } else if b.kind == "given" {
    block(sticky: true, text(8.5pt, b.entries.map(e => box[#maths(e.maths) #small(e.remark)]).join(h(1.2em, weak: true) + sym.zws)))
  } else {
    set par(leading: .9em, hanging-indent: 1.5em)
    set text(top-edge: "bounds", bottom-edge: "bounds")
    grid(
      columns: (1fr, 24mm),
      inset: (x: 3pt, y: 3.5pt),
      stroke: (x, _) => if x == 1 { (left: .4pt + rgb("#c9ced4")) },
      fill: (_, y) => if b.lines.at(y).status != "" { rgb("#f5f5f2") },
      ..b.lines.map(l => (
        grid.cell(breakable: false, par[#(l.formula + l.substitution + l.result).map(maths).join(sym.zws) #h(.6em, weak: true) #status(l) #small(l.remark) #small(l.because.map(maths).join(sym.zws))]),
        grid.cell(align: horizon, small(l.clause)),
      )).flatten(),
    )
  }
}
