# Halves and doubles the constants of attack_rank(), one at a time, and prints R
# and the CPU time as ratios. Lower is better.
#
#   Rscript inst/benchmarks/attack-tuning.R suite [field ...]
#
# The suites are sparse, dense, large, links and weighted. Each change takes
# some seconds, or in the dense suite about twenty.

arguments <- commandArgs(trailingOnly = TRUE)
this_file <- grep("^--file=", commandArgs(), value = TRUE)
setwd(dirname(sub("^--file=", "", this_file)))
library(eprank)
source("common.R")
source("vary.R")
set.seed(1)

attack_case <- function(graph, ...) {
  options <- list(...)
  function(seed) {
    ranking <- do.call(
      attack_rank, c(list(graph, seed = seed, threads = 1), options)
    )
    function() robustness(graph, ranking)
  }
}

record_cases <- function(names, ...) {
  lapply(lapply(names, record_network), attack_case, ...)
}

# Costs and values with heavy tails, or with one outlier each.
weighted_cases <- function(graph) {
  nodes <- igraph::vcount(graph)
  heavy <- function() stats::rlnorm(nodes, sdlog = 3)
  outlier <- function() replace(rep(1, nodes), sample(nodes, 1), 1e4)
  list(
    attack_case(graph, cost = heavy(), value = heavy()),
    attack_case(graph, cost = outlier(), value = outlier())
  )
}

suites <- list(
  sparse = function() {
    record_cases(effort = 0.1, c(
      "USAir97", "ForestFire_n1000", "yeast1", "WattsStrogatz_n1000", "crime",
      "powergrid", "euroroad"
    ))
  },
  dense = function() {
    record_cases(c("hamster", "polblogs", "facebook", "hepth"))
  },
  large = function() {
    lapply(FUN = attack_case, list(
      ba_network(40000), igraph::make_lattice(c(200, 200)),
      record_network("roads-california")
    ))
  },
  links = function() {
    record_cases(
      c("football", "USAir97", "euroroad", "powergrid", "hamster"),
      of = "links", effort = 0.12
    )
  },
  weighted = function() {
    unlist(lapply(FUN = weighted_cases, list(
      igraph::sample_tree(70), igraph::make_lattice(c(8, 8)),
      igraph::sample_gnm(70, 210), igraph::sample_grg(70, 0.17),
      ba_network(400)
    )))
  }
)
suite <- match.arg(arguments[1], names(suites))
variants <- field_variants("attack", if (length(arguments) > 1) arguments[-1])
report(suite, compare_tunings(suites[[suite]](), variants), digits = 4)
