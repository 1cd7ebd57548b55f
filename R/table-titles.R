# Titles, export details and comments that stand above a table.

# Pass over what stands above a table, and say so.
drop_titles <- function(source, top) {
  titles <- seq_len(count_titles(source, top))
  plain <- titles[!is_comment(top, most_common(top$fields))[titles]]
  if (length(plain)) {
    words <- setdiff(top$text[plain[1], ], "")
    add_note(
      source, "The table starts at ",
      place(source, top$line[length(titles) + 1]), ", below ",
      excerpt(paste(words, collapse = " ")), "."
    )
  }
  slice_top(top, !seq_along(top$line) %in% titles)
}

# How many rows stand above a table.
count_titles <- function(source, top) {
  named <- Position(function(at) {
    names_ends(source, top$text[at, ], top$text)
  }, seq_len(min(length(top$line), 50)))
  if (isFALSE(source$options$header)) named <- NA
  leading <- match(FALSE, is_title(top), nomatch = 1) - 1
  counts <- c(named - 1, count_above_gap(top, leading), leading, 0)
  Find(function(count) is_apart(top, count), counts[!is.na(counts)]) %||% 0
}

# Which rows could be a note, a comment, or prose above rows of numbers.
is_title <- function(top) {
  used <- rowSums(top$text != "")
  width <- most_common(top$fields)
  numeral <- array(is_numeral(top$text), dim(top$text))
  wordy <- rowSums(numeral) == 0
  lone <- used == 1 & most_common(used) > 1 & (wordy | top$text[, 1] != "")
  prose <- !numeral[, 1] & !numeral[, 2] & top$fields > width &
    mean(numeral[, 1] & numeral[, 2]) > 0.5
  # Names for groups of columns, above the names of the columns.
  groups <- wordy & c(wordy[-1] & diff(used) > 0, FALSE) & top$fields == width &
    !c(wordy, NA, NA)[3] & !top$text[, 2] %in% setdiff(top$text[-1, ], "")
  lone | prose | groups %in% TRUE | is_comment(top, width)
}

#' How many rows of export details are set off by an empty row, or NA
#' @param leading Whole number: how many rows are known to be titles.
#' @noRd
count_above_gap <- function(top, leading) {
  gaps <- which(diff(utils::head(top$line, 50)) > 1)
  gap <- gaps[gaps > leading][1]
  if (is.na(gap)) {
    return(NA)
  }
  used <- rowSums(top$text != "")
  above <- seq_len(gap)
  labels_matrix <- any(setdiff(top$text[gap, ], "") %in% top$text[-above, 1])
  # A row that fits the table could be its header, or one of its links.
  unfit <- endsWith(top$text[above, 1], ":") | used[above] == 1 |
    !used[above] %in% c(used[-above], top$fields[-above])
  if (all(unfit) && !labels_matrix) gap else NA
}

# Whether the first rows of a table name nothing that its later rows link.
is_apart <- function(top, count) {
  above <- seq_len(count)
  first <- top$text[above, 1]
  second <- top$text[above, 2]
  numbers <- is_numeral(first) & is_numeral(second)
  # A row's second cell counts if it has no first, or is as wide as the table.
  used <- rowSums(top$text != "")
  second[first != "" & used[above] != most_common(used)] <- ""
  ids <- c(first, second)
  ids <- ids[nzchar(ids) & !is_numeral(ids) & !top$marked[above]]
  !any(numbers) && !any(ids %in% top$text[seq_along(top$line) > count, 1:2])
}
