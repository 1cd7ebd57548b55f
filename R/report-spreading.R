# The report's findings on spreading, in which removal's scenario plays no part.
#
# A `team` is that many nodes from the top of a ranking. `teams` has what each
# ranking's does as seeds and when immune, and `shield` is the one that leaves
# the least. With nobody immune, an outbreak is `unchecked`.
find_spreading <- function(brief) {
  adjacency <- brief$adjacency
  team <- min(10, brief$n, ceiling(adjacency$nodes / 10))
  comparison <- compare_rankings(
    adjacency, c("spreading", "seeding", "adaptive_degree", "ep"),
    measures = c("seeding", "immunisation"), probability = brief$probability,
    seeds = team, baseline = 0, seed = brief$seed, threads = brief$threads
  )
  outbreaks <- comparison$immunisation_curves
  immune <- outbreaks[outbreaks$q == team, ]
  titles <- unname(record_field(records$method[immune$method], "title"))
  shield <- which.min(immune$outbreak)
  tops <- lapply(comparison$rankings, function(ranking) {
    report_labels(brief, top_order(ranking, team))
  })
  scores <- unname(comparison$rankings$spreading$score)
  chance <- brief$probability
  list(
    team = team, scores = scores, furthest = max(scores),
    probability = if (is.null(chance[["probability_ends"]])) chance$probability,
    assumed = !is.null(chance[["probability_from"]]),
    unchecked = outbreaks$outbreak[1], shield = titles[shield],
    shielded = immune$outbreak[shield],
    nodes = data.frame(
      spreader = tops$spreading, seed = tops$seeding, immune = tops[[shield]]
    ),
    teams = data.frame(
      method = titles, comparison$table[c("reach", "reach_se")],
      outbreak = immune$outbreak, outbreak_se = immune$se
    )
  )
}
