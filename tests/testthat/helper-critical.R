# Plain ways to choose a critical set, which share no code with the package.
# They work on a "board": a graph's ends, with its scenario written out.

new_board <- function(graph, scenario) {
  cost <- oracle_costs(graph, scenario)
  list(
    ends = igraph::as_edgelist(graph, names = FALSE),
    nodes = igraph::vcount(graph), links = scenario$of == "links", cost = cost,
    value = scenario$value %||% rep(1, igraph::vcount(graph)),
    free = setdiff(seq_along(cost), scenario$protected)
  )
}

# Which links are left once some items are gone.
links_left <- function(board, gone) {
  if (board$links) {
    !seq_len(nrow(board$ends)) %in% gone
  } else {
    !(board$ends[, 1] %in% gone | board$ends[, 2] %in% gone)
  }
}

graph_left <- function(board, gone) {
  ends <- board$ends[links_left(board, gone), , drop = FALSE]
  igraph::add_edges(edgeless_graph(board$nodes), t(ends))
}

# The `cost` of some items, and the `largest` cluster and `pairs` that are left.
board_result <- function(board, gone) {
  piece <- igraph::components(graph_left(board, gone))$membership
  value <- if (board$links) board$value else replace(board$value, gone, 0)
  before <- value[order(piece)]
  sizes <- rowsum(value, piece)
  pairs <- vapply(split(before, sort(piece)), function(x) {
    sum(x[-1] * cumsum(x)[-length(x)])
  }, 0)
  c(cost = sum(board$cost[gone]), largest = max(sizes), pairs = sum(pairs))
}

# Takes the free item with the highest `rate(gone)`, again and again.
adaptive_order <- function(board, rate) {
  gone <- integer()
  for (step in seq_along(board$free)) {
    left <- setdiff(board$free, gone)
    gone <- c(gone, left[which.max(rate(gone)[left])])
  }
  gone
}

# A link's degree is the product of those of its ends.
item_degrees <- function(board, gone) {
  degree <- tabulate(board$ends[links_left(board, gone), ], board$nodes)
  if (board$links) degree[board$ends[, 1]] * degree[board$ends[, 2]] else degree
}

# The pairs that each item's removal would separate. Only a bridge or a cut node
# needs a recount.
item_damage <- function(board, gone) {
  graph <- graph_left(board, gone)
  if (board$links) {
    damage <- numeric(length(board$cost))
    cuts <- which(links_left(board, gone))[as.vector(igraph::bridges(graph))]
  } else {
    piece <- igraph::components(graph)$membership
    damage <- board$value * (rowsum(board$value, piece)[piece] - board$value)
    cuts <- as.vector(igraph::articulation_points(graph))
  }
  pairs <- function(gone) board_result(board, gone)[["pairs"]]
  after <- vapply(cuts, function(item) pairs(c(gone, item)), 0)
  replace(damage, cuts, pairs(gone) - after)
}

# A list of groups of items. Each cuts off one more node: the one with the most
# `worth` for the cost of what still holds it.
cut_off_groups <- function(board, worth) {
  groups <- list()
  repeat {
    left <- which(links_left(board, unlist(groups)))
    ends <- board$ends[left, , drop = FALSE]
    holds <- split(if (board$links) c(left, left) else c(ends[, 2:1]), c(ends))
    holds <- Filter(function(items) all(items %in% board$free), holds)
    if (length(holds) == 0) {
      return(groups)
    }
    cost <- vapply(holds, function(items) sum(board$cost[items]), 0)
    best <- which.max(worth[as.integer(names(holds))] / cost)
    groups <- c(groups, holds[best])
  }
}

# Each plain method, as a list of the groups of items that it takes in turn.
plain_methods <- function(board) {
  ends <- board$ends
  value <- board$value
  if (board$links) value <- value[ends[, 1]] + value[ends[, 2]]
  orders <- lapply(FUN = adaptive_order, board = board, list(
    degree = function(gone) item_degrees(board, gone),
    degree_over_cost = function(gone) item_degrees(board, gone) / board$cost,
    value_over_cost = function(gone) value / board$cost,
    damage = function(gone) item_damage(board, gone) / board$cost
  ))
  c(lapply(orders, as.list), list(
    cheapest = cut_off_groups(board, rep(1, board$nodes)),
    best_value = cut_off_groups(board, board$value)
  ))
}

# What a method scores. For a budget it passes over what it cannot afford, and
# for a target it stops as soon as that is met.
plain_score <- function(groups, board, goal) {
  if (length(goal$budget)) {
    gone <- integer()
    for (group in groups) {
      more <- c(gone, group)
      if (sum(board$cost[more]) <= goal$budget) gone <- more
    }
    return(board_result(board, gone)[[goal$measure]])
  }
  for (count in c(0, seq_along(groups))) {
    result <- board_result(board, unlist(groups[seq_len(count)]))
    if (result[["largest"]] <= goal$target * sum(board$value)) {
      return(result[["cost"]])
    }
  }
  Inf
}

# Budgets that buy some shares of the items at a typical cost, for both
# measures, and targets that lie some shares of the way from the least possible.
sweep_goals <- function(board, budgets = c(0.05, 0.15, 0.4),
                        targets = c(0.1, 0.5)) {
  cost <- board$cost[board$free]
  budgets <- ceiling(budgets * length(cost)) * stats::median(cost)
  least <- board_result(board, board$free)[["largest"]]
  most <- board_result(board, integer())[["largest"]]
  targets <- (least + targets * (most - least)) / sum(board$value)
  c(
    lapply(budgets, function(x) list(budget = x, measure = "pairs")),
    lapply(budgets, function(x) list(budget = x, measure = "largest")),
    lapply(pmin(targets * (1 + 1e-9), 1), function(x) list(target = x))
  )
}
