# Repeated links, merged into one edge. How rows should combine depends on what
# a column is later used for: costs add, and probabilities do not. So a merged
# graph keeps the rows of its repeated links, as its attribute `repeats`.

#' The rows of the repeated links, or `NULL` if there is nothing to keep
#' @param edges List: the `from` and `to` of every row.
#' @param link Integer vector: each row's link.
#' @param rows,merged Named lists: columns of numbers, before and after merging.
#' @param directed Logical: whether opposite rows were kept apart. If so, the
#'   result has each row's `arc`, and the number of `arcs`.
#' @noRd
keep_repeats <- function(tables, edges, link, rows, merged, directed) {
  at <- which(tabulate(link)[link] > 1)
  if (length(at) && length(rows)) {
    kept <- list(
      from = edges$from[at], to = edges$to[at], rows = lapply(rows, `[`, at),
      merged = lapply(merged[names(rows)], `[`, link[at]),
      nodes = tables$count, names = tables$names
    )
    c(kept, if (directed) list(arc = link[at], arcs = max(link)))
  }
}

#' The rows that some edges' amounts were merged from, as their `amounts` and
#' their `edge`; or `NULL` if the amounts stand for the edges as they are
#' @param amounts Double vector, with one for each edge.
#' @param from Any object: the name, function or numbers that the user gave.
#' @noRd
merged_rows <- function(adjacency, amounts, from, arg) {
  rows <- repeated_rows(adjacency)
  if (is.null(rows)) {
    return(NULL)
  }
  by_row <- if (is.function(from)) {
    function_rows(adjacency, rows, from, amounts)
  } else if (rlang::is_string(from)) {
    rows$columns[[from]]
  }
  by_row <- by_row %||% copied_rows(adjacency, rows, amounts)
  if (is.null(by_row)) {
    inform(c(
      "Repeated links were merged, and {.arg {arg}} is taken as the amount of
       each merged link as a whole.",
      i = "To give one for each row, read them with {.code repeats = \"keep\"}."
    ), "combined")
    return(NULL)
  }
  inform(c(
    "{.arg {arg}} is taken from every row of a repeated link,
     {repeat_direction(adjacency)}: {switch(arg, length = 'the shortest counts',
     probability = 'each is a chance', 'they add up')}.",
    i = "To use the merged value, choose it with {.arg combine} when reading."
  ), "combined")
  list(amounts = by_row, edge = rows$edge)
}

# Which rows count as repeats of a link, in a message.
repeat_direction <- function(adjacency) {
  which <- if (has_direction(adjacency)) "the same" else "either"
  paste("in", which, "direction")
}

# The `edge` of each kept row whose link is still in the graph, and those of the
# rows' `columns` that the user has not changed since; or NULL.
repeated_rows <- function(adjacency) {
  kept <- kept_repeats(adjacency)
  arcs <- !is.null(kept[["arcs"]])
  # The rows of a two-way link belong to neither of the arcs made from it.
  if (is.null(kept) || has_direction(adjacency) && !arcs) {
    return(NULL)
  }
  nodes <- match(kept$names, adjacency$names)
  # Nodes with no names, or with new ones, are known by their places.
  if (kept$nodes == adjacency$nodes && !setequal(nodes, seq_len(kept$nodes))) {
    nodes <- seq_len(kept$nodes)
  }
  tables <- origin_tables(adjacency)
  arcs <- arcs && tables$directed
  ends <- list(nodes[kept$from], nodes[kept$to])
  if (arcs) ends <- turned_with_arcs(ends, kept, tables)
  edge <- match(
    link_keys(adjacency, ends[[1]], ends[[2]], arcs),
    link_keys(adjacency, tables$from, tables$to, arcs)
  )
  found <- which(!is.na(edge))
  unchanged <- vapply(names(kept$rows), function(name) {
    now <- tables$links[[name]][edge[found]]
    is.numeric(now) && identical(now + 0, kept$merged[[name]][found] + 0)
  }, NA)
  if (length(found)) {
    list(edge = edge[found], columns = lapply(kept$rows[unchanged], `[`, found))
  }
}

#' The ends of the kept rows, swapped where the user has reversed their arc
#'
#' `igraph::reverse_edges()` leaves every edge in its place.
#' @param ends List of two integer vectors.
#' @param kept List from `keep_repeats()`.
#' @noRd
turned_with_arcs <- function(ends, kept, tables) {
  turned <- which(
    length(tables$from) == kept$arcs &
      tables$from[kept$arc] == ends[[2]] & tables$to[kept$arc] == ends[[1]]
  )
  Map(function(end, other) replace(end, turned, other[turned]), ends, rev(ends))
}

#' What a user's function gives for the rows, or `NULL` if they change nothing
#' @param rows List from `repeated_rows()`.
#' @param fun Function of a graph.
#' @inheritParams merged_rows
#' @noRd
function_rows <- function(adjacency, rows, fun, amounts) {
  tables <- origin_tables(adjacency)
  edges <- c(rows$edge, setdiff(seq_along(amounts), rows$edge))
  columns <- lapply(tables$links, `[`, edges)
  first <- seq_along(rows$edge)
  for (name in names(rows$columns)) {
    columns[[name]][first] <- rows$columns[[name]]
  }
  if (length(columns[["multiplicity"]])) columns$multiplicity[first] <- 1
  graph <- igraph::add_edges(
    igraph::delete_edges(origin_graph(adjacency), seq_along(amounts)),
    rbind(tables$from[edges], tables$to[edges]), attr = columns
  )
  by_row <- fun(graph)
  if (length(by_row) == length(edges)) {
    by_row <- as.double(by_row[first])
    if (!identical(by_row, amounts[rows$edge])) by_row
  }
}

#' The rows of a column that kept only its first value, if some amounts are that
#' column in any unit; else `NULL`
#' @inheritParams function_rows
#' @noRd
copied_rows <- function(adjacency, rows, amounts) {
  for (name in names(rows$columns)) {
    column <- origin_tables(adjacency)$links[[name]]
    by_row <- rows$columns[[name]]
    firsts <- by_row[match(rows$edge, rows$edge)]
    lost <- isTRUE(all(firsts == column[rows$edge]) && any(firsts != by_row))
    unit <- sum(amounts) / sum(column)
    if (lost && same_part(amounts, column * unit)) {
      return(by_row * unit)
    }
  }
}

# What `keep_repeats()` left on the graph that an adjacency came from, or NULL.
kept_repeats <- function(adjacency) {
  graph <- adjacency$origin$graph
  kept <- if (inherits(graph, "igraph")) igraph::graph_attr(graph, "repeats")
  if (is.list(kept) && is.list(kept[["merged"]])) kept
}
