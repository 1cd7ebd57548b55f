#' Add or remove random links
#'
#' Makes the noisy network of section 2.5.2 of Qiu et al. (2021). Every set of
#' `n` missing links, or of `-n` present ones, is equally likely.
#'
#' @inheritParams as_ranking
#' @inheritParams sample_holme_kim
#' @param n Whole number: the links to add or, if negative, to remove.
#' @return A simple undirected igraph object with the same vertices and vertex
#'   attributes.
#' @seealso [noise_study()]
#' @export
#' @examples
#' g <- igraph::make_graph("Zachary")
#' igraph::ecount(perturb_links(g, 5))
#' igraph::ecount(perturb_links(g, -5))
perturb_links <- function(graph, n, ..., seed = NULL) {
  check_dots(...)
  check_given(n)
  graph <- simple_graph(object_source("graph"), graph)
  adjacency <- as_adjacency(graph)
  n <- check_link_change(n, adjacency, "n")
  busy_bar("Changing links", adjacency$links + n > slow_count)
  with_links(graph, perturbed_links(adjacency, n, resolve_seed(seed)))
}

# The most links that can be removed (negative) and added.
link_change_range <- function(adjacency) {
  pairs <- choose(adjacency$nodes, 2) * (1 + has_direction(adjacency))
  c(0, min(pairs, .Machine$integer.max %/% 2)) - adjacency$links
}

# Check a number of links to add or remove.
check_link_change <- function(n, adjacency, arg) {
  range <- link_change_range(adjacency)
  n <- check_whole(n, range[1], range[2], arg)
  # Pairs of nodes are numbered in doubles, and sample.int() stops at 4.5e15.
  if (n > 0 && adjacency$nodes > 9e7 / (1 + has_direction(adjacency))) {
    abort(
      "Links can be added only to a graph of up to 90 million nodes, and arcs to
       one of half that."
    )
  }
  n
}

#' The links of a graph after random changes, as a two-column matrix
#' @param n Integer: the links to add, or minus those to remove.
#' @noRd
perturbed_links <- function(adjacency, n, seed) {
  links <- adjacency_links(adjacency)
  if (n <= 0) {
    removed <- with_seed(seed, sample.int(nrow(links), -n))
    return(links[!seq_len(nrow(links)) %in% removed, , drop = FALSE])
  }
  # The possible links are numbered row by row, and before[i] of them start at a
  # node below i. A link's row holds the later nodes, and an arc's all others.
  nodes <- as.double(adjacency$nodes)
  directed <- has_direction(adjacency)
  row_lengths <- if (directed) rep(nodes - 1, nodes) else nodes - seq_len(nodes)
  before <- cumsum(c(0, row_lengths))
  skipped <- if (directed) links[, 2] > links[, 1] else links[, 1]
  present <- before[links[, 1]] + links[, 2] - skipped
  wanted <- with_seed(seed, sample.int(before[nodes + 1] - nrow(links), n))
  pair <- wanted + findInterval(wanted - 1, present - seq_along(present))
  from <- findInterval(pair - 1, before)
  place <- pair - before[from]
  to <- place + if (directed) place >= from else from
  rbind(links, cbind(from, to, deparse.level = 0))
}
