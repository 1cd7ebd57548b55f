#' Turn a table, matrix or graph into a simple graph
#'
#' A simple graph has at most one link between two nodes, and no link from a
#' node to itself (a loop). Every function in eprank converts its `graph` in
#' this way, so you can usually pass your data straight to it. Call
#' `as_simple_graph()` yourself to see the network that will be analysed, or to
#' say how a table should be read.
#'
#' By default, direction, weights, loops and repeated links are dropped, and a
#' message (of class `eprank_message_simplified`) says which of these your data
#' had. Other attributes of the links are kept if no link had to be dropped,
#' merged or made two-way. All nodes are kept, even those with no links, with
#' their order and attributes.
#'
#' In a data frame, an id is a name, even if it is a number or a factor: the
#' links 1-2 and 2-10 make three nodes, not ten. If all ids are whole numbers,
#' the nodes are in ascending order. Otherwise they are in the order in which
#' they first appear. A missing or empty id is an error. So are two ids that
#' differ only by the spaces around them, such as `"Ann"` and `"Ann "`.
#'
#' With `directed = TRUE`, an igraph or statnet object keeps its own arcs. An
#' undirected one gives an error, since its direction has already been lost.
#'
#' @inheritSection read_network Direction
#' @inheritSection read_network How a table is read
#' @inheritSection read_network Weights and other attributes
#' @inheritSection read_network Repeated links
#'
#' @param x An igraph object, a tidygraph `tbl_graph`, a statnet `network`, a
#'   table with one link in each row, or an adjacency matrix. For a file, use
#'   [read_network()].
#' @param ... Must be empty, so give the later arguments by name.
#' @param directed Logical: `TRUE` keeps the direction of the links, and `FALSE`
#'   makes every link two-way. See "Direction" below.
#' @param nodes `NULL`, or a table with one row for each node: a data frame, the
#'   path of a file, or the name of a sheet in the same workbook. One of its
#'   columns must hold every id that the links use. The table sets the order of
#'   the nodes, adds those that have no links, and supplies their attributes. A
#'   column `label` or `name` gives their names. `FALSE` ignores a workbook's
#'   own sheet of nodes.
#' @param attributes Logical: whether to keep all the columns that describe the
#'   nodes and links, including weights.
#' @param threshold `NULL` or a number: keep only the links whose weight is at
#'   least this, ignoring its sign. Each row is tested before repeated links are
#'   merged. Nodes stay even if they lose all their links.
#' @param weight `NULL` or a string: the column to compare with `threshold`. By
#'   default it is the column whose name suggests a weight, or failing that the
#'   only numeric column.
#' @param combine `NULL`, or how to merge the numbers of repeated links:
#'   `"sum"`, `"mean"`, `"min"`, `"max"` or `"first"`. Give one for all columns,
#'   or a vector named by column.
#' @param repeats String. `"merge"` makes repeated links into one. `"keep"`
#'   makes a link of every row, so the graph may have repeated links and loops.
#' @param format String: `"edgelist"` if each row is a link, or `"adjacency"` if
#'   each cell is. `"auto"` decides from the table's shape and names.
#' @param columns `NULL`, or the names or numbers of the two columns that hold
#'   the nodes at the ends of each link. Arcs go from the first that you give to
#'   the second.
#' @param bipartite `NULL` or logical: whether the two columns of nodes, or the
#'   rows and columns of a matrix, are different kinds of node. If so, the node
#'   attribute `type` is `TRUE` for the second kind. If both kinds use the same
#'   ids, `L` is put before the names of the first, and `R` before the second.
#' @return An igraph object. It is undirected unless `directed = TRUE`, and has
#'   no loops or repeated links unless `repeats = "keep"`.
#' @export
#' @examples
#' # Direction and a loop are dropped.
#' as_simple_graph(igraph::make_graph(c(1, 2, 2, 1, 2, 3, 3, 3)))
#'
#' # Lists of links. A 2 by 2 matrix could be read either way, so say which.
#' as_simple_graph(data.frame(from = c(1, 2), to = c(2, 10)))
#' as_simple_graph(matrix(c(1, 2, 2, 3), 2), format = "edgelist")
#'
#' # Link the variables whose correlation is at least 0.8, or at most -0.8.
#' as_simple_graph(cor(mtcars), threshold = 0.8)
#'
#' # Cattle moved between farms. The two moves from A to B are added up, and the
#' # move back stays separate.
#' moves <- data.frame(
#'   from = c("A", "A", "B", "B"), to = c("B", "B", "A", "C"),
#'   count = c(10, 5, 2, 7)
#' )
#' farms <- as_simple_graph(moves, directed = TRUE, attributes = TRUE)
#' igraph::as_data_frame(farms)
#'
#' # Two kinds of node: visits to three plants by two pollinators.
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
