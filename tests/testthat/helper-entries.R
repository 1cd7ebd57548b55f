entry_calls_core <- list(
  ep = function() ep_rank(test_graphs()$dense, 400, protected = 1, threads = 2),
  ep_many = function() ep_rank(test_graphs()$tree, 3, candidates = 3),
  ep_merge = function() .Call(C_tally_merge, raw(32), raw(32), 2, 5),
  attack = function() {
    graph <- igraph::make_lattice(c(9, 9))
    attack_rank(graph, effort = 0.05, protected = c(1, 2, 40), seed = 1)
  },
  ep_links = function() ep_rank(karate_graph(), 3, of = "links", protected = 1),
  attack_links = function() {
    attack_rank(
      karate_graph(), of = "links", cost = 1:78, effort = 0.2, seed = 1
    )
  },
  attack_weighed = function() {
    attack_rank(
      karate_graph(), cost = 1:34, value = 0:33, effort = 0.2, seed = 1
    )
  },
  damage = function() centrality_rank(path_graph(4), "damage", of = "links"),
  cut_off = function() {
    centrality_rank(path_graph(4), "damage", outcome = "largest")
  },
  adaptive_betweenness = function() {
    centrality_rank(barbell_graph(3, 2), "adaptive_betweenness", of = "links")
  },
  attack_crowded = function() {
    attack_rank(crowded_graph(), effort = 0.02, seed = 1)
  },
  critical_exact = function() critical_set(path_graph(6), 2, value = 1:6 / 7),
  critical_search = function() {
    critical_set(path_graph(45), 22, protected = 3, effort = 0.01, seed = 1)
  },
  attack_exact = function() attack_rank(path_graph(6)),
  attack_curve = function() robustness(path_graph(4), 4:1 / 2, protected = 2)
)

# The arguments of each .Call() that the entry calls make, as lists that start
# with the routine. The package's functions are copied into an environment where
# .Call() keeps a record.
recorded_calls <- function() {
  helpers <- environment(recorded_calls)
  namespace <- asNamespace("eprank")
  spy <- new.env(parent = helpers)
  adopt <- function(object) {
    if (is.list(object) && !is.object(object)) {
      object[] <- lapply(object, adopt)
    } else if (typeof(object) == "closure") {
      home <- environment(object)
      if (identical(home, namespace) || identical(home, helpers)) {
        environment(object) <- spy
      }
    }
    object
  }
  list2env(lapply(c(as.list(namespace), as.list(helpers)), adopt), spy)
  spy$records <- list2env(adopt(as.list(namespace$records)))
  entries <- unlist(mget(ls(helpers, pattern = "^entry_calls_"), helpers))
  calls <- list()
  spy$.Call <- function(...) {
    calls[[length(calls) + 1]] <<- list(...)
    .Call(...)
  }
  withr::with_seed(1, suppressMessages(for (entry in entries) adopt(entry)()))
  routines <- vapply(calls, function(call) call[[1]]$name, "")
  calls[stats::ave(seq_along(calls), routines, FUN = seq_along) <= 5]
}
