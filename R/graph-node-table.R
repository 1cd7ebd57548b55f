# A table of nodes beside the links: their labels, isolates and attributes.

check_nodes <- function(nodes) {
  if (!is.data.frame(nodes) && !isFALSE(nodes) && !rlang::is_string(nodes)) {
    abort(
      "{.arg nodes} must be a data frame, a path, the name of a sheet or FALSE,
       not {describe(nodes)}."
    )
  }
  nodes
}

# Tables with the nodes of the user's table, or of a workbook's or zip's own.
join_nodes <- function(source, tables) {
  given <- source$options$nodes
  nodes <- given %||% source$own_nodes
  if (is.null(nodes) || isFALSE(nodes)) {
    return(tables)
  }
  known <- c(tables$ids, tables$names)
  if (length(given)) {
    columns <- node_columns(source, nodes, known)
    return(with_node_table(source, tables, columns, keep = TRUE))
  }
  tryCatch(
    with_node_table(
      source, tables, node_columns(source, nodes, known), wants_values(source)
    ),
    eprank_error_file = function(error) {
      add_note(
        source, excerpt(nodes), " does not fit the links, and is not used. ",
        "Give it as `nodes` to learn why."
      )
      tables
    }
  )
}

#' The columns of a table of nodes; a file's are text, and marked as `untyped`
#' @param nodes A data frame, or a string: a path, or a part of the source.
#' @param known Character vector: the ids that the links use.
#' @noRd
node_columns <- function(source, nodes, known) {
  if (is.data.frame(nodes)) {
    columns <- Filter(function(x) is.null(dim(x)), as.list(nodes))
    rows <- if (.row_names_info(nodes) > 0) list(row.names(nodes))
    return(c(columns, rows))
  }
  inside <- nodes %in% source$parts
  options <- list(
    encoding = source$options$encoding, network = if (inside) nodes
  )
  path <- if (inside) source$path else check_path(nodes, "nodes")
  read_node_file(open_source(path, options, wanted = "nodes"), known)
}

#' The columns of a file's table of nodes, as text
#' @param table A source.
#' @inheritParams node_columns
#' @noRd
read_node_file <- function(table, known) {
  top <- open_table(table)
  rows <- scan_table(table, top$sep, skip = top$line[1] - 1L)
  width <- most_common(rows$fields)
  rows$marked <- is_marked(table, rows, column_codes(rows, 1))
  at <- which(!is_comment(rows, width))
  first <- row_text(rows, at[1])
  header <- heads_nodes(first, known)
  if (header) at <- at[-1]
  names <- if (header) first else c("id", if (width == 2) "label")
  if (header && length(first) == width - 1) names <- c("", names)
  long <- at[rows$filled[at] > max(width, length(names))]
  if (length(long)) {
    abort_input(table, rows$line[long[1]], c(
      "It has {rows$fields[long[1]]} fields where the table has {width}.",
      i = "If a name holds the separator, quote it."
    ))
  }
  columns <- lapply(seq_len(max(width, length(names))), function(column) {
    label_of(rows, column_codes(rows, column, at))
  })
  if (length(table$guessed)) check_decoding(table, unlist(columns))
  names <- names[seq_along(columns)]
  names[is.na(names)] <- paste0("V", which(is.na(names)))
  structure(rlang::set_names(columns, names), untyped = TRUE)
}

#' Whether the first row of a table of nodes names its columns
#'
#' It could be a node that has no link, so a guess is said aloud.
#' @param first Character vector: the row.
#' @inheritParams node_columns
#' @noRd
heads_nodes <- function(first, known) {
  possible <- !any(first %in% known) && !all(is_numeral(first[nzchar(first)]))
  if (!possible || any(is_named(first, header_words))) {
    return(possible)
  }
  header <- !any(is_numeral(first)) &&
    !looks_like_ids(first[1], utils::head(known, top_rows))
  if (header) {
    inform(
      "The first row of {.arg nodes}, {excerpt(first[1])}, is taken to name its
       columns.", "read"
    )
  }
  header
}

#' Tables whose nodes are the rows of a table, in its order
#' @param columns List from `node_columns()`.
#' @param keep Logical: whether to keep its other columns.
#' @noRd
with_node_table <- function(source, tables, columns, keep) {
  key <- node_key(source, tables, columns)
  row <- key$row
  back <- match(seq_along(key$ids), row)
  others <- columns[-key$column]
  others <- others[nzchar(rlang::names2(others))]
  words <- sub("^node ?", "", name_words(names(others)))
  labels <- others[stats::na.omit(match(c("label", "name"), words))]
  own <- ifelse(is.na(back), key$ids, (tables$names %||% key$ids[row])[back])
  names <- choose_names(source, own, lapply(labels, as_labels))
  if (isTRUE(attr(columns, "untyped"))) {
    others <- filled_columns(lapply(others, typed_text))
  }
  type <- tables$type[back]
  if (anyNA(type)) {
    add_note(source, "Nodes with no link have NA as their `type`.")
  }
  add_note(
    source, "The table of nodes is matched by its column ",
    column_titles(rlang::names2(columns), key$column), "."
  )
  if (anyNA(back)) {
    add_note(source, "It adds ", counted(sum(is.na(back)), "isolate"), ".")
  }
  kept <- lapply(tables$nodes, `[`, back)
  if (keep) kept[names(others)] <- others
  kept <- Filter(function(x) !identical(x, names), kept)
  if (keep && !identical(names, key$ids)) kept$id <- kept[["id"]] %||% key$ids
  replace(
    tables, c("names", "ids", "count", "type", "nodes", "from", "to"),
    list(
      names, key$ids, length(names), type, kept, row[tables$from],
      row[tables$to]
    )
  )
}

#' The `column` that holds the nodes' `ids`, and the `row` of each node in it
#' @inheritParams with_node_table
#' @noRd
node_key <- function(source, tables, columns) {
  numbers <- as.character(seq_len(tables$count))
  forms <- unique(list(tables$ids %||% numbers, tables$names %||% numbers))
  forms <- Filter(Negate(anyDuplicated), forms)
  ranked <- key_columns(columns)
  keys <- unlist(recursive = FALSE, lapply(ranked, function(column) {
    ids <- if (is.atomic(columns[[column]])) as_labels(columns[[column]])
    lapply(forms, function(form) {
      row <- match(form, ids)
      row[is.na(row)] <- match(form[is.na(row)], sub("\\.0+$", "", ids))
      list(column = column, ids = ids, row = row, lacking = form[is.na(row)])
    })
  }))
  if (!length(keys)) {
    abort_input(
      source, NULL,
      "Its nodes cannot be matched to {.arg nodes}: their ids are not distinct,
       or that table has no columns."
    )
  }
  key <- keys[[which.min(vapply(keys, function(x) length(x$lacking), 0))]]
  bad <- key$ids[duplicated(key$ids) | key$ids %in% c("", NA)]
  if (length(key$lacking) || length(bad)) {
    abort_input(source, NULL, c(
      if (length(key$lacking)) {
        "The node {excerpt(key$lacking[1])} is not in {.arg nodes}."
      } else {
        "{.arg nodes} has an id that is empty or repeated: {excerpt(bad[1])}."
      },
      i = "One of its columns must list every node once. The nearest is column
           {column_titles(rlang::names2(columns), key$column)}."
    ))
  }
  key
}

#' The positions of the columns that could hold the ids, the likeliest first
#' @inheritParams with_node_table
#' @noRd
key_columns <- function(columns) {
  titles <- rlang::names2(columns)
  named <- nzchar(titles) & is_named(titles, "^(node|vertex|bus)? ?(id|key)?$")
  numbers <- vapply(columns, function(x) {
    is.atomic(x) && all(is_numeral(as_labels(utils::head(x, top_rows))))
  }, NA)
  # Other numbers may cover the ids by chance, so they stand in for no id.
  kept <- named | !numbers | !any(named) |
    is_named(titles, "\\b(id|name|label|index|code|number|no)\\b")
  # Row names come last, since they may only count the rows.
  rows <- is_named(titles, "^(x|1|row|unnamed 0)?$")
  intersect(order(!named, rows, !is_named(titles, "^name$")), which(kept))
}
