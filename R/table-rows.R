# Reading a file's rows of links. Here `edges` also have each row's `line`,
# `fields`, `filled` and `first` field, whose sign tells if it was quoted.

# Read an edge list.
read_edgelist <- function(source, top, declared) {
  layout <- table_layout(source, top)
  source$first_line <- top$line[1]
  names <- layout$names
  ends <- declared$columns %||% file_ends(source, top, layout)
  edges <- drop_comments(source, scan_edges(source, top, ends), layout)
  if (is.na(layout$header)) {
    layout$header <- top$line[1] %in% edges$line && settle_header(source, edges)
    if (layout$header) names <- layout$first
  }
  edges <- drop_margins(source, edges, layout$header)
  if (!length(edges$line)) refuse_empty(source)
  if (is.null(declared$columns)) check_widths(source, edges, layout, top, ends)
  check_ends_given(source, edges, ends, layout)
  if (!length(declared)) edges <- drop_counts(source, edges, layout$first, top)
  edges <- check_ids(source, edges)
  if (!layout$header) add_note(source, "It has no header.")
  if (layout$header || length(names) > 2) {
    add_note(source, "The ends are in ", pair_title(names, ends), ".")
  }
  weights <- file_weights(top, layout$header, names, ends)
  keys <- ifelse(nzchar(names), names, paste0("V", seq_along(names)))
  if (!layout$header) keys[weights] <- "weight"
  keys[seq_along(declared$names)] <- declared$names
  read <- function(at) file_columns(source, top, edges$line, at, keys[at])
  edge_tables(source, edges, names, ends, weights, read, declared$kind)
}

# The columns of a file's ends. The rows at the top of a sorted file hold only a
# few of its ids, so more are taken from all through it.
file_ends <- function(source, top, layout) {
  body <- slice_top(top, !top$marked & seq_along(top$line) > layout$skipped)
  if (all(!length(body$line), layout$skipped > 0, top$whole, !top$marked)) {
    refuse_empty(source)
  }
  at <- seq_along(layout$names)
  sample <- lapply(at, function(x) body$text[, min(x, ncol(body$text))])
  told <- length(source$options$columns) || has_sure_names(layout$names)
  if (!any(top$whole, told)) {
    pieces <- file_pieces(source, if (length(at) > 2) 5e4 else 5e3)
    rows <- scan_table(pieces, top$sep, lenient = TRUE)
    kept <- which(rows$line > max(top$line) & rows$fields == layout$width)
    sample <- Map(function(text, column) {
      c(text, label_of(rows, column_codes(rows, column, kept)))
    }, sample, at)
  }
  # A header may be a comment, with tabs between names of several words.
  above <- strsplit(c("", first_lines(source))[top$line[1]], "\t")[[1]]
  if (length(above) == length(at)) source$commented_pairs <- twin_columns(above)
  # Rows that do not line up are the likelier cause of a refusal.
  if (!told && length(at) > 2) check_widths(source, body, layout, top, 1:2)
  find_ends(source, sample, layout$names)
}

# Scan the rows of an edge list.
scan_edges <- function(source, top, ends) {
  keep <- unique(c(1L, ends))
  edges <- scan_table(source, top$sep, skip = top$line[1] - 1L, keep = keep)
  dim(edges$cells) <- c(length(keep), length(edges$line))
  codes <- lapply(seq_along(keep), function(at) edges$cells[at, ])
  edges$cells <- NULL
  edges$first <- codes[[1]]
  codes <- codes[match(ends, keep)]
  quoted <- min(codes[[1]], codes[[2]], 0L) < 0
  # The unquoted ends can tell if NA is a name.
  if (quoted && "NA" %in% edges$labels) {
    edges$bare <- unique(unlist(lapply(codes, function(x) x[x > 0])))
  }
  edges[c("from", "to")] <- if (quoted) lapply(codes, abs) else codes
  edges
}

# Edges without some of their rows.
drop_edges <- function(edges, at) {
  if (length(at)) {
    parts <- c("line", "fields", "filled", "first", "from", "to")
    edges[parts] <- lapply(edges[parts], `[`, seq_along(edges$line)[-at])
  }
  edges
}

# Drop the rows that are comments. One that fits the table is a link if other
# names start like it, is dropped with a note if it cannot be one, or is
# refused.
drop_comments <- function(source, edges, layout) {
  marked <- which(is_marked(source, edges, edges$first))
  marked <- marked[marked > layout$skipped &
                     !is_missing_mark(label_of(edges, edges$first[marked]))]
  fitting <- marked[edges$fields[marked] == layout$width |
                      edges$filled[marked] == layout$width]
  if (length(fitting) && any(is_marked(source, edges, edges$to))) {
    add_note(source, "A # or % at the start of a row is part of a name.")
    return(drop_edges(edges, setdiff(marked, fitting)))
  }
  kept <- drop_edges(edges, marked)
  if (length(fitting)) {
    ids <- label_of(edges, utils::tail(kept$first, top_rows))
    above <- edges$line[fitting] < min(kept$line, Inf) & !layout$skipped &
      !edges$to[fitting] %in% c(kept$from, kept$to)
    doubtful <- if (!length(ids) || !all(is_numeral(ids))) fitting[!above]
    for (at in doubtful) {
      text <- label_of(edges, edges$first[at])
      abort_ambiguous(
        source, edges$line[at],
        "{excerpt(text)} could be a name or the start of a comment.", list(
          offer("For a name", comment = ""),
          offer("For a comment", comment = substr(text, 1, 1))
        )
      )
    }
    add_note(
      source, "Rows that start with # or % are taken as comments: ",
      length(fitting), " in all, from ", place(source, edges$line[fitting[1]]),
      "."
    )
  }
  kept
}

# Drop the header, its repeats, a row that continues it, and a row of totals.
drop_margins <- function(source, edges, header) {
  margins <- NULL
  if (header) {
    again <- which(edges$from == edges$from[1])
    margins <- again[edges$to[again] == edges$to[1]]
    if (length(margins) > 1) add_note(source, "The header is repeated.")
    margins <- c(margins, second_header(source, edges))
  }
  last <- length(edges$line)
  if (last > 2 && min(edges$from[last], edges$to[last]) == 0 &&
        is_named(label_of(edges, edges$first[last]), total_names)) {
    add_note(source, "The row of totals is left out.")
    margins <- c(margins, last)
  }
  drop_edges(edges, margins)
}

#' Stop at a row whose fields do not line up with the others
#' @param rows Edges, or a top.
#' @noRd
check_widths <- function(source, rows, layout, top, ends) {
  # Under a header, and with a separator that can be seen, a row may stop early.
  headed <- isTRUE(layout$header) && top$sep != " "
  width <- if (headed) length(layout$first) else layout$width
  odd <- which(rows$fields != width)
  short <- rows$fields[odd] < width & !headed
  odd <- odd[rows$filled[odd] > width | (short & rows$filled[odd] > 1)]
  told <- is.numeric(source$options$columns)
  if (length(odd) && !told && !(length(odd) > 1 && has_optional_tail(top))) {
    # Titles, counts or a list of the nodes may stand above an even table.
    run <- rle(rows$fields)$lengths
    above <- rows$line[sum(run) - rev(run)[1] + 1] - 1
    abort_ambiguous(source, rows$line[odd[1]], c(
      "It has {rows$fields[odd[1]]} fields where the table has {width}.",
      i = "If a name holds the separator, put it in quotes."
    ), list(
      if (rev(run)[1] == max(run) && above > 0) {
        when <- paste("If the links start at", place(source, above + 1))
        offer(when, skip = above, columns = NULL)
      },
      offer(
        "To ignore the other fields",
        columns = arc_ends(source, layout$names, ends)
      ),
      neighbours_offer
    ))
  }
}

# Whether only some rows go on, and to numbers that cannot be ids.
has_optional_tail <- function(top) {
  top <- slice_top(top, !top$marked)
  long <- which(top$fields > 2)
  last <- as_numbers(top$text[cbind(long, top$fields[long])])
  ids <- as_numbers(top$text[, 1:2])
  apart <- all(is.na(ids)) || isTRUE(min(last, Inf) > 2 * max(ids)) ||
    (!anyNA(ids) && isTRUE(any(last %% 1 != 0)))
  length(long) > 0 && !anyNA(last) && apart
}

# Stop at a link that lacks an end.
check_ends_given <- function(source, edges, ends, layout) {
  lacking <- c(match(0L, edges$from), match(0L, edges$to))
  if (!all(is.na(lacking))) {
    side <- which.min(lacking)
    abort_input(source, edges$line[lacking[side]], c(
      "A link lacks an end: column {ends[side]} is empty.",
      i = "Fill it in, or delete the row."
    ), offers = list(neighbours_offer)[layout$width == 2])
  }
}

# The positions of the columns of weights: by name, or else the third.
file_weights <- function(top, header, names, ends) {
  if (header) {
    return(setdiff(weight_columns(names), ends))
  }
  third <- top$text[!top$marked, min(max(ends) + 1, ncol(top$text))]
  weighted <- any(!as_cell_values(third[nzchar(third)]) %in% c(1, NA)) ||
    any(grepl("^\\{.*weight", third))
  if (weighted && max(ends) < length(names)) max(ends) + 1L
}

# The columns that are named as weights, or are the third of a series.
weight_columns <- function(names) {
  which(is_named(names, weight_names) | names %in% c("V3", "X3"))
}

#' Some columns of some rows, typed
#' @param lines,at Integer vectors: the rows' lines, and the columns.
#' @param keys Character vector: what to call those.
#' @noRd
file_columns <- function(source, top, lines, at, keys) {
  columns <- lapply(split(at, (seq_along(at) - 1) %/% 4), function(keep) {
    rows <- scan_table(source, top$sep, skip = lines[1] - 1L, keep = keep)
    cells <- matrix(rows$cells, nrow = length(keep))
    kept <- match(lines, rows$line)
    lapply(seq_along(keep), function(x) typed_codes(rows, cells[x, kept]))
  })
  columns <- as.list(unlist(columns, recursive = FALSE))
  rlang::set_names(columns, keys)
}
