# The probability that a link passes something on. It is a list of the
# `probability`; what it is `probability_from`, unless the user gave one number;
# and if there is one for each link, their `probability_ends`. A ranking or a
# curve keeps these among its `params`.

#' A probability
#' @param ... Its entries, as above.
#' @noRd
new_probability <- function(...) {
  structure(Filter(length, list(...)), class = "eprank_probability")
}

#' The probability that a user gave
#' @param probability Any object: the user's argument.
#' @noRd
resolve_probability <- function(probability, adjacency) {
  if (inherits(probability, "eprank_probability")) {
    return(fit_probability(probability, adjacency))
  }
  chance <- of_graph(probability, adjacency, "probability")
  if (!is_one_for_all(chance, adjacency)) {
    return(new_probability(
      probability = link_probabilities(probability, adjacency),
      probability_from = "each link",
      probability_ends = adjacency_links(adjacency)
    ))
  }
  probability <- check_number(chance, 0, 1, arg = "probability")
  merged <- length(kept_repeats(adjacency)) > 0
  if (merged || isTRUE(adjacency$origin$dropped$repeats > 0)) {
    inform(c(
      "The {.arg probability} {probability} is for each
       {linked_pair(adjacency)}, however many times their link is repeated.",
      i = "For that chance at each contact, {if (merged) keep_advice}give
           {.code rep({probability}, igraph::ecount(graph))}, or one for each
           row of a table."
    ), "combined")
  }
  new_probability(probability = probability)
}

# What one probability is for, in a message.
linked_pair <- function(adjacency) {
  paste0(if (has_direction(adjacency)) "ordered ", "pair of linked nodes")
}

keep_advice <- "read the network with `repeats = \"keep\"` and "

#' Whether a probability is one number, and is not named for one link
#' @inheritParams resolve_probability
#' @noRd
is_one_for_all <- function(probability, adjacency) {
  name <- names(probability)
  named <- length(name) == 1 && (grepl("|", name, fixed = TRUE) ||
    name %in% as_labels(origin_tables(adjacency)$links[["name"]]))
  length(probability) == 1 && !is.character(probability) && !named
}

# The probability at which a node that is reached along a link passes it on
# along 1.5 others, on average. Outbreaks are then large, but where they start
# still matters. On a two-way network this is 1.5 times the mean-field threshold
# <k> / (<k^2> - <k>). It needs no cycle, so it also serves an acyclic network,
# which has no threshold.
default_probability <- function(adjacency) {
  chance <- 1.5 * length(adjacency$neighbors) / two_step_paths(adjacency)
  from <- if (!has_direction(adjacency)) {
    "1.5 times the epidemic threshold"
  } else if (isTRUE(chance <= 1)) {
    "set so that a case causes 1.5 more"
  } else {
    "as too few arcs lead on for a case to cause 1.5 more"
  }
  new_probability(
    probability = min(1, chance, na.rm = TRUE), probability_from = from
  )
}

# The ways to take two steps without coming straight back.
two_step_paths <- function(adjacency) {
  out <- as.double(node_degrees(adjacency, "out"))
  returns <- if (has_direction(adjacency)) {
    2 * (adjacency$links - two_way(adjacency)$links)
  } else {
    sum(out)
  }
  sum(out * node_degrees(adjacency, "in")) - returns
}

#' One probability for each link, whose repeats are independent chances
#' @inheritParams resolve_probability
#' @noRd
link_probabilities <- function(probability, adjacency) {
  rows <- amount_rows(probability, adjacency, "links", "probability")
  chances <- rows$amounts
  bad <- match(FALSE, (chances >= 0 & chances <= 1) %in% TRUE)
  if (!is.na(bad)) {
    abort(c(
      "The {.arg probability} of {rows$label(bad)} is
       {if (is.na(chances[bad])) 'missing' else describe(chances[bad])}.",
      i = "Each must be from 0 to 1. If a link has {.code w} contacts, each
           with a chance {.code p}, give {.code 1 - (1 - p)^w}."
    ))
  }
  repeats <- tabulate(rows$item, adjacency$links) > 1
  if (any(repeats)) {
    inform(c(
      "Each {.arg probability} is for one contact. For
       {counted(sum(repeats), 'link')} listed more than once,
       {repeat_direction(adjacency)}, the contacts combine as independent
       chances.",
      i = "For one chance for each {linked_pair(adjacency)}, give a single
           number."
    ), "combined")
  }
  misses <- combine_rows(replace(rows, "amounts", list(log1p(-chances))), "sum")
  as.double(ifelse(repeats, -expm1(misses), combine_rows(rows, "first")))
}

#' The probability that a result was made with, or `NULL`
#' @param params Named list. A comparison's holds it whole.
#' @noRd
kept_probability <- function(params) {
  kept <- params[["probability"]] %||% outcome_probability(params[["outcome"]])
  if (is.list(kept) || is.null(kept)) {
    return(kept)
  }
  do.call(new_probability, params[startsWith(names(params), "probability")])
}

#' A scenario whose outcome and whose methods and measures go by one
#' probability, unless the user gave each its own
#' @noRd
share_probability <- function(scenario, given, adjacency) {
  own <- outcome_probability(scenario[["outcome"]])
  apart <- given[["probability"]]
  asked <- given[["outcome"]]
  stated <- inherits(asked, "eprank_resolved") ||
    (is.list(asked) && length(asked[["probability"]]) > 0)
  if (length(own) && is.null(apart) && length(scenario[["probability"]])) {
    scenario$probability <- own
  } else if (length(own) && length(apart) && !stated) {
    scenario$outcome$probability <-
      scenario[["probability"]] %||% resolve_probability(apart, adjacency)
    scenario$outcome <- with_node_names(scenario$outcome, adjacency)
  }
  scenario
}

#' A probability whose nodes have other indices
#' @param kept A probability.
#' @param nodes Integer vector: the new index of each.
#' @noRd
move_probability <- function(kept, nodes) {
  if (length(kept[["probability_ends"]])) {
    moved <- move_links(kept$probability_ends, nodes)
    kept$probability <- kept$probability[moved$order]
    kept$probability_ends <- moved$ends
  }
  kept
}

#' A probability, checked against a network that it is to be used on
#' @inheritParams move_probability
#' @noRd
fit_probability <- function(kept, adjacency) {
  ends <- kept[["probability_ends"]]
  check_same_links(ends, adjacency, "probability")
  if (is.null(ends) && length(kept[["probability_from"]])) {
    default <- default_probability(adjacency)
    alike <- identical(kept[[1]], default[[1]])
    kept$probability_from <- if (alike) default$probability_from
  }
  kept
}

#' One sentence on the probability in some `params`, or `NULL` if there is none
#' @inheritParams kept_probability
#' @noRd
describe_probability <- function(params) {
  kept <- kept_probability(params)
  from <- kept[["probability_from"]]
  if (identical(from, "each link")) {
    "Each link has its own probability."
  } else if (length(kept)) {
    chance <- format(kept$probability, digits = 3)
    paste0("Probability: ", toString(c(chance, from)), ".")
  }
}

#' The same, and others on its direction and sources, if the spreading has them
#' @inheritParams kept_probability
#' @noRd
describe_spreading <- function(params) {
  sentence <- as.character(describe_probability(params))
  arcs <- length(sentence) > 0 && isTRUE(params[["directed"]])
  sources <- length(params[["sources"]])
  c(
    sentence, if (arcs) "Spreading follows the arcs.",
    if (sources) paste0("It starts from ", counted(sources, "source"), ".")
  )
}
