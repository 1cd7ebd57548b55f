add_outcome(
  "within", "Pairs within", variant_of = "pairs", needs = "within",
  options = "length",
  about = "The pairs of nodes that are at most a given distance apart, each
    weighted by the product of their values.",
  evaluate = function(adjacency, scenario, sets, threads) {
    distance_sums(compiled_distances(adjacency, scenario), sets, threads)
  },
  curve = function(adjacency, scenario, order, seed, threads, progress) {
    compiled <- compiled_distances(adjacency, scenario)
    sums <- distance_curve(compiled, order, seed, threads, progress)
    curve <- list(left = sums$worth)
    curve$se <- sums$error
    curve
  },
  damage = function(adjacency, scenario, threads, progress) {
    compiled <- compiled_distances(adjacency, scenario)
    list(score = distance_damage(compiled, threads, progress))
  },
  order = distance_order, set = distance_set, starts = betweenness_start,
  work = distance_work
)
