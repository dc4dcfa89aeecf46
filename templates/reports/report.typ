// Lays out a report's content: see reports/display/document/writer.py for its blocks.
// Sizes are in em, so that one sample's report can be set a little smaller to fit its page.
#import "style.typ": *

#let report = json(bytes(sys.inputs.data))
#let margin = (x: 16mm, top: 11mm, bottom: 15mm)
#let (usual-size, smallest-size) = (9pt, 7.5pt)

#show: house-style.with(
  title: report.title,
  author: report.laboratory,
  language: report.language,
  paper: report.paper,
  running-title: report.title + " · " + report.laboratory,
  page-of: report.page_of,
  watermark: report.watermark,
  margin: margin,
  compact: true,
)

// A unit is never broken at its stroke. Unicode's classes and word boundaries would make this rule slow.
#show regex("[A-Za-zА-я·]{1,5}/[A-Za-zА-я°]{1,4}"): box

#let fine(body) = text(size: 0.88em, fill: muted, body)

#let index(shift, body) = box(move(dy: shift, text(size: 0.72em, body)))

// Two indices are set one above the other, in the width of the longer.
#let indices(lower, upper) = if upper == none { index(0.24em, lower) } else {
  h(0.08em)
  context {
    let (above, below) = (index(-0.36em, upper), index(0.24em, lower))
    above + h(-measure(above).width) + below + h(calc.max(measure(above).width - measure(below).width, 0pt))
  }
}

#let rich(value) = if value == "" { none } else if type(value) == str { value } else {
  for part in value {
    let styled(letters) = if part.italic { emph(letters) } else if part.aside { fine(letters) } else { letters }
    if part.sub == "" and part.sup == "" { styled(part.text) } else {
      // A line never breaks between a symbol and its indices.
      let start = part.text.position(regex("[^ \n\u{a0}]*$"))
      styled(part.text.slice(0, start)) + box(styled(part.text.slice(start)) + indices(rich(part.sub), rich(part.sup)))
    }
  }
}

#let note(value) = if value != "" { block(above: 0.5em, inset: (x: 3pt), fine(rich(value))) }

#let bare-table(item) = {
  let count = item.columns.len()
  let cells(row) = if row.cells.len() == 1 {
    // As a header it repeats after a page break and is never left alone at the foot of a page.
    (table.header(level: 2, table.cell(colspan: count, fill: tint, align: left, text(weight: "semibold", rich(row.cells.first())))),)
  } else {
    row.cells.zip(item.columns).map(((cell, column)) => {
      text(weight: if row.strong or column.at("strong", default: false) { "bold" } else { "regular" }, rich(cell))
    })
  }
  table(
    columns: item.columns.map(column => if column.share > 0 { column.share * 1fr } else { auto }),
    align: (x, y) => (if item.columns.at(x).figure { right } else { left }) + (if y == 0 { bottom } else { top }),
    inset: (x, _) => (y: 0.38em, right: 3pt, left: if x == 0 or count > 11 { 3pt } else { 5pt }),
    table.header(..item.columns.map(column => rich(column.label))),
    ..item.rows.map(cells).flatten(),
  )
}

#let letterhead = {
  let logo = if report.has_logo {
    context {
      let logo = image("logo.svg", alt: report.logo_text, height: 12mm)
      if measure(logo).width > 45mm { image("logo.svg", alt: report.logo_text, width: 45mm) } else { logo }
    }
  }
  let laboratory = {
    text(size: 1.35em, weight: "semibold", report.laboratory)
    block(above: 0.5em, text(fill: muted, report.letterhead.join(" · ")))
  }
  let title = {
    if report.has_logo { grid(columns: (auto, 1fr), column-gutter: 5mm, align: horizon, logo, laboratory) } else { laboratory }
    block(above: 0.6em, below: 0.8em, line(length: 100%, stroke: 1pt + brand))
    text(size: 1.8em, weight: "semibold", fill: brand, report.title)
    block(above: 0.6em, text(fill: muted, report.subtitle))
  }
  if report.public_url == "" { title } else {
    let code = align(center, image("qr.svg", alt: report.qr_text, width: 17mm) + block(above: 3pt, fine(report.qr_text)))
    grid(columns: (1fr, 25mm), column-gutter: 3mm, title, link(report.public_url, code))
  }
}

#let body = {
  letterhead
  if report.notices.len() > 0 {
    block(width: 100%, inset: (x: 8pt, y: 0.3em), stroke: (left: 2pt + alarm), text(fill: alarm, report.notices.join("\n")))
  }
  // Sticky blocks keep the authorisation, the notes and the mark of the end on one page.
  for item in report.blocks {
    if item.type == "heading" {
      if item.new_page { pagebreak(weak: true) }
      heading(level: item.level, item.text)
    } else if item.type == "headline" {
      block(width: 100%, fill: tint, stroke: (left: 3pt + brand), inset: (x: 8pt, top: 0.7em, bottom: 0.9em), {
        text(size: 1.1em, item.label)
        block(above: 0.8em, grid(
          columns: (auto, 1fr),
          column-gutter: 1em,
          align: bottom,
          text(size: 1.9em, weight: "semibold", rich(item.text)), text(fill: muted, item.note),
        ))
      })
    } else if item.type == "facts" {
      let is-short = item.pairs.flatten().join().split("\n").len() < 12
      block(sticky: is-short and item.across == 1, breakable: not is-short, facts(item.pairs, across: item.across, label-width: auto, gap: 0.5em))
    } else if item.type == "table" {
      block(breakable: item.rows.len() > 12 or item.rows.any(row => repr(row).len() > 1500), bare-table(item) + note(item.note))
    } else if item.type == "beside" {
      block(breakable: false, grid(columns: (1fr,) * item.tables.len(), column-gutter: 4mm, ..item.tables.map(bare-table)) + note(item.note))
    } else {
      block(sticky: true, breakable: false, for paragraph in item.texts { par(if item.small { fine(paragraph) } else { paragraph }) })
    }
  }
  block(grid(
    columns: (1fr, auto, 1fr),
    column-gutter: 8pt,
    align: horizon,
    line(length: 100%, stroke: hairline), text(style: "italic", report.end), line(length: 100%, stroke: hairline),
  ))
}

// What is a little too long for one page is set smaller. The pictures do not shrink, hence the 0.99.
#context {
  let (width, height) = (page.width - 2 * margin.x, page.height - margin.top - margin.bottom)
  let share(size) = height / measure(text(size: size, body), width: width).height
  let size = usual-size
  if report.at("fits_one_page", default: false) {
    let fitting = calc.min(0.99 * share(usual-size), 1) * usual-size
    // Smaller text also wraps less, so the smallest may fit even so.
    if fitting >= smallest-size { size = fitting } else if share(smallest-size) >= 1 { size = smallest-size }
  }
  text(size: size, body)
}
