# METIS graph files, from section 4.1.1 of Karypis's manual: the counts, and
# then a line for each node with its neighbours, which is empty for an isolate.

# Read a METIS file.
read_metis <- function(source) {
  rows <- scan_rows(source)
  rows$counts <- as_counts(rows$labels)
  remarks <- startsWith(label_of(rows, column_codes(rows, 1)), "%")
  at <- which(!remarks)
  head <- metis_header(source, rows, at[1])
  node <- rows$line - cumsum(remarks)
  node <- node - node[at[1]]
  at <- at[-1]
  step <- 1 + head$weighted
  given <- rows$fields[at] - length(head$columns)
  odd <- at[node[at] > head$nodes | given < 0 | given %% step != 0]
  if (length(odd)) {
    abort_input(source, rows$line[odd[1]], c(
      "This line does not fit the first, which declares
       {counted(head$nodes, 'node')} and what each line holds.",
      i = "It may be cut short."
    ), offers = list(list_offer))
  }
  cells <- row_cells(rows, at, length(head$columns) + 1L)
  ends <- which((cells$column - length(head$columns) - 1) %% step == 0)
  lines <- rows$line[cells$row[ends]]
  to <- as_indices(source, rows, cells$code[ends], lines, head$nodes)
  weight <- if (head$weighted) {
    cell_values(source, rows, cells$code[ends + 1], lines)
  }
  from <- node[cells$row[ends]]
  check_metis_links(source, head, from, to)
  once <- from <= to
  links <- list(
    from = from[once], to = to[once], value = weight[once], two_way = TRUE
  )
  tables <- entry_tables(links, as.character(seq_len(head$nodes)))
  row <- at[match(seq_len(head$nodes), node[at])]
  tables$nodes <- lapply(seq_along(head$columns), function(column) {
    typed_codes(rows, column_codes(rows, column, row))
  })
  names(tables$nodes) <- head$columns
  tables
}

#' Stop unless each declared link is listed at both its ends
#' @param from,to Integer vectors.
#' @noRd
check_metis_links <- function(source, head, from, to) {
  # A loop may be listed once or twice.
  ends <- length(to) + c(0, sum(from == to))
  if (!is_mirrored(from, to) || !any(ends == 2 * head$links)) {
    abort_input(source, head$line, c(
      "It declares {counted(head$links, 'link')}, each to be listed at both its
       ends, but lists {counted(length(to), 'end')} that do not match.",
      i = "It may be cut short."
    ), offers = list(list_offer))
  }
}

#' The `nodes`, `links` and node `columns` that the first row declares, whether
#' the links are `weighted`, and its `line`
#' @param at Whole number or NA: that row.
#' @noRd
metis_header <- function(source, rows, at) {
  if (is.na(at)) refuse_empty(source)
  counts <- as_counts(row_text(rows, at))
  head <- c(counts, c(0, 1)[seq_len(2) + 2 > length(counts)])
  if (!length(counts) %in% 2:4 || anyNA(counts) || head[4] > 1000 ||
        !head[3] %in% c(0, 1, 10, 11, 100, 101, 110, 111)) {
    abort_input(
      source, rows$line[at],
      "METIS starts with the numbers of nodes and links, and a code of up to
       three digits, each 0 or 1.", offers = list(list_offer)
    )
  }
  check_limit(source, head[1], "nodes", rows$line[at])
  flags <- head[3] %/% c(100, 10, 1) %% 10 == 1
  list(
    nodes = head[1], links = head[2], weighted = flags[3], line = rows$line[at],
    columns = c(
      if (flags[1]) "size", if (flags[2]) rep("weight", max(head[4], 1))
    )
  )
}

# Under another name, it is one if its rows differ in length and its counts
# hold.
is_metis <- function(source, lines) {
  lines <- grep("^(%|$)", lines, value = TRUE, invert = TRUE)
  lines <- utils::head(lines, 200)
  trial <- list2env(as.list(source))
  trial$options$trial <- TRUE
  is.null(source$options$columns) && length(lines) > 0 &&
    all(grepl("^[0-9 \t]+$", lines)) &&
    length(unique(lengths(strsplit(lines, "\\s+")))) > 2 &&
    is.list(tryCatch(read_metis(trial), eprank_error_file = function(x) NULL))
}

add_format(
  "metis", "METIS", read_metis, "skip", recognise = is_metis,
  extensions = c("graph", "metis")
)
