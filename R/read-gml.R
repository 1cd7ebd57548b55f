# GML, as specified by Himsolt (1997): keys and values in turn, where a value
# is a number, a string, or a list of keys and values in brackets.

# Read a GML file.
read_gml <- function(source) {
  rows <- scan_rows(source, comment = "#", gml = TRUE)
  pairs <- gml_pairs(source, rows)
  graphs <- gml_lists(rows, pairs, "graph", 0L)
  if (!length(graphs)) {
    abort_file(source, NULL, "It has no {.code graph [ ... ]}, as GML must.")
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
  new_links(
    "GML", choose_names(source, ids, labels), ends$from, ends$to,
    directed = value("directed", graph) %in% "1",
    weights = any(as_numbers(weights) != 1, na.rm = TRUE)
  )
}

#' Every key with its value, as vectors
#'
#' `key` and `value` are codes, `opens` tells a list, and `parent` is the pair
#' whose list holds this one, for the two depths that matter.
#' @param rows Scanned rows.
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
    abort_file(source, lines[bad], c(
      "{excerpt(label_of(rows, tokens[bad]))} is out of place.",
      i = "In GML each key has one value, and text with spaces is quoted."
    ))
  }
  last <- length(tokens)
  if (last && (depth[last] > 0 || awaits_value[last])) {
    abort_file(source, lines[last], "It ends too soon: it may be cut short.")
  }
  keys <- which(is_key)
  pairs <- list(
    key = tokens[keys], value = tokens[keys + 1L], opens = opens[keys + 1L],
    depth = depth[keys], line = lines[keys], parent = integer(length(keys))
  )
  for (level in 1:2) {
    latest <- cummax(seq_along(keys) * (pairs$depth == level - 1L))
    pairs$parent[pairs$depth == level] <- latest[pairs$depth == level]
  }
  pairs$words <- unique(pairs$key)
  pairs
}

#' Which pairs have a key, in any letter case
#' @param rows Scanned rows.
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

# The names of the characters 160 to 255, which GML takes from HTML.
latin_entities <- c(
  "nbsp", "iexcl", "cent", "pound", "curren", "yen", "brvbar", "sect", "uml",
  "copy", "ordf", "laquo", "not", "shy", "reg", "macr", "deg", "plusmn", "sup2",
  "sup3", "acute", "micro", "para", "middot", "cedil", "sup1", "ordm", "raquo",
  "frac14", "frac12", "frac34", "iquest", "Agrave", "Aacute", "Acirc", "Atilde",
  "Auml", "Aring", "AElig", "Ccedil", "Egrave", "Eacute", "Ecirc", "Euml",
  "Igrave", "Iacute", "Icirc", "Iuml", "ETH", "Ntilde", "Ograve", "Oacute",
  "Ocirc", "Otilde", "Ouml", "times", "Oslash", "Ugrave", "Uacute", "Ucirc",
  "Uuml", "Yacute", "THORN", "szlig", "agrave", "aacute", "acirc", "atilde",
  "auml", "aring", "aelig", "ccedil", "egrave", "eacute", "ecirc", "euml",
  "igrave", "iacute", "icirc", "iuml", "eth", "ntilde", "ograve", "oacute",
  "ocirc", "otilde", "ouml", "divide", "oslash", "ugrave", "uacute", "ucirc",
  "uuml", "yacute", "thorn", "yuml"
)

#' Replace character entities, and leave any other "&" alone
#' @param text Character vector.
#' @noRd
decode_entities <- function(text) {
  known <- c(quot = 34, amp = 38, apos = 39, lt = 60, gt = 62)
  known <- c(known, rlang::set_names(160:255, latin_entities))
  coded <- grep("&", text, fixed = TRUE)
  if (!length(coded)) {
    return(text)
  }
  entity <- "&(#[0-9]{1,7}|#x[0-9a-fA-F]{1,6}|[A-Za-z0-9]+);"
  found <- gregexpr(entity, text[coded])
  regmatches(text[coded], found) <- lapply(
    regmatches(text[coded], found), function(entities) {
      name <- gsub("[&;]", "", entities)
      point <- unname(known[name])
      numbered <- startsWith(name, "#")
      point[numbered] <- as.numeric(sub("#", "0", name[numbered]))
      point[which(point == 0 | point > 0x10ffff)] <- NA
      decoded <- intToUtf8(point, multiple = TRUE)
      ifelse(is.na(decoded), entities, decoded)
    }
  )
  text
}
