# Multiplex edge lists, as muxViz and De Domenico's collection write them:
# "layer node node weight", or in the extended form "node layer node layer
# weight". The layers are merged.

# Read a multiplex edge list.
read_multiplex <- function(source) {
  top <- open_table(source)
  layout <- table_layout(source, top)
  if (!layout$width %in% 3:5) {
    abort_input(
      source, top$line[1],
      "It has {layout$width} columns; a multiplex edge list has a layer, two
       nodes and a weight.", offers = list(list_offer)
    )
  }
  extended <- layout$width == 5
  names <- if (extended) c("", "layer", "", "to_layer") else c("layer", "", "")
  add_note(source, "Its layers are merged.")
  read_edgelist(source, top, list(
    columns = if (extended) c(1L, 3L) else 2:3, names = c(names, "weight")
  ))
}

# Whether a file is named as one, and its rows are four numbers, sorted by
# layer.
is_multiplex <- function(source, lines) {
  lines <- utils::head(
    grep("^([#%]|$)", lines, value = TRUE, invert = TRUE), 200
  )
  all(
    grepl("multiplex|multilayer", tolower(source$member %||% source$name)),
    is.null(source$options$columns), length(lines) > 1,
    grepl("^(\\d+\\s+){3}[-+.eE0-9]+$", lines[-length(lines)]),
    grepl("^[01]\\s", lines[1])
  ) && !is.unsorted(as_numbers(sub("\\s.*", "", lines)), na.rm = TRUE)
}

add_format(
  "multiplex", "a multiplex edge list", read_multiplex,
  c("sep", "header", "skip", "comment", "ids"), recognise = is_multiplex
)
