// Lays out a report's content: see reports/display/document/writer.py for its blocks.
#import "style.typ": *

#let report = json(bytes(sys.inputs.data))

#show: house-style.with(
  title: report.title,
  author: report.laboratory,
  language: report.language,
  paper: report.paper,
  running-title: report.title + " · " + report.laboratory,
  page-of: report.page_of,
  watermark: report.watermark,
)

// A unit is never broken at its stroke.
#show regex("\b[\p{L}·]{1,5}/\p{L}{1,4}\b"): box

#let rich(value) = if type(value) == str { value } else {
  for part in value {
    if part.italic { emph(part.text) } else if part.aside { small(part.text) } else { part.text }
    let lower = sub(typographic: false, size: 0.74em, baseline: 0.22em, rich(part.sub))
    let upper = super(typographic: false, size: 0.74em, baseline: -0.45em, rich(part.sup))
    if part.sup != "" and part.sub != "" { h(0.08em) + context { upper + h(-measure(upper).width) } + lower }
    else if part.sup != "" { h(0.08em) + upper }
    else if part.sub != "" { lower }
  }
}

#let table-block(item) = {
  let count = item.columns.len()
  let is-crowded = count > 11
  let cells(row) = if row.cells.len() == 1 {
    // As a header it repeats after a page break and is never left alone at the foot of a page.
    (table.header(level: 2, table.cell(colspan: count, fill: tint, align: left, text(weight: "semibold", rich(row.cells.first())))),)
  } else {
    row.cells.map(cell => text(weight: if row.strong { "bold" } else { "regular" }, rich(cell)))
  }
  block(breakable: item.rows.len() > 12 or item.rows.any(row => repr(row).len() > 1500), {
    table(
      columns: item.columns.map(column => if column.share > 0 and not is-crowded { column.share * 1fr } else { auto }),
      align: (x, y) => (if item.columns.at(x).figure { right } else { left }) + (if y == 0 { bottom } else { top }),
      inset: (x, _) => (y: 3pt, right: 4pt, left: if x == 0 { 4pt } else if count > 8 { 5pt } else { 10pt }),
      table.header(..item.columns.map(column => rich(column.label))),
      ..item.rows.map(cells).flatten(),
    )
    if item.note != "" { block(above: 5pt, inset: (x: 4pt), small(item.note)) }
  })
}

#grid(
  columns: if report.has_logo { (auto, 1fr) } else { (1fr,) },
  column-gutter: 8mm,
  align: horizon,
  ..if report.has_logo {
    (context {
      let logo = image("logo.svg", alt: report.logo_text, height: 16mm)
      if measure(logo).width > 55mm { image("logo.svg", alt: report.logo_text, width: 55mm) } else { logo }
    },)
  },
  align(if report.has_logo { right } else { left }, {
    text(size: 13pt, weight: "semibold", report.laboratory)
    block(above: 5pt, text(size: 9pt, fill: muted, report.letterhead.join("\n")))
  }),
)
#block(above: 7pt, below: 9pt, line(length: 100%, stroke: 1pt + brand))

#grid(
  columns: (1fr, auto),
  column-gutter: 3mm,
  align: horizon,
  {
    text(size: 21pt, weight: "semibold", fill: brand, report.title)
    block(above: 8pt, text(size: 11pt, fill: muted, report.subtitle))
  },
  if report.public_url != "" {
    link(report.public_url, grid(
      columns: (14mm, auto),
      column-gutter: 2.5mm,
      align: bottom + right,
      text(size: 8pt, fill: muted, report.qr_text), image("qr.svg", alt: report.qr_text, width: 17mm),
    ))
  },
)

#if report.notices.len() > 0 {
  block(width: 100%, inset: (x: 8pt, y: 4pt), stroke: (left: 2pt + alarm), text(fill: alarm, report.notices.join("\n")))
}

// Sticky blocks keep the authorisation, the notes and the mark of the end on one page.
#for item in report.blocks {
  if item.type == "heading" {
    if item.new_page { pagebreak(weak: true) }
    heading(level: item.level, item.text)
  } else if item.type == "facts" {
    let is-short = item.pairs.flatten().join().split("\n").len() < 12
    block(sticky: is-short and item.across == 1, breakable: not is-short, facts(item.pairs, across: item.across))
  } else if item.type == "table" {
    table-block(item)
  } else {
    block(sticky: true, breakable: false, for paragraph in item.texts { par(if item.small { small(paragraph) } else { paragraph }) })
  }
}

#block(above: 1.2em, grid(
  columns: (1fr, auto, 1fr),
  column-gutter: 8pt,
  align: horizon,
  line(length: 100%, stroke: hairline), text(size: 9pt, style: "italic", report.end), line(length: 100%, stroke: hairline),
))
