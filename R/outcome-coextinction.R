# The outcome "coextinction": the value of the nodes that still have a partner.

#' Refuse a network in which the primary nodes are not one of two kinds, and
#' otherwise say which kind they are
#' @param outcome An `eprank_outcome` whose `primary` is resolved.
#' @noRd
check_two_kinds <- function(outcome, adjacency) {
  ends <- adjacency_links(adjacency)
  is_primary <- seq_len(adjacency$nodes) %in% outcome$primary
  alike <- which(is_primary[ends[, 1]] == is_primary[ends[, 2]])
  if (length(alike)) {
    abort(c(
      "Co-extinction needs a two-mode network, in which every link joins a
       {.arg primary} node to a node of the other kind.",
      x = "{length(alike)} link{?s} join{?s/} two nodes of one kind, such as
           {.val {adjacency$names[ends[alike[1], ]] %||% ends[alike[1], ]}}.",
      i = "Give every node of one kind as {.arg primary}. To keep some of them,
           name those as {.arg protected}."
    ), "outcome")
  }
  # A flag such as `type` does not show which kind it stands for.
  if (length(adjacency$names) && !all(is_primary)) {
    inform(
      "Removing the {counted(sum(is_primary), 'primary node')}, such as
       {describe(adjacency$names[is_primary][1])}, and counting the others, such
       as {describe(adjacency$names[!is_primary][1])}.", "primary"
    )
  }
}

#' Whether each node is of the other kind, and has no partner without some items
#' @param gone Integer vector of items.
#' @noRd
without_partner <- function(adjacency, scenario, gone) {
  lost <- !supply_live(adjacency, scenario, gone)
  replace(lost, scenario$outcome$primary, FALSE)
}

add_outcome(
  "coextinction", "Species left", needs = "primary", check = check_two_kinds,
  about = "In a two-mode network, the value of the nodes of the other kind that
    still have a partner among the primary ones.",
  phrase = paste("the", c("number", "value"), "of species that keep a partner"),
  counts = "nodes",
  evaluate = supply_evaluate, curve = supply_curve, damage = supply_damage,
  order = supply_order, set = supply_set, work = supply_steps,
  lost = without_partner
)
