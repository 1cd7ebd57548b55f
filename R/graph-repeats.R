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
merged_rows <- function(adjacency, amounts, column) {
  kept <- kept_repeats(adjacency)
  nodes <- match(kept$names, adjacency$names)
  if (identical(kept$nodes + 0, adjacency$nodes + 0) &&
        length(unique(stats::na.omit(nodes))) < kept$nodes) {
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
    list(amounts = kept$rows[[column]][found], edge = edge[found])
  }
}

# What `keep_repeats()` left on the graph that an adjacency came from, or NULL.
kept_repeats <- function(adjacency) {
  graph <- adjacency$origin$graph
  kept <- if (inherits(graph, "igraph")) igraph::graph_attr(graph, "repeats")
  if (is.list(kept) && is.list(kept[["merged"]])) kept
}
