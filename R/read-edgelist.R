# "Edges" are a list with the `labels` of scanned rows and, for each row, its
# `line`, `fields`, `filled`, and the codes of its `first` field and its ends,
# `from` and `to`. Only `first` keeps the sign that tells a quoted field, and
# `bare` is from `bare_ids()`.

#' Read an edge list
#' @param sep String.
#' @param top The top of the table.
#' @param listed Logical: whether the user said that it is one.
#' @noRd
read_edgelist <- function(source, sep, top, listed) {
  declared <- declared_counts(source)
  layout <- edgelist_layout(source, top)
  layout$sure <- layout$sure || !is.null(declared$kind)
  check_table_width(source, top, layout)
  edges <- scan_edges(source, sep, top$line[1], layout$columns)
  edges <- drop_comments(source, edges, layout)
  if (is.na(layout$header)) {
    layout$header <- length(edges$line) > 0 &&
      edges$line[1] == top$line[1] && settle_header(source, edges)
  }
  edges <- drop_margins(source, edges, layout)
  if (!length(edges$line)) refuse_empty(source)
  check_row_widths(source, edges, layout, sep, !is.null(declared$kind))
  check_ends_given(source, edges, layout)
  check_columns_plausible(source, top, layout, sep)
  edges <- check_ids(source, edges)
  if (!length(declared)) check_first_link(source, edges, layout)
  note_layout(source, layout)
  links <- labelled_links(
    edges$labels, edges$from, edges$to,
    two_mode = source$options$bipartite %||% identical(declared$kind, "bip")
  )
  links$format <- declared$format %||% "an edge list"
  links$directed <- isTRUE(declared$directed)
  voice <- file_voice(source)
  if (layout$header && is.null(c(source$options$bipartite, declared$kind))) {
    check_kinds(links, layout$names[layout$columns], voice)
  }
  weights <- file_weights(top, layout)
  links$weights <- length(weights) > 0
  zeros <- zero_rows(source, sep, edges$line, weights, links)
  check_zeros(links, zeros, listed || !is.null(declared$kind), voice)
  reconcile_counts(source, links, declared)
}

#' Scan the rows of an edge list
#' @param sep String.
#' @param line Whole number: where the table starts.
#' @param columns Two whole numbers: the columns of the ends.
#' @noRd
scan_edges <- function(source, sep, line, columns) {
  keep <- unique(c(1L, columns))
  edges <- scan_table(source, sep, skip = line - 1L, keep = keep)
  dim(edges$cells) <- c(length(keep), length(edges$line))
  codes <- lapply(seq_along(keep), function(at) edges$cells[at, ])
  edges$cells <- NULL
  edges$first <- codes[[1]]
  ends <- codes[match(columns, keep)]
  edges$bare <- bare_ids(edges, ends)
  edges[c("from", "to")] <- lapply(ends, function(end) {
    if (min(end, 0L) < 0) abs(end) else end
  })
  edges
}

#' The codes of the unquoted ends, where they can tell if NA is missing
#' @param rows Scanned rows.
#' @param ends List of two integer vectors of codes.
#' @noRd
bare_ids <- function(rows, ends) {
  if ("NA" %in% rows$labels && min(ends[[1]], ends[[2]], 0L) < 0) {
    unique(unlist(lapply(ends, function(end) end[end > 0])))
  }
}

#' Edges without some of their rows
#' @param edges Edges.
#' @param at Integer vector, which may be empty.
#' @noRd
drop_edges <- function(edges, at) {
  if (length(at)) {
    parts <- c("line", "fields", "filled", "first", "from", "to")
    edges[parts] <- lapply(edges[parts], `[`, seq_along(edges$line)[-at])
  }
  edges
}

#' Decide whether rows that start like "#text" are comments, and drop them if so
#' @param edges Edges.
#' @param layout List, from `edgelist_layout()`.
#' @noRd
drop_comments <- function(source, edges, layout) {
  marked <- which(is_marked(source, edges, edges$first))
  marked <- marked[marked > isTRUE(layout$header) &
                     !is_missing_mark(label_of(edges, edges$first[marked]))]
  if (!length(marked)) {
    return(edges)
  }
  doubtful <- marked[edges$fields[marked] == layout$width]
  ids <- utils::tail(edges$first[-marked], top_rows)
  numbers <- length(ids) > 0 && all(is_numeral(label_of(edges, ids)))
  if (!length(doubtful) || numbers) {
    return(drop_edges(edges, marked))
  }
  if (any(is_marked(source, edges, edges$to))) {
    add_note(source, "names may start with # or %")
    return(drop_edges(edges, setdiff(marked, doubtful)))
  }
  refuse_comment(
    source, edges$line[doubtful[1]], label_of(edges, edges$first[doubtful[1]])
  )
}

#' Stop at a field that could be a name or a comment
#' @param line Whole number.
#' @param text String: the field.
#' @noRd
refuse_comment <- function(source, line, text) {
  abort_ambiguous(source, line, c(
    "{excerpt(text)} could be a name or the start of a comment.",
    i = "Give {.code comment = \"\"} for a name, or
         {.code comment = \"{substr(text, 1, 1)}\"} for a comment."
  ))
}

#' Drop the header, its repeats, rows that continue it, and a row of totals
#' @inheritParams drop_comments
#' @noRd
drop_margins <- function(source, edges, layout) {
  margins <- integer()
  if (layout$header) {
    again <- which(edges$from == edges$from[1])
    margins <- again[edges$to[again] == edges$to[1]]
    if (length(margins) > 1) add_note(source, "the header is repeated")
    margins <- c(margins, second_header(source, edges))
  }
  last <- length(edges$line)
  if (last > 2 && is_total(label_of(edges, edges$first[last]))) {
    rest <- label_of(edges, c(edges$from[last], edges$to[last]))
    if (sum(edges$first == edges$first[last]) == 1 && !all(nzchar(rest))) {
      add_note(source, "totals left out")
      margins <- c(margins, last)
    }
  }
  drop_edges(edges, margins)
}

#' Whether text is the label of a row or column of totals
#' @param text Character vector.
#' @noRd
is_total <- function(text) {
  grepl("^((grand|row|column) )?(totals?|sum|summe|gesamt):?$", tolower(text))
}

#' The row below a header if it gives units or more names; else `NULL`
#' @param edges Edges, with the header first.
#' @noRd
second_header <- function(source, edges) {
  at <- seq_len(min(length(edges$line), top_rows))[-1]
  ends <- matrix(label_of(edges, c(edges$from[at], edges$to[at])), ncol = 2)
  if (nrow(ends) < 3 || !is.null(source$options$ids)) {
    return(NULL)
  }
  units <- all(grepl("^(\\(.*\\)|\\[.*\\]|:?-+:?|)$", ends[1, ])) &&
    !any(grepl("^[[(]", ends[-1, ]))
  words <- all(is_label(ends[1, ])) && all(is_numeral(ends[-1, ]))
  if (units || words) {
    add_note(source, place(source, edges$line[2]), " is part of the header")
    2L
  }
}

#' Stop unless a table has the columns that are to be read
#' @param top The top of the table.
#' @param layout List, from `edgelist_layout()`.
#' @noRd
check_table_width <- function(source, top, layout) {
  if (max(layout$columns) > max(top$fields)) {
    abort_file(source, top$line[1], c(
      "It has {max(top$fields)} column{?s}, so the ends of a link cannot be in
       columns {layout$columns[1]} and {layout$columns[2]}.",
      i = "The row starts {excerpt(top$text[1, 1])}. Check {.arg sep},
           {.arg skip} and {.arg columns}."
    ))
  }
}

#' Stop at a row whose fields do not line up with the others
#' @inheritParams drop_comments
#' @param sep String.
#' @param konect Logical: whether the file is KONECT's, whose rows may differ.
#' @noRd
check_row_widths <- function(source, edges, layout, sep, konect) {
  if (konect || is.numeric(source$options$columns)) {
    return(invisible())
  }
  # Under a header, and with a separator that can be seen, a row may stop early.
  headed <- layout$header && sep != " "
  width <- if (headed) length(layout$names) else layout$width
  odd <- which(edges$fields != width)
  short <- edges$fields[odd] < width & !headed
  odd <- odd[edges$filled[odd] > width | (short & edges$filled[odd] > 1)]
  if (length(odd)) {
    abort_ambiguous(source, edges$line[odd[1]], c(
      "It has {edges$fields[odd[1]]} fields where the table has {width}.",
      i = if (odd[1] == 1 && !layout$header) {
        "If it is a title or gives counts, pass over it with
         {.code skip = {edges$line[1]}}."
      },
      i = "If a name holds the separator, quote it or give another {.arg sep}.",
      i = "To ignore the other fields, give
           {.code columns = c({layout$columns[1]}, {layout$columns[2]})}. For a
           node and all its neighbours, give {.code format = \"adjlist\"}."
    ))
  }
}

#' Stop at a link that lacks an end
#' @inheritParams drop_comments
#' @noRd
check_ends_given <- function(source, edges, layout) {
  lacking <- c(match(0L, edges$from), match(0L, edges$to))
  if (!all(is.na(lacking))) {
    side <- which.min(lacking)
    abort_file(source, edges$line[lacking[side]], c(
      "A link lacks an end: column {layout$columns[side]} is empty.",
      i = "Fill it in or delete the row, or check {.arg sep} and {.arg columns}.
           If a node alone is one with no links, give
           {.code format = \"adjlist\"}."
    ))
  }
}

#' Stop if the first link could be the numbers of nodes and links
#' @inheritParams drop_comments
#' @noRd
check_first_link <- function(source, edges, layout) {
  first <- as_counts(layout$names)
  links <- length(edges$line) - 1
  told <- unlist(source$options[c("header", "skip", "columns")])
  fits <- all(length(first) %in% 2:3, !is.na(first), rev(first)[1] == links)
  if (length(told) || !fits || links < 3) {
    return(invisible())
  }
  ids <- as_counts(label_of(edges, unique(c(edges$from[-1], edges$to[-1]))))
  sizes <- c(length(ids), max(ids, 0) + 0:1)
  nodes <- max(first[-length(first)])
  if (nodes %in% sizes && (links > 20 || !all(first[1:2] %in% ids))) {
    abort_ambiguous(source, edges$line[1], c(
      "{paste(layout$names, collapse = ' ')} could be a link, or the numbers of
       nodes and links.",
      i = "Give {.code header = FALSE} for a link, or {.code header = TRUE}."
    ))
  }
}

#' Say which columns were read
#' @param layout List, from `edgelist_layout()`.
#' @noRd
note_layout <- function(source, layout) {
  if (layout$header) {
    names <- layout$names[layout$columns]
    add_note(source, "columns ", excerpt(names[1]), " and ", excerpt(names[2]))
    return(invisible())
  }
  add_note(source, "no header")
  if (layout$width > 2) {
    add_note(source, "columns ", layout$columns[1], " and ", layout$columns[2])
  }
}

#' The positions of an edge list's columns of weights, named for messages
#' @param top The top of the table.
#' @param layout List, from `edgelist_layout()`.
#' @noRd
file_weights <- function(top, layout) {
  if (layout$header) {
    unnamed_third <- layout$names %in% c("V3", "X3")
    at <- which(is_count_name(layout$names) | unnamed_third)
    at <- setdiff(at, layout$columns)
    return(rlang::set_names(at, column_titles(layout$names, at)))
  }
  if (ncol(top$text) < 3 || !identical(layout$columns, 1:2)) {
    return(NULL)
  }
  third <- top$text[, 3]
  weighted <- any(!as_cell_values(third[nzchar(third)]) %in% c(1, NA)) ||
    any(grepl("^\\{.*weight", third))
  if (weighted) c("column 3" = 3L)
}

#' For each column of weights, the rows that hold 0
#'
#' Reading a long file's weights would cost more than reading its links, so the
#' rule is stated instead, unless the file could be a matrix in long form.
#' @param sep String.
#' @param lines Integer vector: the line of each link.
#' @param weights Named integer vector, from `file_weights()`.
#' @param links Links.
#' @noRd
zero_rows <- function(source, sep, lines, weights, links) {
  if (!length(weights)) {
    return(list())
  }
  if (length(lines) > 1e5 && !is_complete_grid(links)) {
    add_note(source, "any rows with 0 in ", names(weights)[1], " kept as links")
    return(list())
  }
  rows <- scan_table(source, sep, skip = lines[1] - 1L, keep = unname(weights))
  zero <- c(FALSE, as_cell_values(rows$labels) %in% 0 & nzchar(rows$labels))
  cells <- matrix(abs(rows$cells), nrow = length(weights))
  at <- match(lines, rows$line)
  lapply(rlang::set_names(seq_along(weights), names(weights)), function(row) {
    which(zero[cells[row, at] + 1L])
  })
}
