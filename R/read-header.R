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
#' @param source A source.
#' @param top The top of a table.
#' @noRd
edgelist_layout <- function(source, top) {
  names <- top$text[1, seq_len(top$fields[1])]
  body <- slice_top(top, -1)
  width <- most_common(c(top$fields[1], body$fields[!body$marked]))
  header <- source$options$header
  named <- if (!isFALSE(header)) named_columns(source, names)
  # write.table() gives the column of row names no name.
  shifted <- length(names) > 1 && length(names) == width - 1 &&
    !isFALSE(header) && all(body$filled == width) &&
    has_row_names(body$text[, 1], names, named)
  if (shifted) names <- c("", names)
  if (!is.null(named) || shifted) header <- TRUE
  header <- header %||% guess_header(names, body)
  columns <- source$options$columns
  if (!is.numeric(columns)) {
    columns <- if (is.null(named)) {
      guess_columns(source, top, if (isTRUE(header)) names)
    } else {
      named + shifted
    }
  }
  list(
    columns = columns, names = names, header = header, width = width,
    sure = !is.null(named) || !is.null(source$options$columns)
  )
}

#' Whether the first column is row names, under a header one field short
#' @param first Character vector: the first column.
#' @param names Character vector: the first row.
#' @param named Two whole numbers or `NULL`: the columns it names as the ends.
#' @noRd
has_row_names <- function(first, names, named) {
  counted <- identical(first, as.character(seq_along(first)))
  !any(is_numeral(names)) && !anyDuplicated(first) &&
    (counted || (!is.null(named) && all(is_numeral(first))))
}

#' Whether the first row is a header, by the kinds of its fields; or NA
#' @param names Character vector: the first row.
#' @param body The top of a table, without that row.
#' @noRd
guess_header <- function(names, body) {
  body <- slice_top(body, !body$marked)
  if (length(names) > 2 && names[1] == "" && names[2] != "") {
    return(if (anyDuplicated(body$text[, 1])) NA else TRUE)
  }
  worded <- grepl("[^-+0-9.,:/ ]", names, perl = TRUE) & !is_numeral(names) &
    !is_missing_mark(names)
  numbers <- vapply(seq_len(min(length(names), 50)), function(column) {
    text <- body$text[, column]
    text <- text[nzchar(text)]
    length(text) > 0 && mean(!is.na(as_cell_values(text))) > 0.6
  }, NA)
  if (!all(worded[1:2] %in% TRUE)) {
    return(FALSE)
  }
  if (all(numbers[1:2])) {
    return(TRUE)
  }
  if (!any(numbers) || any(names[1:2] %in% body$text[, 1:2])) {
    return(if (all(worded | !nzchar(names))) NA else FALSE)
  }
  all(worded[which(numbers)])
}

#' The columns of the ends, where neither the user nor a known name tells
#' @param source A source.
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
  usable <- which(colSums(top$text != "") > 0)[1] + 0:(ncol(top$text) - 1)
  usable <- usable[usable <= max(top$filled)]
  if (length(usable) > 2 && length(names)) {
    row_names <- name_words(names[usable[1]]) %in% c("", "unnamed 0")
    if (row_names) usable <- usable[-1]
    twins <- twin_columns(names[usable])
    if (!is.null(twins)) {
      return(usable[twins])
    }
    ids <- usable[!is_weight_name(names[usable])]
    if (length(ids) > 1) usable <- ids
  }
  usable[1] + c(0L, c(diff(usable), 1L)[1])
}

#' Stop if columns that were taken by position may be the wrong ones
#' @param source A source.
#' @param top The top of a table.
#' @param layout List, from `edgelist_layout()`.
#' @noRd
check_columns_plausible <- function(source, top, layout) {
  body <- top$text[!top$marked & seq_along(top$line) > layout$header, ,
                   drop = FALSE]
  columns <- layout$columns
  if (layout$sure || max(top$filled) < 3 || !nrow(body)) {
    return(invisible())
  }
  table <- lapply(seq_len(min(ncol(body), 50)), function(at) body[, at])
  names <- if (layout$header) layout$names else character(length(table))
  if (layout$header) table[which(names[seq_along(table)] == "")] <- list("")
  rival <- doubt_columns(table, names, columns)
  if (length(rival)) {
    abort_ambiguous(source, top$line[1], c(
      "It is not clear which two of its {max(top$filled)} columns are the ends
       of the links.",
      i = "Name them, as in {.code columns = c({columns[1]}, {columns[2]})} or
           {.code columns = c({rival[1]}, {rival[2]})}.",
      i = if (identical(as.numeric(rival), c(1, 3))) {
        "For a node, a kind of link and the nodes linked, give
         {.code format = \"sif\"}."
      }
    ))
  }
}

#' Whether a first row of text is a header, given every other link
#' @param source A source.
#' @param edges List, from `scan_edges()`.
#' @param layout List, from `edgelist_layout()`.
#' @noRd
settle_header <- function(source, edges, layout) {
  first <- abs(c(edges$from[1], edges$to[1]))
  if (any(abs(edges$from[-1]) %in% first) || any(abs(edges$to[-1]) %in% first)) {
    return(FALSE)
  }
  names <- label_of(edges, first)
  others <- seq_len(min(length(edges$line), top_rows))[-1]
  others <- label_of(edges, c(edges$from[others], edges$to[others]))
  shape <- function(x) gsub("\\d+", "0", x, perl = TRUE)
  coded <- function(x) gsub("[A-Z]", "A", shape(x), perl = TRUE)
  numbered <- grepl("\\d", names, perl = TRUE)
  if (all(numbered & coded(names) %in% coded(others)) ||
        all(nchar(c(names, others)) == 1)) {
    return(FALSE)
  }
  if (all(grepl(header_words, name_words(names))) ||
        (length(others) && !is.null(twin_columns(names)))) {
    return(TRUE)
  }
  if (!length(others)) {
    return(FALSE)
  }
  abort_ambiguous(source, edges$line[1], c(
    "{excerpt(names[1])} and {excerpt(names[2])} appear nowhere else, so they
     could be column names or a link.",
    i = "Give {.code header = TRUE} or {.code header = FALSE}, or pass over a
         title with {.arg skip}."
  ))
}
