# A table of delimited text: its separator, and its `top`.

top_rows <- 500L
separator_names <- c(
  "\t" = "tabs", ";" = "semicolons", "," = "commas", "|" = "bars",
  " " = "white space"
)

# The top of a file's table, below any titles.
open_table <- function(source) {
  sep <- source$options$sep %||% guess_separator(source)
  top <- table_top(source, sep)
  if (!length(top$line)) {
    scan_table(source, sep)
    refuse_empty(source)
  }
  if (is.null(source$options$skip)) top <- drop_titles(source, top)
  if (is.null(source$workbook)) {
    known <- separator_names[names(separator_names) == sep]
    add_note(source, "Fields are split at ", c(known, describe(sep))[1], ".")
  }
  top
}

#' Scan a table, keeping marked lines that could be rows, unless told
#' @param ... Passed to `scan_rows()`.
#' @noRd
scan_table <- function(source, sep, ...) {
  comment <- source$options$comment
  # The backtick passes over the fences around text copied from Markdown.
  scan_rows(source, sep, comment %||% "#%`", tight = !is.null(comment), ...)
}

# Whether fields might start a comment, where the user has not said.
is_marked <- function(source, rows, codes) {
  marked <- startsWith(rows$labels, "#") | startsWith(rows$labels, "%") |
    startsWith(rows$labels, "```")
  if (!is.null(source$options$comment) || !any(marked)) {
    return(logical(length(codes)))
  }
  codes %in% which(marked)
}

#' Which rows are marked, and too wide or narrow to be anything but comments
#' @param rows A top, or scanned rows with `marked`.
#' @param width Whole number: the fields of the table.
#' @noRd
is_comment <- function(rows, width) rows$marked & rows$fields != width

# The top of a table.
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
    sep = sep,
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
  # networkx writes the nodes of a grid as "(0, 1)".
  tuples <- all(grepl("^\\(.*\\)$", words$text[, 1]), any(words$fields > 1))
  if (any(ends_are_words(words), tuples)) {
    return(" ")
  }
  even <- all(length(unique(words$fields)) == 1, words$fields > 1)
  # Bars are common within names, so they need more evidence.
  bars <- !even || (shares_ids(tops[["|"]]) && !shares_ids(words))
  scores <- vapply(tops[c("\t", ";", ",", if (bars) "|")], function(top) {
    # Quotes that make sense only between spaces.
    overruled <- top$broken && !words$broken && isTRUE(words$quoted > 0.5)
    if (overruled) 0 else separator_score(top$fields, even)
  }, 0)
  if (max(scores) > 0) names(which.max(scores)) else " "
}

# Whether the first two columns of a table have an entry in common.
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
  abort_input(source, NULL, c(
    "It has no links: it is empty, or holds only comments or a header.",
    i = "Check that the export or download finished."
  ))
}
