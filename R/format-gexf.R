# GEXF 1.1 to 1.3, as specified at gexf.net. Nested nodes are flattened.

# Read a GEXF file.
read_gexf <- function(source) {
  graph <- xml_graph(source, "gexf")
  nodes <- xml_all(graph, "descendant::%s", "node")
  edges <- xml_all(graph, "descendant::%s", "edge")
  ids <- xml2::xml_attr(nodes, "id")
  ends <- xml_ends(source, graph, ids, edges)
  if (xml2::xml_attr(graph, "mode") %in% "dynamic") {
    add_note(source, "It holds every node and link that ever existed.")
  }
  type <- xml2::xml_attr(edges, "type")
  type[is.na(type)] <- xml2::xml_attr(graph, "defaultedgetype")
  weight <- xml2::xml_attr(edges, "weight")
  tables <- new_tables(
    choose_names(source, ids, list(xml2::xml_attr(nodes, "label"))),
    ends$from, ends$to, directed = "directed" %in% type,
    weighted = any(as_numbers(weight) != 1, na.rm = TRUE) ||
      length(xml_all(graph, "%s/%s[@id='weight']", "attributes", "attribute")),
    ids = ids,
    # A link is undirected unless it or its graph says otherwise.
    two_way = if (follows_arcs(source)) said_two_way(type, TRUE)
  )
  if (wants_columns(source)) {
    position <- xml_children(nodes, "%s", "position")
    row <- match(seq_along(ids), position$owner)
    places <- lapply(c(x = "x", y = "y", z = "z"), function(axis) {
      as_numbers(xml2::xml_attr(position$elements, axis)[row])
    })
    tables$nodes <- c(gexf_values(source, graph, nodes, "node"), places)
    # A link with no weight has the weight 1.
    if (!all(is.na(weight))) weight[is.na(weight)] <- "1"
    tables$links <- c(
      filled_columns(list(
        weight = typed_text(weight), label = xml2::xml_attr(edges, "label"),
        kind = xml2::xml_attr(edges, "kind")
      )),
      gexf_values(source, graph, edges, "edge")
    )
  }
  tables
}

#' The declared attributes of the nodes or edges, as typed columns
#' @param class String: "node" or "edge".
#' @noRd
gexf_values <- function(source, graph, owners, class) {
  path <- paste0("%s[@class='", class, "']/%s")
  keys <- xml_all(graph, path, "attributes", "attribute")
  found <- xml_children(owners, "%s/%s", "attvalues", "attvalue")
  # Version 1.0 has "id" where later ones have "for".
  key <- first_given(lapply(c("for", "id"), xml2::xml_attr, x = found$elements))
  text <- xml2::xml_attr(found$elements, "value")
  if (anyDuplicated(paste(found$owner, key))) {
    add_note(source, "Of values that change in time, the first listed is kept.")
  }
  declared_columns(
    spread_columns(found$owner, key, text, length(owners)), length(owners),
    keys, "title", "type"
  )
}

add_format(
  "gexf", "GEXF", read_gexf, opening = "(?s)^<.*<(\\w+:)?gexf\\b|^<gexf\\b",
  extensions = "gexf"
)
