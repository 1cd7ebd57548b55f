# Networks of one density, so that like is compared with like.

#' How many links a network could have
#' @inheritParams rewired_links
#' @noRd
possible_links <- function(adjacency, modes) {
  pairs <- if (is.null(modes)) {
    choose(adjacency$nodes, 2)
  } else {
    as.double(sum(modes)) * sum(!modes)
  }
  pairs * (1 + has_direction(adjacency))
}

#' Each network with only its strongest links
#' @param networks Named list of any objects.
#' @param density Number.
#' @param weight Any object: the user's option.
#' @return A list of the `graphs`, and of `notes` on what a reader must know.
#' @noRd
thin_networks <- function(networks, density, weight, given, seed) {
  seeds <- derive_seeds(seed, length(networks))
  thinned <- Map(function(network, at) {
    name <- names(networks)[at]
    parts <- given_for(given, name, names(networks))
    in_network(
      name, strongest_links(network, density, weight, parts, seeds[at])
    )
  }, networks, seq_along(networks))
  count <- function(field) sum(vapply(thinned, `[[`, NA, field))
  of_all <- function(n) paste(n, "of", counted(length(networks), "network"))
  short <- if (count("short")) {
    paste(
      "There are too few positive weights to reach that density in",
      paste0(of_all(count("short")), ".")
    )
  }
  tied <- if (count("tied")) {
    paste0(
      "In ", of_all(count("tied")), ", links tie for the last place, and ",
      "those that were kept were drawn at random."
    )
  }
  negative <- if (count("negative")) {
    "Negative weights count as no link, however large."
  }
  if (length(short)) warn("{short}", "density")
  if (length(tied)) inform("{tied}", "ties")
  if (length(negative)) {
    inform(c(
      "{negative}",
      i = "To go by size whatever the sign, give absolute values, as in
           {.code abs(graphs)} for an array."
    ), "negative")
  }
  list(
    graphs = lapply(thinned, `[[`, "graph"), notes = c(negative, short, tied)
  )
}

#' Warn if one attribute is both a link's strength and its length
#' @param outcome Any object: the user's argument.
#' @inheritParams thin_networks
#' @noRd
warn_of_strong_as_long <- function(weight, outcome) {
  weight <- weight %||% "weight"
  if (inherits(outcome, "eprank_outcome") && rlang::is_string(weight) &&
        identical(outcome[["length"]], weight)) {
    warn(c(
      "{.arg density} takes a high {describe(weight)} for a strong link, but
       {.arg length} takes it for a long one.",
      i = "If strong links are short, give a function such as
           {.code length = function(g) 1 / igraph::E(g)$weight}."
    ), "length")
  }
}

#' The `graph` of a network's strongest links; and whether it falls `short` of
#' the density, is `tied` at its last link, or had `negative` weights
#' @param network Any object.
#' @inheritParams thin_networks
#' @noRd
strongest_links <- function(network, density, weight, given, seed) {
  directed <- asked_direction(given)
  graph <- weighted_graph(network, directed)
  adjacency <- as_adjacency(graph, "graphs", report = FALSE, directed)
  weights <- link_strengths(adjacency, weight)
  outcome <- if (inherits(given$outcome, "eprank_outcome")) given$outcome
  modes <- node_modes(adjacency, if (length(outcome[["primary"]])) {
    resolve_outcome(outcome, adjacency)
  })
  wanted <- floor(with_slack(density * possible_links(adjacency, modes)))
  if (wanted == 0) abort("A {.arg density} of {density} leaves no link.")
  ranked <- order(-weights, with_seed(seed, sample.int(length(weights))))
  ranked <- ranked[weights[ranked] > 0]
  kept <- utils::head(ranked, wanted)
  if (length(ranked) > wanted && is.null(if_uneven(weights[ranked]))) {
    abort("{.arg density} keeps the strongest links, but all weigh the same.")
  }
  list(
    graph = igraph::delete_edges(graph, setdiff(seq_along(weights), kept)),
    short = length(kept) < wanted, negative = any(weights < 0),
    tied = isTRUE(weights[ranked[wanted]] == weights[ranked[wanted + 1]])
  )
}

#' A network as a simple graph with its attributes
#'
#' A correlation matrix has a diagonal, so the loss of loops is no news. It
#' would hide the later message on whether the weights are used.
#' @inheritParams strongest_links
#' @inheritParams as_adjacency
#' @noRd
weighted_graph <- function(network, directed) {
  options <- Filter(length, list(attributes = TRUE, directed = directed))
  withCallingHandlers(
    simple_graph(object_source("graphs", options), network),
    eprank_message_simplified = function(message) {
      if (!message$direction && message$repeats == 0) rlang::cnd_muffle(message)
    }
  )
}

#' The weight of each edge of a simple graph, which may be negative
#' @inheritParams thin_networks
#' @noRd
link_strengths <- function(adjacency, weight) {
  items <- items_of(adjacency, "links")
  numbers <- names(Filter(is.numeric, items$columns()))
  named <- c(intersect("weight", numbers), numbers[weight_columns(numbers)])
  if (is.null(weight) && length(named) == 0) {
    abort(c(
      "{.arg density} keeps the strongest links, so they need weights.",
      i = if (length(numbers)) "Give one of {.val {numbers}} as {.arg weight}.",
      i = "{.fn read_network} keeps weights with {.code attributes = TRUE}."
    ))
  }
  weights <- of_graph(weight %||% named[1], adjacency, "weight")
  if (rlang::is_string(weights)) {
    weights <- amount_column(weights, adjacency, items, "weight")
  }
  if (!is_numbers(weights)) {
    abort("{.arg weight} must give numbers, not {describe(weights)}.")
  }
  check_complete(in_graph_order(weights, items, "weight"), items, "weight")
}

# Warn if nearly every two nodes are linked and nothing uses the weights, as
# with a matrix of correlations: all such networks of a size have the same R.
warn_of_complete <- function(settings) {
  adjacency <- settings$adjacency
  method <- method_kinds(settings$methods)
  # Random failures, too, tell nothing about such a network.
  if (method == "random") method <- "degree"
  cause <- if (adjacency$links > 0) noise_cause(adjacency)
  if (length(cause) && sees_links_alone(method, settings$scenario)) {
    warn(c(
      "{cause}, so its robustness depends on little but its size.",
      i = "Every cell of a matrix that is not 0 is a link. To keep only the
           strongest, give a {.arg density}, such as 0.2."
    ), "noise")
  }
}

# Networks are unlike if the largest size or density is this many times the
# smallest. Between the means of groups, a smaller gap already biases a test.
unlike_ratios <- c(networks = 1.5, groups = 1.1)

#' Warn if networks or groups differ much in size or density, and return why
#' @param sizes Data frame with the columns `nodes` and `density`.
#' @param group `NULL` or a factor.
#' @noRd
warn_of_unlike <- function(sizes, group) {
  gap <- function(x, what, between) {
    if (isTRUE(max(x) > unlike_ratios[[between]] * min(x))) {
      ends <- vapply(signif(range(x), 3), format_amount, "")
      sprintf("The %s differ in %s, from %s to %s.", between, what, ends[1],
              ends[2])
    }
  }
  gaps <- unlist(Map(function(x, what) {
    means <- if (length(group)) tapply(x, group, mean)
    (if (length(means)) gap(means, paste("mean", what), "groups")) %||%
      gap(x, what, "networks")
  }, sizes[c("nodes", "density")], c("number of nodes", "density")))
  if (length(gaps)) {
    note <- paste(c(gaps, "That alone moves R."), collapse = " ")
    warn(c(
      "{note}",
      i = "{.arg density} gives weighted networks the same density, and
           {.arg null} sets each against networks of its own size and degrees."
    ), "unlike")
    note
  }
}
