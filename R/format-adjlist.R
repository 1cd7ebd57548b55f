# Adjacency lists, as networkx and Gephi write them: a node and its neighbours
# in each row. In networkx's multiline form, a row has a node and the number of
# its neighbours, and each of those then has a row.

# Read an adjacency list.
read_adjlist <- function(source) {
  tables <- if (is_multiline(source, first_lines(source))) {
    read_multiline(source)
  } else {
    rows <- scan_table(source, source$options$sep %||% guess_separator(source))
    neighbour_tables(source, rows, list_rows(source, rows, FALSE), 2L)
  }
  if (follows_arcs(source)) {
    tables$way <- list(rule = "from a node to one that is listed after it")
  }
  tables
}

# Whether each count in the first lines is followed by that many neighbours.
is_multiline <- function(source, lines) {
  lines <- grep("^(#|$)", lines, value = TRUE, invert = TRUE)
  heads <- grep("^[^{]+\\s\\d+$", lines)
  counts <- as_counts(sub(".*\\s", "", lines[heads]))
  # The last of these lines may be cut short, and a tiny file fits by chance.
  fits <- diff(c(heads, length(lines) + 1)) - 1 == counts
  telling <- sum(fits & counts > 0) > 1 || any(grepl("^\\S+ \\{", lines))
  1 %in% heads && all(fits[-length(fits)], any(fits & counts > 0), telling)
}

# Read the multiline form.
read_multiline <- function(source) {
  rows <- scan_rows(source, comment = "#")
  counts <- as_counts(label_of(rows, column_codes(rows, 2)))
  heads <- which(!is.na(counts))
  listed <- diff(c(heads, length(counts) + 1)) - 1
  odd <- heads[listed != counts[heads]]
  if (length(odd) || !1 %in% heads) {
    line <- utils::head(rows$line[odd], 1)
    abort_input(source, line, "A node has not as many neighbours as it says.")
  }
  add_note(source, "It is in networkx's multiline form.")
  ids <- abs(column_codes(rows, 1))
  seen <- arrange_ids(rows$labels, unique(ids))
  described <- if (wants_columns(source)) seq_along(ids)[-heads]
  data <- vapply(described, function(at) {
    paste(row_text(rows, at)[-1], collapse = " ")
  }, "")
  new_tables(
    rows$labels[seen], match(rep(ids[heads], listed), seen),
    match(ids[-heads], seen), weighted = "{'weight':" %in% rows$labels,
    links = list(data = typed_text(data))
  )
}

add_format(
  "adjlist", "an adjacency list", read_adjlist,
  c("sep", "header", "skip", "comment"), extensions = "adjlist",
  recognise = is_multiline
)
