# The report's findings on removal.

#' What a removal does: the outcome `before` and `after`, the share that is
#' `lost`, any `se` and `mean_distance`, and the words of `describe_stake()`
#' @param change List of an outcome's columns, from the intact network on.
#' @noRd
new_effect <- function(brief, change, scenario) {
  ends <- lapply(change, function(column) column[c(1, length(column))])
  c(describe_stake(brief, scenario), list(
    before = ends$left[1], after = ends$left[2], se = ends[["se"]][2],
    lost = if (ends$left[1] > 0) share_lost(ends$left[2], ends$left[1]) else 0,
    mean_distance = ends[["mean_distance"]]
  ))
}

#' The effect of a set, on what it was chosen to lower
#' @param set A `critical_set`.
#' @noRd
set_effect <- function(brief, set) {
  scenario <- scenario_of(set)
  scenario$outcome <- scenario$outcome %||% outcome(set$params$measure)
  new_effect(brief, set$change, scenario)
}

#' The effect of removing some items
#' @param items Integer vector.
#' @noRd
removal_effect <- function(brief, items, scenario) {
  new_effect(brief, scenario = scenario, outcome_columns(
    brief$adjacency, items, scenario, brief$seed, brief$threads
  ))
}

#' The step at which an attack has halved the outcome, or NA
#' @noRd
halving_step <- function(brief, curve) {
  curve$q[first_meeting(curve$left, curve$left[1] / 2, brief$scenarios$nodes)]
}

#' What halves the outcome: a `critical_set`, or else the top of a ranking as a
#' ranking. It is `NULL` if nothing can.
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
  curve <- attack_by(brief, ranking$order)
  steps <- halving_step(brief, curve)
  if (!is.na(steps)) {
    new_ranking(
      brief$adjacency, ranking$method, order = curve$order[seq_len(steps)],
      params = ranking$params, fresh = FALSE
    )
  }
}

# The mean number of random removals that halve the outcome, or NA.
halving_at_random <- function(brief) {
  mean(vapply(derive_seeds(brief$seed, brief$random_orders), function(seed) {
    ranking <- random_ranking(brief$adjacency, brief$scenarios$nodes, seed)
    halving_step(brief, attack_by(brief, ranking$order))
  }, 0))
}

#' A team's `count`, `cost`, `effect`, the `share` of the outcome that it leaves
#' and its first `members`; for a set, whether it is `optimal` among how many
#' `sets`; for links, the `rows` that they are if some run in parallel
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
    members$links <- node_degrees(adjacency)[taken]
  } else {
    tables <- origin_tables(adjacency)
    members <- c(members, report_ends(brief, taken))
    members$name <- tables$links[["name"]][match(taken, tables$link)]
    parallel <- brief$parallel[taken]
    if (any(parallel > 1)) members$parallel <- parallel
  }
  members$cost <- curve$costs
  if (isTRUE(set$sets > 1)) members$chosen <- as.data.frame(set)$chosen
  last <- length(curve$q)
  list(
    count = length(taken), labels = members$label,
    members = utils::head(list2DF(members), brief$n),
    cost = if (length(curve$costs)) curve_cost(curve)[last],
    rows = if (length(members[["parallel"]])) sum(members$parallel),
    effect = if (length(set)) {
      set_effect(brief, set)
    } else {
      removal_effect(brief, taken, brief$scenarios[[of]])
    },
    share = curve_share(curve)[last], optimal = set$optimal, sets = set$sets
  )
}

#' The worst set within a `budget`, as a team, with the `pieces` that it leaves
#' @param set A `critical_set`, or `NULL`.
#' @inheritParams ask
#' @noRd
describe_worst <- function(set, of, brief) {
  if (length(set)) {
    c(
      describe_team(set, of, brief),
      list(budget = brief$budgets[[of]], pieces = length(set$pieces))
    )
  }
}

#' The worst single failure, or `NULL` if none does any harm
#'
#' It has its `label`, and for a link how many run in `parallel`. Where the
#' question is two-way connection, it has the value and `share` of all that it
#' `cuts_off`, and otherwise its `effect`.
#' @inheritParams ask
#' @noRd
find_failure <- function(brief, of) {
  scenario <- brief$scenarios[[of]]
  if (scenario$directed && is.null(scenario$outcome)) {
    scenario$outcome <- resolve_outcome("pairs", brief$adjacency)
  }
  damage <- unless_beyond(
    brief, "The worst single failure",
    by_link(ask(brief, centrality_rank, "damage", scenario = scenario))
  )
  if (is.null(damage)) {
    return(list(unknown = TRUE))
  }
  worst <- top_order(damage, 1)
  if (!isTRUE(damage$score[worst] > 0)) {
    return(NULL)
  }
  c(
    list(label = report_labels(brief, worst, of)),
    if (of == "links") list(parallel = brief$parallel[worst]),
    if (length(scenario$outcome)) {
      list(effect = removal_effect(brief, worst, scenario))
    } else {
      cut_off_by(brief$adjacency, worst, scenario)
    }
  )
}

#' The value that one removal `cuts_off` from the main remnant of its piece, and
#' that as a `share` of all
#' @param item Whole number.
#' @noRd
cut_off_by <- function(adjacency, item, scenario) {
  node <- item
  if (scenario$of == "links") node <- adjacency_links(adjacency)[item, 1]
  piece <- cut_pieces(adjacency, integer(), scenario)$membership
  after <- cut_pieces(adjacency, item, scenario)
  remnants <- sort(unique(after$membership[piece == piece[node]]))
  lost <- sum(after$pieces[remnants[-1]])
  list(cuts_off = lost, share = lost / total_value(adjacency, scenario))
}

# The best attack order's `method`, its first `steps`, the nodes and cost at
# which it meets some `targets`, and the `stake` that those are shares of.
find_attack <- function(brief, ranking) {
  nodes <- brief$adjacency$nodes
  scenario <- brief$scenarios$nodes
  curve <- ask(brief, attack_curve, ranking)
  steps <- curve[1 + seq_along(top_order(ranking, brief$n)), ]
  # A share of less than one node would mean removing them all.
  targets <- c(0.5, 0.1, 0.01)[c(TRUE, nodes >= 10, nodes >= 100)]
  met <- summary(curve, targets = targets)
  list(
    method = records$method[[ranking$method]]$title, curve = curve,
    stake = describe_stake(brief, scenario),
    steps = list2DF(Filter(length, list(
      step = steps$q, label = report_labels(brief, steps$node),
      cost = if (length(scenario$cost)) steps$cost, share = steps$share
    ))),
    targets = list2DF(Filter(length, list(
      target = targets, count = met$q, fraction = met$fraction,
      cost = met[["cost"]]
    )))
  )
}
