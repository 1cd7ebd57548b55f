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
  node_keys <- graphml_keys(graph, "node")
  edge_keys <- graphml_keys(graph, "edge")
  node_text <- if (wants_columns(source) || length(node_keys$labels)) {
    graphml_text(nodes)
  }
  labels <- lapply(node_keys$labels, function(x) first_given(node_text[x]))
  typed <- function(text, owners, keys) {
    declared_columns(text, length(owners), keys$all, "attr.name", "attr.type")
  }
  new_tables(
    choose_names(source, ids, c(labels, list(yed_labels(graph, ids)))),
    ends$from, ends$to,
    directed = xml2::xml_attr(graph, "edgedefault") %in% "directed" ||
      any(xml2::xml_attr(edges, "directed") %in% "true"),
    two_way = if (follows_arcs(source)) graphml_two_way(graph, edges),
    weighted = edge_keys$weighted, ids = ids,
    nodes = if (wants_columns(source)) typed(node_text, nodes, node_keys),
    links = if (wants_columns(source)) {
      typed(graphml_text(edges), edges, edge_keys)
    }
  )
}

#' Which edges are undirected: as each says, or else the graph nearest around it
#' @param edges An XML node set.
#' @noRd
graphml_two_way <- function(graph, edges) {
  nested <- length(xml_all(graph, graph_elements, "graph")) > 0
  default <- xml2::xml_find_chr(
    if (nested) edges else graph,
    "string(ancestor-or-self::*[@edgedefault][1]/@edgedefault)",
    ns = character()
  )
  said_two_way(xml2::xml_attr(edges, "directed"), default == "undirected")
}

# The data of some nodes or edges, as a column of text for each key.
graphml_text <- function(owners) {
  found <- xml_children(owners, "%s[not(*)]", "data")
  spread_columns(
    found$owner, xml2::xml_attr(found$elements, "key"),
    xml2::xml_text(found$elements), length(owners)
  )
}

#' `all` the keys of a domain, the ids of those for `labels`, and if `weighted`
#' @param domain String: "node" or "edge".
#' @noRd
graphml_keys <- function(graph, domain) {
  keys <- xml_all(graph, "/*/%s", "key")
  keys <- keys[xml2::xml_attr(keys, "for") %in% c(domain, "all", NA)]
  ids <- xml2::xml_attr(keys, "id")
  titles <- tolower(first_given(list(xml2::xml_attr(keys, "attr.name"), ids)))
  labels <- split(ids, factor(titles, c("label", "name")), drop = TRUE)
  list(all = keys, labels = labels, weighted = "weight" %in% titles)
}

# The label that yEd draws on each node, or NA.
yed_labels <- function(graph, ids) {
  labels <- xml_all(graph, "descendant::%s", "NodeLabel")
  owners <- xml2::xml_find_chr(
    labels, "string(ancestor::*[local-name()='node'][1]/@id)", ns = character()
  )
  # yEd nests the layout of a label, and its indentation, after the text.
  text <- gsub("^\\s*\n\\s*|\\s*\n\\s*$", "", xml2::xml_text(labels))
  text[nzchar(text)][match(ids, owners[nzchar(text)])]
}

add_format(
  "graphml", "GraphML", read_graphml, "network", extensions = "graphml",
  opening = "(?s)^<.*<(\\w+:)?graphml\\b|^<graphml\\b"
)
