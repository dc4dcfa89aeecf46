// The look of every PDF. Nothing here knows what a document says.

#let ink = rgb("#1f2a30")
#let muted = rgb("#56636b")
#let brand = rgb("#14606e")
#let tint = rgb("#eef5f6")
#let alarm = rgb("#8f1f2f")
#let hairline = 0.4pt + rgb("#c5ced3")

#let small(body) = text(size: 8.5pt, fill: muted, body)

// `page-of` is a translated text with the marks {page} and {pages}. A `compact` document sizes everything by its text.
#let house-style(
  title: "", author: "", language: "en", paper: "a4", running-title: "", page-of: "", watermark: "",
  margin: (x: 19mm, top: 15mm, bottom: 19mm), compact: false, body,
) = {
  set document(title: title, author: author)
  set text(font: "Libertinus Serif", size: 10pt, lang: language, fill: ink, hyphenate: false, number-type: "lining")
  set par(leading: if compact { 0.42em } else { 0.5em }, spacing: 0.75em)
  set block(spacing: 0.9em)
  set page(
    paper: paper,
    margin: margin,
    footer: context {
      let pages = str(counter(page).final().first())
      set block(spacing: 4pt)
      line(length: 100%, stroke: hairline)
      small(grid(
        columns: (1fr, auto),
        column-gutter: 1em,
        running-title, page-of.replace("{page}", str(here().page())).replace("{pages}", pages),
      ))
    },
    foreground: if watermark != "" {
      rotate(-40deg, text(size: 88pt, weight: "bold", fill: alarm.transparentize(87%), watermark))
    },
  )
  show heading.where(level: 1): set text(size: if compact { 0.9em } else { 13pt }, weight: "semibold", fill: brand)
  show heading.where(level: 1): set block(above: if compact { 1em } else { 1.5em }, below: 0.7em)
  show heading.where(level: 2): set text(size: if compact { 0.9em } else { 10.5pt }, weight: "semibold")
  show heading.where(level: 2): set block(above: if compact { 1em } else { 1.25em }, below: 0.5em)
  set table(inset: (x: 4pt, y: 3.4pt), stroke: (_, y) => (bottom: if y == 0 { 0.6pt + ink } else { hairline }))
  show table: set text(size: if compact { 1em } else { 9.5pt }, number-width: "tabular")
  show table.cell.where(y: 0): set text(size: if compact { 0.92em } else { 8.5pt }, fill: muted)
  // A code or an address too long for its column breaks anywhere, but only then.
  // The ranges hold Latin, Greek and Cyrillic; Unicode's classes would make the rule slow.
  show regex("[!-~¡-ԯ]{20,}"): word => box(word.text.clusters().map(box).join())
  body
}

// Pairs of a label and its text, side by side in `across` columns. A long text takes the rest of its row.
#let facts(pairs, across: 1, label-width: 32mm, gap: 5.5pt) = {
  let (cells, at) = ((), 0)
  for (label, value) in pairs {
    let is-long = type(value) == str and value.split("\n").any(line => line.clusters().len() > 64)
    let taken = if is-long { across - at } else { 1 }
    cells += (text(fill: muted, label), grid.cell(colspan: 2 * taken - 1, value))
    at = calc.rem(at + taken, across)
  }
  grid(columns: (if across == 1 { auto } else { label-width }, 1fr) * across, column-gutter: 7pt, row-gutter: gap, ..cells)
}
