# Varies each constant of critical_set()'s search, on small cases of several
# kinds and with a sixth of the work. A case's score is the geometric mean over
# its restarts, which is steadier than the best of them. It takes about ten
# minutes, and prints its table. From this folder:
#
#   Rscript critical-tuning.R [field ...]

source("common.R")
source("vary.R")
inside <- asNamespace("eprank")

search_case <- function(graph, goal, ...) {
  adjacency <- inside$as_adjacency(graph)
  question <- inside$new_question(
    adjacency, inside$resolve_scenario(list(...), adjacency),
    c(inside$check_goal(goal$budget, goal$target, goal$measure), seed = 1)
  )
  order <- inside$starting_order(question, 1)
  compiled <- inside$pose_question(question, "rounded")$compiled
  function(seed) {
    tuning <- c(
      getOption("eprank.tuning"),
      critical.work = 4e7, critical.most_passes = 5000
    )
    withr::local_options(eprank.tuning = tuning[!duplicated(names(tuning))])
    sets <- inside$restart_work(compiled, order, 1, seed)(1, 4, 1)
    function() {
      geometric_mean(vapply(sets, function(set) {
        inside$set_outcome(question, set)[[question$goal]]
      }, 0))
    }
  }
}

record_case <- function(name, ...) search_case(record_network(name), ...)

set.seed(1)
random <- igraph::sample_gnm(1500, 3000)
hubs <- igraph::sample_pa(200, m = 2, directed = FALSE)
cases <- list(
  record_case("WattsStrogatz_n250", list(budget = 70)),
  record_case("Hamilton1000", list(budget = 100)),
  record_case("ForestFire_n1000", list(budget = 150)),
  record_case("polblogs", list(budget = 122)),
  record_case("powergrid", list(budget = 100, measure = "largest")),
  record_case("powergrid", list(target = 0.01)),
  record_case("USAir97", list(budget = 200), of = "links"),
  record_case(
    "ErdosRenyi_n941", list(budget = 140),
    cost = record_costs("ErdosRenyi_n941")
  ),
  search_case(random, list(target = 0.01)),
  search_case(
    hubs, list(budget = 40), of = "links",
    cost = stats::rlnorm(igraph::ecount(hubs), sdlog = 2),
    value = stats::rlnorm(200)
  )
)

fields <- commandArgs(trailingOnly = TRUE)
if (length(fields) == 0) {
  fields <- setdiff(tuning_fields("critical")$field, c("work", "most_passes"))
}
print(compare_tunings(cases, field_variants("critical", fields)), digits = 4)
