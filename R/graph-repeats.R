# Repeated links, merged into one edge. How rows should combine depends on what
# a column is later used for: costs add, and probabilities do not. So a merged
# graph keeps the rows of its repeated links, as its attribute `repeats`.

#' The rows of the repeated links, or `NULL` if there is nothing to keep
#' @param from,to Integer vectors: the ends of every row.
#' @param link Integer vector: each row's link.
#' @param rows,merged Named lists: columns of numbers, before and after merging.
#' @noRd
keep_repeats <- function(tables, from, to, link, rows, merged) {
  at <- which(tabulate(link)[link] > 1)
  if (length(at) && length(rows)) {
    list(
      from = from[at], to = to[at], rows = lapply(rows, `[`, at),
      merged = lapply(merged[names(rows)], `[`, link[at]),
      nodes = tables$count, names = tables$names
    )
  }
}

#' The rows that some edges' amounts were merged from: their `amounts` and their
#' `edge`. It is `NULL` unless the amounts are a column as it was merged.
#' @param amounts Double vector, with one for each edge.
#' @param column `NULL`, or a string: the attribute that they were named as.
#' @noRd
merged_rows <- function(adjacency, amounts, column, arg) {
  kept <- kept_repeats(adjacency)
  if (is.null(kept)) {
    return(NULL)
  }
  nodes <- match(kept$names, adjacency$names)
  # Nodes with no names, or with new ones, are known by their places.
  if (kept$nodes == adjacency$nodes && !setequal(nodes, seq_len(kept$nodes))) {
    nodes <- seq_len(kept$nodes)
  }
  tables <- origin_tables(adjacency)
  edge <- match(
    pair_keys(nodes[kept$from], nodes[kept$to], adjacency$nodes),
    pair_keys(tables$from, tables$to, adjacency$nodes)
  )
  found <- which(!is.na(edge))
  column <- Find(function(name) {
    identical(as.double(tables$links[[name]]), amounts) &&
      identical(as.double(kept$merged[[name]][found]), amounts[edge[found]])
  }, intersect(column %||% names(kept$rows), names(kept$rows)))
  if (length(found) && length(column)) {
    inform(
      "For {.arg {arg}}, each repeated link counts once for each of its rows,
       not by its merged {describe(column)}.", "combined"
    )
    return(list(amounts = kept$rows[[column]][found], edge = edge[found]))
  }
  inform(c(
    "Repeated links were merged, and {.arg {arg}} is taken as the amount of each
     merged link as a whole.",
    i = "To give one for each row, read them with {.code repeats = \"keep\"}."
  ), "combined")
  NULL
}

# What `keep_repeats()` left on the graph that an adjacency came from, or NULL.
kept_repeats <- function(adjacency) {
  graph <- adjacency$origin$graph
  kept <- if (inherits(graph, "igraph")) igraph::graph_attr(graph, "repeats")
  if (is.list(kept) && is.list(kept[["merged"]])) kept
}
