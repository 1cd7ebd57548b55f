# The layout of a table of delimited text is judged from its "top": a list with
# the `text` of its first rows as a matrix, and their `line`, `fields` and
# `filled` as in scanned rows. It also tells which rows are `marked` like
# comments, what share have a `quoted` end, whether quotes are `broken`, and
# whether it is the `whole` table.

top_rows <- 500L
separator_names <- c(
  "\t" = "tabs", ";" = "semicolons", "," = "commas", "|" = "bars",
  " " = "white space"
)

#' Read an edge list or an adjacency matrix
#' @param format String: "auto", "edgelist" or "adjacency".
#' @noRd
read_table <- function(source, format) {
  sep <- source$options$sep %||% guess_separator(source)
  top <- table_top(source, sep)
  if (!length(top$line)) {
    scan_table(source, sep)
    refuse_empty(source)
  }
  if (is.null(source$options$skip)) top <- drop_titles(source, top)
  if (is.null(source$workbook)) {
    add_note(source, c(separator_names[names(separator_names) == sep],
                       describe(sep))[1])
  }
  listed <- format == "edgelist"
  if (format == "auto") {
    told <- c(source$options[c("columns", "ids")], declared_counts(source))
    is_matrix <- !length(unlist(told)) && looks_like_matrix(top)
    format <- if (is_matrix) "adjacency" else "edgelist"
  }
  if (format == "adjacency") {
    return(read_matrix(source, sep, top))
  }
  read_edgelist(source, sep, top, listed)
}

#' Scan a table, keeping lines such as "#text" unless told what a comment is
#' @param sep String.
#' @param ... Passed to `scan_rows()`.
#' @noRd
scan_table <- function(source, sep, ...) {
  comment <- source$options$comment
  # The backtick passes over the fences around text copied from Markdown.
  scan_rows(source, sep, comment %||% "#%`", tight = !is.null(comment), ...)
}

#' Whether fields might start a comment, where the user has not said
#' @param rows Scanned rows.
#' @param codes Integer vector.
#' @noRd
is_marked <- function(source, rows, codes) {
  marked <- startsWith(rows$labels, "#") | startsWith(rows$labels, "%")
  if (!is.null(source$options$comment) || !any(marked)) {
    return(logical(length(codes)))
  }
  codes %in% which(marked)
}

#' The top of a table
#' @param sep String.
#' @noRd
table_top <- function(source, sep) {
  shape <- scan_table(
    source, sep, max_rows = top_rows, keep = 1, lenient = TRUE
  )
  count <- sum(seq_along(shape$line) * as.double(cummax(shape$fields)) <= 2e5)
  rows <- scan_table(source, sep, max_rows = max(count, 12L), lenient = TRUE)
  cells <- row_cells(rows, seq_along(rows$line))
  text <- matrix("", length(rows$line), max(rows$fields, 2L))
  text[cbind(cells$row, cells$column)] <- label_of(rows, cells$code)
  top <- list(
    text = text, line = rows$line, fields = rows$fields, filled = rows$filled,
    marked = is_marked(source, rows, column_codes(rows, 1)),
    quoted = mean(column_codes(rows, 1) < 0 | column_codes(rows, 2) < 0),
    broken = rows$problem > 0 || any(startsWith(text, "\"")),
    whole = length(rows$line) == length(shape$line) &&
      length(rows$line) < top_rows
  )
  # A row of no-break spaces is empty only once it is decoded.
  slice_top(top, rowSums(text != "") > 0)
}

#' Some rows of a top
#' @param top The top of a table.
#' @param at Integer or logical vector.
#' @noRd
slice_top <- function(top, at) {
  top$text <- top$text[at, , drop = FALSE]
  for (name in c("line", "fields", "filled", "marked")) {
    top[[name]] <- top[[name]][at]
  }
  top
}

# The character that separates a table's fields.
guess_separator <- function(source) {
  first <- first_lines(source)[1]
  if (grepl("^\"?sep=[,;| ]?\"?$", first)) {
    source$skip <- max(source$skip, 1L)
    return(sub("^$", "\t", gsub("\"|sep=", "", first)))
  }
  tops <- lapply(rlang::set_names(names(separator_names)), function(sep) {
    top <- table_top(source, sep)
    if (all(top$marked)) top else slice_top(top, !top$marked)
  })
  words <- tops[[" "]]
  if (ends_are_words(words)) {
    return(" ")
  }
  even <- length(unique(words$fields)) == 1 && words$fields[1] > 1
  # Bars are common within names, so they need more evidence.
  bars <- !even || (shares_ids(tops[["|"]]) && !shares_ids(words))
  scores <- vapply(tops[c("\t", ";", ",", if (bars) "|")], function(top) {
    # Quotes that make sense only between spaces.
    overruled <- top$broken && !words$broken && isTRUE(words$quoted > 0.5)
    if (overruled) 0 else separator_score(top$fields, even)
  }, 0)
  if (max(scores) > 0) names(which.max(scores)) else " "
}

#' Whether the first two columns of a table have an entry in common
#' @param top The top of a table.
#' @noRd
shares_ids <- function(top) {
  any(setdiff(top$text[, 1], "") %in% top$text[, 2])
}

#' How well a separator splits rows, or 0 if it does not
#' @param fields Integer vector: the fields that it gives each row.
#' @param even Logical: whether spaces split every row alike.
#' @noRd
separator_score <- function(fields, even) {
  split <- fields > 1
  below_title <- cumsum(split) > 0
  if (!any(split) || mean(split[below_title | even]) <= 0.5) {
    return(0)
  }
  sum(split) + mean(fields == most_common(fields[split])) / 2
}

#' Whether spaces separate the ends, whatever separates the later fields
#' @param words The top of a table, split at blanks.
#' @noRd
ends_are_words <- function(words) {
  text <- cbind(words$text, rep("", nrow(words$text)))
  numbers <- is_numeral(text[, 1]) & is_numeral(text[, 2])
  plain <- !grepl("[,;]", paste(text[, 1], text[, 2]))
  extra <- grepl("^(-?\\d+,\\d+$|\\{['\"}])", text[, 3], perl = TRUE)
  # In tab-separated text, an empty field or a name of two words needs the tabs.
  nrow(text) > 0 && all(numbers | (plain & extra)) &&
    (length(unique(words$fields)) == 1 || any(extra))
}

# Stop because a file holds no rows.
refuse_empty <- function(source) {
  abort_file(source, NULL, c(
    "It has no links: it is empty, or holds only comments or a header.",
    i = "Check that the export or download finished."
  ))
}
