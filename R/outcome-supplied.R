# The outcome "supplied": the value that the surviving sources reach.

#' The first five of some nodes as text, and how many more there are
#' @param nodes Integer vector.
#' @noRd
first_names <- function(nodes, adjacency) {
  first <- utils::head(nodes, 5)
  c(
    vapply(adjacency$names[first] %||% first, describe, ""),
    if (length(nodes) > 5) paste(format_count(length(nodes) - 5), "more")
  )
}

# The default sources of a directed network: the nodes with no arc coming in.
# They are named, since arcs that run the other way would give the wrong ones.
basal_nodes <- function(adjacency) {
  basal <- which(node_degrees(adjacency, "in") == 0)
  if (length(basal) == 0) {
    abort(c(
      "The outcome {.val supplied} needs {.arg sources}, since this network has
       no node without an arc coming in.",
      i = "Give {.code outcome = outcome(\"supplied\", sources = )}."
    ))
  }
  alone <- basal[node_degrees(adjacency)[basal] == 0]
  inform(c(
    "Taking the {counted(length(basal), 'node')} with no arc coming in as
     {.arg sources}: {first_names(basal, adjacency)}.",
    `!` = if (length(alone)) {
      "Of those, {length(alone)} {?has/have} no arc at all, and may not belong:
       {first_names(alone, adjacency)}."
    },
    i = "Supply follows the arcs, so in a food web they must run from prey to
         predator. If yours run the other way, swap the two columns, transpose
         the matrix, or use {.fn igraph::reverse_edges}."
  ), "sources", sources = basal)
  basal
}

#' Say if some nodes have no supply even in the intact network
#' @param outcome An `eprank_outcome` whose `sources` are resolved.
#' @noRd
report_unsupplied <- function(outcome, adjacency) {
  scenario <- list(
    of = "nodes", outcome = outcome, directed = has_direction(adjacency)
  )
  never <- which(!supply_live(adjacency, scenario, integer()))
  if (length(never)) {
    inform(c(
      "No source reaches {counted(length(never), 'node')}, even before anything
       is removed: {first_names(never, adjacency)}.",
      i = "Shares are of what is supplied at the start. If all should be
           supplied, some links or sources are missing from the data."
    ), "unsupplied", nodes = never)
  }
}

add_outcome(
  "supplied", "Supply", needs = "sources", check = report_unsupplied,
  about = "The value of the nodes that a path from a surviving source reaches,
    those sources included.",
  phrase = c("the number of {nodes} supplied", "the amount supplied"),
  counts = "nodes",
  evaluate = supply_evaluate, curve = supply_curve, damage = supply_damage,
  order = supply_order, set = supply_set, work = supply_steps,
  lost = function(adjacency, scenario, gone) {
    !supply_live(adjacency, scenario, gone)
  },
  arcs = list(
    about = "The value of the nodes that a surviving source reaches along the
      arcs, those sources included.",
    defaults = list(sources = basal_nodes)
  )
)
