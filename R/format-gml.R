# GML, as specified by Himsolt (1997): keys and values in turn, where a value
# is a number, a string, or a list of keys and values in brackets.

# Read a GML file.
read_gml <- function(source) {
  rows <- scan_rows(source, comment = "#", gml = TRUE)
  tree <- gml_pairs(source, rows)
  lists <- function(key, inside) {
    which(gml_has_key(rows, tree, key) & tree$opens & inside)
  }
  graphs <- lists("graph", tree$depth == 0L)
  if (!length(graphs)) {
    abort_input(source, NULL, "It has no {.code graph [ ... ]}, as GML must.")
  }
  titles <- gml_values(rows, tree, "label", graphs)
  graph <- graphs[choose_network(source, titles, tree$line[graphs])]
  nodes <- lists("node", tree$parent == graph)
  edges <- lists("edge", tree$parent == graph)
  value <- function(key, lists) gml_values(rows, tree, key, lists)
  ids <- value("id", nodes)
  ends <- match_ends(
    source, ids, value("source", edges), value("target", edges),
    function(kind, at) tree$line[if (kind == "node") nodes[at] else edges[at]]
  )
  labels <- lapply(c("label", "name"), function(key) {
    decode_entities(value(key, nodes))
  })
  weights <- unique(c(value("weight", edges), value("value", edges)))
  directed <- value("directed", graph) %in% "1"
  new_tables(
    choose_names(source, ids, labels), ends$from, ends$to, directed,
    two_way = if (follows_arcs(source)) {
      said_two_way(value("directed", edges), !directed)
    },
    weighted = any(as_numbers(weights) != 1, na.rm = TRUE), ids = ids,
    nodes = if (wants_columns(source)) gml_columns(rows, tree, nodes, "id"),
    links = if (wants_columns(source)) {
      gml_columns(rows, tree, edges, c("source", "target"))
    }
  )
}

#' The other keys of some lists as typed columns, and the places in `graphics`
#' @param used Character vector: the keys to leave out.
#' @noRd
gml_columns <- function(rows, tree, lists, used) {
  owner <- match(tree$parent, lists)
  drawn <- which(gml_has_key(rows, tree, "graphics") & !is.na(owner))
  placed <- tree$parent %in% drawn &
    tree$key %in% which(rows$labels %in% c("x", "y", "z"))
  owner[placed] <- owner[tree$parent[placed]]
  at <- which(!is.na(owner) & !tree$opens)
  codes <- spread_columns(
    owner[at], rows$labels[tree$key[at]], tree$value[at], length(lists)
  )
  lapply(codes[!tolower(names(codes)) %in% used], function(column) {
    # GML quotes its text, and nothing else.
    if (any(column < 0, na.rm = TRUE)) {
      return(decode_entities(label_of(rows, column)))
    }
    typed_codes(rows, column)
  })
}

# Every key with its value, as vectors.
#
# `key` and `value` are codes, `opens` tells a list, and `parent` is the pair
# whose list holds this one, for the three depths that matter.
gml_pairs <- function(source, rows) {
  tokens <- rows$cells
  lines <- rep.int(rows$line, rows$fields)
  opens <- tokens == match("[", rows$labels, nomatch = length(tokens) + 1L)
  closes <- tokens == match("]", rows$labels, nomatch = length(tokens) + 1L)
  depth <- cumsum(opens - closes)
  awaits_value <- cumsum(!closes) %% 2 == 1
  is_key <- awaits_value & !closes
  is_word <- c(FALSE, grepl("^[^][0-9.+-]", rows$labels))[pmax(tokens, 0L) + 1L]
  bad <- match(TRUE, (is_key & !is_word) | (closes & awaits_value) | depth < 0)
  if (!is.na(bad)) {
    abort_input(source, lines[bad], c(
      "{excerpt(label_of(rows, tokens[bad]))} is out of place.",
      i = "In GML each key has one value, and text with spaces is quoted."
    ))
  }
  last <- length(tokens)
  if (last && (depth[last] > 0 || awaits_value[last])) {
    abort_input(source, lines[last], "It ends too soon: it may be cut short.")
  }
  keys <- which(is_key)
  tree <- list(
    key = tokens[keys], value = tokens[keys + 1L], opens = opens[keys + 1L],
    depth = depth[keys], line = lines[keys], parent = integer(length(keys))
  )
  for (level in 1:3) {
    latest <- cummax(seq_along(keys) * (tree$depth == level - 1L))
    tree$parent[tree$depth == level] <- latest[tree$depth == level]
  }
  tree$words <- unique(tree$key)
  tree
}

# Which pairs have a key, in any letter case.
gml_has_key <- function(rows, tree, key) {
  tree$key %in% tree$words[tolower(rows$labels[tree$words]) == key]
}

# The value of a key in each of some lists, as text, or NA.
gml_values <- function(rows, tree, key, lists) {
  found <- which(gml_has_key(rows, tree, key) & !tree$opens)
  label_of(rows, tree$value[found[match(lists, tree$parent[found])]])
}

add_format(
  "gml", "GML", read_gml, c("skip", "network"), extensions = "gml",
  opening = c(
    "(?i)^((creator|version|comment)\\s+(\"[^\"]*\"|\\S+)\\s+)*graph\\s*\\[",
    "(?i)^creator\\s+\"[^\"]*\"\\s+version\\s"
  )
)
