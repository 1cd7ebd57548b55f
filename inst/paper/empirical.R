# The computations of the vignette on the empirical networks, which shows and
# runs these chunks. They need `network_names`, `repetitions` and `runs`.

## ---- networks
networks <- sapply(network_names, paper_network, simplify = FALSE)
summaries <- do.call(rbind, lapply(networks, network_summary))

## ---- comparison
methods <- c(
  "ep", "degree", "closeness", "eigenvector", "collective_influence",
  "adaptive_degree"
)
comparison <- compare_rankings(
  networks, methods, radius = 1, baseline = runs, seed = 1
)

## ---- spread
spread <- lapply(networks, function(graph) {
  rankings <- alternative_rankings(graph, runs, seed = 1)$rankings
  compare_rankings(graph, rankings, baseline = 0)$table
})

## ---- variants
# Power iteration, stopped when the mean absolute change falls below 1e-6.
stopped_early <- function(graph) {
  links <- igraph::as_adjacency_matrix(graph)
  score <- rep(1 / nrow(links), nrow(links))
  repeat {
    last <- score
    score <- last + as.vector(links %*% last)
    score <- score / sqrt(sum(score^2))
    if (mean(abs(score - last)) < 1e-6) return(score)
  }
}
variants <- lapply(networks, function(graph) {
  methods <- list("harmonic", "collective_influence", early = stopped_early)
  compare_rankings(graph, methods, baseline = 0, seed = 1)$table
})

## ---- protection
protection <- lapply(
  networks, protection_study, repetitions = repetitions, seed = 1
)

## ---- noise
noise <- lapply(networks, noise_study, repetitions = repetitions, seed = 1)

## ---- alternatives
alternatives <- lapply(networks, alternative_rankings, n = 4, seed = 1)
