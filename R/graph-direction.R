# Direction. An adjacency is two-way unless `directed = TRUE` was asked for. Its
# links are then arcs, and each row holds the heads of one node's arcs.

# The mark is on the offsets, so that a part of an adjacency keeps it, and the
# compiled code for two-way graphs refuses it.
has_direction <- function(adjacency) {
  isTRUE(attr(adjacency[["offsets"]], "directed"))
}

#' Whether to follow the arcs: as given, or `TRUE` if some rankings do, or
#' `NULL` if nothing was said
#' @param rankings List of any objects: the user's rankings, tables or sets.
#' @noRd
asked_direction <- function(given, rankings = list()) {
  directed <- given[["directed"]]
  if (inherits(directed, "eprank_resolved")) directed <- directed[[1]]
  if ("directed" %in% names(given)) {
    return(check_flag(directed %||% FALSE, "directed"))
  }
  own <- vapply(rankings, function(x) {
    kept <- if (is.data.frame(x)) x else if (is.list(x)) x[["params"]]
    is.list(kept) && isTRUE(kept[["directed"]][1])
  }, NA)
  if (any(own)) TRUE
}

#' The adjacency that a scenario is resolved on, with the direction asked for
#' @param graph Any object: the user's argument.
#' @inheritParams asked_direction
#' @noRd
scenario_adjacency <- function(graph, given, rankings = list(), arg = "graph") {
  check_given(graph, arg)
  as_adjacency(graph, arg, report = FALSE, asked_direction(given, rankings))
}

#' The adjacency for a function that has no meaning with direction
#' @param graph Any object: the user's argument.
#' @param record List: that function's method or measure.
#' @noRd
two_way_adjacency <- function(graph, given, record) {
  directed <- asked_direction(given)
  if (isTRUE(directed)) refuse_direction(record)
  as_adjacency(graph, directed = directed)
}

# Stop, because a method or measure does not follow arcs.
refuse_direction <- function(record) {
  others <- names(Filter(function(x) x$centrality && x$arcs, records$method))
  instead <- record$instead %||%
    sprintf("These follow the arcs: %s.", toString(dQuote(others, FALSE)))
  abort(c(
    "{record$title} is for two-way networks, so it cannot take
     {.code directed = TRUE}.",
    i = instead,
    i = "To treat every arc as a two-way link, give {.code directed = FALSE}."
  ), "direction")
}

# The same network with every link two-way. It is made when first needed.
two_way <- function(adjacency) {
  if (!has_direction(adjacency)) {
    return(adjacency)
  }
  origin <- adjacency$origin %||% new.env()
  if (is.null(origin$two_way)) {
    arcs <- adjacency_links(adjacency)
    origin$two_way <-
      new_adjacency(adjacency$nodes, arcs[, 1], arcs[, 2], adjacency$names)
    origin$two_way$origin <- new_origin(origin$graph)
  }
  origin$two_way
}

# The item of the two-way network that each node or arc is, or is a part of.
two_way_items <- function(adjacency, scenario) {
  if (scenario$of == "nodes") {
    return(seq_len(adjacency$nodes))
  }
  arcs <- adjacency_links(adjacency)
  find_links(two_way(adjacency), arcs[, 1], arcs[, 2])
}

#' A scenario for the two-way network, with no outcome
#'
#' A link costs as much as its arcs together, and is protected if all are.
#' @param item Integer vector, from `two_way_items()`.
#' @noRd
two_way_scenario <- function(scenario, item) {
  free <- item[!seq_along(item) %in% scenario$protected]
  cost <- if (length(scenario$cost)) as.vector(rowsum(scenario$cost, item))
  scenario[c("directed", "protected", "cost", "outcome")] <-
    list(FALSE, sort(setdiff(item, free)), cost, NULL)
  scenario
}

#' The nodes or arcs, in an order of the two-way network's items
#' @param order Integer vector, which may be partial.
#' @inheritParams two_way_scenario
#' @noRd
order_of_arcs <- function(order, item) order(match(item, order), na.last = NA)

#' An order by a method that knows no direction
#' @param method Function of a two-way adjacency and its scenario, which gives
#'   an order.
#' @noRd
two_way_order <- function(adjacency, scenario, method) {
  if (!has_direction(adjacency)) {
    return(method(adjacency, scenario))
  }
  item <- two_way_items(adjacency, scenario)
  order <- method(two_way(adjacency), two_way_scenario(scenario, item))
  order_of_arcs(order, item)
}

#' A ranking of the two-way network, as one of the directed network
#' @param params Named list: those of the new ranking.
#' @inheritParams two_way_scenario
#' @noRd
ranking_of_arcs <- function(ranking, adjacency, item, params) {
  ranking <- by_link(ranking)
  moved <- new_ranking(
    adjacency, ranking$method, ranking$score[item],
    order_of_arcs(ranking$order, item), ranking$se[item], params, fresh = FALSE
  )
  moved$note <- ranking$note
  moved
}
