# Costs and values.

#' One cost for each node, or for each link: the sum over its repeats
#' @param cost Any object.
#' @param of String: `"nodes"` or `"links"`.
#' @noRd
resolve_cost <- function(cost, adjacency, of, arg = "cost") {
  if (of == "nodes") {
    return(node_amounts(cost, adjacency, arg, zero = FALSE))
  }
  edges <- edge_amounts(cost, adjacency, arg)
  check_amounts(edges$amounts, arg, zero = FALSE, edges$label)
  unname(rowsum(edges$amounts, edges$link)[, 1])
}

#' The `amounts` and `link` of the edges that are not loops, and a function that
#' gives the `label` of one
#' @inheritParams node_amounts
#' @noRd
edge_amounts <- function(amounts, adjacency, arg) {
  tables <- origin_tables(adjacency)
  column <- if (rlang::is_string(amounts)) amounts
  amounts <- named_amounts(amounts, tables$links, arg, "link")
  if (is.null(names(amounts))) {
    check_amount_count(amounts, length(tables$link), arg, "edge")
  }
  amounts <- in_edge_order(amounts, adjacency, arg)
  rows <- if (length(kept_repeats(adjacency))) {
    merged_rows(adjacency, amounts, column)
  }
  plain <- setdiff(which(!is.na(tables$link)), rows$edge)
  edges <- c(plain, rows$edge)
  list(
    amounts = c(amounts[plain], rows$amounts), link = tables$link[edges],
    label = function(at) {
      paste("the link", describe(edge_labels(adjacency, edges[at])))
    }
  )
}

#' One amount for each node, in vertex order
#' @param amounts Any object.
#' @param zero Logical: whether one may be 0.
#' @noRd
node_amounts <- function(amounts, adjacency, arg, zero) {
  amounts <- named_amounts(
    amounts, origin_tables(adjacency)$nodes, arg, "node",
    hint = if (arg == "cost" &&
                 amounts %in% names(origin_tables(adjacency)$links)) {
      "The links have it. To attack those, give {.code of = \"links\"}, or in a
       report {.arg link_cost}."
    }
  )
  labels <- names(amounts)
  if (is.null(labels)) check_amount_count(amounts, adjacency$nodes, arg, "node")
  if (length(labels) && !identical(labels, adjacency$names)) {
    index <- match_names(labels, adjacency, arg, "argument")
    check_distinct(index, adjacency, arg, "argument")
    amounts <- amounts[match(seq_len(adjacency$nodes), index)]
  }
  check_amounts(amounts, arg, zero, function(at) {
    paste("node", describe(adjacency$names[at] %||% at))
  })
  as.double(amounts)
}

#' Numbers as they were given, or the attribute that a string names
#' @param columns Named list of attributes. It is evaluated only for a string.
#' @param owner String: `"node"` or `"link"`.
#' @param hint `NULL` or a cli template, for a string that names none of them.
#' @inheritParams node_amounts
#' @noRd
named_amounts <- function(amounts, columns, arg, owner, hint = NULL) {
  if (rlang::is_string(amounts)) {
    numbers <- names(Filter(is.numeric, columns))
    if (!amounts %in% numbers) {
      abort(c(
        "{.arg {arg}} is {describe(amounts)}, which is not a numeric attribute
         of the {owner}s.",
        i = if (length(numbers)) {
          "Those are {.val {numbers}}."
        } else {
          "They have none. {.fn read_network} and {.fn as_simple_graph} keep
           them with {.code attributes = TRUE}."
        },
        i = hint
      ))
    }
    amounts <- unname(columns[[amounts]])
  }
  if (!is.numeric(amounts) || length(dim(amounts)) > 1 ||
        inherits(amounts, c("igraph.vs", "igraph.es", "integer64"))) {
    abort(
      "{.arg {arg}} must be a number for each {owner}, or the name of an
       attribute, not {describe(amounts)}."
    )
  }
  stats::setNames(as.double(amounts), names(amounts))
}

#' Check that there is one amount for each node or edge
#' @param count Whole number.
#' @inheritParams named_amounts
#' @noRd
check_amount_count <- function(amounts, count, arg, owner) {
  if (length(amounts) != count) {
    abort(
      "{.arg {arg}} has {counted(length(amounts), 'number')}, but {.arg graph}
       has {counted(count, owner)}."
    )
  }
}

# Products of two amounts, summed over all pairs, must fit a double.
amount_range <- c(1e-100, 1e100)

#' Stop at an amount that is missing or out of range
#' @param label Function that names what has the amount at a position.
#' @inheritParams node_amounts
#' @noRd
check_amounts <- function(amounts, arg, zero, label) {
  fine <- amounts >= amount_range[1] & amounts <= amount_range[2] |
    (zero & amounts == 0)
  bad <- match(FALSE, fine %in% TRUE)
  if (!is.na(bad)) {
    abort(c(
      "The {.arg {arg}} of {label(bad)} is
       {if (is.na(amounts[bad])) 'missing' else describe(amounts[[bad]])}.",
      i = "Each must be {if (zero) '0, or '}above 0 and finite: from 1e-100 to
           1e100.",
      i = if (!zero) "For what cannot be removed, use {.arg protected}."
    ))
  }
  if (length(amounts) && all(amounts == 0)) {
    abort("Every {.arg {arg}} is 0, so there is nothing to lose.")
  }
}
