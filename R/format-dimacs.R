# The DIMACS formats for colouring, cliques, shortest paths and flows, and that
# of the PACE challenges, whose links have no letter before them.

# Problems whose lines are clauses or sets.
not_graphs <- c("cnf", "wcnf", "hs", "sc", "htd")

# Read a DIMACS file.
read_dimacs <- function(source) {
  rows <- scan_rows(source, comment = "c#%")
  rows$counts <- as_counts(rows$labels)
  kind <- label_of(rows, column_codes(rows, 1))
  problem <- if (identical(kind[1], "p")) row_text(rows, 1)
  counts <- as_counts(problem[3:4])
  if (is.null(problem) || anyNA(counts) || problem[2] %in% not_graphs) {
    abort_input(
      source, utils::head(rows$line, 1),
      "A DIMACS graph starts with {.code p}, its kind, and its numbers of nodes
       and links."
    )
  }
  check_limit(source, counts[1], "nodes", rows$line[1])
  lettered <- any(kind %in% c("e", "a"))
  at <- which(if (lettered) kind %in% c("e", "a") else is_numeral(kind))
  stray <- setdiff(which(!kind %in% c("n", "v", "d", "x")), c(1, at))
  if (length(stray)) {
    abort_input(
      source, rows$line[stray[1]],
      "{excerpt(kind[stray[1]])} starts no line of a DIMACS graph."
    )
  }
  # Many files of the colouring challenge count each link once from each end.
  doubled <- 2 * length(at) == counts[2]
  check_link_count(source, rows$line[1], counts[2], length(at), !doubled)
  field <- function(column) column_codes(rows, column + lettered, at)
  index <- function(codes) {
    as_indices(source, rows, codes, rows$line[at], counts[1])
  }
  names <- switch(problem[2],
    min = c("lower", "capacity", "cost"), max = "capacity", "weight"
  )
  long <- at[!lettered & rows$fields[at] > 3]
  if (length(long)) {
    abort_input(source, rows$line[long[1]], "It joins more than two nodes.")
  }
  links <- lapply(2 + seq_along(names), function(x) typed_codes(rows, field(x)))
  valued <- which(kind == "n")
  node <- rows$counts[pmax(abs(column_codes(rows, 2, valued)), 1)]
  value <- typed_codes(rows, column_codes(rows, 3, valued))
  new_tables(
    as.character(seq_len(counts[1])), index(field(1)), index(field(2)),
    directed = "a" %in% kind, weighted = any(unlist(links) != 1, na.rm = TRUE),
    nodes = list(value = value[match(seq_len(counts[1]), node)]),
    links = rlang::set_names(links, names),
    two_way = if (follows_arcs(source)) kind[at] != "a"
  )
}

# Whether the first line that is no comment states a problem.
is_dimacs <- function(source, lines) {
  first <- grep("^([c#%]|$)", lines, value = TRUE, invert = TRUE)[1]
  grepl("^p\\s+[A-Za-z]+\\s+\\d+\\s+\\d+", first)
}

add_format(
  "dimacs", "DIMACS", read_dimacs, "skip", recognise = is_dimacs,
  extensions = c("col", "clq", "dimacs")
)
