add_method(
  "damage", "Damage",
  about = "Counts the pairs of other nodes that are cut apart by the loss of
    this one alone.",
  fun = function(adjacency, of, value, progress) {
    scenario <- list(of = of, value = value)
    .Call(C_damage, adjacency, compiled_scenario(scenario), progress)
  },
  colour = "#661100", linetype = "41", shape = 9, centrality = TRUE,
  reported = FALSE
)
