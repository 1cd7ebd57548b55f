# Halves and doubles the constants of pinning_rank() and seeding_rank(), one at
# a time, and prints the quality and CPU time as ratios. Lower is better.
#
#   Rscript inst/benchmarks/tuning.R pins | batches | seeds [field ...]
#
# With no field named, each takes some minutes.

arguments <- commandArgs(trailingOnly = TRUE)
this_file <- grep("^--file=", commandArgs(), value = TRUE)
setwd(dirname(sub("^--file=", "", this_file)))
library(eprank)
source("common.R")
source("vary.R")
set.seed(1)

# `work` scales the budget, on top of the tuning under trial.
pin_case <- function(graph, work = 1, tolerance = 0) {
  function(seed) {
    tuning <- c(getOption("eprank.tuning"), pin.work = 1)
    tuning <- tuning[!duplicated(names(tuning))]
    tuning[["pin.work"]] <- work * tuning[["pin.work"]]
    withr::local_options(eprank.tuning = tuning)
    ranking <- pinning_rank(graph, seed = seed, threads = 1)
    function() {
      suppressMessages(
        pinning_efficiency(graph, ranking, tolerance = tolerance, threads = 1)
      )
    }
  }
}

# The quality is one over the reach, on samples of its own.
seed_case <- function(graph, probability, n) {
  function(seed) {
    ranking <- seeding_rank(
      graph, probability, n = n, effort = 0.25, seed = seed, threads = 1
    )
    function() {
      curve <- seeding_curve(
        graph, ranking, realizations = 1e4, seed = 1, threads = 1
      )
      1 / curve$reach[curve$q == n]
    }
  }
}

suites <- list(
  pins = function() {
    lapply(FUN = pin_case, list(
      real_network("netscience"), real_network("london_transport"),
      real_network("usair"), connected_network("eu-powergrid"),
      igraph::sample_pa(400, directed = FALSE), igraph::make_lattice(c(14, 14)),
      igraph::sample_grg(300, 0.075), igraph::sample_gnm(200, 400)
    ))
  },
  # So little work treats these as networks of some hundred thousand nodes.
  batches = function() {
    lapply(FUN = pin_case, work = 0.005, tolerance = 0.005, list(
      igraph::make_lattice(c(45, 45)), real_network("powergrid"),
      ba_network(3000), igraph::sample_tree(4000),
      igraph::sample_grg(3000, 0.035)
    ))
  },
  seeds = function() {
    list(
      seed_case(real_network("email"), 0.0565, 50),
      seed_case(real_network("powergrid"), 0.348, 50),
      seed_case(real_network("netscience"), 0.25, 5),
      seed_case(igraph::make_lattice(c(45, 45)), 0.45, 8)
    )
  }
)
suite <- match.arg(arguments[1], names(suites))
search <- if (suite == "seeds") "seeding" else "pin"
variants <- field_variants(search, if (length(arguments) > 1) arguments[-1])
report(suite, compare_tunings(suites[[suite]](), variants), digits = 4)
