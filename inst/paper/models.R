# The computations of the vignette on model networks, which shows and runs these
# chunks. They need `repetitions`.

## ---- random-models
erdos_renyi <- function(links) function() igraph::sample_gnm(1000, links)
density_models <- list(
  "ER, degree 5" = erdos_renyi(2500),
  "ER, degree 10" = erdos_renyi(5000),
  "ER, degree 15" = erdos_renyi(7500)
)
classic_models <- list(
  ER = erdos_renyi(5000),
  WS = function() {
    # igraph moves each end of a link separately, so 0.05 moves a tenth of them.
    igraph::sample_smallworld(1, 1000, 5, 0.05)
  },
  BA = function() {
    igraph::sample_pa(1000, m = 5, zero.appeal = 0, directed = FALSE)
  }
)
density <- model_study(density_models, repetitions = repetitions, seed = 1)
classic <- model_study(classic_models, repetitions = repetitions, seed = 1)

## ---- assortativity
barabasi_albert <- function() {
  igraph::sample_pa(1000, m = 4, zero.appeal = 0, directed = FALSE)
}
# Draws again whenever a graph cannot reach the target.
rewired <- function(target) {
  function() {
    repeat {
      graph <- tryCatch(
        rewire_assortativity(barabasi_albert(), target),
        eprank_error_unreachable = function(error) NULL
      )
      if (!is.null(graph)) return(graph)
    }
  }
}
assortativity <- model_study(
  list(
    A1 = rewired(0.35), A2 = rewired(0.17), A3 = rewired(0.05),
    BA = barabasi_albert, D1 = rewired(-0.17), D2 = rewired(-0.35)
  ),
  repetitions = repetitions, seed = 1
)

## ---- limits
# Keeps every graph, as close to the target as it came.
closest <- function(target) {
  function() {
    tryCatch(
      rewire_assortativity(barabasi_albert(), target),
      eprank_error_unreachable = function(error) error$graph
    )
  }
}
limits <- model_study(
  list(A1 = closest(0.35), D2 = closest(-0.35)),
  repetitions = repetitions, seed = 1
)
set.seed(1)
reach <- lapply(c(A1 = 0.35, D2 = -0.35), function(target) {
  graphs <- replicate(repetitions, closest(target)(), simplify = FALSE)
  cbind(target, do.call(rbind, lapply(graphs, network_summary)))
})

## ---- clustering
holme_kim <- function(p) function() sample_holme_kim(1000, 4, p)
clustering <- model_study(
  list(
    BA = barabasi_albert, C1 = holme_kim(0.1), C2 = holme_kim(0.3),
    C3 = holme_kim(0.5), C4 = holme_kim(0.7), C5 = holme_kim(0.9)
  ),
  repetitions = repetitions, seed = 1
)
