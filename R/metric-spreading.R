#' What seeding or immunising the top nodes does
#'
#' `seeding_curve()` gives the mean number of nodes that are reached from the
#' top `q` together, themselves included. `immunisation_curve()` gives the mean
#' number that are infected when the top `q` are immune. The outbreak starts
#' from `sources` together, or else from one node drawn at random; it has no
#' cases if that node is immune. To search for whom to immunise, or to measure
#' with values or cut links, use the [outcome()] `"outbreak"`.
#'
#' With one `seed`, every ranking is measured on the same samples, which makes
#' their differences more exact than their standard errors suggest. No ranking
#' was made from those samples, whatever its own seed. The order is taken as it
#' stands, and each node counts as 1: the costs, values and protected nodes of a
#' [scenario] play no part.
#'
#' @inheritSection spreading_rank The model
#' @inheritParams spreading_rank
#' @param ranking A [node_ranking], or anything else that [robustness()] takes
#'   for nodes. A partial order gives a partial curve.
#' @param probability As in [spreading_rank()]. If it is left out, it is the one
#'   that the ranking was made with, or else `NULL`. A ranking's table does not
#'   keep it.
#' @param directed Logical: whether to follow the arcs, as in
#'   [spreading_rank()]. If it is left out, it is what the ranking was made
#'   with, or else `FALSE`.
#' @return A data frame with a row for each `q` from 0 to N:
#'   * `q`, `fraction`: the nodes taken so far, and `q / N`.
#'   * `node`, `name`: the node taken at this step.
#'   * `reach` or `outbreak`, and its standard error `se`.
#'
#'   Its attribute `params` holds the probability and the seed. `summary()`
#'   gives the rows for some `q`. For immunisation it adds `prevented`, the
#'   share of the outbreak with nobody immune that they prevent.
#' @seealso [compare_rankings()] to measure several methods at once.
#' @export
#' @examples
#' g <- igraph::make_graph("Zachary")
#' hubs <- igraph::degree(g)
#' summary(seeding_curve(g, hubs, probability = 0.2, seed = 1))
#'
#' curve <- immunisation_curve(g, hubs, probability = 0.2, seed = 1)
#' summary(curve, q = c(2, 5))
#' plot(curve)
seeding_curve <- function(graph, ranking, ..., probability, directed,
                          realizations = 1000, seed = NULL, threads = NULL) {
  check_dots(...)
  check_given(ranking)
  asked <- spreading_question(graph, ranking, given_parts(), realizations, seed)
  curve <-
    seeding_steps(asked$adjacency, asked$ranking$order, asked$params, threads)
  spreading_table("seeding", curve, asked)
}

#' The `adjacency`, `ranking` and `params` of either curve
#' @param graph,ranking,realizations Any objects: the user's.
#' @noRd
spreading_question <- function(graph, ranking, given, realizations, seed) {
  realizations <- check_whole(realizations, min = 1)
  adjacency <- scenario_adjacency(graph, given, list(ranking))
  ranking <- resolve_ranking(ranking, check_has_nodes(adjacency))
  check_of_nodes(ranking, "Only nodes can be seeded or immunised.")
  if (length(scenario_of(ranking)$value)) {
    inform("This curve counts nodes. Their values play no part.", "scenario")
  }
  probability <- spreading_probability(given, adjacency, list(ranking))
  params <- spreading_params(probability, realizations, seed)
  params$n <- ranking$params[["n"]]
  list(adjacency = adjacency, ranking = ranking, params = params)
}

#' Either curve, as users get it
#' @param name String: the measure's.
#' @param asked List from `spreading_question()`.
#' @noRd
spreading_table <- function(name, curve, asked) {
  table <- curve_table(
    paste0(name, "_curve"), curve, asked$adjacency, c(NA, asked$ranking$order),
    left = curve$left, se = curve$se
  )
  names(table)[names(table) == "left"] <- records$measure[[name]]$value
  structure(table, params = with_direction(asked$params, asked$adjacency))
}

#' The curve of the nodes that are reached
#' @param order Integer vector of vertex indices.
#' @param params List from `spreading_params()`.
#' @noRd
seeding_steps <- function(adjacency, order, params, threads) {
  found <- .Call(
    C_spread_curve, adjacency, params$probability, order, params$realizations,
    params$seed, resolve_threads(threads), progress_bar("Spreading")
  )
  new_curve(found$mean, adjacency$nodes, se = found$se)
}

#' @rdname seeding_curve
#' @param object A `seeding_curve` or an `immunisation_curve`.
#' @param q `NULL`, or whole numbers: the steps to show. `NULL` is 1, 2, 5, 10
#'   and so on, up to the seeds that were searched for, or half of the curve.
#' @export
summary.seeding_curve <- function(object, ..., q = NULL) {
  check_dots(...)
  params <- attr(object, "params")
  if (!all(c("q", "se") %in% names(object))) {
    abort("{.arg object} has lost columns. Summarise the whole curve.")
  }
  last <- max(object$q, 0)
  if (is.null(q)) {
    most <- min(last, params[["n"]] %||% ceiling(last / 2))
    q <- c(outer(c(1, 2, 5), 10^(0:9)), params[["n"]])
    q <- intersect(sort(c(0, q[q <= most])), object$q)
  }
  q <- vapply(unname(q), check_whole, 0L, 0, last, arg = "q")
  rows <- as.data.frame(object)[match(q, object$q), ]
  rows[c("node", "name")] <- row.names(rows) <- NULL
  if (length(rows[["outbreak"]])) {
    unchecked <- object$outbreak[match(0, object$q)]
    rows$prevented <- share_lost(rows$outbreak, unchecked)
  }
  structure(rows, params = params, class = c("spreading_rows", "data.frame"))
}

#' @rdname seeding_curve
#' @export
summary.immunisation_curve <- summary.seeding_curve

add_measure(
  "seeding", "Reach", "reach",
  about = "Something starts at the top nodes of each ranking, and each link
    passes it on with some probability. The reach is the mean number of nodes
    that it gets to, from all the seeds together.",
  fun = function(adjacency, ranking, probability, samples, seeds, seed,
                 threads) {
    curve <- seeding_steps(
      adjacency, ranking$order[1:count_seeds(seeds, adjacency)],
      spreading_params(probability, samples, seed), threads
    )
    last <- length(curve$q)
    list(
      summary = list(reach = curve$left[last], reach_se = curve$se[last]),
      curve = curve
    )
  },
  column = "reach", value = "reach", better = "higher", across = "q",
  axes = c("Seeds", "Nodes reached"),
  options = c(spreading_options, list(seeds = seeds_option)), reported = FALSE,
  arcs = TRUE
)

add_measure(
  "spreading", "Agreement with spreading", "tau",
  about = "Kendall's tau between a ranking's scores and the mean size of an
    outbreak from each node.",
  fun = function(adjacency, ranking, probability, samples, seed, threads) {
    params <- spreading_params(probability, samples, seed)
    found <- spreading_scores(adjacency, params, threads, measuring = TRUE)
    free <- top_order(ranking, Inf)
    tau <- if (length(free) > 1) {
      tau_a(score_levels(ranking)[free], found$score[free])
    }
    list(summary = list(tau = tau %||% NA_real_))
  },
  column = "tau", better = "higher", options = spreading_options,
  reported = FALSE, arcs = TRUE
)
