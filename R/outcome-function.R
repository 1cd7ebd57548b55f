add_outcome(
  "function", "Your own outcome", offered = FALSE, falls = FALSE, timed = TRUE,
  arcs = list(),
  about = "What a function of yours gives for the graph that is left.",
  phrase = "the chosen outcome",
  evaluate = function(adjacency, scenario, sets) {
    graph <- whole_graph(adjacency)
    items <- items_of(adjacency, scenario$of)
    delete <- igraph::delete_vertices
    if (scenario$of == "links") delete <- igraph::delete_edges
    vapply(sets, function(set) {
      entries <- which(items$is %in% set)
      own_outcome(scenario$outcome$fun, delete(graph, entries), items, entries)
    }, 0)
  },
  # Two calls into igraph take about 0.4 ms, and more on a larger network.
  work = function(size, scenario) 4e5 + 200 * size$entries
)

#' The number that a user's function gives for what is left of a graph
#' @param fun Function.
#' @param entries Integer vector: what was removed.
#' @noRd
own_outcome <- function(fun, graph, items, entries) {
  empty <- igraph::vcount(graph) == 0
  result <- tryCatch(
    if (empty) suppressWarnings(fun(graph)) else fun(graph), error = identity
  )
  if (is_number(result) && is.finite(result)) {
    return(as.double(result))
  }
  if (empty) {
    return(0)
  }
  failed <- inherits(result, "error")
  said <- paste(collapse = " ", c(
    if (failed) "failed" else c("gave", describe(result)),
    if (length(entries) == 0) "on the intact network",
    if (length(entries) > 0) c("without", describe_entry(items, entries[1])),
    if (length(entries) > 1) c("and", length(entries) - 1, "more")
  ))
  abort(c(
    "The function given as {.arg outcome} {said}.",
    i = "It must give one finite number for any part of the network, even one
         with a single node or no links."
  ), "outcome", parent = if (failed) result, said = said)
}
