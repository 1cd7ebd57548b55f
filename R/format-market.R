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
  check_node_limit(source, size$rows + two_mode * size$columns, size$line)
  rows <- scan_rows(source, comment = "%#", skip = size$line, keep = 1:4)
  entries <- if (dense) {
    market_array(source, rows, size, banner)
  } else {
    market_entries(source, rows, size, banner)
  }
  market_tables(source, entries, size, mirrored, two_mode)
}

#' The line that gives a matrix's size: `rows`, `columns`, `entries`, `line`
#' @param lines Character vector: the first lines.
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
    abort_input(source, if (length(line)) line, c(
      "Matrix Market starts with the numbers of rows, columns and (unless it is
       an array) entries.",
      i = "If the file only lists links, give {.code format = \"edgelist\"}."
    ))
  }
  list(rows = size[1], columns = size[2], entries = size[3], line = line)
}

#' Stop unless a matrix has as many entries as it declares
#' @param rows Scanned rows: the entries.
#' @param expected Number.
#' @param line Whole number: where it is declared.
#' @noRd
check_entry_count <- function(source, rows, expected, line) {
  if (length(rows$line) != expected) {
    abort_input(source, line, c(
      "It declares {format_count(expected)} entries, but has
       {format_count(length(rows$line))}.",
      i = "It may be cut short. To read what is there, give
           {.code format = \"edgelist\", skip = {line}}."
    ))
  }
}

#' One of the four columns kept of the entries
#' @param rows Scanned rows: the entries.
#' @param column Whole number.
#' @noRd
entry_codes <- function(rows, column) {
  rows$cells[seq.int(column, by = 4L, length.out = length(rows$line))]
}

#' The size of each entry's value, which if complex takes two columns
#' @param rows Scanned rows: the entries.
#' @param column Whole number: where the value starts.
#' @param banner String: the first line, in lower case.
#' @noRd
entry_values <- function(source, rows, column, banner) {
  codes <- entry_codes(rows, column)
  value <- cell_values(source, rows, codes, rows$line)
  value[codes == 0] <- 1
  if (!grepl("complex", banner)) {
    return(value)
  }
  codes <- entry_codes(rows, column + 1L)
  imaginary <- cell_values(source, rows, codes, rows$line)
  Mod(complex(real = value, imaginary = imaginary))
}

#' The `row`, `column` and `value` of each entry in coordinate form
#' @param rows Scanned rows: the entries.
#' @param size List, from `market_size()`.
#' @param banner String: the first line, in lower case.
#' @noRd
market_entries <- function(source, rows, size, banner) {
  rows$counts <- as_counts(rows$labels)
  row <- as_indices(source, rows, entry_codes(rows, 1), rows$line, size$rows)
  column <- as_indices(
    source, rows, entry_codes(rows, 2), rows$line, size$columns
  )
  check_entry_count(source, rows, size$entries, size$line)
  value <- entry_values(source, rows, 3L, banner)
  if (grepl("pattern", banner)) value[value == 0] <- 1
  if (any(value == 0)) {
    add_note(source, "stored zeros are not links: ", sum(value == 0))
  }
  list(row = row, column = column, value = value)
}

#' The same for an array, which lists its columns (or their lower parts) in turn
#' @inheritParams market_entries
#' @noRd
market_array <- function(source, rows, size, banner) {
  mirrored <- grepl("symmetric|hermitian", banner)
  skew <- grepl("skew", banner)
  expected <- size$rows * size$columns
  if (mirrored) expected <- size$rows * (size$rows + 1 - 2 * skew) / 2
  check_entry_count(source, rows, expected, size$line)
  columns <- seq_len(size$columns)
  top <- if (mirrored) columns + skew else rep(1L, size$columns)
  list(
    row = sequence(size$rows - top + 1, from = top),
    column = rep(columns, size$rows - top + 1),
    value = entry_values(source, rows, 1L, banner)
  )
}

#' The tables that a matrix's entries stand for
#' @param entries List of `row`, `column` and `value`.
#' @param size List, from `market_size()`.
#' @param mirrored Logical: whether an entry also stands for its mirror image.
#' @param two_mode Logical: whether rows and columns are different nodes.
#' @noRd
market_tables <- function(source, entries, size, mirrored, two_mode) {
  entries <- lapply(entries, `[`, entries$value != 0)
  if (mirrored && two_mode) {
    mirror <- lapply(entries, `[`, entries$row != entries$column)
    entries <- Map(c, entries, mirror[c("column", "row", "value")])
  }
  links <- matrix_links(
    entries$row, entries$column, entries$value, !mirrored && !two_mode,
    wants_values(source)
  )
  names <- as.character(seq_len(size$rows))
  column_names <- if (two_mode) as.character(seq_len(size$columns))
  entry_tables(links, names, column_names)
}

add_format(
  "mtx", "Matrix Market", read_market, c("skip", "bipartite"),
  extensions = "mtx",
  recognise = function(source, lines) {
    any(grepl("^%+ *matrixmarket", tolower(utils::head(lines, 5))))
  }
)
