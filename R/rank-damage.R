add_method(
  "damage", "Damage",
  about = "Measures what the loss of this one alone does: by default, the pairs
    of other nodes that it cuts apart.",
  fun = function(adjacency, scenario, any_seed, threads, progress) {
    if (length(scenario$outcome)) {
      return(outcome_damage(adjacency, scenario, threads, progress, any_seed))
    }
    if (scenario$directed) {
      scenario$outcome <- outcome("pairs")
      return(c(
        reach_damage(adjacency, scenario, threads, progress, own = FALSE),
        total = left_after(adjacency, scenario, threads = threads)
      ))
    }
    list(
      score = .Call(C_damage, adjacency, compiled_scenario(scenario), progress),
      total = cluster_steps(adjacency, scenario, integer())$pairs
    )
  },
  colour = "#661100", linetype = "41", shape = 9, centrality = TRUE,
  reported = FALSE, arcs = TRUE
)
