# Null models: networks that are rewired at random, with the same degrees.

# Swaps that are tried for each link. Ten that succeed are commonly enough, and
# among hubs or in a dense network most fail because the new link exists.
swaps_per_link <- 50

#' Whether each node is of the second kind; or `NULL` if the network is not
#' known to have two modes
#' @param outcome `NULL`, or a resolved `eprank_outcome`.
#' @noRd
node_modes <- function(adjacency, outcome) {
  primary <- outcome[["primary"]]
  tables <- if (is.null(primary)) origin_tables(adjacency)
  kind <- if (length(primary)) {
    seq_len(adjacency$nodes) %in% primary
  } else {
    tables[["type"]] %||% tables$nodes[["type"]]
  }
  ends <- adjacency_links(adjacency)
  two <- is.atomic(kind) && length(unique(kind)) == 2 && !anyNA(kind)
  if (two && all(kind[ends[, 1]] != kind[ends[, 2]])) kind != kind[1]
}

#' The ends of the links of one null network
#'
#' A swap turns the arcs a-b and c-d into a-d and c-b. So if every link of a
#' two-mode network is written from the same mode, swaps keep the modes.
#' @param modes `NULL` or a logical vector, from `node_modes()`.
#' @noRd
rewired_links <- function(adjacency, modes) {
  ends <- adjacency_links(adjacency)
  directed <- has_direction(adjacency)
  if (is.null(modes)) {
    return(swap_links(ends, adjacency$nodes, directed))
  }
  back <- modes[ends[, 1]]
  if (!directed) {
    ends[back, ] <- ends[back, 2:1]
    return(swap_links(ends, adjacency$nodes, TRUE))
  }
  rbind(
    swap_links(ends[!back, , drop = FALSE], adjacency$nodes, TRUE),
    swap_links(ends[back, , drop = FALSE], adjacency$nodes, TRUE)
  )
}

#' Links after random swaps of their ends (Maslov and Sneppen 2002)
#' @param ends Integer matrix of two columns.
#' @param nodes Whole number.
#' @param directed Logical.
#' @noRd
swap_links <- function(ends, nodes, directed) {
  # A swap needs two links with four distinct ends.
  if (nrow(ends) < 2 || nodes < 4) {
    return(ends)
  }
  graph <- igraph::make_graph(t(ends), n = nodes, directed = directed)
  swaps <- min(swaps_per_link * nrow(ends), .Machine$integer.max)
  graph <- igraph::rewire(graph, igraph::keeping_degseq(niter = swaps))
  igraph::as_edgelist(graph, names = FALSE)
}

# The settings for one null network, where the settings have the `modes`. What
# belongs to the links, such as their lengths, is dealt out at random.
null_settings <- function(settings, seed) {
  with_seed(seed, relinked_settings(
    settings, rewired_links(settings$adjacency, settings$modes),
    function(ends) sample.int(nrow(ends))
  ))
}

#' Stop if a network's ranking could not be made again for its nulls, and say
#' if it looks as if it has two modes that they will not keep
#' @noRd
check_rewirable <- function(settings) {
  method <- settings$methods[[1]]
  if (!is.function(method) && !rlang::is_string(method)) {
    abort(c(
      "With {.arg null}, {.arg method} must also rank the rewired networks, so
       it cannot be a fixed ranking.",
      i = "Give a method's name, or a function of the graph."
    ))
  }
  adjacency <- settings$adjacency
  # A tree splits into two sides whether or not they mean anything.
  if (is.null(settings$modes) && adjacency$links >= adjacency$nodes &&
        igraph::bipartite_mapping(adjacency_graph(adjacency))$res) {
    warn(c(
      "The network may have two kinds of node, but its nulls will link any node
       to any other.",
      i = "To keep two modes, make it with
           {.code as_simple_graph(x, bipartite = TRUE)}, or give its vertices
           the attribute {.field type}."
    ), "modes")
  }
}

#' Where a network's R stands among those of its nulls
#'
#' The network counts as one of the draws, so `p` is never 0 (Phipson and Smyth
#' 2010). It is twice the smaller tail.
#' @param observed Number.
#' @param nulls Double vector.
#' @noRd
against_nulls <- function(observed, nulls) {
  gaps <- fall_from(observed, nulls)
  tail <- (1 + min(sum(gaps >= 0), sum(gaps <= 0))) / (1 + length(nulls))
  spread <- stats::sd(gaps)
  list(
    null_mean = mean(nulls), null_sd = spread,
    z = if (isTRUE(spread > 0)) mean(gaps) / spread else NA_real_,
    p = min(1, 2 * tail)
  )
}
