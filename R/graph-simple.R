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
#' `gene1` and `gene2`, `fbus` and `tbus`, `u` and `v`, and the like), or else
#' the first two. If there are more, a message of class `eprank_message_read`
#' then says which were taken.
#'
#' Every row is a link, even if its weight is 0, and a message counts such rows.
#' Remove them first if 0 means no link. Numeric columns named `weight`, `Freq`,
#' `count`, `n`, `value`, `visits` or the like are weights, and are dropped.
#'
#' Ids are labels, never indices, whether integer, double, factor or text: they
#' become the vertex names, so the links 1-2 and 2-10 make three nodes. If all
#' are whole numbers, the vertices come in ascending order, else in order of
#' first appearance. A missing or empty id is an error, as are two ids that
#' differ only by the space around them.
#'
#' @section Adjacency matrices:
#' A square matrix, from base R or the Matrix package, has a link for each cell
#' that is not zero. So has a data frame whose row names, or first column, match
#' its column names. Columns are matched to rows by name. `NA` is an error,
#' except on the diagonal. A last row or column named `Total` or `Sum` is left
#' out if it adds up the others.
#'
#' If the rows and columns are not the same nodes, give `bipartite`. `TRUE`
#' makes them two kinds of node. `FALSE` needs row and column names, and gives
#' one node for each name, as a food web needs; but a square whose names all
#' differ, or mostly agree and are in the same order, is matched by position.
#' Where the table could also be a list of links, the error asks for
#' `format = "adjacency"` as well.
#'
#' @section Inputs that could be read two ways:
#' These are errors of class `eprank_error_ambiguous`, which name the argument
#' that settles them. Pass the result of `as_simple_graph()` on to other
#' functions.
#'
#' * A 2 by 2 matrix of numbers, a wider one that is not square, or a table of
#'   numbers with text for row names, could be links or a matrix: give `format`
#'   or `bipartite`.
#' * A first column with no repeats, before two that share ids, could be the id
#'   of a link: give `columns`.
#' * Columns such as `plant` and `pollinator` that share an id could mean one
#'   node by it or two: give `bipartite`.
#' * A table of every possible pair, with zeros, as from `as.data.frame()` of a
#'   [table()], could be a matrix in long form: remove the rows of zeros, or
#'   give `format = "edgelist"` to keep them.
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
#'
#' # Two-mode: visits to three plants by two pollinators.
#' visits <- data.frame(
#'   Apis = c(5, 0, 9), Bombus = c(2, 7, 0),
#'   row.names = c("Rosa", "Salix", "Acer")
#' )
#' web <- as_simple_graph(visits, bipartite = TRUE)
#' igraph::as_data_frame(web, "vertices")
#'
#' # The same, with the plants in a column.
#' visits <- data.frame(plant = rownames(visits), visits, row.names = NULL)
#' as_simple_graph(visits, format = "adjacency", bipartite = TRUE)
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
