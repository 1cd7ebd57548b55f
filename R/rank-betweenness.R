# Betweenness, which is not finite where the counts of paths overflow.
betweenness_scores <- function(adjacency, progress) {
  score <- .Call(C_betweenness, adjacency, progress)
  if (!all(is.finite(score))) {
    abort(c(
      "The betweenness of {.arg graph} cannot be found, because it has more
       shortest paths than a double can count.",
      i = "Use another method, such as {.val closeness}."
    ), "convergence")
  }
  score
}

add_method(
  "betweenness", "Betweenness",
  about = "Counts the shortest paths that pass through a node.",
  fun = betweenness_scores, colour = "#882255", linetype = "41", shape = 5,
  centrality = TRUE, affordable = function(size) size$nodes * size$links <= 5e8
)
