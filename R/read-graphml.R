# GraphML, through libxml2. Elements are matched by their local names, since
# writers differ in the namespace that they declare.

# What lies inside <data> belongs to some other schema.
graph_elements <- "descendant::%s[not(ancestor::*[local-name()='data'])]"

# Read a GraphML file.
read_graphml <- function(source) {
  document <- parse_xml(source)
  graphs <- xml_all(document, "/*[local-name()='graphml']/%s", "graph")
  if (!length(graphs)) {
    abort_file(source, NULL, "It has no {.code <graph>} in {.code <graphml>}.")
  }
  graph <- graphs[[choose_network(source, xml2::xml_attr(graphs, "id"))]]
  locate <- function(kind, at) element_line(source, graph, kind, at)
  if (length(xml_all(graph, graph_elements, "hyperedge"))) {
    abort_file(source, locate("hyperedge", 1), "Hyperedges are not supported.")
  }
  nodes <- xml_all(graph, graph_elements, "node")
  edges <- xml_all(graph, graph_elements, "edge")
  ids <- xml2::xml_attr(nodes, "id")
  ends <- match_ends(
    source, ids, xml2::xml_attr(edges, "source"),
    xml2::xml_attr(edges, "target"), locate
  )
  keys <- xml_all(document, "/*/%s", "key")
  new_links(
    "GraphML", choose_names(source, ids, graphml_labels(graph, keys, ids)),
    ends$from, ends$to,
    directed = xml2::xml_attr(graph, "edgedefault") %in% "directed" ||
      any(xml2::xml_attr(edges, "directed") %in% "true"),
    weights = length(
      graphml_data(graph, "edge", graphml_keys(keys, "edge", "weight"))
    ) > 0
  )
}

#' Find elements by their local names
#' @param node An XML node or document.
#' @param path String: an XPath with "%s" for each name.
#' @param ... Strings: the names.
#' @noRd
xml_all <- function(node, path, ...) {
  steps <- as.list(sprintf("*[local-name()='%s']", c(...)))
  xml2::xml_find_all(node, do.call(sprintf, c(path, steps)), ns = character())
}

#' The ids of the keys that declare an attribute
#' @param keys An XML node set.
#' @param domain String: "node" or "edge".
#' @param name String: the attribute's name, in lower case.
#' @noRd
graphml_keys <- function(keys, domain, name) {
  ids <- xml2::xml_attr(keys, "id")
  names <- xml2::xml_attr(keys, "attr.name")
  names[is.na(names)] <- ids[is.na(names)]
  applies <- xml2::xml_attr(keys, "for") %in% c(domain, "all", NA)
  # Only plain ids go into an XPath.
  grep("^[^'%]+$", ids[applies & tolower(names) == name], value = TRUE)
}

#' The data elements that nodes or edges have under the first of some keys
#' @param graph An XML node.
#' @param domain String: "node" or "edge".
#' @param key Character vector, which may be empty.
#' @noRd
graphml_data <- function(graph, domain, key) {
  if (length(key)) {
    path <- paste0("descendant::%s/%s[@key='", key[1], "'][1]")
    xml_all(graph, path, domain, "data")
  }
}

#' What the nodes could be called: by label, by name, or as yEd draws them
#' @param graph An XML node.
#' @param keys An XML node set.
#' @param ids Character vector: the ids of the nodes.
#' @noRd
graphml_labels <- function(graph, keys, ids) {
  elements <- list(
    graphml_data(graph, "node", graphml_keys(keys, "node", "label")),
    graphml_data(graph, "node", graphml_keys(keys, "node", "name")),
    xml_all(graph, "descendant::%s", "NodeLabel")
  )
  lapply(elements[lengths(elements) > 0], function(labels) {
    owners <- xml2::xml_find_chr(
      labels, "string(ancestor::*[local-name()='node'][1]/@id)",
      ns = character()
    )
    # yEd nests the layout of a label, and its indentation, after the text.
    text <- gsub("^\\s*\n\\s*|\\s*\n\\s*$", "", xml2::xml_text(labels))
    text[nzchar(text)][match(ids, owners[nzchar(text)])]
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
    error = function(error) sub("\\s*\\[\\d+\\]$", "", conditionMessage(error))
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
    problem <- iconv(sub("\n.*", "", document, useBytes = TRUE), "UTF-8",
                     "UTF-8", sub = "?")
    abort_file(source, xml_error_line(bytes, document), c(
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
