# The report's findings on removal.

#' The step at which an attack has halved the largest piece, or NA
#' @noRd
halving_step <- function(brief, curve) {
  curve$q[first_meeting(curve$left, curve$left[1] / 2, brief$scenarios$nodes)]
}

#' What halves the largest piece: a `critical_set`, or else the top of a ranking
#' as a ranking. It is `NULL` if nothing can.
#' @param ranking A ranking, or `NULL` to search for a set.
#' @inheritParams ask
#' @noRd
halving_team <- function(brief, of, ranking = NULL) {
  if (is.null(ranking)) {
    half <- curve_share(attack_by(brief, integer())) / 2
    return(tryCatch(
      ask(brief, critical_set, target = half, of = of),
      eprank_error_target = function(error) NULL
    ))
  }
  steps <- halving_step(brief, attack_by(brief, ranking$order))
  if (!is.na(steps)) {
    new_ranking(
      brief$adjacency, ranking$method, order = ranking$order[seq_len(steps)],
      params = ranking$params, fresh = FALSE
    )
  }
}

# The mean number of random removals that halve the largest piece, or NA.
halving_at_random <- function(brief) {
  mean(vapply(derive_seeds(brief$seed, brief$random_orders), function(seed) {
    ranking <- random_ranking(brief$adjacency, brief$scenarios$nodes, seed)
    halving_step(brief, attack_by(brief, ranking$order))
  }, 0))
}

#' A team's `count`, `cost`, the `share` in the largest piece that it leaves and
#' its first `members`; for a set, whether it is `optimal` among how many `sets`
#' @param team A `critical_set`, a partial ranking, or `NULL`.
#' @inheritParams ask
#' @noRd
describe_team <- function(team, of, brief) {
  if (is.null(team)) {
    return(NULL)
  }
  adjacency <- brief$adjacency
  taken <- resolve_ranking(team, adjacency)$order
  curve <- attack_by(brief, taken, of)
  set <- if (inherits(team, "critical_set")) team
  members <- list(label = report_labels(brief, taken, of))
  if (of == "nodes") {
    members$links <- diff(adjacency$offsets)[taken]
  } else {
    tables <- origin_tables(adjacency)
    members <- c(members, link_columns(adjacency, taken))
    members$name <- tables$links[["name"]][match(taken, tables$link)]
  }
  members$cost <- curve$costs
  if (isTRUE(set$sets > 1)) members$chosen <- as.data.frame(set)$chosen
  last <- length(curve$q)
  list(
    count = length(taken), labels = members$label,
    members = utils::head(list2DF(members), brief$n),
    cost = if (length(curve$costs)) curve_cost(curve)[last],
    share = curve_share(curve)[last], optimal = set$optimal, sets = set$sets
  )
}

#' The worst single failure: its `label`, and the value and `share` of all that
#' it `cuts_off` from the main remnant of its piece. It is `NULL` if none does.
#' @inheritParams ask
#' @noRd
find_failure <- function(brief, of) {
  adjacency <- brief$adjacency
  scenario <- brief$scenarios[[of]]
  damage <- by_link(ask(brief, centrality_rank, "damage", of = of))
  worst <- top_order(damage, 1)
  if (!isTRUE(damage$score[worst] > 0)) {
    return(NULL)
  }
  node <- if (of == "nodes") worst else adjacency_links(adjacency)[worst, 1]
  piece <- cut_pieces(adjacency, integer(), scenario)$membership
  after <- cut_pieces(adjacency, worst, scenario)
  remnants <- sort(unique(after$membership[piece == piece[node]]))
  lost <- sum(after$pieces[remnants[-1]])
  list(
    label = report_labels(brief, worst, of), cuts_off = lost,
    share = lost / total_value(adjacency, scenario)
  )
}

# The critical set for a `budget`, as a team, with the `pieces` that it leaves
# and the share of the connected pairs that are `separated`.
find_critical <- function(brief) {
  scenario <- brief$scenarios$nodes
  budget <- brief$budget
  if (is.null(budget)) {
    budget <- min(5, ceiling(brief$adjacency$nodes / 10))
    costs <- scenario$cost[!seq_along(scenario$cost) %in% scenario$protected]
    if (length(costs)) budget <- budget * mean(costs)
  }
  set <- ask(brief, critical_set, budget)
  c(describe_team(set, "nodes", brief), list(
    budget = budget, pieces = length(set$pieces),
    separated = share_lost(set$pairs, set$before[["pairs"]])
  ))
}

# The best attack order's `method`, its first `steps`, and the nodes and cost at
# which it meets some `targets`.
find_attack <- function(brief, ranking) {
  nodes <- brief$adjacency$nodes
  curve <- ask(brief, attack_curve, ranking)
  costly <- length(brief$scenarios$nodes$cost) > 0
  steps <- curve[1 + seq_along(top_order(ranking, brief$n)), ]
  # A share of less than one node would mean removing them all.
  targets <- c(0.5, 0.1, 0.01)[c(TRUE, nodes >= 10, nodes >= 100)]
  met <- summary(curve, targets = targets)
  list(
    method = records$method[[ranking$method]]$title,
    steps = list2DF(Filter(length, list(
      step = steps$q, label = report_labels(brief, steps$node),
      cost = if (costly) steps$cost, share = steps$relative_size
    ))),
    targets = list2DF(Filter(length, list(
      target = targets, count = met$q, fraction = met$fraction,
      cost = met[["cost"]]
    )))
  )
}
