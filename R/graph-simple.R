#' Convert to a simple undirected graph
#'
#' Every function in eprank treats its `graph` this way. Vertices keep their
#' order and attributes, isolates included. Direction, weights, loops and
#' repeated links are dropped, and one message of class
#' `eprank_message_simplified` says which. Other link attributes are kept if
#' the graph is already simple and undirected.
#'
#' @param x An igraph object.
#' @return A simple undirected igraph object with no `weight` attribute.
#' @export
#' @examples
#' as_simple_graph(igraph::make_graph(c(1, 2, 2, 1, 2, 3, 3, 3)))
as_simple_graph <- function(x) {
  graph <- to_igraph(x, "x")
  adjacency <- as_adjacency(graph)
  if (igraph::is_directed(graph) || adjacency$links < igraph::ecount(graph)) {
    simple <- adjacency_graph(adjacency)
    igraph::vertex_attr(simple) <- igraph::vertex_attr(graph)
    igraph::graph_attr(simple) <- igraph::graph_attr(graph)
    return(simple)
  }
  if ("weight" %in% igraph::edge_attr_names(graph)) {
    graph <- igraph::delete_edge_attr(graph, "weight")
  }
  graph
}
