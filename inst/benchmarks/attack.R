# attack_rank() against its peers. attack-peers.csv holds the quoted figures.

# Removes the node of highest betweenness from the largest component, again and
# again. Components do not affect each other, so each is taken apart alone,
# which gives the same R far sooner.
iterated_betweenness <- function(graph) {
  graph <- igraph::delete_vertex_attr(graph, "name")
  waiting <- igraph::decompose(graph)
  area <- -max(vapply(waiting, igraph::vcount, 0))
  while (length(waiting)) {
    part <- waiting[[length(waiting)]]
    waiting[[length(waiting)]] <- NULL
    area <- area + igraph::vcount(part)
    rest <- igraph::delete_vertices(part, which.max(igraph::betweenness(part)))
    area <- area + sum(igraph::degree(rest) == 0)
    waiting <- c(waiting, igraph::decompose(rest, min.vertices = 2))
  }
  area / igraph::vcount(graph)^2
}

# MIND's measure: Simpson's rule over the curve until it falls below 0.1.
mind_area <- function(curve) {
  y <- curve$relative_size[seq_len(match(TRUE, curve$relative_size < 0.1))]
  n <- length(y)
  odd <- n - (n %% 2 == 0)
  weights <- c(1, rep_len(c(4, 2), odd - 2), 1) / 3
  sum(weights * y[seq_len(odd)]) + if (odd < n) mean(y[odd:n]) else 0
}

measure <- function(peer) {
  graph <- real_network(peer$network)
  runs <- lapply(1:5, function(seed) timed(attack_rank(graph, seed = seed)))
  curves <- lapply(runs, function(run) attack_curve(graph, run$value))
  r <- vapply(runs, function(run) robustness(graph, run$value), 0)
  deep <- robustness(graph, attack_rank(graph, effort = 10, seed = 1))
  rival <- if (igraph::vcount(graph) < 1e4) timed(iterated_betweenness(graph))
  published <- unlist(peer[2:6])
  data.frame(
    Network = peer$network, Nodes = igraph::vcount(graph),
    EP = robustness(graph, ep_rank(graph, seed = 1)),
    `Lowest of five peers` = if (anyNA(published)) NA else min(published),
    `Iterated betweenness` = c(rival$value, NA)[1],
    `Default, worst of 5 seeds` = max(r),
    `Effort 10` = deep,
    `Default, s` = stats::median(vapply(runs, `[[`, 0, "seconds")),
    `Iterated betweenness, s` = c(rival$seconds, NA)[1],
    `MIND's area` = peer$mind_area,
    `Default's area, worst of 5` =
      if (is.na(peer$mind_area)) NA else max(vapply(curves, mind_area, 0)),
    check.names = FALSE
  )
}

results <- for_rows("attack-peers.csv", measure)
report("attack", results[1:7], digits = 5)
report("attack-time", results[c(1, 8:11)], digits = 4)
