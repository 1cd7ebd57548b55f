# Matrix Market, as specified by Boisvert, Pozo and Remington (1996). Network
# Repository serves it with one "%" in the banner, or with none.

# Read a Matrix Market file.
read_market <- function(source) {
  lines <- tolower(first_lines(source))
  banner <- c(grep("^%+ *matrixmarket", lines, value = TRUE), "")[1]
  dense <- grepl("\\barray\\b", banner)
  mirrored <- grepl("symmetric|hermitian", banner)
  size <- market_size(source, lines, dense)
  two_mode <- source$options$bipartite %||% (size$rows != size$columns)
  if (size$rows != size$columns && (mirrored || !two_mode)) {
    abort_input(
      source, size$line,
      "The matrix must be square, but has {format_count(size$rows)} rows and
       {format_count(size$columns)} columns."
    )
  }
  check_limit(source, size$rows + two_mode * size$columns, "nodes", size$line)
  rows <- scan_rows(source, comment = "%#", skip = size$line)
  entries <- market_entries(source, rows, size, banner)
  links <- market_links(source, entries, banner, two_mode)
  names <- lapply(size[1:2], function(count) as.character(seq_len(count)))
  entry_tables(links, names$rows, if (two_mode) names$columns)
}

#' The links of a matrix's entries, of which a symmetric one stores only half
#' @param entries List, from `market_entries()`.
#' @param two_mode Logical.
#' @inheritParams market_entries
#' @noRd
market_links <- function(source, entries, banner, two_mode) {
  mirrored <- grepl("symmetric|hermitian", banner)
  entries <- lapply(entries, `[`, entries$value != 0)
  # The two arcs of a skew-symmetric pair have opposite signs.
  skew <- follows_arcs(source) && grepl("skew", banner)
  if (skew || mirrored && two_mode) {
    mirror <- lapply(entries, `[`, entries$row != entries$column)
    if (skew) mirror$value <- -mirror$value
    entries <- Map(c, entries, mirror[c("column", "row", "value")])
  }
  matrix_links(
    source, entries$row, entries$column, entries$value,
    one_mode = !any(mirrored, two_mode), half = all(mirrored, !two_mode, !skew)
  )
}

#' The line that gives a matrix's size: `rows`, `columns`, `entries`, `line`
#' @param dense Logical: whether every value is listed.
#' @noRd
market_size <- function(source, lines, dense) {
  rows <- scan_rows(source, comment = "%#", max_rows = 1L)
  line <- rows$line
  size <- if (length(line)) as_counts(row_text(rows, 1))
  if (!dense && length(size) == 2) {
    # Some copies turn the size into a comment, to pass for an edge list.
    above <- grep("^%+\\s*\\d+\\s+\\d+\\s+\\d+$", utils::head(lines, line))
    if (length(above)) {
      line <- max(above)
      size <- as_counts(strsplit(lines[line], "[%[:space:]]+")[[1]][-1])
    }
  }
  if (length(size) != 3 - dense || anyNA(size)) {
    abort_input(
      source, if (length(line)) line,
      "Matrix Market starts with the numbers of rows, columns and (unless it is
       an array) entries.", offers = list(list_offer)
    )
  }
  list(rows = size[1], columns = size[2], entries = size[3], line = line)
}

#' The `row`, `column` and `value` of each entry
#'
#' An array has only values: its columns, or their lower parts, in turn.
#' @param size List, from `market_size()`.
#' @param banner String: the first line, in lower case.
#' @noRd
market_entries <- function(source, rows, size, banner) {
  dense <- is.na(size$entries)
  mirrored <- grepl("symmetric|hermitian", banner)
  top <- 1 + mirrored * (seq_len(size$columns * dense) - !grepl("skew", banner))
  heights <- size$rows - top + 1
  expected <- if (dense) sum(heights) else size$entries
  rows$counts <- as_counts(rows$labels)
  at <- if (!dense) lapply(1:2, function(side) {
    as_indices(source, rows, column_codes(rows, side), rows$line, size[[side]])
  })
  if (length(rows$line) != expected) {
    abort_input(source, size$line, c(
      "It declares {format_count(expected)} entries, but has
       {format_count(length(rows$line))}.", i = "It may be cut short."
    ), offers = list(
      offer("To read what is there", format = "edgelist", skip = size$line)
    ))
  }
  if (dense) at <- list(sequence(heights, top), rep(seq_along(top), heights))
  codes <- column_codes(rows, 3 - 2 * dense)
  value <- replace(cell_values(source, rows, codes, rows$line), codes == 0, 1)
  if (grepl("complex", banner)) {
    codes <- column_codes(rows, 4 - 2 * dense)
    value <- Mod(value + 1i * cell_values(source, rows, codes, rows$line))
  }
  if (!dense && grepl("pattern", banner)) value[value == 0] <- 1
  if (!dense && any(value == 0)) add_note(source, "A stored 0 is no link.")
  list(row = at[[1]], column = at[[2]], value = value)
}

add_format(
  "mtx", "Matrix Market", read_market, c("skip", "bipartite"),
  extensions = "mtx",
  recognise = function(source, lines) {
    any(grepl("^%+ *matrixmarket", tolower(utils::head(lines, 5))))
  }
)
