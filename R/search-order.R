# The search for an order with a low R, under any outcome. See search-problem.R.

# As for the largest cluster. Beyond this the subsets take seconds to list.
most_ordered <- 16

#' The free items in the order of the attack
#' @noRd
outcome_order <- function(search) {
  count <- length(search$free)
  if (2^count <= search$allowance && count <= most_ordered) {
    announce_search(search, 2^count)
    return(best_order(search))
  }
  # Without a curve of its own, measuring an order takes an evaluation a step.
  measuring <- if (has_own(search$scenario, "curve")) 0 else 5 * count
  if (has_own(search$scenario, "order")) {
    own <- own_search(search, "order")
    if (scenario_record(search$scenario)$measures_starts ||
          !can_spend(search, measuring)) {
      return(own)
    }
    return(lowest_order(search, c(list(own), plain_orders(search)))$items)
  }
  announce_search(search, max(search$allowance, measuring))
  best <- lowest_order(search, plain_orders(search))
  if (!can_spend(search, 4 * count)) {
    return(best$items)
  }
  greedy <- greedy_items(search, best$items, search$allowance / 3)
  best <- lowest_order(search, list(best$items, greedy))
  with_seed(search$seed, improve_order(search, best))$items
}

# The best of all orders. The subset with the number k holds the free items
# whose bits are set in k - 1.
best_order <- function(search) {
  free <- search$free
  bits <- 2^(seq_along(free) - 1)
  numbers <- seq_len(2^length(free))
  left <- search_left(search, length(numbers), function(k) {
    free[bitwAnd(k - 1, bits) > 0]
  })
  sizes <- Reduce(function(sizes, bit) c(sizes, sizes + 1), bits, 0)
  area <- c(0, rep(Inf, length(numbers) - 1))
  last <- integer(length(numbers))
  for (layer in split(numbers, sizes)[-1]) {
    for (at in rev(seq_along(free))) {
      sets <- layer[bitwAnd(layer - 1, bits[at]) > 0]
      ending <- area[sets - bits[at]] + search$cost[free[at]] * left[sets]
      better <- last[sets] == 0 | fall_from(area[sets], ending) > 0
      area[sets[better]] <- ending[better]
      last[sets[better]] <- at
    }
  }
  order <- integer()
  for (step in seq_along(free)) {
    order <- c(last[length(numbers) - sum(bits[order])], order)
  }
  free[order]
}

#' The best of some orders: its `items`, and what is `left` after each
#' @param orders List of integer vectors.
#' @noRd
lowest_order <- function(search, orders) {
  scored <- lapply(orders, function(items) {
    columns <- suppressMessages(outcome_columns(
      search$adjacency, items, search$scenario, search$seed, search$threads
    ))
    list(items = items, left = columns$left[-1])
  })
  scored[[first_lowest(vapply(scored, order_area, 0, search))]]
}

#' The area under an order's curve, but for a constant factor
#' @param order List, as `lowest_order()` gives it.
#' @noRd
order_area <- function(order, search) sum(search$cost[order$items] * order$left)

#' Iterated local search (Lourenco, Martin and Stutzle 2003): descend, shuffle a
#' stretch of the best order, and descend again, until that has long failed
#' @inheritParams order_area
#' @noRd
improve_order <- function(search, order) {
  best <- descend_order(search, order, seq_along(order$items))
  failures <- 0
  while (failures < patience(search) && can_spend(search, 20)) {
    # Steps after the curve has ended its fall make no difference.
    first <- sample.int(end_of_fall(best$left, 0), 1)
    stretch <- intersect(first + 0:5, seq_along(best$items))
    shuffled <- best$items[stretch][sample.int(length(stretch))]
    trial <- reorder_stretch(search, best, stretch, shuffled)
    trial <- descend_order(search, trial, stretch)
    gain <- fall_from(order_area(best, search), order_area(trial, search))
    failures <- if (gain > 0) 0 else failures + 1
    if (gain >= 0) best <- trial
  }
  best
}

#' An order with other items in a stretch of its places
#' @param stretch,items Integer vectors: consecutive places, and their new
#'   items.
#' @inheritParams order_area
#' @noRd
reorder_stretch <- function(search, order, stretch, items) {
  order$items[stretch] <- items
  changed <- stretch[-length(stretch)]
  order$left[changed] <- search_left(search, length(changed), function(at) {
    order$items[seq_len(changed[at])]
  })
  order
}

#' An order in which no item of some can move to a better place
#'
#' One evaluation for each place gives the area for every place that one item
#' could take, since the other items keep their order.
#' @param places Integer vector: those of the items to try.
#' @inheritParams order_area
#' @noRd
descend_order <- function(search, order, places) {
  waiting <- order$items[places]
  count <- length(order$items)
  while (length(waiting) && can_spend(search, count)) {
    item <- waiting[1]
    from <- match(item, order$items)
    others <- order$items[-from]
    # What is left after the first k others, with the item in and with it gone.
    flipped <- search_left(search, count, function(at) {
      c(others[seq_len(at - 1)], if (at <= from) item)
    })
    before <- seq_len(count) <= from
    kept <- ifelse(before, c(NA, order$left[-count]), flipped)[-1]
    gone <- ifelse(before, flipped, order$left)
    cost <- search$cost[others]
    areas <- cumsum(c(0, cost * kept)) + search$cost[item] * gone +
      rev(cumsum(rev(c(cost * gone[-1], 0))))
    to <- first_lowest(areas)
    waiting <- waiting[-1]
    if (fall_from(areas[from], areas[to]) > 0) {
      order$items <- append(others, item, to - 1)
      order$left <- c(kept[seq_len(to - 1)], gone[to:count])
      waiting <- union(waiting, setdiff(order$items[from:to], item))
    }
  }
  order
}
