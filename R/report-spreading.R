# The report's findings on spreading, in which removal's scenario plays no part.
#
# The `nodes` are a `team` each of spreaders, seeds and nodes to immunise. An
# outbreak from a random node is `unchecked` with nobody immune, and `shielded`
# with that team immune.
find_spreading <- function(brief) {
  chance <- brief$probability
  team <- brief$team
  plain <- list(
    directed = brief$scenarios$nodes$directed, probability = chance
  )
  spreaders <- ask(brief, spreading_rank, scenario = plain)
  seeds <- ask(brief, seeding_rank, n = team, scenario = plain)
  immune <- ask(
    brief, critical_set, team, scenario = plain["directed"],
    outcome = outcome("outbreak", probability = brief$given_probability)
  )
  labels <- function(ranking) {
    c(report_labels(brief, top_order(ranking, team)), rep("", team))[1:team]
  }
  scores <- unname(spreaders$score)
  list(
    team = team, scores = scores, furthest = max(scores),
    chance = describe_chance(chance),
    unchecked = immune$change$left[1], shielded = immune$left,
    nodes = data.frame(
      spreader = labels(spreaders), seed = labels(seeds),
      immune = labels(immune$ranking)
    )
  )
}

#' The one `probability` of all links, if they share one, and whether it was
#' `assumed`; or `NULL`
#' @param chance `NULL`, or a probability from a scenario.
#' @noRd
describe_chance <- function(chance) {
  if (length(chance)) {
    shared <- is.null(chance[["probability_ends"]])
    list(
      probability = if (shared) chance$probability,
      assumed = shared && !is.null(chance[["probability_from"]])
    )
  }
}
