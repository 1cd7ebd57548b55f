# Whether a table's first row names its columns.

#' A table's `layout`
#' @return A list: whether it has a `header` (NA if only the whole file can
#'   tell) and so how many rows are `skipped`, its `first` row, the columns'
#'   `names` ("" without a header), and the usual `width` of a row.
#' @noRd
table_layout <- function(source, top) {
  first <- top$text[1, seq_len(top$fields[1])]
  body <- slice_top(top, !top$marked & seq_along(top$line) > 1)
  header <- source$options$header
  if (!isFALSE(header) && lacks_corner(first, body)) first <- c("", first)
  named <- is.character(source$options$columns) ||
    names_ends(source, first, top$text)
  header <- header %||% (named || guess_header(first, body))
  names <- character(max(length(first), body$filled, 2))
  if (isTRUE(header)) names[seq_along(first)] <- first
  list(
    header = header, skipped = as.integer(isTRUE(header)), first = first,
    names = names, width = most_common(c(length(first), body$fields))
  )
}

#' Whether a row names the ends of links
#' @param text Character matrix: the rows around it.
#' @noRd
names_ends <- function(source, first, text) {
  wanted <- source$options$columns
  if (is.character(wanted)) {
    return(!anyNA(find_columns(wanted, first)))
  }
  found <- unlist(utils::head(paired_columns(first), 1))
  # "plant" and "pollinator" may be values, which other rows then hold too.
  alike <- rowSums(matrix(text[, found] %in% first[found], nrow(text))) == 2
  length(found) > 0 && nrow(unique(text[alike, , drop = FALSE])) <= 1
}

#' Whether a header is one field short, as write.table() leaves it
#' @param body The top, without that row.
#' @noRd
lacks_corner <- function(first, body) {
  rows <- body$text[, 1]
  counted <- identical(rows, as.character(seq_along(rows)))
  all(
    length(first) > 1, length(rows) > 0, body$fields == length(first) + 1,
    any(body$filled == body$fields), !is_numeral(first), !duplicated(rows),
    is_numeral(rows), counted || length(paired_columns(first)) > 0
  )
}

# Whether the first row is a header, by the kinds of its fields; or NA.
guess_header <- function(first, body) {
  if (all(length(first) > 2, first[1] == "", any(body$text[, 1] != ""))) {
    return(!anyDuplicated(body$text[, 1]))
  }
  used <- utils::head(which(nzchar(first)), 50)
  valued <- function(x) !is_label(x) | grepl(measure_pattern, x, perl = TRUE)
  worded <- grepl("[^-+0-9.,:/ ]", first[used]) & !valued(first[used])
  numbers <- vapply(used, function(column) {
    text <- body$text[, column]
    isTRUE(mean(valued(text[nzchar(text) & !is_missing_mark(text)])) > 0.6)
  }, NA)
  if (any(numbers)) {
    return(all(worded[numbers | seq_along(used) <= 2]))
  }
  # Known names, or words above ids that all have a number.
  ids <- body$text[, 1:2]
  titles <- c(first[unlist(twin_columns(first))], first[used])[1:2]
  named <- length(twin_columns(first)) > 0 |
    all(is_named(titles, paste0(header_words, "|", label_names))) |
    all(grepl("\\d", ids), !grepl("\\d", titles))
  apart <- length(ids) > 0 && !any(titles %in% body$text)
  all(worded) && (all(named, apart) && !looks_like_ids(titles, body$text) || NA)
}

# The row below a header if it gives units or more names; else `NULL`.
second_header <- function(source, edges) {
  at <- seq_len(min(length(edges$line), top_rows))[-1]
  ends <- matrix(label_of(edges, c(edges$from[at], edges$to[at])), ncol = 2)
  if (nrow(ends) < 3 || !is.null(source$options$ids)) {
    return(NULL)
  }
  units <- all(grepl("^(\\(.*\\)|\\[.*\\]|:?-+:?|)$", ends[1, ])) &&
    !any(grepl("^[[(]", ends[-1, ]))
  if (units || (all(is_label(ends[1, ])) && all(is_numeral(ends[-1, ])))) {
    add_note(source, "The header includes ", place(source, edges$line[2]), ".")
    2L
  }
}

# How many ends of links each label is.
id_uses <- function(edges) {
  count <- length(edges$labels)
  tabulate(edges$from, count) + tabulate(edges$to, count)
}

#' Record a guess about whether the first row is a link
#' @param other String: what else it could be.
#' @param header Logical: whether it is taken for that.
#' @noRd
guess_first_row <- function(source, first, other, header) {
  kinds <- if (header) c(other, "a link") else c("a link", other)
  add_guess(source, sprintf(
    "Its first row, %s, is taken to be %s.",
    toString(vapply(first, excerpt, "")), kinds[1]
  ), list(header = header), list(
    offer(paste("If it is", kinds[2]), header = !header)
  ))
}

# Whether a first row of text is a header, given every other link.
settle_header <- function(source, edges) {
  codes <- c(edges$from[1], edges$to[1])
  uses <- c(0, id_uses(edges))
  first <- label_of(edges, codes)
  at <- seq_len(min(length(edges$line), top_rows))[-1]
  others <- label_of(edges, c(edges$from[at], edges$to[at]))
  if (any(codes == 0, sum(uses[unique(codes) + 1]) > 2, !length(at)) ||
        looks_like_ids(first, others)) {
    return(FALSE)
  }
  # Two names that appear nowhere else are a header, unless many do the same.
  header <- mean(uses[edges$from[at] + 1] + uses[edges$to[at] + 1] == 2) < 0.1
  guess_first_row(source, first, "the names of its columns", header)
  header
}

#' Whether two names follow the pattern of some ids, as "n12" does that of "n7"
#' @param names,ids Character vectors.
#' @noRd
looks_like_ids <- function(names, ids) {
  stem <- function(x) gsub("\\d+", "0", x, perl = TRUE)
  numbered <- grepl("\\d", names, perl = TRUE)
  if (all(is_named(names, header_words))) {
    return(all(numbered & stem(names) %in% stem(ids)))
  }
  pattern <- function(x) gsub("[A-Z]", "A", stem(x), perl = TRUE)
  letter <- function(x) gsub("[a-z]", "a", pattern(x), perl = TRUE)
  single <- nchar(names) == 1 & letter(names) %in% letter(ids)
  # Symbols such as those of genes, which vary in length.
  symbol <- function(x) grepl("^[A-Z][A-Z0-9-]{2,}$", x, perl = TRUE)
  symbols <- all(symbol(names), any(numbered), mean(symbol(ids)) > 0.5) &&
    stem(names[1]) != stem(names[2])
  symbols || all(single | (numbered & pattern(names) %in% pattern(ids)))
}
