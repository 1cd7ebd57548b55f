# Every way in which a small graph's links can pass something on: each one's
# `chance`, and a row of cluster labels in which the immune nodes are NA.
all_outcomes <- function(graph, probability, immune = integer()) {
  ends <- igraph::as_edgelist(graph, names = FALSE)
  open <- as.matrix(expand.grid(rep(list(c(FALSE, TRUE)), nrow(ends))))
  nodes <- seq_len(igraph::vcount(graph))
  labels <- matrix(nodes, nrow(open), length(nodes), byrow = TRUE)
  for (round in nodes) {
    for (at in which(!ends[, 1] %in% immune & !ends[, 2] %in% immune)) {
      rows <- open[, at]
      labels[rows, ends[at, ]] <-
        pmin(labels[rows, ends[at, 1]], labels[rows, ends[at, 2]])
    }
  }
  labels[, immune] <- NA
  probability <- rep_len(probability, nrow(ends))
  chances <- ifelse(t(open), probability, 1 - probability)
  list(chance = exp(colSums(log(chances))), labels = labels)
}

# The nodes reached from some seeds, in each outcome.
reached <- function(outcomes, seeds) {
  labels <- outcomes$labels
  hit <- lapply(seeds, function(seed) labels == labels[, seed])
  rowSums(Reduce(`|`, hit, labels < 0), na.rm = TRUE)
}

exact_moments <- function(outcomes, values) {
  mean <- sum(outcomes$chance * values)
  c(mean = mean, sd = sqrt(sum(outcomes$chance * (values - mean)^2)))
}

# Estimates and their standard errors, against exact means and deviations.
expect_estimates <- function(estimates, se, exact, realizations) {
  error <- unname(exact["sd", ]) / sqrt(realizations)
  expect_true(all(abs(estimates - exact["mean", ]) <= 4.5 * error + 1e-9))
  expect_lte(sum(abs(se - error)), 0.05 * sum(error) + 1e-9)
}

# The size of one epidemic, generation by generation.
simulate_sir <- function(neighbours, probability, seeds, immune = integer()) {
  infected <- setdiff(seeds, immune)
  closed <- replace(logical(length(neighbours)), c(infected, immune), TRUE)
  while (length(infected)) {
    exposed <- unlist(neighbours[infected], use.names = FALSE)
    exposed <- exposed[stats::runif(length(exposed)) < probability]
    infected <- unique(exposed[!closed[exposed]])
    closed[infected] <- TRUE
  }
  sum(closed) - length(immune)
}

small_spreading_cases <- function() {
  withr::local_seed(1)
  lapply(c(5, 9, 11, 14), function(links) {
    list(
      graph = igraph::sample_gnm(8, links), order = sample(8),
      probability = if (links == 9) 0.3 else c(0, 1, stats::runif(links - 2))
    )
  })
}
