# Nodes and links as the `items` that are ranked, protected and paid for. A user
# gives `entries`: the vertices, or the edges of the graph as it was given. This
# is the one place that tells the two kinds apart.

#' How an adjacency's nodes or links are given
#' @param of String: `"nodes"` or `"links"`.
#' @return A list with the arguments, the words for an `item` and an `entry`,
#'   the `count` of items, the item that each entry `is` (NA for a loop), and
#'   functions that give some entries' `labels`, their attribute `columns`, the
#'   entries that are `named`, and the items that `match` a user's argument.
#' @noRd
items_of <- function(adjacency, of) {
  if (of == "nodes") {
    return(list(
      of = of, item = "node", entry = "node", count = adjacency$nodes,
      adjacency = adjacency, is = seq_len(adjacency$nodes),
      labels = function(at) adjacency$names[at] %||% at,
      columns = function() origin_tables(adjacency)$nodes,
      named = function(x, ...) match_names(x, adjacency, ...),
      match = function(x, ...) match_nodes(x, adjacency, ...)
    ))
  }
  list(
    of = of, item = "link", entry = "edge", count = adjacency$links,
    adjacency = adjacency, is = origin_tables(adjacency)$link,
    labels = function(at) edge_labels(adjacency, at),
    columns = function() origin_tables(adjacency)$links,
    named = function(x, ...) match_edges(x, adjacency, ...),
    match = function(x, ...) match_links(x, adjacency, ...)
  )
}

# How many nodes or links there are to rank.
count_items <- function(adjacency, scenario) {
  if (identical(scenario[["of"]], "links")) adjacency$links else adjacency$nodes
}

# The word for one of a scenario's items.
item_word <- function(scenario) sub("s$", "", scenario$of)

#' An entry in a few words, for a message
#' @param at Whole number.
#' @noRd
describe_entry <- function(items, at) {
  paste(items$item, describe(items$labels(at)))
}

#' One value for each entry, in the graph's order; NA if its name is left out
#' @param values Vector, in that order or named.
#' @param hint `NULL` or cli bullets, for values of the wrong length.
#' @noRd
in_graph_order <- function(values, items, arg, kind = "argument", hint = NULL) {
  entries <- seq_along(items$is)
  labels <- names(values)
  if (length(values) != length(entries) &&
        (is.null(labels) || length(values) > length(entries))) {
    abort(c(
      "{.arg {arg}} has {counted(length(values), 'value')}, but it needs one for
       each of the {counted(length(entries), items$entry)}.", hint
    ), kind)
  }
  if (is.null(labels) || identical(labels, items$labels(entries))) {
    return(unname(values))
  }
  named <- items$named(labels, arg, kind)
  if (anyDuplicated(named)) {
    abort(c(
      "{.arg {arg}} names {describe_entry(items, named[anyDuplicated(named)])}
       more than once.",
      i = "Name each {items$entry} once, or give values in the graph's order."
    ), kind)
  }
  unname(values)[match(entries, named)]
}

#' Stop at an entry that has no value, unless it is a loop
#' @inheritParams in_graph_order
#' @noRd
check_complete <- function(values, items, arg, kind = "argument", hint = NULL) {
  bad <- match(TRUE, is.na(values) & !is.na(items$is))
  if (!is.na(bad)) {
    abort(c(
      "{.arg {arg}} is missing (NA or NaN) for {describe_entry(items, bad)}.",
      hint
    ), kind)
  }
  values
}

#' Sorted, distinct items, from a flag for each entry or from a list of some
#' @param x Any object: the user's argument.
#' @noRd
resolve_set <- function(x, items, arg) {
  x <- of_graph(x, items$adjacency, arg)
  if (rlang::is_string(x) && x %in% names(items$columns()) &&
        !x %in% items$labels(seq_along(items$is))) {
    if (!is.logical(items$columns()[[x]])) {
      abort(c(
        "{.arg {arg}} names the attribute {describe(x)}, which is not logical.",
        i = "Give {.code TRUE} or {.code FALSE} for each {items$entry}, by
             comparing that attribute with a value."
      ))
    }
    x <- items$columns()[[x]]
  }
  if (is.logical(x)) {
    flags <- check_complete(in_graph_order(x, items, arg), items, arg)
    return(sort(unique(items$is[which(flags)])))
  }
  set <- sort(unique(items$match(x, arg, "argument")))
  named <- numbers_as_names(x, items)
  if (length(named) && !setequal(named, set)) {
    signal_numbers(abort, arg, x, named)
  }
  report_other_ids(x, set, items, arg)
  set
}

#' Say if some plain numbers, taken as indices, are also the `id`s of other
#' nodes
#' @param set Integer vector: the nodes that they were taken for.
#' @inheritParams resolve_set
#' @noRd
report_other_ids <- function(x, set, items, arg) {
  plain <- items$of == "nodes" && is.numeric(x) && !is.object(x)
  ids <- if (plain && length(x)) items$columns()[["id"]]
  by_id <- if (is.atomic(ids)) match(as_labels(x), as_labels(ids))
  if (length(ids) && !anyNA(by_id) && !setequal(by_id, set)) {
    inform(c(
      "{.arg {arg}} is taken as vertex indices, such as
       {describe_entry(items, setdiff(set, by_id)[1])}, and not as the attribute
       {.field id}.",
      i = "To go by that, give {.code igraph::V(graph)$id %in% x}."
    ), "ambiguous")
  }
}

#' Distinct items from an order; a repeated link goes with its first edge
#' @param order Any object: the user's argument.
#' @noRd
resolve_order <- function(order, items, arg) {
  listed <- items$match(order, arg, "ranking")
  named <- numbers_as_names(order, items)
  if (any(named != listed)) signal_numbers(warn, arg, order, named, "ambiguous")
  check_distinct(listed, items, arg, tabulate(items$is, items$count))
  unique(listed[!is.na(listed)])
}

#' Check that no item is listed too often
#' @param listed Integer vector of items.
#' @param most Whole number, or one for each item.
#' @noRd
check_distinct <- function(listed, items, arg, most = 1) {
  twice <- match(TRUE, tabulate(listed, items$count) > most)
  if (!is.na(twice)) {
    abort(
      "{.arg {arg}} lists {describe_entry(items, match(twice, items$is))} more
       than once.", "ranking"
    )
  }
  listed
}

#' The nodes whose names are some plain numbers, if each is one; else `NULL`
#'
#' Indices that carry their nodes' names, as a set's `nodes` do, are not plain.
#' @inheritParams resolve_set
#' @noRd
numbers_as_names <- function(x, items) {
  labels <- if (items$of == "nodes" && !is.object(x)) items$labels(items$is)
  if (is.numeric(x) && is.character(labels) &&
        !identical(names(x), labels[x])) {
    named <- match(as_labels(x), labels)
    if (!anyNA(named)) named
  }
}

#' Say that some numbers could be vertex names or indices
#' @param signal Function: `abort` or `warn`.
#' @param x,named Numeric vectors: the numbers, and the nodes with those names.
#' @noRd
signal_numbers <- function(signal, arg, x, named, kind = "argument") {
  signal(c(
    "{.arg {arg}} could be vertex names or indices: vertex number
     {as_labels(x[named != x][1])} is not the one with that name.",
    i = if (identical(signal, warn)) "They are taken as indices.",
    i = "Use {.code as.character(x)} for names, or {.code igraph::V(graph)[x]}
         for indices."
  ), kind)
}

#' One score for each item; a repeated link has the highest of its edges'
#' @param score Any object: the user's argument.
#' @noRd
resolve_scores <- function(score, items, arg) {
  if (is.matrix(score)) score <- drop(score)
  if (!is_numbers(score)) {
    abort(
      "{.arg {arg}} must hold one score for each {items$entry}, not
       {describe(score)}.", "ranking"
    )
  }
  hint <- if (length(score) > items$count) {
    c(
      i = "Score the graph that you are measuring, or keep the scores of its
           nodes alone, as in {.code x[igraph::V(graph)$name]}.",
      i = "For scores of links, use {.code as_ranking(of = \"links\")}."
    )
  } else {
    c(i = "For vertex indices, use {.code as_ranking(graph, order = x)}.")
  }
  score <- in_graph_order(
    score, items, arg, "ranking", if (items$of == "nodes") hint
  )
  score <- as.double(check_complete(score, items, arg, "ranking", c(
    i = "Give every {items$item} a score; {.code -Inf} ranks it last."
  )))
  highest <- order(score, decreasing = TRUE)
  score[highest][match(seq_len(items$count), items$is[highest])]
}

#' Whether an object is a vector of plain numbers
#' @param x Any object.
#' @noRd
is_numbers <- function(x) {
  is.numeric(x) && length(dim(x)) <= 1 &&
    !inherits(x, c("igraph.vs", "igraph.es", "integer64"))
}
