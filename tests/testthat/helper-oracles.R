# Slow, obviously right versions of what the package computes.

# The largest cluster after each attack, by deleting nodes and counting again.
oracle_attack_sizes <- function(graph, order, protected = integer()) {
  vapply(c(0, seq_along(order)), function(q) {
    gone <- setdiff(order[seq_len(q)], protected)
    max(0, igraph::components(igraph::delete_vertices(graph, gone))$csize)
  }, 0)
}

# For each set of active nodes, numbered by its bits plus one, the size of each
# node's cluster; 0 for an inactive node.
cluster_sizes_by_subset <- function(graph) {
  n <- igraph::vcount(graph)
  linked <- diag(n) + as.matrix(igraph::as_adjacency_matrix(graph))
  lapply(seq_len(2^n) - 1, function(set) {
    active <- bitwAnd(set, 2^(seq_len(n) - 1)) > 0
    reach <- linked * outer(active, active)
    for (doubling in seq_len(ceiling(log2(n)))) reach <- sign(reach %*% reach)
    rowSums(reach)
  })
}

# The mean and standard deviation of each node's activation step, from the
# probability of every set of active nodes.
oracle_ep <- function(graph, candidates = 2, protected = integer()) {
  n <- igraph::vcount(graph)
  bit <- 2^(seq_len(n) - 1)
  sizes <- cluster_sizes_by_subset(graph)
  chance <- double(2^n)
  chance[sum(bit[protected]) + 1] <- 1
  first <- second <- double(n)
  for (set in seq_len(2^n - 1) - 1) {
    if (chance[set + 1] == 0) next
    free <- which(bitwAnd(set, bit) == 0)
    size <- vapply(free, function(v) sizes[[set + bit[v] + 1]][v], 0)
    draws <- utils::combn(length(free), min(candidates, length(free)))
    wins <- double(length(free))
    for (draw in asplit(draws, 2)) {
      best <- draw[size[draw] == min(size[draw])]
      wins[best] <- wins[best] + 1 / length(best)
    }
    flow <- chance[set + 1] * wins / ncol(draws)
    step <- n - length(free) + 1
    first[free] <- first[free] + flow * step
    second[free] <- second[free] + flow * step^2
    chance[set + bit[free] + 1] <- chance[set + bit[free] + 1] + flow
  }
  list(mean = first, sd = sqrt(pmax(0, second - first^2)))
}

# One realization, by the paper's words.
oracle_ep_steps <- function(graph) {
  n <- igraph::vcount(graph)
  neighbors <- lapply(igraph::as_adj_list(graph), as.integer)
  cluster <- steps <- integer(n)
  joined <- function(v) {
    c(v, which(cluster %in% setdiff(cluster[neighbors[[v]]], 0)))
  }
  for (step in seq_len(n)) {
    free <- which(steps == 0)
    drawn <- free[sample.int(length(free), min(2, length(free)))]
    drawn <- lapply(drawn, joined)
    winner <- drawn[[which.min(lengths(drawn))]]
    cluster[winner] <- steps[winner[1]] <- step
  }
  steps
}

# The lowest R of any order, by dynamic programming over the nodes that remain.
oracle_best_robustness <- function(graph, protected = integer()) {
  n <- igraph::vcount(graph)
  bit <- 2^(seq_len(n) - 1)
  largest <- vapply(cluster_sizes_by_subset(graph), max, 0)
  area <- double(2^n)
  for (set in seq_len(2^n) - 1) {
    free <- setdiff(which(bitwAnd(set, bit) > 0), protected)
    after <- set - bit[free] + 1
    area[set + 1] <- if (length(free)) {
      min(largest[after] + area[after])
    } else {
      largest[set + 1] * length(protected)
    }
  }
  area[2^n] / n^2
}

# Removes the node of highest betweenness in the largest component, repeatedly.
oracle_betweenness_attack <- function(graph) {
  left <- seq_len(igraph::vcount(graph))
  order <- integer()
  while (igraph::vcount(graph) > 0) {
    parts <- igraph::components(graph)
    inside <- parts$membership == which.max(parts$csize)
    top <- which.max(ifelse(inside, igraph::betweenness(graph), -1))
    order <- c(order, left[top])
    left <- left[-top]
    graph <- igraph::delete_vertices(graph, top)
  }
  order
}
