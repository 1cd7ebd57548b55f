# A ranking as a table, and back.

#' The rows of a ranking's table for some of its items
#' @param items Integer vector.
#' @noRd
ranking_rows <- function(ranking, items = ranking$order) {
  scenario <- scenario_of(ranking)
  labels <- list(node = items, name = names(ranking$score)[items])
  values <- list(value = scenario$value[items])
  if (scenario$of == "links") {
    ends <- ranked_ends(ranking, items)
    labels <- lapply(ends, function(end) ranking$names[end] %||% end)
    values <- lapply(ends, function(end) scenario$value[end])
    names(values) <- c("from_value", "to_value")
  }
  columns <- c(
    list(rank = unname(ranking$rank[items])), labels,
    list(
      score = unname(ranking$score[items]), se = unname(ranking$se[items]),
      share = if (isTRUE(ranking$total > 0)) {
        unname(ranking$score[items]) / ranking$total
      },
      protected = if (length(scenario$protected)) items %in% scenario$protected,
      cost = scenario$cost[items]
    ),
    values,
    list(outcome = if (is.list(scenario$outcome)) {
      rep(describe_outcome(scenario$outcome, scenario), length(items))
    }),
    list(directed = if (scenario$directed) rep(TRUE, length(items)))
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

#' @rdname link_ranking
#' @export
as.data.frame.link_ranking <- as.data.frame.node_ranking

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

#' @exportS3Method tibble::as_tibble
as_tibble.link_ranking <- as_tibble.node_ranking # nolint: object_name.

#' @rdname link_ranking
#' @export
head.link_ranking <- head.node_ranking

#' @rdname link_ranking
#' @export
tail.link_ranking <- tail.node_ranking

#' The rows at one end of a ranking's table
#' @param end Function: `head` or `tail`.
#' @param n Any object: the user's argument.
#' @noRd
end_rows <- function(ranking, end, n) {
  ranking <- check_ranking(ranking, "x")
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
  of <- if (is_link_table(table)) "links" else "nodes"
  find <- if (of == "links") match_ends_table else table_nodes
  items <- find(table, adjacency, arg, "ranking")
  if (anyNA(items)) abort("{.arg {arg}} ranks a loop.", "ranking")
  if (anyDuplicated(items)) check_distinct(items, items_of(adjacency, of), arg)
  count <- count_items(adjacency, list(of = of))
  by_item <- function(name) {
    column <- table[[name]]
    if (is.numeric(column)) as.double(column)[match(seq_len(count), items)]
  }
  whole <- function(column) if (!anyNA(column)) column
  scenario <- list(
    of = of, protected = sort(items[table[["protected"]]]),
    directed = isTRUE(asked_direction(list(), list(table))),
    cost = by_item("cost"),
    value = switch(of, nodes = by_item("value"), end_values(table, adjacency)),
    # A table only says that there was one, so it must be given again.
    outcome = if (is.character(table[["outcome"]])) NA
  )
  check_table_amounts(scenario, arg)
  # Scores that run against the ranks, as a constraint does, are not the
  # ranking's.
  free <- table[["score"]][!items %in% scenario$protected]
  falling <- is.numeric(free) && !anyNA(free) &&
    all(diff(free) <= 1e-9 * abs(free[-1]), na.rm = TRUE)
  by_link(new_ranking(
    adjacency, "custom", if (falling) whole(by_item("score")), items,
    se = if (falling) whole(by_item("se")), params = scenario_params(scenario),
    fresh = FALSE
  ))
}

# Whether a ranking's table is one of links.
is_link_table <- function(table) all(c("from", "to") %in% names(table))

#' The value of each node that a table of links has at an end, or `NULL`
#' @inheritParams table_ranking
#' @noRd
end_values <- function(table, adjacency) {
  values <- c(table[["from_value"]], table[["to_value"]])
  if (is.numeric(values)) {
    ends <- table_ends(table, adjacency, "ranking", "ranking")
    as.double(values)[match(seq_len(adjacency$nodes), unlist(ends))]
  }
}

# Check the costs and values that a table gives, of which some may be missing.
check_table_amounts <- function(scenario, arg) {
  for (name in c("cost", "value")) {
    amounts <- scenario[[name]]
    check_amounts(
      replace(amounts, is.na(amounts), 1), name, zero = name == "value",
      function(at) paste0("a row of `", arg, "`")
    )
  }
}

#' Check for the columns of a ranking's table, and sort it by rank
#' @inheritParams table_ranking
#' @noRd
check_ranking_table <- function(table, arg) {
  table <- as.data.frame(table)
  rank <- table[["rank"]]
  if (is.null(rank) ||
        !any(c("name", "node") %in% names(table), is_link_table(table))) {
    abort(c(
      "As a table, {.arg {arg}} needs the column {.field rank}, and
       {.field name} or {.field node}, or for links {.field from} and
       {.field to}.",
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
table_nodes <- function(table, adjacency, arg, kind) {
  node <- table[["node"]]
  name <- table[["name"]] %||% if (!is.numeric(node)) node
  check_both_named(name, adjacency, arg, "ranking$node")
  if (is.null(name)) {
    return(match_nodes(node, adjacency, arg, kind))
  }
  if (is.factor(name)) name <- as.character(name)
  name <- without_apostrophes(name, adjacency$names)
  known <- as_read(adjacency$names, name)
  placed <- is.numeric(node) && all(node %in% seq_along(known))
  if (placed && identical(as_labels(known[node]), as_labels(name))) {
    return(as.integer(node))
  }
  match_table_names(name, adjacency, arg, kind)
}

#' Names, less the apostrophe that keeps a spreadsheet from seeing a formula
#' @inheritParams as_read
#' @noRd
without_apostrophes <- function(column, names) {
  if (is.character(column)) {
    guarded <- grepl("^'[-=+@\t\r]", column) & !column %in% names
    column[guarded] <- substring(column[guarded], 2)
  }
  column
}

#' Vertex indices for a table's column of names
#' @inheritParams as_read
#' @noRd
match_table_names <- function(column, adjacency, arg, kind) {
  if (is.factor(column)) column <- as.character(column)
  adjacency$names <- table_labels(as_read(adjacency$names, column))
  match_names(table_labels(column), adjacency, arg, kind)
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
  if (is_link_table(table)) {
    ends <- lapply(table[c("from", "to")], table_labels)
    adjacency <- suppressMessages(
      scenario_adjacency(list2DF(ends), list(), list(table))
    )
    return(table_ranking(table, adjacency, arg))
  }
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
