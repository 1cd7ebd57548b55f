# Orders and sets that lower natural connectivity.
#
# Both start from a greedy choice of the most damage for the cost. Where an
# eigendecomposition for each removal would be too much work, one serves a batch
# of removals, and first-order perturbation lowers the scores around each. The
# best of that choice and the given starts is then improved with exact
# evaluations, while work is left: an order by moving one item to its best
# place, and a set by dropping a few members and choosing again.

natural_tuning <- list(
  # The work of the greedy choice and of the improvement, in the steps of
  # eigen_steps(), at an effort of 1. Each takes a few seconds.
  greedy_work = 4e9, improve_work = 2e9,
  # How many times as long eigen() takes with the eigenvectors.
  vector_factor = 4,
  # The fewest batches of a greedy choice, however large the network.
  least_batches = 4,
  # The most links for which the first greedy choice uses their exact damage.
  exact_links = 200,
  # The farthest that one move takes an item in an order.
  reach = 12,
  # How many tries may fail in a row, at an effort of 1.
  order_patience = 8, set_patience = 60,
  # The digits that are compared. Those beyond depend on the build of LAPACK.
  digits = 9
)

#' A search's state: its `network`, the `cost` of each item, the items that are
#' `free`, and the `work` left for improvement
#' @param effort Number.
#' @noRd
natural_search <- function(adjacency, scenario, effort, progress) {
  network <- natural_network(adjacency, scenario)
  cost <- canonical_amounts(as.vector(scenario$cost))
  list2env(list(
    network = network, cost = cost %||% rep(1, network$items),
    free = setdiff(seq_len(network$items), scenario$protected),
    effort = effort, work = effort * natural_tuning$improve_work,
    steps = eigen_steps(network$nodes), progress = progress
  ))
}

#' Count some evaluations against a search's work
#' @param search Environment from `natural_search()`.
#' @param evaluations Number.
#' @noRd
spend_work <- function(search, evaluations) {
  search$work <- search$work - evaluations * search$steps
}

#' The natural connectivity without some items, as a search compares it
#' @inheritParams spend_work
#' @inheritParams natural_remains
#' @noRd
searched_left <- function(search, gone) {
  spend_work(search, 1)
  signif(natural_left(search$network, gone), natural_tuning$digits)
}

#' Each item's `fall`, and each node's `weight`, once some items are gone
#'
#' A node's weight is the root of its entry of exp(A), which is its part of the
#' leading eigenvector where that dominates.
#' @param exact Logical: whether a link's fall is exact, or else the first-order
#'   one, from its entry of exp(A).
#' @inheritParams natural_remains
#' @noRd
natural_outlook <- function(network, gone, exact = FALSE) {
  remains <- natural_remains(network, gone)
  outlook <- list(
    fall = numeric(network$items), weight = numeric(network$nodes),
    ends = network$ends[remains$kept, , drop = FALSE]
  )
  if (length(remains$kept) == 0) {
    return(outlook)
  }
  spectrum <- natural_spectrum(remains, vectors = TRUE)
  halves <- t(spectrum$vectors) * exp((spectrum$values - spectrum$top) / 2)
  outlook$weight[remains$linked] <- sqrt(colSums(halves^2))
  if (network$links && !exact) {
    outlook$fall[remains$kept] <-
      2 * crossprod(halves)[remains$ends] / spectrum$index
  } else {
    shares <- if (network$links) {
      spectral_link_shares(remains, spectrum)
    } else {
      node_shares(spectrum)
    }
    outlook$fall <- natural_falls(network, gone, remains, spectrum, shares)
  }
  # Every link helps, even where its fall is lost in the rounding.
  if (network$links) outlook$fall <- pmax(outlook$fall, .Machine$double.eps)
  outlook
}

#' Up to `count` of some items, chosen in turn from one eigendecomposition
#'
#' A node's part of an eigenvector is in proportion to the sum of its
#' neighbours' parts. So each choice scales the nodes beside it by the share of
#' that sum that they keep, and a fall goes by the product of two such parts.
#' @param outlook List from `natural_outlook()`.
#' @param open Integer vector: the items to choose from.
#' @param count Whole number.
#' @param budget Number. Unless it is infinite, only items that help are taken.
#' @inheritParams spend_work
#' @noRd
natural_batch <- function(search, outlook, open, count, budget) {
  network <- search$network
  from <- c(outlook$ends)
  to <- c(outlook$ends[, 2:1])
  neighbours <- split(to, factor(from, seq_len(network$nodes)))
  weight <- outlook$weight
  whole <- vapply(neighbours, function(nodes) sum(weight[nodes]), 0)
  kept <- rep(1, network$nodes)
  chosen <- integer()
  if (is.finite(budget)) open <- open[outlook$fall[open] > 0]
  repeat {
    open <- open[search$cost[open] <= budget]
    if (length(open) == 0 || length(chosen) == count) break
    scale <- if (network$links) {
      kept[network$ends[open, 1]] * kept[network$ends[open, 2]]
    } else {
      kept[open]^2
    }
    fall <- pmin(outlook$fall[open], outlook$fall[open] * scale)
    best <- which.max(signif(fall / search$cost[open], natural_tuning$digits))
    item <- open[best]
    beside <- if (network$links) network$ends[item, ] else neighbours[[item]]
    lost <- weight[if (network$links) rev(beside) else item]
    kept[beside] <- pmax(0, kept[beside] - lost / whole[beside], na.rm = TRUE)
    chosen <- c(chosen, item)
    budget <- budget - search$cost[item]
    open <- open[-best]
  }
  chosen
}

#' Some items, followed by a greedy choice among others
#' @param batches Number: about how many eigendecompositions to use.
#' @inheritParams natural_batch
#' @inheritParams natural_outlook
#' @noRd
natural_greedy <- function(search, gone, open, budget, batches, exact = FALSE,
                           progress = NULL) {
  for (done in seq_along(open) - 1) {
    rest <- budget - sum(search$cost[gone])
    open <- open[search$cost[open] <= rest & !open %in% gone]
    if (length(open) == 0) break
    to_come <- min(length(open), rest / mean(search$cost[open]))
    # Early batches are smaller, since what they choose matters for longer.
    count <- max(1, floor(to_come / max(1, batches - done)^1.2))
    outlook <- natural_outlook(search$network, gone, exact)
    chosen <- natural_batch(search, outlook, open, count, rest)
    if (length(chosen) == 0) break
    gone <- c(gone, chosen)
    advance(progress, min(1, done / batches) / 2)
  }
  gone
}

#' The first greedy choice of a search
#' @inheritParams natural_batch
#' @noRd
first_choice <- function(search, budget) {
  batches <- search$effort * natural_tuning$greedy_work /
    (natural_tuning$vector_factor * search$steps)
  natural_greedy(
    search, integer(), search$free, budget,
    max(natural_tuning$least_batches, batches),
    exact = search$network$items <= natural_tuning$exact_links, search$progress
  )
}

#' The best answer that some tries lead to, each from the best so far
#' @param best List with a `score`, of which less is better.
#' @param patience Number: how many tries may fail in a row.
#' @param try Function of such a list that returns another.
#' @inheritParams spend_work
#' @noRd
keep_trying <- function(search, best, patience, try) {
  allowance <- search$work
  failures <- 0
  while (failures < search$effort * patience && search$work > 0 &&
           best$score > 0) {
    trial <- try(best)
    failures <- if (is_lower(trial$score, best$score)) 0 else failures + 1
    if (trial$score <= best$score) best <- trial
    advance(search$progress, 1 - max(0, search$work) / allowance / 2)
  }
  best
}

#' Whether a score is lower than another by more than rounding
#' @param score,other Numbers.
#' @noRd
is_lower <- function(score, other) {
  score < other * (1 - 10^(1 - natural_tuning$digits))
}

#' The answer with the lowest score
#' @param answers List of lists, each with a `score`.
#' @noRd
lowest_answer <- function(answers) {
  answers[[which.min(vapply(answers, `[[`, 0, "score"))]]
}

#' An order's `items`, what is `left` after each, and its area as a `score`
#' @param items Integer vector.
#' @param left Double vector, with `NA` where it has to be worked out.
#' @inheritParams spend_work
#' @noRd
scored_order <- function(search, items, left = rep(NA_real_, length(items))) {
  for (step in which(is.na(left))) {
    left[step] <- searched_left(search, items[seq_len(step)])
  }
  list(items = items, left = left, score = sum(search$cost[items] * left))
}

#' An order with one item moved
#' @param order List from `scored_order()`.
#' @param from,to Whole numbers: places in the order.
#' @inheritParams spend_work
#' @noRd
moved_order <- function(search, order, from, to) {
  changed <- setdiff(from:to, max(from, to))
  scored_order(
    search, append(order$items[-from], order$items[from], to - 1),
    replace(order$left, changed, NA)
  )
}

#' An order with one item at its best place within reach
#' @inheritParams moved_order
#' @noRd
reinserted_order <- function(search, order, from) {
  best <- order
  for (step in c(-1, 1)) {
    trial <- order
    places <- from + step * seq_len(natural_tuning$reach)
    for (to in places[places >= 1 & places <= length(order$items)]) {
      trial <- moved_order(search, trial, to - step, to)
      if (is_lower(trial$score, best$score)) best <- trial
    }
  }
  best
}

#' An order that no single move improves, if the work allows
#' @inheritParams moved_order
#' @noRd
descended_order <- function(search, order) {
  repeat {
    before <- order$score
    for (item in order$items) {
      if (search$work <= 0) break
      order <- reinserted_order(search, order, match(item, order$items))
    }
    if (order$score == before) {
      return(order)
    }
  }
}

#' The free items by adaptive degree for the cost; a link has its ends' degrees
#'
#' On paths and rings, this beats the greedy choice, which looks one step ahead.
#' @inheritParams spend_work
#' @noRd
degree_choice <- function(search) {
  network <- search$network
  ends <- network$ends
  gone <- integer()
  for (step in seq_along(search$free)) {
    cut <- if (network$links) gone else row(ends)[ends %in% gone]
    degree <- tabulate(ends[!seq_len(nrow(ends)) %in% cut, ], network$nodes)
    if (network$links) degree <- degree[ends[, 1]] + degree[ends[, 2]]
    open <- setdiff(search$free, gone)
    gone <- c(gone, open[which.max(degree[open] / search$cost[open])])
  }
  gone
}

#' An order of the unprotected items with a low R
#' @inheritParams supply_search
#' @noRd
natural_order <- function(adjacency, scenario, starts, effort, seed,
                          progress = NULL) {
  search <- natural_search(adjacency, scenario, effort, progress)
  greedy <- first_choice(search, Inf)
  count <- length(greedy)
  if (count < 2 || count * search$steps > search$work) {
    return(greedy)
  }
  affordable <- floor(search$work / (count * search$steps))
  orders <- lapply(
    utils::head(c(list(greedy, degree_choice(search)), starts), affordable),
    scored_order, search = search
  )
  best <- descended_order(search, lowest_answer(orders))
  shake <- function(order) {
    places <- sample.int(count, min(count, 4))
    items <- replace(order$items, sort(places), order$items[places])
    left <- replace(order$left, min(places):max(places), NA)
    descended_order(search, scored_order(search, items, left))
  }
  with_seed(
    seed, keep_trying(search, best, natural_tuning$order_patience, shake)
  )$items
}

#' A set's `items` and what they leave as a `score`
#'
#' A node whose neighbours are all gone is dropped from it, since that node can
#' only lower the mean by staying.
#' @inheritParams scored_order
#' @noRd
scored_set <- function(search, items) {
  if (!search$network$links) {
    ends <- search$network$ends
    for (item in rev(items)) {
      beside <- c(ends[ends[, 1] == item, 2], ends[ends[, 2] == item, 1])
      if (all(beside %in% items)) items <- items[items != item]
    }
  }
  list(items = items, score = searched_left(search, items))
}

#' A set with a few members dropped, perhaps a random one added, and the rest of
#' the budget spent greedily
#' @param set List from `scored_set()`.
#' @inheritParams natural_batch
#' @noRd
rebuilt_set <- function(search, set, budget) {
  shuffled <- function(items) items[sample.int(length(items))]
  outside <- setdiff(search$free[search$cost[search$free] <= budget], set$items)
  added <- utils::head(shuffled(outside), sample(0:1, 1))
  staying <- c(added, utils::tail(shuffled(set$items), -sample.int(3, 1)))
  staying <- staying[cumsum(search$cost[staying]) <= budget]
  # One that was dropped may not return, so the set cannot just come back.
  barred <- utils::head(setdiff(set$items, staying), 1 - length(added))
  batches <- natural_tuning$least_batches
  items <- natural_greedy(
    search, staying, setdiff(search$free, barred), budget, batches
  )
  spend_work(search, natural_tuning$vector_factor *
               min(batches, 1 + length(items) - length(staying)))
  scored_set(search, items)
}

#' The unprotected items within a budget that leave the least
#' @param budget Number.
#' @inheritParams supply_search
#' @noRd
natural_set <- function(adjacency, scenario, budget, starts, effort, seed,
                        progress = NULL) {
  search_within(budget, as.vector(scenario$cost), function(limit) {
    search <- natural_search(adjacency, scenario, effort, progress)
    sets <- c(
      list(integer(), first_choice(search, limit)),
      lapply(starts, function(order) order[cumsum(search$cost[order]) <= limit])
    )
    best <- lowest_answer(lapply(sets, scored_set, search = search))
    with_seed(seed, keep_trying(
      search, best, natural_tuning$set_patience,
      function(set) rebuilt_set(search, set, limit)
    ))$items
  })
}
