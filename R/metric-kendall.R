#' Kendall's rank correlation
#'
#' The share of all pairs that `x` and `y` put in the same order, less the share
#' that they put in opposite orders. A pair that is tied in either counts as
#' neither. This is tau-a, as in Qiu et al. (2021); `cor(method = "kendall")`
#' gives tau-b, which is larger in size when there are ties. It takes
#' \eqn{O(N \log N)}{O(N log N)} time.
#'
#' Nodes that either ranking protects are left out, since their last places are
#' not its choice. If the two protect different nodes, a warning says so.
#'
#' @param x,y Numeric vectors of the same length, or complete [node_ranking]s
#'   or their tables. A ranking stands for its scores, so nodes with equal
#'   scores are tied; give `-ranking$rank` for its strict order. If both have
#'   names, they are matched by name.
#' @return One number, from -1 to 1.
#' @export
#' @examples
#' kendall_tau(c(1, 2, 3, 4), c(1, 3, 2, 4))
#'
#' g <- igraph::make_graph("Zachary")
#' kendall_tau(centrality_rank(g, "degree"), centrality_rank(g, "closeness"))
kendall_tau <- function(x, y) {
  check_given(x)
  check_given(y)
  linked <- vapply(list(x, y), function(x) {
    inherits(x, "link_ranking") || (is.data.frame(x) && is_link_table(x))
  }, NA)
  if (sum(linked) == 1) {
    abort("Compare a ranking of links with another: see {.fn as_ranking}.")
  }
  x <- tau_values(x, "x")
  y <- tau_values(y, "y")
  if (length(x) != length(y) || length(x) < 2) {
    abort(
      "{.arg x} and {.arg y} must have the same length, of at least 2, not
       {length(x)} and {length(y)}."
    )
  }
  y <- match_values(y, names(x))
  free <- free_in_both(x, y)
  tau_a(x[free], y[free])
}

#' Which of two matched vectors' nodes are protected in neither
#' @param x,y Double vectors from `tau_values()`, where such nodes are `NA`.
#' @noRd
free_in_both <- function(x, y) {
  free <- !is.na(x) & !is.na(y)
  if (sum(free) < 2) {
    abort("{.arg x} and {.arg y} need two nodes that are not protected.")
  }
  if (!all(free)) {
    same <- all(is.na(x) == is.na(y))
    (if (same) inform else warn)(c(
      if (!same) "{.arg x} and {.arg y} were not made under the same scenario.",
      i = "Leaving out {counted(sum(!free), 'protected node')}."
    ), "scenario")
  }
  free
}

#' Kendall's tau-a
#' @param x,y Double vectors of the same length, with no NA.
#' @noRd
tau_a <- function(x, y) {
  by_x <- order(x, y, method = "radix")
  x <- unname(x)[by_x]
  y <- unname(y)[by_x]
  by_y <- order(y, method = "radix")
  changes <- function(values) values[-1] != values[-length(values)]
  pairs <- choose(length(x), 2)
  untied <- pairs - tied_pairs(changes(x)) - tied_pairs(changes(y[by_y])) +
    tied_pairs(changes(x) | changes(y))
  (untied - 2 * .Call(C_inversions, by_y)) / pairs
}

#' The pairs that lie within a run of equal values
#' @param changes Logical vector: whether each value differs from the next.
#' @noRd
tied_pairs <- function(changes) {
  sum(choose(diff(c(0, which(c(changes, TRUE)))), 2))
}

#' An argument of `kendall_tau()` as doubles with names, and NA if protected
#' @param x Any object.
#' @noRd
tau_values <- function(x, arg) {
  protected <- NULL
  if (is_ranking(x)) {
    ranking <- lone_ranking(x, arg)
    protected <- scenario_of(ranking)$protected
    x <- score_levels(ranking)
    if (inherits(ranking, "link_ranking")) {
      ends <- lapply(ranked_ends(ranking), function(end) {
        as.character(ranking$names[end] %||% end)
      })
      names(x) <- paste(do.call(pmin, ends), do.call(pmax, ends), sep = "|")
    }
  }
  if (!is.numeric(x) || length(dim(x)) > 1 ||
        inherits(x, c("igraph.vs", "igraph.es"))) {
    abort(
      "{.arg {arg}} must be a numeric vector or a {.cls node_ranking}, not
       {describe(x)}."
    )
  }
  if (anyNA(x)) {
    abort(c(
      "{.arg {arg}} is missing (NA or NaN) at position {which(is.na(x))[1]}.",
      i = "Compare only the nodes that both rank."
    ))
  }
  stats::setNames(replace(as.double(x), protected, NA), names(x))
}

# A ranking's scores as levels, equal where the ranking takes them as equal.
score_levels <- function(ranking) {
  score <- ranking$score
  if (anyNA(score)) {
    return(score)
  }
  # Ties keep vertex order, so reversing the vertices reverses each run of ties
  # and moves nothing else: a node's two places add up to the same in one run.
  forward <- order(order_scores(unname(score)))
  backward <- rev(order(order_scores(rev(unname(score)))))
  stats::setNames(-(as.double(forward) + backward), names(score))
}

#' Put named values in the order of other names
#' @param y Double vector.
#' @param labels Character vector of the same length, or `NULL`.
#' @noRd
match_values <- function(y, labels) {
  if (is.null(labels) || is.null(names(y)) || identical(labels, names(y))) {
    return(y)
  }
  index <- match(labels, names(y))
  unmatched <- labels[is.na(index) | duplicated(index)]
  if (length(unmatched)) {
    abort(c(
      "The name {describe(unmatched[1])} is not in {.arg x} and {.arg y} exactly
       once each.",
      i = "Use {.fn unname} to match them by position."
    ))
  }
  y[index]
}
