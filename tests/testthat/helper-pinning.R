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
