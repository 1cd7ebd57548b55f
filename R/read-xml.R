# XML, through libxml2. Elements are matched by their local names, since writers
# differ in the namespace that they declare.

#' The `<graph>` to read
#' @param root String: the name of the document's outermost element.
#' @noRd
xml_graph <- function(source, root) {
  graphs <- xml_all(parse_xml(source), "/%s/%s", root, "graph")
  if (!length(graphs)) {
    abort_input(source, NULL, "It has no {.code <graph>} in {.code <{root}>}.")
  }
  graphs[[choose_network(source, xml2::xml_attr(graphs, "id"))]]
}

#' The vertex indices, `from` and `to`, of some `<edge>`s
#' @param edges An XML node set.
#' @noRd
xml_ends <- function(source, graph, ids, edges) {
  match_ends(
    source, ids, xml2::xml_attr(edges, "source"),
    xml2::xml_attr(edges, "target"),
    function(kind, at) element_line(source, graph, kind, at)
  )
}

#' An XPath that matches elements by their local names
#' @param path String: an XPath with "%s" for each name.
#' @param ... Strings: the names.
#' @noRd
local_path <- function(path, ...) {
  do.call(sprintf, c(path, as.list(sprintf("*[local-name()='%s']", c(...)))))
}

#' Find elements
#'
#' Where libxml2 gives up, xml2 only warns, and finds nothing.
#' @param node An XML node, node set or document.
#' @inheritParams local_path
#' @noRd
xml_all <- function(node, path, ...) {
  withCallingHandlers(
    xml2::xml_find_all(node, local_path(path, ...), ns = character()),
    warning = refuse_large_xml, error = refuse_large_xml
  )
}

# Stop with the true cause if libxml2 has reached its limit, or has no memory.
refuse_large_xml <- function(problem) {
  if (grepl("nodeset hit limit", conditionMessage(problem), fixed = TRUE)) {
    abort(c(
      "The file has more XML elements than libxml2 can search: about ten
       million.",
      i = "Save the network as an edge list, with a table of its nodes."
    ), c("limit", "file"))
  }
  if (inherits(problem, "warning") && is_out_of_memory(problem)) {
    stop(conditionMessage(problem))
  }
}

#' The `elements` at a path below each of some others, and the `owner` of each
#' @inheritParams local_path
#' @noRd
xml_children <- function(owners, path, ...) {
  count <- sprintf("count(%s)", local_path(path, ...))
  counts <- xml2::xml_find_num(owners, count, ns = character())
  list(
    elements = xml_all(owners[counts > 0], path, ...),
    owner = rep(seq_along(owners), counts)
  )
}

#' At each place, the first value that is not NA
#' @param vectors List of vectors as long as the first, or of length 0 or 1.
#' @noRd
first_given <- function(vectors) {
  Reduce(function(a, b) ifelse(is.na(a), b, a), Filter(length, vectors))
}

#' Columns with the names, types and defaults that their keys declare
#' @param text List of character vectors, named by the keys' ids.
#' @param keys An XML node set.
#' @param name,type Strings: the keys' attributes that give those.
#' @noRd
declared_columns <- function(text, count, keys, name, type) {
  keys <- keys[!duplicated(xml2::xml_attr(keys, "id"))]
  ids <- xml2::xml_attr(keys, "id")
  defaults <- xml2::xml_text(
    xml2::xml_find_first(keys, local_path("%s", "default"), ns = character())
  )
  ids <- union(ids, names(text))
  titles <- first_given(list(xml2::xml_attr(keys, name)[seq_along(ids)], ids))
  types <- xml2::xml_attr(keys, type)
  # networkx declares a key for each type of value that an attribute has.
  lapply(split(seq_along(ids), factor(titles, unique(titles))), function(at) {
    empty <- list(rep(NA_character_, count))
    column <- first_given(c(empty, text[ids[at]], defaults[at]))
    if (all(types[at] %in% c("string", "liststring", "anyURI"))) {
      return(column)
    }
    values <- typed_text(trimws(column))
    truth <- all(types[at] %in% "boolean") && is.numeric(values)
    if (truth) values != 0 else values
  })
}

#' Parse bytes as XML, fetching nothing; or return the parser's complaint
#' @param bytes Raw vector of UTF-8.
#' @noRd
try_xml <- function(bytes) {
  tryCatch(
    suppressWarnings(
      xml2::read_xml(bytes, encoding = "UTF-8", options = "NONET")
    ),
    error = function(error) {
      if (is_out_of_memory(error)) stop(error)
      sub("\\s*\\[\\d+\\]$", "", conditionMessage(error))
    }
  )
}

# A source as an XML document.
parse_xml <- function(source) {
  bytes <- source$bytes
  # The bytes are UTF-8 by now, whatever the declaration says.
  opening <- bytes[seq_len(min(length(bytes), 500))]
  declaration <- grepRaw("^\\s*<\\?xml[^>]*>", opening, value = TRUE)
  bytes[which(declaration > 0x20)] <- charToRaw(" ")
  document <- try_xml(bytes)
  if (is.character(document)) {
    problem <- first_complaint(document)
    abort_input(source, xml_error_line(bytes, document), c(
      "It is not well-formed XML: {problem}",
      i = if (grepl("UTF-8|ncoding", problem)) "Give its {.arg encoding}."
    ))
  }
  document
}

#' The line of an XML error, which xml2 does not report
#'
#' It is the first line at which the text, cut off there, draws the same
#' complaint. A complaint about the end belongs to the last line.
#' @param complaint String.
#' @noRd
xml_error_line <- function(bytes, complaint) {
  ends <- unique(c(line_ends(bytes), length(bytes)))
  high <- length(ends)
  low <- if (grepl("Premature end", complaint, useBytes = TRUE)) high else 1
  while (low < high) {
    middle <- (low + high) %/% 2
    same <- identical(try_xml(bytes[seq_len(ends[middle])]), complaint)
    if (same) high <- middle else low <- middle + 1
  }
  high
}

#' The line of one of a graph's elements, or `NULL` if it cannot be found
#' @param at Whole number: which of the graph's elements of that name.
#' @noRd
element_line <- function(source, graph, name, at) {
  at <- at + length(xml_all(graph, "preceding::%s", name))
  tags <- grepRaw(
    paste0("<([A-Za-z0-9]+:)?", name, "[[:space:]/>]"), source$bytes, all = TRUE
  )
  if (length(tags) == length(xml_all(graph, "//%s", name))) {
    line_at(source$bytes, tags[at])
  }
}
