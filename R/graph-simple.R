#' Convert to a simple undirected graph
#'
#' Every function in eprank treats its `graph` this way. Vertices keep their
#' order and attributes, isolates included. Direction, weights, loops and
#' repeated links are dropped, and one message of class
#' `eprank_message_simplified` says which. Other link attributes are kept if
#' the graph is already simple and undirected.
#'
#' @section Tables of links:
#' A data frame, a tibble or a two-column matrix has one link in each row. The
#' ends are the columns named as a pair (`from` and `to`, `source` and `target`,
#' `gene1` and `gene2`, and the like), or else the first two.
#'
#' Ids are labels, never indices, whether integer, double, factor or text: they
#' become the vertex names, so the links 1-2 and 2-10 make three nodes. If all
#' are whole numbers, the vertices come in ascending order, else in order of
#' first appearance. A missing or empty id is an error.
#'
#' @section Adjacency matrices:
#' A square matrix, from base R or the Matrix package, has a link for each cell
#' that is not zero. So has a data frame whose row names, or first column, match
#' its column names. Columns are matched to rows by name. `NA` is an error,
#' except on the diagonal.
#'
#' @section Inputs that could be read two ways:
#' A 2 by 2 matrix of numbers could be two links or two nodes, and a matrix that
#' is not square could be weighted links or a two-mode network. Such an input is
#' an error of class `eprank_error_ambiguous`, which names the argument that
#' settles it. Pass the result of `as_simple_graph()` on to other functions.
#'
#' @param x An igraph object, a tidygraph `tbl_graph`, a statnet `network`, a
#'   table of links, or an adjacency matrix. For a file, see [read_network()].
#' @param ... Must be empty: the arguments after it are given by name.
#' @param format String: whether a table or matrix is an `"edgelist"` or an
#'   `"adjacency"` matrix. `"auto"` tells from its shape and names.
#' @param columns `NULL`, or the names or numbers of the two columns that hold
#'   the ends of the links.
#' @param bipartite `NULL`, or logical: whether the two columns of ends, or a
#'   matrix's rows and columns, are different kinds of node. If they are, the
#'   vertex attribute `type` is `TRUE` for the second kind, and if the two kinds
#'   share an id, their names start with `L` and `R`.
#' @return A simple undirected igraph object with no `weight` attribute.
#' @export
#' @examples
#' as_simple_graph(igraph::make_graph(c(1, 2, 2, 1, 2, 3, 3, 3)))
#' as_simple_graph(data.frame(from = c(1, 2), to = c(2, 10)))
#' as_simple_graph(matrix(c(1, 2, 2, 3), 2), format = "edgelist")
as_simple_graph <- function(x, ..., format = "auto", columns = NULL,
                            bipartite = NULL) {
  check_dots(...)
  format <- check_choice(format, c("auto", "edgelist", "adjacency"))
  graph <- to_igraph(x, "x", list(
    format = if (format != "auto") format, columns = check_columns(columns),
    bipartite = if (!is.null(bipartite)) check_flag(bipartite)
  ))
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
