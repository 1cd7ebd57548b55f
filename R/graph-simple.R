#' Convert to a simple undirected graph
#'
#' Every function in eprank treats its `graph` this way. Vertices keep their
#' order and attributes, isolates included. Direction, weights, loops and
#' repeated links are dropped, and one message of class
#' `eprank_message_simplified` says which. Other link attributes are kept if
#' the graph is already simple and undirected.
#'
#' In a data frame, ids are labels, never indices, whether integer, double,
#' factor or text: the links 1-2 and 2-10 make three nodes. If all are whole
#' numbers, the vertices come in ascending order, else in order of first
#' appearance. A missing or empty id is an error, as are two ids that differ
#' only by the space around them.
#'
#' @section How a table is read:
#' Files, sheets and data frames follow the same rules.
#'
#' **Rows.** In a file, the separator (tab, semicolon, comma, bar or white
#' space) is the one that splits the first rows best. Titles, units and totals
#' are passed over. A line that starts with `#` or `%` is a comment, but one
#' that fits the table is never dropped in silence. The first row is a header if
#' it has known names, or words above numbers.
#'
#' **Ends.** The two columns that hold the ends of the links are *known* if:
#' * you give them as `columns`, or the file's format declares them;
#' * their names make a pair, such as `from` and `to`, `bus0` and `bus1`, or
#'   `plant` and `pollinator`; or
#' * they are the first two, all other columns are amounts (numbers or dates),
#'   and the two either share their ids or both repeat, as two kinds of node do.
#'
#' Anything else is a *guess*: the two columns that share their ids best, or
#' else two that both repeat, or else the first two. A guess gives a warning of
#' class `eprank_warning_guess` (and for columns, `eprank_warning_columns`). It
#' shows the first links, and the arguments that confirm or change the guess. A
#' first row that could be a header, or the numbers of nodes and links, is a
#' guess too. A table with a row for each node, or for each stop of a route, is
#' refused.
#'
#' **Zeros.** Every row is a link, even if its weight is 0, and the message says
#' so. But in a list of all pairs, or nearly all, a 0 in any column may mean no
#' link. Such a list needs a `threshold`, or `format = "edgelist"`.
#'
#' **Matrices.** Numbers are a matrix if their row and column labels match; in a
#' file, also if they are square or largely zeros. Every cell but 0 is a link.
#' Columns of text are left out, and so is a first or last row or column that
#' adds up the others. Leaving out any other, such as sample sizes, is a guess.
#' If rows and columns are not the same nodes, `bipartite = TRUE` makes two
#' kinds of node, and `FALSE` one node for each name, as a food web needs. A
#' file that is not square, with no label on both sides, has two kinds of node.
#'
#' What cannot be guessed is an error of class `eprank_error_ambiguous`. It
#' offers only arguments that were tried on your table and gave a network.
#'
#' @section Attributes:
#' `attributes = TRUE` keeps the other columns of the nodes and the links, such
#' as coordinates, capacities and weights. In a file, a column is numbers if all
#' of it is, even if the file declares it as text; codes such as `007` stay
#' text. Nodes that are named by their labels keep their ids as `id`. Nodes with
#' no coordinates take `x` and `y` from their links' WKT geometry, if the file
#' has that. No function uses an attribute unless an argument names it.
#'
#' Repeated links become one. Columns named as weights, counts, costs,
#' capacities or flows are added up, unless every link is listed both ways with
#' one value. Any other column keeps its first value that is not missing. The
#' message says which were added, and `combine` overrides it. If any link is
#' repeated, the attribute `multiplicity` says how many times: 2 for a double
#' circuit. The two directions of a two-way street count as one.
#'
#' The graph remembers the rows that it merged, as its attribute `repeats`. If
#' you then name a column as a `cost` or a `probability`, those rows are used:
#' their costs add, and their probabilities are independent chances, just as for
#' a data frame. A column that `combine` covers is used as you merged it.
#'
#' Edges come in the order of their first rows, with or without `attributes`.
#'
#' @param x An igraph object, a tidygraph `tbl_graph`, a statnet `network`, a
#'   table of links, or an adjacency matrix. For a file, see [read_network()].
#' @param ... Must be empty: the arguments after it are given by name.
#' @param directed Logical: whether to keep the direction of the links.
#' @param nodes `NULL`, or a table with a row for each node: a data frame, a
#'   path, or a sheet of the same workbook. One column must hold every id that
#'   the links use. It gives the nodes' order, isolates and attributes, and
#'   their names if it has a column `label` or `name`. `FALSE` ignores the sheet
#'   of nodes that a workbook has.
#' @param attributes Logical: whether to keep every column, weights included.
#' @param threshold `NULL` or a number: keep only the links whose absolute
#'   weight is at least this, before repeats are merged. Every node stays.
#' @param weight `NULL` or a string: the column that `threshold` is for. `NULL`
#'   takes the one named as a weight, or else the only one of numbers.
#' @param combine `NULL`, or how the numbers of repeated links become one:
#'   `"sum"`, `"mean"`, `"min"`, `"max"` or `"first"`, or a vector of these
#'   named by column.
#' @param repeats String: `"merge"` makes one edge of repeated links. `"keep"`
#'   gives each row its own edge, so the graph may have repeated links and
#'   loops.
#' @param format String: whether a table or matrix is an `"edgelist"` or an
#'   `"adjacency"` matrix. `"auto"` tells from its shape and names.
#' @param columns `NULL`, or the names or numbers of the two columns that hold
#'   the ends of the links.
#' @param bipartite `NULL`, or logical: whether the two columns of ends, or a
#'   matrix's rows and columns, are different kinds of node. If they are, the
#'   vertex attribute `type` is `TRUE` for the second kind, and if the two kinds
#'   share an id, their names start with `L` and `R`.
#' @return An undirected igraph object, which is simple unless repeats are kept.
#' @export
#' @examples
#' as_simple_graph(igraph::make_graph(c(1, 2, 2, 1, 2, 3, 3, 3)))
#' as_simple_graph(data.frame(from = c(1, 2), to = c(2, 10)))
#' as_simple_graph(matrix(c(1, 2, 2, 3), 2), format = "edgelist")
#' as_simple_graph(cor(mtcars), threshold = 0.8)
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
as_simple_graph <- function(x, ..., directed = FALSE, nodes = NULL,
                            attributes = FALSE, threshold = NULL, weight = NULL,
                            combine = NULL, repeats = c("merge", "keep"),
                            format = "auto", columns = NULL, bipartite = NULL) {
  check_dots(...)
  options <- graph_options()
  if (!missing(directed)) options$directed <- check_flag(directed)
  format <- check_choice(format, c("auto", "edgelist", "adjacency"))
  if (format != "auto") options$format <- format
  simple_graph(object_source("x", options), x, reading_advice)
}

#' The simple graph of an object
#' @param x Any object.
#' @inheritParams report_dropped
#' @noRd
simple_graph <- function(source, x, advice = NULL) {
  graph <- make_graph(source, as_tables(source, x), advice)
  if (inherits(x, "igraph")) {
    own <- c(igraph::graph_attr(graph), igraph::graph_attr(x))
    igraph::graph_attr(graph) <- own[!duplicated(names(own))]
    # Names that are numbers or factors stay so.
    if (!is.data.frame(source$options$nodes) &&
          !is.character(source$options$nodes)) {
      igraph::vertex_attr(graph) <- igraph::vertex_attr(x)
    }
  }
  graph
}
