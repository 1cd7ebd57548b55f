#' Pinning efficiency
#'
#' Pins nodes in the order of a ranking and follows how easily the network is
#' then controlled. Pinning efficiency is Eq. 6 of Qiu et al. (2021):
#' \deqn{P = \frac{1}{Q_{max}} \sum_{Q=1}^{Q_{max}} \frac{1}{\mu_1(L_{-Q})},}{
#' P = mean(1 / mu(Q)),}
#' where \eqn{\mu_1(L_{-Q})}{mu(Q)} is the smallest nonzero eigenvalue of the
#' Laplacian less the rows and columns of the first \eqn{Q} nodes. The lower it
#' is, the better the ranking.
#'
#' @section Components with no pin:
#' A component with no pin cannot be controlled, and has an eigenvalue of zero.
#' As in the paper, zeros are skipped: the component contributes its next
#' eigenvalue, which says how soon its nodes agree among themselves, and an
#' isolated node nothing.
#' P can then flatter a ranking, so the
#' curve counts those nodes, and a message of class
#' `eprank_message_uncontrolled` says so. Comparisons and reports then name no
#' best P.
#'
#' When no nonzero eigenvalue is left, because every node is pinned or
#' isolated, `eigenvalue` is `Inf` and the row adds 0 to P.
#'
#' @section Accuracy and speed:
#' Each eigenvalue of a pinned component is held between a proven lower and
#' upper bound, which agree to a relative 1e-8. That of an unpinned one is
#' iterated to a relative residual of 1e-10. If either fails, the call is an
#' error.
#'
#' No N by N matrix is made. Parts of the network that fill in little, such as
#' trees and grids, are factored, and the others are solved by iteration. Time
#' still grows about as N squared, so above some 20,000 nodes give a
#' `tolerance`. The eigenvalue only rises as a component gains pins, so solved
#' rows bound those between them, and about `1 / tolerance` solves are enough.
#'
#' @inheritParams attack_curve
#' @param directed Must be `FALSE`: pinning is for two-way links.
#' @param fraction Number above 0 and at most 1: the share of the nodes to pin.
#'   \eqn{Q_{max}}{Qmax} is `max(1, round(fraction * N))`.
#' @param tolerance Number from 0 to below 1. With 0, every row is exact.
#'   Otherwise P is guaranteed to be within this relative error (or 1e-8, if
#'   that is more); a single row may be further out, but lies within its bounds.
#' @inheritParams ep_rank
#' @return `pinning_efficiency()` gives one number. `pinning_curve()` gives a
#'   data frame of class `pinning_curve`, with a row for each `q` from 1 to
#'   \eqn{Q_{max}}{Qmax}:
#'   * `q`, `fraction`: the pins so far, and `q / N`.
#'   * `node`, `name`: the vertex index of the node pinned at this step, and its
#'     name if the graph has names.
#'   * `eigenvalue`, `inverse`: the smallest nonzero eigenvalue, and
#'     `1 / eigenvalue`, whose mean is P.
#'   * `uncontrolled`: the number of nodes in components with no pin.
#'   * `lower`, `upper`: only with a `tolerance`, bounds on `eigenvalue`.
#'     `inverse` is midway between their inverses.
#' @seealso [pinning_rank()] for an order with a low P.
#' @export
#' @examples
#' g <- igraph::make_graph("Zachary")
#' pinning_efficiency(g, igraph::degree(g))
#' pinning_curve(g, igraph::degree(g), fraction = 0.15)
#'
#' grid <- igraph::make_lattice(c(30, 30))
#' pinning_efficiency(grid, igraph::degree(grid), tolerance = 0.01)
pinning_curve <- function(graph, ranking, ..., fraction = 0.3, tolerance = 0,
                          directed = FALSE, threads = NULL) {
  check_dots(...)
  adjacency <- pinning_adjacency(graph, given_parts())
  order <- pinned_order(ranking, adjacency)
  pins <- utils::head(order, count_pins(fraction, adjacency))
  curve <- measure_pins(adjacency, pins, tolerance, threads)
  bounded <- tolerance > 0
  curve_table(
    "pinning_curve", curve, adjacency, pins, eigenvalue = curve$eigenvalue,
    inverse = curve$left, uncontrolled = curve$uncontrolled,
    lower = if (bounded) curve$lower, upper = if (bounded) curve$upper
  )
}

#' @rdname pinning_curve
#' @export
pinning_efficiency <- function(graph, ranking, ..., fraction = 0.3,
                               tolerance = 0, directed = FALSE,
                               threads = NULL) {
  check_dots(...)
  adjacency <- pinning_adjacency(graph, given_parts())
  order <- pinned_order(ranking, adjacency)
  count <- count_pins(fraction, adjacency)
  check_long_enough(order, count, "pinning_curve")
  pins <- utils::head(order, count)
  curve_area(measure_pins(adjacency, pins, tolerance, threads))
}

#' The adjacency that pins are measured on
#' @param graph Any object: the user's argument.
#' @noRd
pinning_adjacency <- function(graph, given) {
  check_has_nodes(two_way_adjacency(graph, given, records$measure$pinning))
}

pinning_instead <- "To find the nodes whose influence reaches furthest along the
  arcs, use {.code seeding_rank(graph, directed = TRUE)}."

#' The order of a `ranking` argument, which must be one of nodes
#' @param ranking Any object.
#' @noRd
pinned_order <- function(ranking, adjacency) {
  ranking <- resolve_ranking(ranking, adjacency)
  check_of_nodes(ranking, "Only nodes can be pinned.")$order
}

#' How many pins a `fraction` argument asks for
#' @param fraction Any object.
#' @noRd
count_pins <- function(fraction, adjacency) {
  fraction <- check_fraction(fraction)
  as.integer(min(adjacency$nodes, max(1, round(fraction * adjacency$nodes))))
}

# Check the options of pinning.
check_fraction <- function(fraction = 0.3) {
  check_number(fraction, 0, 1, open = "min")
}

check_tolerance <- function(tolerance = 0) {
  check_number(tolerance, 0, 1, open = "max")
}

#' The curve of one over the `eigenvalue` for some pins, with its bounds `lower`
#' and `upper`, and the nodes that are `uncontrolled`
#' @param pins Integer vector of vertex indices.
#' @param tolerance,threads Any objects: the user's arguments.
#' @noRd
measure_pins <- function(adjacency, pins, tolerance, threads) {
  tolerance <- check_tolerance(tolerance)
  threads <- resolve_threads(threads)
  announce_slow(
    "Pinning", 1.5e-7 * length(pins) * adjacency$links * (tolerance == 0),
    "{.code tolerance = 0.01} is much quicker."
  )
  progress <- progress_bar("Pinning")
  rows <- .Call(C_pinning_curve, adjacency, pins, tolerance, threads, progress)
  report_uncontrolled(rows$uncontrolled)
  # A solved row's upper bound is a Rayleigh quotient, the closer of the two.
  eigenvalue <- rows$upper
  if (tolerance > 0) {
    midway <- 2 / (1 / rows$lower + 1 / rows$upper)
    eigenvalue <- pmin(pmax(midway, rows$lower), rows$upper)
  }
  curve <- new_curve(1 / eigenvalue, adjacency$nodes, first = 1L)
  c(curve, rows, list(eigenvalue = eigenvalue))
}

#' Say that some components had no pin
#' @param uncontrolled Integer vector: their nodes at each step.
#' @noRd
report_uncontrolled <- function(uncontrolled) {
  steps <- sum(uncontrolled > 0)
  if (steps > 0) {
    inform(c(
      "At {format_count(steps)} of {format_count(length(uncontrolled))} steps,
       components with no pin hold up to {format_count(uncontrolled[1])} of the
       nodes.",
      i = "They cannot be controlled, and their zero eigenvalues are skipped.
           See {.field uncontrolled} in {.fn pinning_curve}."
    ), "uncontrolled", steps = steps, nodes = uncontrolled[1])
  }
}

pinning_node_limit <- 5000

# Whether a comparison measures P unasked, which takes far longer than R.
pins_by_default <- function(settings) {
  wanted <- settings$adjacency$nodes <= pinning_node_limit ||
    isTRUE(settings$options$tolerance > 0) ||
    "pinning" %in% method_kinds(settings$methods)
  if (!wanted) {
    inform(c(
      "Pinning efficiency is left out above {format_count(pinning_node_limit)}
       nodes.",
      i = "Ask for it with {.code pinning = TRUE}, or more cheaply with
           {.code tolerance = 0.01}."
    ), "skipped")
  }
  wanted
}

add_measure(
  "pinning", "Pinning efficiency", "P",
  about = "Suppose that each node adjusts to its neighbours, and that some are
    pinned: held at a chosen state, in the order of each ranking. The curve
    shows how long the rest then take to follow; it is one over the smallest
    nonzero eigenvalue of the Laplacian matrix without the pinned nodes. Pinning
    efficiency, P, is its mean.",
  fun = function(adjacency, ranking, fraction, tolerance, threads) {
    pins <- utils::head(ranking$order, count_pins(fraction, adjacency))
    curve <- measure_pins(adjacency, pins, tolerance, threads)
    list(
      summary = list(
        pinning_efficiency = curve_area(curve),
        uncontrolled = mean(curve$uncontrolled) / adjacency$nodes
      ),
      curve = curve
    )
  },
  instead = pinning_instead,
  column = "pinning_efficiency", value = "inverse", better = "lower",
  axes = c("Share of nodes pinned", "1 / eigenvalue"),
  logarithmic = TRUE,
  options = list(fraction = check_fraction, tolerance = check_tolerance),
  affordable = function(size) size$entries <= 1e6 && size$nodes <= 1e5,
  by_default = pins_by_default,
  handicap = list(
    column = "uncontrolled", label = "uncontrolled",
    brief = "The network is disconnected, so P picks no winner.",
    caveat = "The network is disconnected, so P picks no winner: it ignores the
      components with no pin, and a ranking can lower it by leaving them so.
      Their mean share of the nodes is given as uncontrolled. To compare P, take
      one component."
  )
)
