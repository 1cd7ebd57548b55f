#' A graph in the compressed form that the compiled code takes
#'
#' An adjacency passes through unchanged, so a function that calls others
#' converts once and the user is told once what was dropped.
#' @param graph Anything that `as_simple_graph()` takes, or an adjacency.
#' @param report Logical: whether to say now what was dropped. If not,
#'   `resolve_scenario()` says it, which knows whether the weights are used.
#' @param directed Logical: whether to follow the arcs; or `NULL` if the user
#'   did not say, and so should be told if direction is dropped.
#' @noRd
as_adjacency <- function(graph, arg = "graph", report = TRUE, directed = NULL) {
  check_given(graph, arg)
  if (inherits(graph, "eprank_adjacency")) {
    return(graph)
  }
  source <- direction_source(arg, isTRUE(directed))
  tables <- as_tables(source, graph)
  adjacency <- new_adjacency(
    tables$count, tables$from, tables$to, tables$names, isTRUE(directed)
  )
  adjacency$origin <- new_origin(graph)
  adjacency$origin$directed <- directed
  adjacency$origin$dropped <- dropped_from(tables, adjacency, directed)
  report_tables(source, tables, adjacency)
  if (report) report_dropped_once(adjacency)
  rm(tables)
  collect_if_large(adjacency$links)
  adjacency
}

#' Compress links, silently dropping loops and repeats
#' @param nodes Whole number.
#' @param from,to Numeric vectors: 1-based ends of each link.
#' @param names Character vector of vertex names, or `NULL`.
#' @param directed Logical: whether the links are arcs.
#' @noRd
new_adjacency <- function(nodes, from, to, names = NULL, directed = FALSE) {
  adjacency <- .Call(
    C_compress, nodes, as.integer(from), as.integer(to), as.integer(directed)
  )
  if (directed) attr(adjacency$offsets, "directed") <- TRUE
  structure(
    c(adjacency, list(
      nodes = as.integer(nodes),
      links = length(adjacency$neighbors) %/% if (directed) 1L else 2L,
      names = names
    )),
    class = "eprank_adjacency"
  )
}

# The links of an adjacency, as a two-column matrix with the lower end first.
# Arcs have their tails first, and the matrix is then marked as `directed`.
adjacency_links <- function(adjacency) {
  from <- rep.int(seq_len(adjacency$nodes), diff(adjacency$offsets))
  to <- adjacency$neighbors + 1L
  if (has_direction(adjacency)) {
    return(structure(unname(cbind(from, to)), directed = TRUE))
  }
  lower <- from < to
  cbind(from[lower], to[lower])
}

#' How many links each node has
#' @param mode String: with direction, whether to count `"all"` its arcs, or
#'   those that go `"out"` or come `"in"`.
#' @noRd
node_degrees <- function(adjacency, mode = "all") {
  out <- diff(adjacency$offsets)
  if (!has_direction(adjacency) || mode == "out") {
    return(out)
  }
  tabulate(adjacency$neighbors + 1L, adjacency$nodes) + (mode == "all") * out
}

# An igraph with the links and names of an adjacency, and nothing else.
adjacency_graph <- function(adjacency) {
  graph <- igraph::make_graph(
    .Call(C_link_pairs, adjacency), n = adjacency$nodes,
    directed = has_direction(adjacency)
  )
  if (is.null(adjacency$names)) {
    return(graph)
  }
  igraph::set_vertex_attr(graph, "name", value = adjacency$names)
}

large_count <- 2^18

#' Free dead vectors now, which R would keep while the compiled code allocates
#' @param count Whole number: the nodes or links that they were made for.
#' @noRd
collect_if_large <- function(count) {
  if (count > 4 * large_count) gc()
}

# The ends of every link, as two integer vectors. igraph hands out links as
# doubles and copies them several times, which would set the peak memory of a
# ranking. A large graph is read in chunks instead.
link_ends <- function(graph) {
  links <- igraph::ecount(graph)
  if (links <= large_count) {
    ends <- igraph::as_edgelist(graph, names = FALSE)
    return(list(from = as.integer(ends[, 1]), to = as.integer(ends[, 2])))
  }
  from <- integer(links)
  to <- integer(links)
  size <- ceiling(links / 16)
  for (first in seq(1, links, by = size)) {
    chunk <- first:min(links, first + size - 1)
    ends <- igraph::ends(graph, chunk, names = FALSE)
    from[chunk] <- as.integer(ends[, 1])
    to[chunk] <- as.integer(ends[, 2])
    rm(ends, chunk)
    gc(full = FALSE)
  }
  list(from = from, to = to)
}

#' Ids as text, with 100000 written in full rather than as 1e+05
#' @param ids Atomic vector.
#' @noRd
as_labels <- function(ids) {
  if (!is.double(ids) || is.object(ids)) {
    return(as.character(ids))
  }
  whole <- is.finite(ids) & ids == trunc(ids)
  labels <- character(length(ids))
  labels[whole] <- sprintf("%.0f", ids[whole] + 0)
  labels[!whole] <- as.character(ids[!whole])
  labels
}

#' What a simple graph drops from some tables: their `direction`, the columns of
#' `weights`, and the numbers of `loops` and `repeats`
#' @inheritParams as_adjacency
#' @noRd
dropped_from <- function(tables, adjacency, directed = NULL) {
  # A user who asked for two-way links knows that two opposite arcs become one.
  distinct <- if (isFALSE(directed) && tables$directed) {
    new_adjacency(tables$count, tables$from, tables$to, directed = TRUE)$links
  }
  list(
    direction = tables$directed && is.null(directed),
    weights = if (tables$weighted) c("weight", tables$weights),
    loops = adjacency$loops,
    repeats =
      length(tables$from) - adjacency$loops - distinct %||% adjacency$links,
    kind = if (isTRUE(directed)) "directed" else "undirected"
  )
}

#' Say what an adjacency dropped from its graph, unless that has been said
#' @param amounts List: the amounts for each link that are in use, as they were
#'   given. Any but the name of another column may be the weights.
#' @param spreading Logical: whether something is to spread on it.
#' @noRd
report_dropped_once <- function(adjacency, amounts = list(),
                                spreading = FALSE) {
  origin <- adjacency$origin
  if (length(origin$dropped) && is.null(origin$reported)) {
    origin$reported <- TRUE
    dropped <- origin$dropped
    other <- function(x) rlang::is_string(x) && !x %in% dropped$weights
    if (!all(vapply(amounts, other, NA))) dropped$weights <- NULL
    if (spreading && report_two_way_spreading(adjacency)) {
      dropped$direction <- FALSE
    }
    report_dropped(
      dropped,
      "To follow the arcs, give {.code directed = TRUE}. EP and pinning are
       always two-way."
    )
  }
}

#' Say in one message what simplifying a graph dropped
#' @param dropped List from `dropped_from()`.
#' @param advice `NULL`, or a cli template: how to keep the direction.
#' @noRd
report_dropped <- function(dropped, advice) {
  weights <- length(dropped$weights) > 0
  words <- c(
    if (dropped$direction) "direction", if (weights) "weights",
    if (dropped$loops > 0) counted(dropped$loops, "loop"),
    if (dropped$repeats > 0) counted(dropped$repeats, "repeated link")
  )
  if (length(words)) {
    inform(
      c(
        "Using a simple {dropped$kind} graph: dropped {words}.",
        i = if (dropped$direction) advice
      ), "simplified",
      direction = dropped$direction, weights = weights, loops = dropped$loops,
      repeats = dropped$repeats
    )
  }
}
