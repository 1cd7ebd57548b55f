#' Explosive percolation scores inside tidygraph
#'
#' [ep_rank()] in the form of tidygraph's own centralities, for use in
#' `mutate()`, `filter()` or `arrange()` while the nodes are active. It scores
#' every node, so the graph must not be grouped or focused; for the scores
#' within each part of a graph, use [tidygraph::morph()].
#'
#' @param ... Passed to [ep_rank()]: `realizations`, `seed`, `protected` and so
#'   on. They may refer to the columns of the nodes.
#' @return A numeric vector with the score of each node; higher is more vital.
#' @export
#' @examplesIf requireNamespace("tidygraph", quietly = TRUE)
#' tidygraph::create_notable("Zachary") |>
#'   tidygraph::mutate(ep = centrality_ep(seed = 1))
centrality_ep <- function(...) {
  check_installed("tidygraph", "for centrality_ep()")
  graph <- tryCatch(tidygraph::.G(), error = function(error) NULL)
  if (!inherits(graph, "tbl_graph")) {
    abort(c(
      "{.fn centrality_ep} works only inside a tidygraph verb, such as
       {.fn mutate}.",
      i = "Elsewhere, use {.code ep_rank(graph)$score}."
    ))
  }
  context <- tidygraph::.graph_context
  if (!context$free() && tidygraph::active(graph) != "nodes") {
    abort(c(
      "{.fn centrality_ep} scores nodes, but the edges are active.",
      i = "Call {.code activate(nodes)} first."
    ))
  }
  unname(ep_rank(graph, ...)$score)
}
