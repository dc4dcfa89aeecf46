// The history of a calorimeter and bomb. Positions in a plot are fractions of its frame.
#import "style.typ": *

#let data = json(bytes(sys.inputs.data))
#show: house-style.with(
  title: data.title, author: data.laboratory, language: data.language, paper: data.paper,
  running-title: data.laboratory + " · " + data.title, page-of: data.page_of, watermark: data.watermark,
)

#let tiny(body) = text(size: 7.5pt, fill: muted, body)
#let centred(x, y, body) = place(dx: x - 20mm, dy: y - 20mm, box(width: 40mm, height: 40mm, align(center + horizon, body)))
#let pen(layer) = (paint: rgb(layer.colour), thickness: 0.6pt, dash: (solid: none, dash: "dashed", dot: "dotted").at(layer.dash))

#let marker(layer) = {
  let (size, colour) = (layer.size * 0.5pt, rgb(layer.colour))
  let bar(angle) = place(center + horizon, rotate(angle, rect(width: size * 1.2, height: 1pt, fill: colour)))
  if layer.symbol == "circle" { circle(width: size, fill: colour) }
  else if layer.symbol == "circle-open" { circle(width: size, stroke: 0.5pt + colour) }
  else if layer.symbol == "x" { box(width: size, height: size, bar(45deg) + bar(-45deg)) }
  else { rotate(if layer.symbol == "diamond" { 45deg } else { 0deg }, square(size: size * 0.85, fill: colour)) }
}

#let legend(layers) = for layer in layers.filter(layer => layer.name != "") {
  let sample = if layer.symbol == "" { line(length: 12pt, stroke: pen(layer)) } else { marker(layer) }
  box(grid(columns: 2, column-gutter: 3pt, align: horizon, sample, tiny(layer.name)))
  h(9pt)
}

#let frame(plot, width, height) = box(width: width, height: height, stroke: hairline, {
  let at(dot) = (dot.at(0) * width, (1 - dot.at(1)) * height)
  let rule(start, end, stroke) = place(line(start: at(start), end: at(end), stroke: stroke))
  for (y, label) in plot.y_ticks {
    rule((0, y), (1, y), 0.3pt + rgb("#e6eaec"))
    place(dx: -21mm, dy: (1 - y) * height - 2.5pt, box(width: 20mm, align(right, tiny(label))))
  }
  for (x, label) in plot.x_ticks {
    rule((x, 0), (x, 1), 0.3pt + rgb("#e6eaec"))
    centred(x * width, height + 7pt, tiny(label))
  }
  centred(-14mm, height / 2, rotate(-90deg, tiny(plot.y_title)))
  centred(width / 2, height + 16pt, tiny(plot.x_title))
  for (x, label) in plot.marks {
    rule((x, 0), (x, 1), (paint: rgb("#5b4b9e"), thickness: 0.6pt, dash: "dotted"))
    centred(x * width - 5pt, height / 2, rotate(-90deg, tiny(label)))
  }
  for layer in plot.layers {
    if layer.symbol == "" {
      for (from, to) in layer.dots.windows(2) { if from != none and to != none { rule(from, to, pen(layer)) } }
    } else {
      for (x, y, error) in layer.dots.filter(dot => dot != none) {
        if error > 0 { rule((x, y - error), (x, y + error), pen(layer)) }
        centred(..at((x, y)), marker(layer))
      }
    }
  }
})

#small(data.laboratory)
#block(above: 0.6em, text(size: 18pt, weight: "semibold", fill: brand, data.title))
#facts(data.facts, across: 2)

#for plot in data.plots {
  block(breakable: false, {
    heading(level: 2, plot.title)
    pad(left: 17mm, bottom: 12pt, {
      block(below: 4pt, legend(plot.layers))
      layout(room => frame(plot, room.width, 38mm))
    })
  })
}

#set page(flipped: true)
#for part in data.tables {
  heading(level: 1, part.title)
  table(
    columns: part.columns.map(_ => auto).slice(0, -1) + (1fr,),
    align: part.columns.map(column => if column.places == none { left } else { right }),
    table.header(..part.columns.map(column => column.header)),
    ..part.rows.flatten(),
  )
}
