# The eigenvector, with the scores too small for a double in their true order.
eigenvector_scores <- function(adjacency, progress) {
  vector <- tryCatch(
    .Call(C_eigenvector, adjacency, progress),
    eprank_error_convergence = function(error) NULL
  )
  if (is.null(vector)) {
    abort(c(
      "The eigenvector of {.arg graph} cannot be found to six digits, because
       its two largest eigenvalues are almost equal.",
      i = "Use another method, such as {.val pagerank}."
    ), "convergence")
  }
  tiny <- which(vector$score < 1e-290)
  ranked <- order_scores(replace(vector$score, tiny, 0))
  last <- adjacency$nodes - length(tiny) + seq_along(tiny)
  ranked[last] <- tiny[order(-vector$log_score[tiny], method = "radix")]
  list(score = vector$score, order = ranked, params = list())
}

add_method(
  "eigenvector", "Eigenvector",
  about = "Ranks a node by how central its neighbours are.",
  fun = eigenvector_scores, colour = "#CC79A7", shape = 4, centrality = TRUE,
  affordable = function(size) size$nodes <= 2e4
)
