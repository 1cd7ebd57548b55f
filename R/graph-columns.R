# What column names say about a table of links, in a file or a data frame.

# Names for the two ends of a link.
end_names <- matrix(ncol = 2, byrow = TRUE, c(
  "source", "target", "from", "to", "src", "dst", "src", "dest", "src", "tgt",
  "src", "trg", "src", "target", "source", "destination", "source", "dest",
  "source", "sink", "origin", "destination", "origin", "dest", "orig", "dest",
  "tail", "head", "start", "end", "sender", "receiver", "sender", "recipient",
  "ego", "alter", "parent", "child", "caller", "callee", "citing", "cited",
  "follower", "followee", "pre", "post", "bait", "prey", "predator", "prey",
  "consumer", "resource", "plant", "pollinator", "host", "parasite",
  "regulator", "target", "tf", "target", "exporter", "importer",
  "winner", "loser", "actor", "recipient", "quelle", "ziel", "von", "nach",
  "origen", "destino"
))

# Marks that tell two ends apart only beside a word for a node, as in "fbus".
place_marks <- matrix(ncol = 2, byrow = TRUE, c(
  "0", "1", "f", "t", "fr", "to", "up", "down", "us", "ds", "init", "term",
  "initial", "terminal", "begin", "end", "inlet", "outlet"
))
place_words <- "node|vertex|bus|junction|station|stream"

#' Column names as lower-case words, with "fromNodeID" as "from node id"
#' @param names Character vector.
#' @noRd
name_words <- function(names) {
  breaks <- "(?<=[a-z])(?=[A-Z0-9])|(?<=[A-Z])(?=[0-9])"
  names <- gsub(breaks, " ", substr(names, 1, 100), perl = TRUE)
  trimws(gsub("[^a-z0-9]+", " ", tolower(names), perl = TRUE))
}

#' The two columns whose names say that they are a link's ends, or `NULL`
#' @param names Character vector.
#' @noRd
paired_columns <- function(names) {
  words <- name_words(utils::head(names, 200))
  filler <- "\\b(node|vertex|id|ids|name|label|key|index)\\b| "
  bare <- gsub(filler, "", words, perl = TRUE)
  bare <- sub("(node)?(id)?$", "", bare)
  for (form in list(words, bare)) {
    found <- matrix(match(end_names, form), ncol = 2)
    pair <- match(FALSE, is.na(rowSums(found)))
    if (!is.na(pair)) {
      return(found[pair, ])
    }
  }
  NULL
}

#' The first two columns named alike, as "protein1" and "protein2", or `NULL`
#' @param names Character vector.
#' @noRd
twin_columns <- function(names) {
  words <- name_words(utils::head(names, 200))
  words <- sub(paste0("(?<=[a-z])(", place_words, ")\\b"), " \\1", words,
               perl = TRUE)
  marks <- rbind(
    c("1", "2"), c("a", "b"), c("i", "j"), c("u", "v"), end_names, place_marks
  )
  placed <- grepl(paste0("\\b(", place_words, ")\\b"), words)
  stem <- function(mark, side) {
    pattern <- paste0("\\b", mark[side], "\\b")
    fits <- grepl(pattern, words) &
      (words != mark[side] | mark[1] %in% c("i", "u")) &
      (placed | !mark[1] %in% place_marks[, 1])
    ifelse(fits, sub(pattern, "*", words), NA)
  }
  twins <- t(apply(marks, 1, function(mark) {
    partner <- match(stem(mark, 1), stem(mark, 2), incomparables = NA)
    first <- match(FALSE, is.na(partner))
    c(first, partner[first])
  }))
  best <- which.min(twins[, 1])
  if (length(best)) twins[best, ]
}

#' Whether column names are those of weights
#' @param names Character vector.
#' @noRd
is_weight_name <- function(names) {
  grepl("\\b(weights?|value|score|count|strength)\\b", name_words(names))
}

#' Whether the names of columns besides the ends are those of weights or counts
#' @param names Character vector.
#' @noRd
is_count_name <- function(names) {
  counts <- paste0(
    "^(n|w|wt|num|number)$|",
    "\\b(freq|frequency|counts|values|visits|abundance|interactions)\\b"
  )
  is_weight_name(names) | grepl(counts, name_words(names))
}

# Check the argument that names a table's two columns of ids.
check_columns <- function(columns) {
  if (is.null(columns)) {
    return(NULL)
  }
  two <- (is.character(columns) || is.numeric(columns)) &&
    all(length(columns) == 2, !is.na(columns), !duplicated(columns))
  if (!two) {
    abort(
      "{.arg columns} must be the names or the numbers of two different columns,
       not {describe(columns)}."
    )
  }
  if (is.character(columns)) {
    return(enc2utf8(unname(columns)))
  }
  vapply(unname(columns), check_whole, 0L, min = 1, arg = "columns")
}

#' The only two columns of text, if they share ids and numbers come first
#'
#' The first two columns are then no link, but a weight or a count and one end.
#' @param table List of character vectors: the first rows of each column.
#' @param columns Two whole numbers: the columns otherwise taken as the ends.
#' @noRd
text_columns <- function(table, columns) {
  worded <- which(vapply(table, function(column) {
    any(!is_numeral(column) & grepl("[^-0-9.,:/ ]", column, perl = TRUE))
  }, NA, USE.NAMES = FALSE))
  found <- length(worded) == 2 && sum(columns %in% worded) == 1 &&
    any(setdiff(table[[worded[1]]], "") %in% table[[worded[2]]])
  if (found) worded else columns
}

#' The first two columns, if they look like ends but later ones were chosen
#'
#' Names such as "start" and "end", or "x1" and "x2", also describe a link.
#' @inheritParams doubt_columns
#' @noRd
leading_pair <- function(table, names, columns) {
  words <- name_words(names)
  if (min(columns) <= 2 || setequal(words[columns], c("source", "target"))) {
    return(NULL)
  }
  ids <- lapply(table[1:2], setdiff, c("", NA))
  shared <- sum(ids[[1]] %in% ids[[2]]) / max(lengths(ids), 1)
  needed <- if (all(is_numeral(ids[[1]]))) 0.2 else 0
  aside <- is_weight_name(names[1:2]) |
    (grepl(counter_names, words[1:2]) & lengths(ids) == length(table[[1]]))
  if (shared > needed && !any(aside)) 1:2
}

counter_names <- "^(x|1|n|no|nr|index|row|suid|(edge |link )?id)$"

#' Other columns that may be the ends, if those taken by position are in doubt
#' @param table List of character vectors: the first rows of each column.
#' @param names Character vector: the columns' names, or "" for each.
#' @param columns Two whole numbers: the columns taken as the ends.
#' @noRd
doubt_columns <- function(table, names, columns) {
  names <- names[seq_along(table)]
  ends <- table[columns]
  measure <- "^-?\\d*[.,]\\d*[1-9]\\d*$|^\\d{4}-\\d\\d-\\d\\d"
  measured <- mean(grepl(measure, unlist(ends), perl = TRUE)) > 0.2
  counted <- grepl(counter_names, name_words(names[columns[1]])) &&
    all(diff(as_numbers(ends[[1]])) > 0)
  # Each name once, and then only numbers: a table of nodes, or a matrix.
  listed <- all(
    length(ends[[1]]) > 2, !duplicated(ends[[1]]), !is_numeral(ends[[1]]),
    is_numeral(unlist(table[-columns[1]])), !is_weight_name(names)
  )
  table[setdiff(which(is_weight_name(names)), columns)] <- list("")
  rival <- rival_columns(table, columns)
  if (isTRUE(any(counted, measured, listed, is_weight_name(names[columns])))) {
    rival <- rival %||% (columns + 1L)
  }
  rival %||% after_link_id(table, names, columns)
}

#' The next two columns, if the first end could be the id of a link; or `NULL`
#'
#' A weighted tree looks the same, so only names that tell nothing raise doubt.
#' @inheritParams doubt_columns
#' @noRd
after_link_id <- function(table, names, columns) {
  later <- columns + 1L
  if (later[1] != columns[2] || later[2] > length(table)) {
    return(NULL)
  }
  third <- names[later[2]]
  measures <- "\\b(len|length|dist|distance|cost|time|year|cap|capacity)\\b"
  settled <- any(
    third %in% c("", NA), is_count_name(third),
    grepl(measures, name_words(third)), columns %in% twin_columns(names)
  )
  ids <- table[[columns[1]]]
  shared <- any(setdiff(table[[later[1]]], c("", NA)) %in% table[[later[2]]])
  if (all(!settled, shared, length(ids) > 1, !duplicated(ids))) later
}

#' Another column that looks more like the end of a link, or `NULL`
#'
#' Two columns with no id in common may be a two-mode network. But if another
#' column shares its ids with one of them, they are more likely a row number,
#' a time or a kind of link, and one end.
#' @param table List of character vectors.
#' @param columns Two whole numbers: the columns taken as the ends.
#' @noRd
rival_columns <- function(table, columns) {
  ids <- lapply(utils::head(table, 50), function(x) setdiff(x, c("", NA)))
  overlap <- function(a, b) {
    sum(ids[[a]] %in% ids[[b]]) / max(lengths(ids[c(a, b)]), 1)
  }
  if (max(columns) > length(ids) || overlap(columns[1], columns[2]) > 0) {
    return(NULL)
  }
  for (other in setdiff(seq_along(ids), columns)) {
    partner <- if (!all(is_numeral(ids[[other]]))) {
      Find(function(column) overlap(other, column) > 0, columns)
    } else if (min(lengths(ids[c(other, columns[1])])) > 2) {
      # Small weights coincide with small ids, so numbers count only as the
      # second end after a time or a row number, and must agree better.
      columns[2][overlap(other, columns[2]) > 0.4]
    }
    if (length(partner)) {
      return(sort(c(partner, other)))
    }
  }
  NULL
}
