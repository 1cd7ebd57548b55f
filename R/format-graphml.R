# GraphML, as its primer describes it. Nested graphs are flattened.

# What lies inside <data> belongs to some other schema.
graph_elements <- "descendant::%s[not(ancestor::*[local-name()='data'])]"

# Read a GraphML file.
read_graphml <- function(source) {
  graph <- xml_graph(source, "graphml")
  if (length(xml_all(graph, graph_elements, "hyperedge"))) {
    line <- element_line(source, graph, "hyperedge", 1)
    abort_input(source, line, "Hyperedges are not supported.")
  }
  nodes <- xml_all(graph, graph_elements, "node")
  edges <- xml_all(graph, graph_elements, "edge")
  ids <- xml2::xml_attr(nodes, "id")
  ends <- xml_ends(source, graph, ids, edges)
  keys <- xml_all(graph, "/*/%s", "key")
  new_tables(
    choose_names(source, ids, graphml_labels(graph, keys, ids)),
    ends$from, ends$to,
    directed = xml2::xml_attr(graph, "edgedefault") %in% "directed" ||
      any(xml2::xml_attr(edges, "directed") %in% "true"),
    weighted = length(
      graphml_data(graph, "edge", graphml_keys(keys, "edge", "weight"))
    ) > 0,
    nodes = if (wants_columns(source)) graphml_columns(nodes, keys, "node"),
    links = if (wants_columns(source)) graphml_columns(edges, keys, "edge"),
    ids = ids
  )
}

#' The data of the nodes or edges, as typed columns
#' @param owners,keys XML node sets.
#' @param domain String: "node" or "edge".
#' @noRd
graphml_columns <- function(owners, keys, domain) {
  found <- xml_children(owners, "%s[not(*)]", "data")
  text <- spread_columns(
    found$owner, xml2::xml_attr(found$elements, "key"),
    xml2::xml_text(found$elements), length(owners)
  )
  keys <- keys[xml2::xml_attr(keys, "for") %in% c(domain, "all", NA)]
  declared_columns(text, length(owners), keys, "attr.name", "attr.type")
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

add_format(
  "graphml", "GraphML", read_graphml, "network", extensions = "graphml",
  opening = "(?s)^<.*<(\\w+:)?graphml\\b|^<graphml\\b"
)
