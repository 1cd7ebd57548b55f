add_outcome(
  "within", "Pairs within", variant_of = "pairs", needs = "within",
  options = "length",
  about = "The pairs of nodes that are at most a given distance apart, each
    weighted by the product of their values.",
  phrase = paste0(
    "the number of pairs of {nodes} that are at most {within} apart",
    c("", " (weighted by value)")
  ),
  counts = "pairs",
  evaluate = near_pairs_left, curve = near_pairs_curve,
  damage = near_pairs_damage, order = distance_order, set = distance_set,
  starts = betweenness_start, work = distance_work,
  arcs = list(
    title = "Ordered pairs within",
    about = "The ordered pairs of nodes in which the first reaches the second
      within a given distance, each weighted by the product of their values.",
    phrase = paste0(
      "the number of ordered pairs of {nodes} that are at most {within} apart",
      c("", " (weighted by value)")
    ),
    starts = arc_starts
  )
)
