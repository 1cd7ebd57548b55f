#' Explosive percolation scores inside tidygraph
#'
#' [ep_rank()] in the form of tidygraph's own centralities, for use in
#' `mutate()`, `filter()` or `arrange()` while the nodes are active, or for
#' `centrality_edge_ep()` the edges. It scores every one, so the graph must not
#' be grouped or focused; for the scores within each part of a graph, use
#' [tidygraph::morph()].
#'
#' @param ... Passed to [ep_rank()]: `realizations`, `seed`, `protected` and so
#'   on. They may refer to the columns of the active table.
#' @return A numeric vector with the score of each node or edge; higher is more
#'   vital.
#' @export
#' @examplesIf requireNamespace("tidygraph", quietly = TRUE)
#' tidygraph::create_notable("Zachary") |>
#'   tidygraph::mutate(ep = centrality_ep(seed = 1))
centrality_ep <- function(...) {
  unname(ep_rank(active_graph("centrality_ep", "nodes"), ...)$score)
}

#' @rdname centrality_ep
#' @export
centrality_edge_ep <- function(...) {
  ep_rank(active_graph("centrality_edge_ep", "edges"), ..., of = "links")$score
}

#' The graph of the tidygraph verb that is running
#' @param caller String: the function that the user called.
#' @param active String: what must be active.
#' @noRd
active_graph <- function(caller, active) {
  check_installed("tidygraph", paste0("for ", caller, "()"))
  graph <- tryCatch(tidygraph::.G(), error = function(error) NULL)
  if (!inherits(graph, "tbl_graph")) {
    abort(c(
      "{.fn {caller}} works only inside a tidygraph verb, such as
       {.fn mutate}.",
      i = "Elsewhere, use {.code ep_rank(graph)$score}."
    ))
  }
  context <- tidygraph::.graph_context
  if (!context$free() && tidygraph::active(graph) != active) {
    abort(c(
      "{.fn {caller}} scores {active}, but the {tidygraph::active(graph)} are
       active.",
      i = "Call {.code activate({active})} first."
    ))
  }
  graph
}
