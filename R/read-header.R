# Which columns of an edge list hold the ends, and whether it has a header.

# Words that name a column far more often than a node.
header_words <- paste0(
  "^(node|vertex|id|name|label|gene|protein|species|user|item|person|author|",
  "paper|actor|movie|group|event|member|friend|hero|character|station|airport|",
  "city|country|site|animal|individual|bus|interactor|partner|var|row|col|",
  "column|plant|pollinator|insect|host|source|target|from|to)s?\\b"
)

#' The layout of an edge list: `columns`, their `names`, and `header`
#'
#' `header` is NA where only the whole file can tell.
#' @param top The top of a table.
#' @noRd
edgelist_layout <- function(source, top) {
  names <- top$text[1, seq_len(top$fields[1])]
  body <- slice_top(top, -1)
  body <- slice_top(body, !body$marked)
  header <- source$options$header
  if (!isFALSE(header) && lacks_corner(names, body)) names <- c("", names)
  named <- if (!isFALSE(header)) named_columns(source, names, top$text)
  header <- header %||% (!is.null(named) || guess_header(names, body))
  wanted <- source$options$columns
  columns <- if (is.numeric(wanted)) wanted else named
  list(
    columns = columns %||%
      guess_columns(source, top, if (isTRUE(header)) names),
    named = !is.null(named), sure = !is.null(wanted), names = names,
    header = header, width = most_common(c(length(names), body$fields))
  )
}

#' Whether a header is one field short, as write.table() leaves it
#' @param names Character vector: the first row.
#' @param body The top of a table, without that row.
#' @noRd
lacks_corner <- function(names, body) {
  first <- body$text[, 1]
  counted <- identical(first, as.character(seq_along(first)))
  all(
    length(names) > 1, length(first) > 0, body$fields == length(names) + 1,
    any(body$filled == body$fields), !is_numeral(names), !duplicated(first),
    is_numeral(first), counted | !is.null(paired_columns(names))
  )
}

#' Whether the first row is a header, by the kinds of its fields; or NA
#' @inheritParams lacks_corner
#' @noRd
guess_header <- function(names, body) {
  if (all(length(names) > 2, names[1] == "", any(body$text[, 1] != ""))) {
    return(!anyDuplicated(body$text[, 1]))
  }
  used <- utils::head(which(nzchar(names)), 50)
  names <- names[used]
  worded <- grepl("[^-+0-9.,:/ ]", names, perl = TRUE) &
    is_label(names) & !grepl("^\\{['\"}]", names)
  numbers <- vapply(used, function(column) {
    text <- body$text[, column]
    isTRUE(mean(!is.na(as_cell_values(text[nzchar(text)]))) > 0.6)
  }, NA)
  ends <- utils::head(seq_along(used), 2)
  if (all(numbers[ends]) || any(numbers[-ends])) {
    return(all(worded[c(ends, which(numbers))]))
  }
  all(worded) && (any(numbers) || has_twin_names(names, body) || NA)
}

#' Whether a row has two names such as "node1" and "node2" that are not ids
#' @inheritParams lacks_corner
#' @noRd
has_twin_names <- function(names, body) {
  twins <- names[twin_columns(names)]
  length(twins) > 0 && nrow(body$text) > 0 && !any(twins %in% body$text) &&
    !looks_like_ids(twins, body$text)
}

#' The columns of the ends, where neither the user nor a known name tells
#' @param top The top of a table.
#' @param names Character vector: the header; or `NULL`.
#' @noRd
guess_columns <- function(source, top, names) {
  wanted <- source$options$columns
  if (is.character(wanted)) {
    abort_file(source, top$line[1], c(
      "It has no columns named {.val {wanted}}.",
      i = "Its first row has {.val {utils::head(top$text[1, ], 20)}}."
    ))
  }
  if (identical(name_words(names[1:2]), c("id", "label"))) {
    abort_ambiguous(source, top$line[1], c(
      "The columns {.val {names[1:2]}} are those of a table of nodes.",
      i = "Read the table of edges, or give {.code columns = 1:2}."
    ))
  }
  usable <- seq_len(max(top$filled))
  usable <- usable[cumsum(colSums(top$text != ""))[usable] > 0]
  if (length(usable) < 3) {
    return(usable[1] + 0:1)
  }
  if (length(names)) {
    unnamed <- name_words(names[usable]) %in% c("", "unnamed 0")
    usable <- usable[!(unnamed & usable == usable[1])]
    twins <- twin_columns(names[usable])
    if (length(twins)) {
      return(usable[twins])
    }
    ids <- usable[!is_weight_name(names[usable])]
    if (length(ids) > 1) usable <- ids
  }
  text_columns(top_columns(top, header = nrow(top$text) > 1), usable[1:2])
}

#' The first columns of a table, as a list, without comments
#' @param top The top of a table.
#' @param header Logical: whether to leave out the first row.
#' @noRd
top_columns <- function(top, header) {
  rows <- !top$marked & seq_along(top$line) > header
  lapply(seq_len(min(ncol(top$text), 50)), function(at) top$text[rows, at])
}

#' Stop if the columns that were guessed may be the wrong ones
#' @param top The top of a table.
#' @param layout List, from `edgelist_layout()`.
#' @param sep String.
#' @noRd
check_columns_plausible <- function(source, top, layout, sep) {
  columns <- layout$columns
  if (layout$sure || max(top$filled) < 3 || max(columns) > 50) {
    return(invisible())
  }
  table <- top_columns(top, layout$header)
  names <- if (layout$header) layout$names else character(length(table))
  if (layout$header) table[which(names[seq_along(table)] == "")] <- list("")
  rival <- leading_pair(table, names, columns)
  if (!layout$named) {
    rival <- rival %||% doubt_columns(table, names, columns) %||%
      doubt_layout(table, names, columns, sep == " " && top$quoted == 0)
  }
  if (length(rival)) {
    abort_ambiguous(source, top$line[1], c(
      "It is not clear which two of its {max(top$filled)} columns are the ends
       of the links.",
      i = "Name them, as in {.code columns = c({toString(columns)})} or
           {.code columns = c({toString(rival)})}.",
      i = if (identical(rival, c(1L, 3L))) {
        "For a node, a kind of link and the nodes linked, give
         {.code format = \"sif\"}."
      } else {
        "For a matrix, give {.code format = \"adjacency\"}."
      }
    ))
  }
}

#' Other columns to offer if a file may not be an edge list at all; or `NULL`
#' @inheritParams doubt_columns
#' @param spaced Logical: whether unquoted fields were split at spaces.
#' @noRd
doubt_layout <- function(table, names, columns, spaced) {
  # A matrix that is too damaged to be known as one.
  cells <- length(table) > 3 && "0" %in% table[[columns[2]]] &&
    mean(unlist(table[-1]) %in% c("0", "1")) > 0.7
  # Names split at their own spaces, or columns that only describe the links.
  words <- vapply(table[-columns], function(column) {
    any(grepl("^[^-+0-9.{]", column, perl = TRUE) & is_label(column))
  }, NA)
  apart <- all(
    sum(words) > 1 || (spaced && isTRUE(words[1])),
    !all(is_numeral(unlist(table[columns]))),
    !table[[columns[1]]] %in% table[[columns[2]]],
    !all(grepl(header_words, name_words(names[columns])))
  )
  if (cells || apart) columns + 1L
}

#' Whether a first row of text is a header, given every other link
#' @param edges List, from `scan_edges()`.
#' @noRd
settle_header <- function(source, edges) {
  first <- c(edges$from[1], edges$to[1])
  uses <- tabulate(edges$from, max(first, 1)) +
    tabulate(edges$to, max(first, 1))
  if (any(first == 0) || sum(uses[unique(first)]) > 2) {
    return(FALSE)
  }
  names <- label_of(edges, first)
  others <- seq_len(min(length(edges$line), top_rows))[-1]
  others <- label_of(edges, c(edges$from[others], edges$to[others]))
  if (!length(others) || looks_like_ids(names, others)) {
    return(FALSE)
  }
  if (all(grepl(header_words, name_words(names)))) {
    return(TRUE)
  }
  abort_ambiguous(source, edges$line[1], c(
    "{excerpt(names[1])} and {excerpt(names[2])} appear nowhere else, so they
     could be column names or a link.",
    i = "Give {.code header = TRUE} or {.code header = FALSE}, or pass over a
         title with {.arg skip}."
  ))
}

#' Whether names follow the pattern of some ids, as "n12" does that of "n7"
#' @param names,ids Character vectors.
#' @noRd
looks_like_ids <- function(names, ids) {
  stem <- function(x) gsub("\\d+", "0", x, perl = TRUE)
  numbered <- grepl("\\d", names, perl = TRUE)
  if (all(grepl(header_words, name_words(names)))) {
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
