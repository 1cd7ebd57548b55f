# The probability that a link passes something on. A result keeps it in its
# `params`, as `probability`. If that is the default, `probability_from` says
# so. If there is one for each link, `probability_ends` has their ends.

#' The `params` that say what a probability is
#' @param probability Any object: the user's argument.
#' @noRd
resolve_probability <- function(probability, adjacency) {
  if (is.null(probability)) {
    return(list(
      probability = default_probability(adjacency),
      probability_from = "1.5 times the epidemic threshold"
    ))
  }
  if (inherits(probability, "eprank_probability")) {
    return(move_probability(probability, adjacency))
  }
  if (length(probability) == 1 && !is.character(probability)) {
    return(list(probability = check_number(probability, 0, 1)))
  }
  list(
    probability = link_probabilities(probability, adjacency),
    probability_from = "each link",
    probability_ends = adjacency_links(adjacency)
  )
}

default_probability <- function(adjacency) {
  degree <- as.double(diff(adjacency$offsets))
  min(1, 1.5 * sum(degree) / sum(degree * (degree - 1)), na.rm = TRUE)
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
    inform(
      "Combining the probabilities of {counted(sum(repeats), 'link')} listed
       more than once, in either direction, as independent chances.", "combined"
    )
  }
  together <- -expm1(rowsum(log1p(-chances), rows$item)[, 1])
  alone <- chances[match(seq_len(adjacency$links), rows$item)]
  replace(alone, repeats, together[repeats])
}

#' The probability that a result was made with, as an argument; or `NULL`
#' @param params Named list.
#' @param names Character vector of its nodes' names, or `NULL`.
#' @noRd
kept_probability <- function(params, names) {
  kept <- params[startsWith(rlang::names2(params), "probability")]
  if (length(kept[["probability"]])) {
    structure(kept, nodes = names, class = "eprank_probability")
  }
}

#' A ranking's own probability, as an argument; or `NULL`
#' @param ranking Any object.
#' @noRd
own_probability <- function(ranking) {
  if (inherits(ranking, "node_ranking")) {
    kept_probability(ranking$params, names(ranking$score))
  }
}

#' A kept probability, for a graph with the same links in whatever order
#' @param kept List from `kept_probability()`.
#' @noRd
move_probability <- function(kept, adjacency) {
  ends <- kept[["probability_ends"]]
  if (length(ends)) {
    nodes <- attr(kept, "nodes")
    if (length(nodes)) ends[] <- match(nodes, adjacency$names)[ends]
    links <- find_links(adjacency, ends[, 1], ends[, 2])
    if (anyNA(links) || length(links) != adjacency$links) {
      abort(c(
        "There is a {.arg probability} for each link, but of a network with
         other links than this one.",
        i = "Give {.arg probability} again, or one number for every link."
      ))
    }
    kept$probability <- kept$probability[order(links)]
    kept$probability_ends <- adjacency_links(adjacency)
  } else if (!identical(kept$probability, default_probability(adjacency))) {
    kept$probability_from <- NULL
  }
  kept[names(kept)]
}

#' One sentence on the probability in some `params`, or `NULL` if there is none
#' @inheritParams kept_probability
#' @noRd
describe_probability <- function(params) {
  from <- params[["probability_from"]]
  if (identical(from, "each link")) {
    "Each link has its own probability."
  } else if (length(params[["probability"]])) {
    paste0(
      "Probability: ",
      toString(c(format(params$probability, digits = 3), from)), "."
    )
  }
}
