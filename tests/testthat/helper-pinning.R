dense_laplacian <- function(graph) {
  links <- igraph::as_adjacency_matrix(graph, sparse = FALSE)
  unname(diag(rowSums(links), nrow(links)) - links)
}

# The smallest nonzero eigenvalue without the pins' rows and columns.
oracle_eigenvalue <- function(laplacian, pins) {
  if (length(pins) == nrow(laplacian)) {
    return(Inf)
  }
  values <- eigen(laplacian[-pins, -pins, drop = FALSE], TRUE, TRUE)$values
  min(values[values > 1e-9], Inf)
}

oracle_pinning <- function(graph, order, steps = seq_along(order)) {
  laplacian <- dense_laplacian(graph)
  vapply(steps, function(q) oracle_eigenvalue(laplacian, order[seq_len(q)]), 0)
}

# The curve of an order of vertex indices, with no message.
order_curve <- function(graph, order, fraction = 1, ...) {
  suppressMessages(
    pinning_curve(
      graph, as_ranking(graph, order = order), fraction = fraction, ...
    ),
    classes = "eprank_message_uncontrolled"
  )
}

# Every entry, not the mean of them, is within a relative error.
expect_close <- function(actual, expected, error = 1e-8, label = NULL) {
  testthat::expect_length(actual, length(expected))
  gaps <- ifelse(actual == expected, 0, abs(actual / expected - 1))
  testthat::expect_lte(max(gaps), error, label = label)
}

# The lowest P of any order on a connected graph, over all sets of pins.
oracle_best_pinning <- function(graph, count) {
  laplacian <- dense_laplacian(graph)
  nodes <- nrow(laplacian)
  sums <- c(0, rep(Inf, 2^nodes - 1))
  for (q in seq_len(count)) {
    lowest <- Inf
    for (pins in utils::combn(nodes, q, simplify = FALSE)) {
      set <- 1 + sum(2^(pins - 1))
      sums[set] <- min(sums[set - 2^(pins - 1)]) +
        1 / oracle_eigenvalue(laplacian, pins)
      lowest <- min(lowest, sums[set])
    }
  }
  lowest / count
}

# P of the rule that starts at the top degree, then pins the node with the
# largest u^2 (degree - mu), for the lowest eigenpair (mu, u).
oracle_greedy_pinning <- function(graph, count) {
  laplacian <- dense_laplacian(graph)
  degree <- diag(laplacian)
  pins <- which.max(degree)
  inverses <- numeric(count)
  for (q in seq_len(count)) {
    free <- seq_along(degree)[-pins]
    pairs <- eigen(laplacian[free, free], symmetric = TRUE)
    value <- pairs$values[length(free)]
    gains <- pairs$vectors[, length(free)]^2 * (degree[free] - value)
    inverses[q] <- 1 / value
    pins <- c(pins, free[which.max(gains)])
  }
  mean(inverses)
}
