# The outcome "natural_connectivity": the log of the mean of exp(eigenvalue).
# The sum of exp(eigenvalue), the Estrada index, is also the sum over k of the
# closed walks of k steps over k!. This file measures, and
# outcome-natural-search.R looks for orders and sets. Every exponential is taken
# relative to that of the largest eigenvalue, so none overflows.

# The most nodes. Their matrix takes 200 MB, eigen() holds several, and it
# cannot be interrupted during the minutes that it then takes.
natural_most_nodes <- 5000

#' Refuse a network that is too large for a dense matrix
#' @param outcome An `eprank_outcome`, which makes no difference.
#' @noRd
check_dense_size <- function(outcome, adjacency) {
  if (adjacency$nodes > natural_most_nodes) {
    abort(c(
      "Natural connectivity needs every eigenvalue of a dense matrix, so it
       takes at most {format_count(natural_most_nodes)} nodes.",
      x = "The network has {format_count(adjacency$nodes)}.",
      i = "The outcomes {.val largest} and {.val pairs} have no such limit."
    ), "limit")
  }
}

# A network as the functions below take it: its `nodes`, the `ends` of its
# links, whether `links` are attacked, and how many `items` there are.
natural_network <- function(adjacency, scenario) {
  check_dense_size(scenario$outcome, adjacency)
  list(
    nodes = adjacency$nodes, ends = adjacency_links(adjacency),
    links = identical(as.vector(scenario$of), "links"),
    items = count_items(adjacency, scenario)
  )
}

#' What is left of a network without some items
#'
#' A node with no link has the eigenvalue 0, and is left out of the matrix.
#' @param network List from `natural_network()`.
#' @param gone Integer vector of distinct items.
#' @return A list: the count of `nodes`, those that are `linked`, the links that
#'   are `kept`, their `ends` as places among the linked, and the `matrix`.
#' @noRd
natural_remains <- function(network, gone) {
  removed <- logical(network$items)
  removed[gone] <- TRUE
  ends <- network$ends
  kept <- which(
    if (network$links) !removed else !removed[ends[, 1]] & !removed[ends[, 2]]
  )
  ends <- ends[kept, , drop = FALSE]
  has_link <- tabulate(ends, network$nodes) > 0
  ends[] <- cumsum(has_link)[ends]
  matrix <- matrix(0, sum(has_link), sum(has_link))
  matrix[ends] <- matrix[ends[, 2:1, drop = FALSE]] <- 1
  list(
    nodes = network$nodes - if (network$links) 0 else length(gone),
    linked = which(has_link), kept = kept, ends = ends, matrix = matrix
  )
}

#' The eigenvalues of what is left, if it has a link
#' @param remains List from `natural_remains()`.
#' @param vectors Logical: whether the eigenvectors are needed.
#' @return What `eigen()` does, with the `top` eigenvalue, and the Estrada
#'   `index` over `exp(top)`.
#' @noRd
natural_spectrum <- function(remains, vectors = FALSE) {
  spectrum <- eigen(remains$matrix, symmetric = TRUE, only.values = !vectors)
  top <- spectrum$values[1]
  isolates <- remains$nodes - length(remains$linked)
  index <- sum(exp(spectrum$values - top)) + isolates * exp(-top)
  c(spectrum, top = top, index = index)
}

#' The natural connectivity without some items
#' @inheritParams natural_remains
#' @noRd
natural_left <- function(network, gone) {
  remains <- natural_remains(network, gone)
  if (length(remains$kept) == 0) {
    return(0)
  }
  spectrum <- natural_spectrum(remains)
  spectrum$top + log(spectrum$index / remains$nodes)
}

#' The natural connectivity without each of some sets
#' @param sets List of integer vectors of items.
#' @noRd
natural_evaluate <- function(adjacency, scenario, sets) {
  network <- natural_network(adjacency, scenario)
  vapply(sets, natural_left, 0, network = network, USE.NAMES = FALSE)
}

#' The steps of one evaluation: a reduction to tridiagonal form, and R's share
#' @param size List from `network_size()`.
#' @noRd
natural_work <- function(size, scenario) eigen_steps(size$nodes)

#' The steps that the eigenvalues of a matrix take
#' @param rows Number.
#' @noRd
eigen_steps <- function(rows) rows^3 / 2 + 50 * rows^2 + 5e4

# Damage comes from the closed walks that an item takes with it. Let W(x) be the
# matrix of power series whose kth terms count the walks of k steps. Removing
# node v multiplies det(I - xA) by W_vv, and removing the link uv by
# (1 + x W_uv)^2 - x^2 W_uu W_vv. The kth term of the log of that factor is the
# number of closed walks of k steps that are lost, over k. A series is a matrix,
# with a row for each item and a column for each k from 0, in which x is scaled
# by the top eigenvalue.

#' The weight of each length of walk from 0, which is a Poisson probability
#'
#' The longer walks together add under 1e-15 to the Estrada index, or under
#' 1e-58 of it.
#' @param top Number: the largest eigenvalue.
#' @noRd
walk_weights <- function(top) {
  longest <- stats::qpois(
    -35 - min(top, 100), top, lower.tail = FALSE, log.p = TRUE
  )
  stats::dpois(0:(longest + 10), top)
}

#' The products of two sets of series, row by row
#' @param x,y Series of one shape.
#' @noRd
series_product <- function(x, y) {
  product <- x
  for (term in seq_len(ncol(x))) {
    product[, term] <- rowSums(
      x[, 1:term, drop = FALSE] * y[, term:1, drop = FALSE]
    )
  }
  product
}

#' The part of the Estrada index that each item takes, over `exp(top)`
#'
#' This is Newton's identity for the derivative of the log of a series.
#' @param factor Series that start with 1: what each multiplies det(I - xA) by.
#' @param weights Double vector from `walk_weights()`.
#' @noRd
index_lost <- function(factor, weights) {
  walks <- 0 * factor
  for (k in seq_len(ncol(factor) - 1)) {
    walks[, k + 1] <- k * factor[, k + 1] - rowSums(
      walks[, 1:k, drop = FALSE] * factor[, (k + 1):2, drop = FALSE]
    )
  }
  drop(walks %*% weights)
}

#' The powers of each eigenvalue over the top one, as a series
#' @inheritParams node_shares
#' @noRd
eigenvalue_powers <- function(spectrum) {
  lengths <- seq_along(walk_weights(spectrum$top)) - 1
  outer(spectrum$values / spectrum$top, lengths, `^`)
}

#' The share of the Estrada index that goes with each of the linked nodes
#' @param spectrum List from `natural_spectrum()`, with its vectors.
#' @noRd
node_shares <- function(spectrum) {
  weights <- walk_weights(spectrum$top)
  closed <- spectrum$vectors^2 %*% eigenvalue_powers(spectrum)
  lost <- index_lost(closed, weights)
  (lost + weights[1]) / spectrum$index
}

#' The share of the Estrada index that goes with each link
#'
#' The walks are counted by sparse products, which only add. Eigenvectors would
#' lose the tiny shares of links that are far from a dense core.
#' @inheritParams natural_spectrum
#' @inheritParams node_shares
#' @noRd
link_shares <- function(remains, spectrum, progress) {
  ends <- remains$ends
  weights <- walk_weights(spectrum$top)
  step <- igraph::as_adjacency_matrix(
    igraph::make_graph(t(ends), directed = FALSE), sparse = TRUE
  ) / spectrum$top
  closed <- matrix(0, nrow(step), length(weights))
  across <- matrix(0, nrow(ends), length(weights))
  walks <- diag(nrow(step))
  for (term in seq_along(weights)) {
    closed[, term] <- diag(walks)
    across[, term] <- walks[ends]
    walks <- as.matrix(step %*% walks)
    advance(progress, term / length(weights))
  }
  shares_from_walks(closed, across, ends, spectrum)
}

#' The same, more quickly, but only to within the rounding of the eigenvectors
#' @inheritParams link_shares
#' @noRd
spectral_link_shares <- function(remains, spectrum) {
  ends <- remains$ends
  vectors <- spectrum$vectors
  powers <- eigenvalue_powers(spectrum)
  products <- vectors[ends[, 1], , drop = FALSE] *
    vectors[ends[, 2], , drop = FALSE]
  shares_from_walks(vectors^2 %*% powers, products %*% powers, ends, spectrum)
}

#' The share of the Estrada index that goes with each link, from its walks
#' @param closed,across Series: W_vv for each node, and W_uv for each link.
#' @param ends Integer matrix: the rows of `closed` at each link's ends.
#' @inheritParams node_shares
#' @noRd
shares_from_walks <- function(closed, across, ends, spectrum) {
  weights <- walk_weights(spectrum$top)
  times_x <- function(series, constant) {
    cbind(constant, series[, -ncol(series), drop = FALSE] / spectrum$top)
  }
  closed <- times_x(closed, 0)
  # A few hundred links at a time stay in the processor's cache.
  pieces <- split(seq_len(nrow(ends)), (seq_len(nrow(ends)) - 1) %/% 256)
  lost <- lapply(pieces, function(links) {
    own <- times_x(across[links, , drop = FALSE], 1)
    index_lost(series_product(own, own) - series_product(
      closed[ends[links, 1], , drop = FALSE],
      closed[ends[links, 2], , drop = FALSE]
    ), weights)
  })
  unlist(lost, use.names = FALSE) / spectrum$index
}

#' The fall in natural connectivity when each item goes, after some have gone
#'
#' It is negative for a node that adds less than the mean to the index.
#' @param shares Double vector: the share of the index that goes with each of
#'   the linked nodes, or of the kept links.
#' @inheritParams natural_remains
#' @inheritParams link_shares
#' @noRd
natural_falls <- function(network, gone, remains, spectrum, shares) {
  share <- numeric(network$items)
  if (network$links) {
    share[remains$kept] <- shares
  } else {
    share[] <- exp(-spectrum$top) / spectrum$index
    share[remains$linked] <- shares
  }
  # Where an item takes nearly all, what it leaves is worked out afresh.
  afresh <- which(share > 0.99)
  fall <- -log1p(-replace(share, afresh, 0))
  if (!network$links) fall <- fall + log1p(-1 / remains$nodes)
  fall[afresh] <- spectrum$top + log(spectrum$index / remains$nodes) -
    vapply(afresh, function(item) natural_left(network, c(gone, item)), 0)
  fall
}

natural_damage <- function(adjacency, scenario, progress = NULL) {
  network <- natural_network(adjacency, scenario)
  if (adjacency$links == 0) {
    return(list(score = numeric(network$items), se = NULL))
  }
  remains <- natural_remains(network, integer())
  spectrum <- natural_spectrum(remains, vectors = !network$links)
  shares <- if (network$links) {
    link_shares(remains, spectrum, progress)
  } else {
    node_shares(spectrum)
  }
  score <- natural_falls(network, integer(), remains, spectrum, shares)
  list(score = if (network$links) score else merge_near(score), se = NULL)
}

#' Scores in which those that differ only by the rounding of `eigen()` are equal
#'
#' A node's damage is a difference, and so may be small beside that rounding.
#' @param score Double vector.
#' @noRd
merge_near <- function(score) {
  sorted <- sort(c(0, score))
  group <- cumsum(c(TRUE, diff(sorted) > 1e-13))
  merged <- sorted[match(group, group)]
  merged[group == group[match(0, sorted)]] <- 0
  merged[match(score, sorted)]
}

add_outcome(
  "natural_connectivity", "Natural connectivity", falls = FALSE,
  about = "The log of the mean of exp(eigenvalue) over the nodes that are left,
    which grows with the number of alternative routes.",
  check = check_dense_size, evaluate = natural_evaluate,
  damage = natural_damage, work = natural_work,
  order = function(adjacency, scenario, starts, effort, seed, progress) {
    natural_order(adjacency, scenario, starts, effort, seed, progress)
  },
  set = function(adjacency, scenario, budget, starts, effort, seed, progress) {
    natural_set(adjacency, scenario, budget, starts, effort, seed, progress)
  }
)
