# Numbers for each node or link, such as costs and values.

#' One amount for each item
#' @param amounts Any object: the user's argument.
#' @param of String: `"nodes"` or `"links"`.
#' @param zero Logical: whether one may be 0.
#' @param rule String: which of the `combiners` a repeated link's rows take.
#' @noRd
resolve_amounts <- function(amounts, adjacency, of, arg, zero, rule = "sum") {
  rows <- amount_rows(amounts, adjacency, of, arg)
  check_amounts(rows$amounts, arg, zero, rows$label)
  if (of == "nodes") rows$amounts else combine_rows(rows, rule)
}

#' The `amounts` of the nodes, or of the rows of links that are not loops; each
#' one's `item`; and a function that gives the `label` of one
#' @inheritParams resolve_amounts
#' @noRd
amount_rows <- function(amounts, adjacency, of, arg) {
  items <- items_of(adjacency, of)
  from <- amounts
  amounts <- of_graph(amounts, adjacency, arg)
  if (rlang::is_string(amounts)) {
    from <- amounts
    amounts <- amount_column(from, adjacency, items, arg)
  }
  if (!is_numbers(amounts)) {
    abort(
      "{.arg {arg}} must be a number for each {items$item}, or the name of an
       attribute, not {describe(amounts)}."
    )
  }
  amounts <- as.double(in_graph_order(amounts, items, arg))
  merged <- if (of == "links") merged_rows(adjacency, amounts, from, arg)
  plain <- which(!is.na(replace(items$is, merged$edge, NA)))
  entries <- c(plain, merged$edge)
  list(
    amounts = c(amounts[plain], merged$amounts), item = items$is[entries],
    label = function(at) describe_entry(items, entries[at])
  )
}

#' One amount for each item, from those of its rows
#' @param rows List from `amount_rows()`.
#' @inheritParams resolve_amounts
#' @noRd
combine_rows <- function(rows, rule) {
  if (length(rows$item)) combine_column(rows$amounts, rule, rows$item)
}

#' The attribute of numbers that a string names
#' @param name String.
#' @noRd
amount_column <- function(name, adjacency, items, arg) {
  numbers <- Filter(is.numeric, items$columns())
  if (!name %in% names(numbers)) {
    abort(c(
      "{.arg {arg}} is {describe(name)}, which is not a numeric attribute of the
       {items$of}.",
      i = if (name %in% names(items$columns())) {
        "It holds {describe(items$columns()[[name]])}. If those are numbers
         stored as text, convert them with {.fn as.numeric}."
      } else if (length(numbers)) {
        "Those are {.val {names(numbers)}}."
      } else {
        "They have none. {.fn read_network} and {.fn as_simple_graph} keep
         them with {.code attributes = TRUE}."
      },
      i = if (arg == "cost" && items$of == "nodes" &&
                name %in% names(origin_tables(adjacency)$links)) {
        "The links have it. To attack those, give {.code of = \"links\"}, or in
         a report {.arg link_cost}."
      }
    ))
  }
  unname(numbers[[name]])
}

# Products of two amounts, summed over all pairs, must fit a double.
amount_range <- c(1e-100, 1e100)

#' Stop at an amount that is missing or out of range
#' @param label Function that names what has the amount at a position.
#' @inheritParams resolve_amounts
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
      i = if (endsWith(arg, "cost")) {
        "For what cannot be removed, use {.arg protected}."
      }
    ))
  }
  if (length(amounts) && all(amounts == 0)) {
    abort("Every {.arg {arg}} is 0, so there is nothing to lose.")
  }
}
