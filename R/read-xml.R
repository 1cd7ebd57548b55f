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
  if (length(graphs) == 1 && is.null(source$options$network)) {
    return(graphs[[1]])
  }
  graphs[[choose_network(source, xml2::xml_attr(graphs, "id"))]]
}

#' The vertex indices, `from` and `to`, of some `<edge>`s
#' @param graph An XML node.
#' @param ids Character vector: the ids of its nodes.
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

#' Stop with the true cause if libxml2 has reached its limit, or has no memory
#' @param problem A condition.
#' @noRd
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
#' @param owners An XML node set.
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

#' Columns with the names, types and defaults that their keys declare
#' @param text List of character vectors, named by the keys' ids.
#' @param count Whole number: their length.
#' @param keys An XML node set.
#' @param name,type Strings: the keys' attributes that give those.
#' @noRd
declared_columns <- function(text, count, keys, name, type) {
  ids <- xml2::xml_attr(keys, "id")
  defaults <- xml2::xml_text(
    xml2::xml_find_first(keys, local_path("%s", "default"), ns = character())
  )
  at <- match(union(ids, names(text)), ids)
  columns <- Map(function(id, default, type) {
    column <- text[id][[1]] %||% rep(NA_character_, count)
    column[is.na(column)] <- default
    if (type %in% c("string", "liststring", "anyURI")) {
      return(column)
    }
    values <- typed_text(trimws(column))
    if (type %in% "boolean" && is.numeric(values)) values != 0 else values
  }, union(ids, names(text)), defaults[at], xml2::xml_attr(keys, type)[at])
  titles <- xml2::xml_attr(keys, name)[at]
  names(columns)[!is.na(titles)] <- titles[!is.na(titles)]
  columns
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
#' @param bytes Raw vector.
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
#' @param graph An XML node.
#' @param name String: the element's local name.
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
