# GML, as specified by Himsolt (1997): keys and values in turn, where a value
# is a number, a string, or a list of keys and values in brackets.

# Read a GML file.
read_gml <- function(source) {
  rows <- scan_rows(source, comment = "#", gml = TRUE)
  pairs <- gml_pairs(source, rows)
  graphs <- gml_lists(rows, pairs, "graph", 0L)
  if (!length(graphs)) {
    abort_input(source, NULL, "It has no {.code graph [ ... ]}, as GML must.")
  }
  titles <- gml_values(rows, pairs, "label", graphs)
  graph <- graphs[choose_network(source, titles, pairs$line[graphs])]
  nodes <- gml_lists(rows, pairs, "node", 1L)
  nodes <- nodes[pairs$parent[nodes] == graph]
  edges <- gml_lists(rows, pairs, "edge", 1L)
  edges <- edges[pairs$parent[edges] == graph]
  value <- function(key, lists) gml_values(rows, pairs, key, lists)
  ids <- value("id", nodes)
  ends <- match_ends(
    source, ids, value("source", edges), value("target", edges),
    function(kind, at) pairs$line[if (kind == "node") nodes[at] else edges[at]]
  )
  labels <- lapply(c("label", "name"), function(key) {
    decode_entities(value(key, nodes))
  })
  weights <- unique(c(value("weight", edges), value("value", edges)))
  new_tables(
    choose_names(source, ids, labels), ends$from, ends$to,
    directed = value("directed", graph) %in% "1",
    weighted = any(as_numbers(weights) != 1, na.rm = TRUE), ids = ids,
    nodes = if (wants_columns(source)) gml_columns(rows, pairs, nodes, "id"),
    links = if (wants_columns(source)) {
      gml_columns(rows, pairs, edges, c("source", "target"))
    }
  )
}

#' The other keys of some lists as typed columns, and the places in `graphics`
#' @param pairs List, from `gml_pairs()`.
#' @param lists Integer vector: the pairs that open the lists.
#' @param used Character vector: the keys to leave out.
#' @noRd
gml_columns <- function(rows, pairs, lists, used) {
  owner <- match(pairs$parent, lists)
  drawn <- which(gml_has_key(rows, pairs, "graphics") & !is.na(owner))
  placed <- pairs$parent %in% drawn &
    pairs$key %in% which(rows$labels %in% c("x", "y", "z"))
  owner[placed] <- owner[pairs$parent[placed]]
  at <- which(!is.na(owner) & !pairs$opens)
  codes <- spread_columns(
    owner[at], rows$labels[pairs$key[at]], pairs$value[at], length(lists)
  )
  lapply(codes[!tolower(names(codes)) %in% used], function(column) {
    # GML quotes its text, and nothing else.
    if (any(column < 0, na.rm = TRUE)) {
      return(decode_entities(label_of(rows, column)))
    }
    typed_codes(rows, column)
  })
}

#' Every key with its value, as vectors
#'
#' `key` and `value` are codes, `opens` tells a list, and `parent` is the pair
#' whose list holds this one, for the three depths that matter.
#' @noRd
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
  pairs <- list(
    key = tokens[keys], value = tokens[keys + 1L], opens = opens[keys + 1L],
    depth = depth[keys], line = lines[keys], parent = integer(length(keys))
  )
  for (level in 1:3) {
    latest <- cummax(seq_along(keys) * (pairs$depth == level - 1L))
    pairs$parent[pairs$depth == level] <- latest[pairs$depth == level]
  }
  pairs$words <- unique(pairs$key)
  pairs
}

#' Which pairs have a key, in any letter case
#' @param pairs List, from `gml_pairs()`.
#' @param key String, in lower case.
#' @noRd
gml_has_key <- function(rows, pairs, key) {
  pairs$key %in% pairs$words[tolower(rows$labels[pairs$words]) == key]
}

#' The pairs that open a list under a key
#' @inheritParams gml_has_key
#' @param depth Whole number: how many lists enclose them.
#' @noRd
gml_lists <- function(rows, pairs, key, depth) {
  which(gml_has_key(rows, pairs, key) & pairs$opens & pairs$depth == depth)
}

#' The value of a key in each of some lists, as text, or NA
#' @inheritParams gml_has_key
#' @param lists Integer vector: the pairs that open the lists.
#' @noRd
gml_values <- function(rows, pairs, key, lists) {
  found <- which(gml_has_key(rows, pairs, key) & !pairs$opens)
  label_of(rows, pairs$value[found[match(lists, pairs$parent[found])]])
}

add_format(
  "gml", "GML", read_gml, c("skip", "network"), extensions = "gml",
  opening = c(
    "(?i)^((creator|version|comment)\\s+(\"[^\"]*\"|\\S+)\\s+)*graph\\s*\\[",
    "(?i)^creator\\s+\"[^\"]*\"\\s+version\\s"
  )
)
