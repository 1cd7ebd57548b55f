# The layout of a table of delimited text is judged from its "top": a list with
# the `text` of its first rows as a matrix, and their `line`, `fields` and
# `filled` as in scanned rows.

top_rows <- 500L
separator_names <- c(
  "\t" = "tabs", ";" = "semicolons", "," = "commas", "|" = "bars", " " = "spaces"
)

#' Read an edge list or an adjacency matrix
#' @param source A source.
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
  if (format == "auto") {
    is_matrix <- is.null(source$options$columns) && looks_like_matrix(top)
    format <- if (is_matrix) "adjacency" else "edgelist"
  }
  reader <- if (format == "adjacency") read_matrix else read_edgelist
  reader(source, sep, top)
}

#' Scan a table, keeping lines such as "#text" unless told what a comment is
#' @param source A source.
#' @param sep String.
#' @param ... Passed to `scan_rows()`.
#' @noRd
scan_table <- function(source, sep, ...) {
  comment <- source$options$comment
  scan_rows(source, sep, comment %||% "#%", tight = !is.null(comment), ...)
}

#' Whether fields might start a comment, where the user has not said
#' @param source A source.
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
#' @param source A source.
#' @param sep String.
#' @noRd
table_top <- function(source, sep) {
  shape <- scan_table(source, sep, max_rows = top_rows, keep = 1, lenient = TRUE)
  count <- sum(seq_along(shape$line) * as.double(cummax(shape$fields)) <= 2e5)
  rows <- scan_table(source, sep, max_rows = max(count, 12L), lenient = TRUE)
  cells <- row_cells(rows, seq_along(rows$line))
  text <- matrix("", length(rows$line), max(rows$fields, 2L))
  text[cbind(cells$row, cells$column)] <- label_of(rows, cells$code)
  list(
    text = text, line = rows$line, fields = rows$fields, filled = rows$filled,
    marked = is_marked(source, rows, column_codes(rows, 1)),
    whole = length(rows$line) == length(shape$line) &&
      length(rows$line) < top_rows
  )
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

#' The character that separates a table's fields
#' @param source A source.
#' @noRd
guess_separator <- function(source) {
  first <- first_lines(source)[1]
  if (grepl("^\"?sep=[,;| ]?\"?$", first)) {
    source$options$skip <- source$options$skip %||% 1L
    return(sub("^$", "\t", gsub("\"|sep=", "", first)))
  }
  unmarked <- function(sep) {
    top <- table_top(source, sep)
    if (all(top$marked)) top else slice_top(top, !top$marked)
  }
  words <- unmarked(" ")
  even <- length(unique(words$fields)) == 1 && words$fields[1] > 1
  if (ends_are_words(words)) {
    return(" ")
  }
  candidates <- c("\t", ";", ",", if (!even) "|")
  scores <- vapply(candidates, function(sep) {
    separator_score(unmarked(sep)$fields, even)
  }, 0)
  if (max(scores) > 0) candidates[which.max(scores)] else " "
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

#' Pass over what stands above a table, and say so
#' @param source A source.
#' @param top The top of a table.
#' @noRd
drop_titles <- function(source, top) {
  titles <- count_titles(source, top)
  if (titles == 0) {
    return(top)
  }
  if (!all(top$marked[seq_len(titles)])) {
    add_note(source, "the table starts at ", place(source, top$line[titles + 1]))
  }
  slice_top(top, -seq_len(titles))
}

#' How many rows stand above a table
#' @param source A source.
#' @param top The top of a table.
#' @noRd
count_titles <- function(source, top) {
  candidates <- seq_len(min(length(top$line), 50))
  named <- Position(function(at) {
    !is.null(named_columns(source, top$text[at, ]))
  }, candidates)
  if (!is.na(named) && !isFALSE(source$options$header) &&
        is_apart(top, named - 1)) {
    return(named - 1)
  }
  used <- rowSums(top$text != "")
  usual <- most_common(used)
  numbers <- is_numeral(top$text[, 1]) & is_numeral(top$text[, 2])
  worded <- !is_numeral(top$text[, 1]) & !is_numeral(top$text[, 2])
  misfit <- top$fields != most_common(top$fields)
  # A note, a comment, or prose above rows of numbers.
  title <- (used == 1 & usual > 1 & top$text[, 1] != "") | (top$marked & misfit) |
    (worded & used > usual & mean(numbers) > 0.5 & top$text[, 1] != "")
  leading <- match(FALSE, title, nomatch = 1) - 1
  # Details of an export, set off by an empty row.
  gaps <- which(diff(top$line[candidates]) > 1)
  gap <- c(gaps[gaps > leading], 0)[1]
  if (gap > 0 && all(used[seq_len(gap)] != used[gap + 1]) &&
        !any(top$text[gap, ] %in% setdiff(top$text[-seq_len(gap), 1], ""))) {
    leading <- gap
  }
  if (is_apart(top, leading)) leading else 0
}

#' Whether the first rows of a table name nothing that its later rows link
#' @param top The top of a table.
#' @param count Whole number: how many rows.
#' @noRd
is_apart <- function(top, count) {
  above <- seq_len(count)
  first <- top$text[above, 1]
  numbers <- is_numeral(first) & is_numeral(top$text[above, 2])
  first <- first[nzchar(first) & !is_numeral(first) & !top$marked[above]]
  !any(numbers) && !any(first %in% top$text[-seq_len(count + 1), 1:2])
}

#' The columns that a row names as the ends of links, or `NULL`
#' @param source A source.
#' @param names Character vector: the row.
#' @noRd
named_columns <- function(source, names) {
  wanted <- source$options$columns
  if (!is.character(wanted)) {
    return(paired_columns(names))
  }
  found <- match(wanted, names)
  if (anyNA(found)) found <- match(wanted, sub("^[#%]", "", names))
  if (!anyNA(found)) found
}

#' Stop because a file holds no rows
#' @param source A source.
#' @noRd
refuse_empty <- function(source) {
  abort_file(source, NULL, c(
    "It has no links: it is empty, or holds only comments or a header.",
    i = "Check that the export or download finished."
  ))
}
