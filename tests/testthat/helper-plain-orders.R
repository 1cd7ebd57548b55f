# Plain ways to order an attack, written without the package. Each takes a
# `problem` from plain_problem(), and gives the unprotected items in order.

# `ends` has a row for each link. `cost` and `value` are never NULL.
plain_problem <- function(graph, scenario) {
  links <- scenario$of == "links"
  cost <- oracle_costs(graph, scenario)
  list(
    nodes = igraph::vcount(graph), ends = igraph::as_edgelist(graph, FALSE),
    links = links, cost = cost,
    value = scenario$value %||% rep(1, igraph::vcount(graph)),
    free = setdiff(seq_along(cost), scenario$protected)
  )
}

# Which links are left once some items are gone.
standing_links <- function(problem, gone) {
  ends <- problem$ends
  if (problem$links) {
    !seq_len(nrow(ends)) %in% gone
  } else {
    !(ends[, 1] %in% gone | ends[, 2] %in% gone)
  }
}

# A score of the nodes as one of the items: a link has the sum of its ends'.
item_score <- function(problem, score) {
  ends <- problem$ends
  if (problem$links) score[ends[, 1]] + score[ends[, 2]] else score
}

item_degree <- function(problem, gone = integer()) {
  left <- problem$ends[standing_links(problem, gone), ]
  item_score(problem, tabulate(left, problem$nodes))
}

sorted_by <- function(problem, score) {
  problem$free[order(-score[problem$free])]
}

# Removes the items that `choose(gone, left)` names, until none is left.
chosen_in_turn <- function(problem, choose) {
  gone <- integer()
  while (length(left <- setdiff(problem$free, gone))) {
    gone <- c(gone, choose(gone, left))
  }
  gone
}

by_adaptive_degree <- function(problem, cost) {
  chosen_in_turn(problem, function(gone, left) {
    left[which.max((item_degree(problem, gone) / cost)[left])]
  })
}

# The `value` of each cluster that is left, and the `cluster` of each node.
clusters_left <- function(problem, gone) {
  ends <- problem$ends[standing_links(problem, gone), , drop = FALSE]
  graph <- igraph::make_graph(t(ends), problem$nodes, directed = FALSE)
  value <- if (problem$links) problem$value else replace(problem$value, gone, 0)
  cluster <- igraph::components(graph)$membership
  list(graph = graph, cluster = cluster, value = rowsum(value, cluster)[, 1])
}

# Takes the item that lowers the largest cluster most for its cost, and of
# equals the one of highest degree for its cost.
by_greedy_damage <- function(problem) {
  chosen_in_turn(problem, function(gone, left) {
    now <- clusters_left(problem, gone)
    inside <- now$cluster == which.max(now$value)
    if (problem$links) {
      inside <- inside[problem$ends[, 1]]
      cuts <- which(standing_links(problem, gone))[igraph::bridges(now$graph)]
      fall <- numeric(length(inside))
    } else {
      cuts <- as.integer(igraph::articulation_points(now$graph))
      lead <- max(now$value) - max(0, now$value[-which.max(now$value)])
      fall <- inside * pmin(problem$value, lead)
    }
    for (item in intersect(cuts, left[inside[left]])) {
      after <- clusters_left(problem, c(gone, item))
      fall[item] <- max(now$value) - max(after$value)
    }
    degree <- inside * item_degree(problem, gone)
    left[order(-(fall / problem$cost)[left], -(degree / problem$cost)[left])[1]]
  })
}

# Cuts off the node with the most value for the cost of its links, or of its
# neighbours. What cuts off nothing goes last.
by_cutting_off <- function(problem) {
  ends <- problem$ends
  node <- c(ends[, 1], ends[, 2])
  item <- if (problem$links) rep(seq_len(nrow(ends)), 2) else c(ends[, 2:1])
  chosen_in_turn(problem, function(gone, left) {
    open <- rep(standing_links(problem, gone), 2) & item %in% left
    if (!any(open)) {
      return(left)
    }
    price <- rowsum(problem$cost[item[open]], node[open])[, 1]
    nodes <- as.integer(names(price))
    cut <- item[open & node == nodes[which.max(problem$value[nodes] / price)]]
    cut[order(problem$cost[cut])]
  })
}

plain_attacks <- list(
  degree = function(problem) sorted_by(problem, item_degree(problem)),
  degree_over_cost = function(problem) {
    sorted_by(problem, item_degree(problem) / problem$cost)
  },
  value_over_cost = function(problem) {
    sorted_by(problem, item_score(problem, problem$value) / problem$cost)
  },
  cheapest_first = function(problem) sorted_by(problem, -problem$cost),
  adaptive_degree = function(problem) by_adaptive_degree(problem, 1),
  adaptive_degree_over_cost = function(problem) {
    by_adaptive_degree(problem, problem$cost)
  },
  greedy_damage = by_greedy_damage,
  cutting_off = by_cutting_off
)

# The R of an order of the unprotected items.
order_robustness <- function(graph, scenario, order) {
  order <- c(order, scenario$protected)
  ranking <- as_ranking(graph, order = order, of = scenario$of)
  parts <- scenario[names(scenario) != "of"]
  do.call(robustness, c(list(graph, ranking), parts))
}

plain_robustness <- function(graph, scenario, methods = names(plain_attacks)) {
  problem <- plain_problem(graph, scenario)
  vapply(plain_attacks[methods], function(method) {
    order_robustness(graph, scenario, method(problem))
  }, 0)
}
