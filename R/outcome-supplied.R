# The outcome "supplied": the value that the surviving sources reach.

add_outcome(
  "supplied", "Load supplied", needs = "sources",
  about = "The value of the nodes that a path from a surviving source reaches,
    those sources included.",
  evaluate = supply_evaluate, curve = supply_curve, damage = supply_damage,
  order = supply_order, set = supply_set, work = supply_steps,
  lost = function(adjacency, scenario, gone) {
    piece <- unname(cut_pieces(adjacency, gone, scenario)$membership)
    is.na(piece) | !piece %in% piece[scenario$outcome$sources]
  }
)
