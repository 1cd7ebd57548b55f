# A ranking as a table, and back.

#' The rows of a ranking's table for some of its nodes
#' @param node Integer vector of vertex indices.
#' @noRd
ranking_rows <- function(ranking, node = ranking$order) {
  protected <- scenario_of(ranking)$protected
  columns <- list(
    rank = unname(ranking$rank[node]), node = node,
    name = names(ranking$score)[node], score = unname(ranking$score[node]),
    se = unname(ranking$se[node]),
    protected = if (length(protected)) node %in% protected
  )
  list2DF(Filter(Negate(is.null), columns))
}

#' @rdname node_ranking
#' @export
as.data.frame.node_ranking <- function(x,
                                       row.names = NULL, # nolint: object_name.
                                       optional = FALSE, ...) {
  rows <- ranking_rows(check_ranking(x, "x"))
  row.names(rows) <- row.names
  rows
}

#' @exportS3Method tibble::as_tibble
as_tibble.node_ranking <- function(x, ...) { # nolint: object_name.
  tibble::as_tibble(as.data.frame(x), ...)
}

#' @rdname node_ranking
#' @importFrom utils head
#' @export
head.node_ranking <- function(x, n = 6, ...) {
  end_rows(x, utils::head, n)
}

#' @rdname node_ranking
#' @importFrom utils tail
#' @export
tail.node_ranking <- function(x, n = 6, ...) {
  end_rows(x, utils::tail, n)
}

#' The rows at one end of a ranking's table
#' @param end Function: `head` or `tail`.
#' @param n Any object: the user's argument.
#' @noRd
end_rows <- function(ranking, end, n) {
  check_ranking(ranking, "x")
  if (!identical(n, Inf)) n <- check_whole(n, min = -.Machine$integer.max)
  rows <- ranking_rows(ranking, end(ranking$order, n))
  row.names(rows) <- rows$rank
  structure(rows, class = c("ranking_rows", "data.frame"))
}

#' A ranking from its table, whose rows may be in any order
#' @param table A data frame.
#' @noRd
table_ranking <- function(table, adjacency, arg) {
  table <- check_ranking_table(table, arg)
  node <- check_distinct(
    table_nodes(table, adjacency, arg), adjacency, arg, "ranking"
  )
  by_vertex <- function(column) {
    whole <- is.numeric(column) && length(node) == adjacency$nodes
    if (whole && !anyNA(column)) column[order(node)]
  }
  protected <- sort(node[table[["protected"]]])
  new_ranking(
    adjacency, "custom", by_vertex(table[["score"]]), node,
    se = by_vertex(table[["se"]]),
    params = scenario_params(list(protected = protected)), note = NULL
  )
}

#' Check for the columns of a ranking's table, and sort it by rank
#' @inheritParams table_ranking
#' @noRd
check_ranking_table <- function(table, arg) {
  table <- as.data.frame(table)
  rank <- table[["rank"]]
  if (is.null(rank) || !any(c("name", "node") %in% names(table))) {
    abort(c(
      "As a table, {.arg {arg}} needs the column {.field rank}, and
       {.field name} or {.field node}.",
      i = "For a column of scores, use {.code as_ranking(graph, score = x)}."
    ), "ranking")
  }
  if (!is.numeric(rank) || anyNA(rank) || anyDuplicated(rank)) {
    abort(c(
      "The column {.field rank} of {.arg {arg}} must give each row a number of
       its own.",
      i = "A table holds one ranking. For ties, use {.fn as_ranking}."
    ), "ranking")
  }
  protected <- table[["protected"]] %||% FALSE
  if (!is.logical(protected) || anyNA(protected)) {
    abort(
      "The column {.field protected} of {.arg {arg}} must be TRUE or FALSE in
       each row.", "ranking"
    )
  }
  table[order(rank), , drop = FALSE]
}

#' The vertex index of each row of a ranking's table
#'
#' `read.csv()` turns names such as `007`, `NA` and `T` into other types, so
#' they are compared with what it would make of the graph's names.
#' @inheritParams table_ranking
#' @noRd
table_nodes <- function(table, adjacency, arg) {
  node <- table[["node"]]
  name <- table[["name"]] %||% if (!is.numeric(node)) node
  check_both_named(name, adjacency, arg, "ranking$node")
  if (is.null(name)) {
    return(match_nodes(node, adjacency, arg, "ranking"))
  }
  if (is.factor(name)) name <- as.character(name)
  known <- as_read(adjacency$names, name)
  placed <- is.numeric(node) && all(node %in% seq_along(known))
  if (placed && identical(as_labels(known[node]), as_labels(name))) {
    return(as.integer(node))
  }
  adjacency$names <- table_labels(known)
  match_names(table_labels(name), adjacency, arg, "ranking")
}

#' Vertex names as `read.csv()` would give them, in a column of some type
#' @param names Character vector.
#' @param column An atomic vector.
#' @noRd
as_read <- function(names, column) {
  if (!is.character(column)) {
    convert <- if (is.logical(column)) as.logical else as.double
    values <- suppressWarnings(convert(names))
    names <- ifelse(is.na(values), names, as_labels(values))
  }
  replace(names, anyNA(column) & names == "NA", NA)
}

#' A column of names as text, where a missing one was the name `NA`
#' @inheritParams as_read
#' @noRd
table_labels <- function(column) {
  replace(as_labels(column), is.na(column), "NA")
}

#' A ranking, for a function that has no graph to match it with
#' @param ranking Any object: the user's argument.
#' @noRd
lone_ranking <- function(ranking, arg = "ranking") {
  check_given(ranking, arg)
  if (!is.data.frame(ranking)) {
    return(check_ranking(ranking, arg))
  }
  table <- check_ranking_table(ranking, arg)
  node <- table[["node"]]
  name <- table[["name"]] %||% if (!is.numeric(node)) node
  if (!is.null(name)) {
    table$name <- table_labels(name)
    table$node <- rank(node %||% seq_along(name), ties.method = "first")
  }
  vertices <- list(
    nodes = max(table$node, 0, na.rm = TRUE),
    names = table[["name"]][order(table$node)]
  )
  table_ranking(table, vertices, arg)
}
