# MATPOWER cases, versions 1 and 2, from appendix B of Zimmerman and
# Murillo-Sanchez's manual. The file is a program, of which only the literal
# tables are parsed; nothing is evaluated.

matpower_columns <- list(
  bus = c(
    "bus_i", "bus_type", "Pd", "Qd", "Gs", "Bs", "area", "Vm", "Va", "baseKV",
    "zone", "Vmax", "Vmin"
  ),
  branch = c(
    "fbus", "tbus", "r", "x", "b", "rateA", "rateB", "rateC", "ratio", "angle",
    "status", "angmin", "angmax"
  )
)

# Read a MATPOWER case.
read_matpower <- function(source) {
  lines <- matpower_lines(source)
  bus <- matpower_table(source, lines, "bus")
  branch <- matpower_table(source, lines, "branch")
  if (any(grepl("^\\s*(\\w+\\.)?(bus|branch)\\s*\\(.*\\)\\s*=", lines))) {
    add_note(source, "Statements that change its tables are not run.")
  }
  if (any(grepl("^\\s*\\w+\\.dcline\\s*=", lines))) {
    add_note(source, "Its DC lines are left out.")
  }
  ids <- as_labels(bus$columns$bus_i)
  ends <- match_ends(
    source, ids, as_labels(branch$columns$fbus), as_labels(branch$columns$tbus),
    function(kind, at) if (kind == "node") bus$line[at] else branch$line[at]
  )
  # Type 4 marks an isolated bus, whose branches are out whatever their status.
  isolated <- which(bus$columns$bus_type == 4)
  open <- union(
    which(branch$columns$status == 0),
    which(ends$from %in% isolated | ends$to %in% isolated)
  )
  if (length(open)) {
    add_note(
      source, "Branches that are out of service, or at an isolated bus, are ",
      "left out: ", length(open), " in all."
    )
  }
  kept <- function(column) column[!seq_along(column) %in% open]
  titles <- matpower_block(lines, "bus_name", "\\{", "\\}")$text
  titles <- unlist(regmatches(titles, gregexpr("'([^']|'')*'", titles)))
  titles <- gsub("''", "'", trimws(gsub("^'|'$", "", titles)))
  new_tables(
    ids, kept(ends$from), kept(ends$to), two_way = TRUE,
    nodes = c(
      bus$columns[-1], list(bus_name = titles)[length(titles) == length(ids)]
    ),
    links = lapply(branch$columns[-(1:2)], kept)
  )
}

# The lines of a source, without MATLAB's comments.
matpower_lines <- function(source) {
  bytes <- replace(source$bytes, source$bytes == 0, charToRaw("?"))
  text <- iconv(rawToChar(bytes), "UTF-8", "UTF-8", sub = "?")
  lines <- strsplit(gsub("\r\n?", "\n", text), "\n", fixed = TRUE)[[1]]
  depth <- cumsum(
    grepl("^\\s*%\\{\\s*$", lines) - grepl("^\\s*%\\}\\s*$", lines)
  )
  lines[depth > 0] <- ""
  sub("^((?:[^%']|'[^']*')*+)%.*", "\\1", lines, perl = TRUE)
}

#' The `text` and `line` of what is last assigned to a name, or `NULL`
#' @param name,open,close Strings: the name, and patterns for its brackets.
#' @noRd
matpower_block <- function(lines, name, open, close) {
  start <- sprintf("^\\s*(\\w+\\.)?%s\\s*=\\s*%s", name, open)
  first <- utils::tail(grep(start, lines), 1)
  closing <- grep(close, lines)
  last <- closing[closing >= max(first, 0)][1]
  if (length(first) && !is.na(last)) {
    text <- sub(paste0(close, ".*"), "", sub(start, "", lines[first:last]))
    list(text = text, line = first:last)
  }
}

# One table's typed `columns`, and the `line` of each row.
matpower_table <- function(source, lines, name) {
  block <- matpower_block(lines, name, "\\[", "\\]")
  if (is.null(block)) {
    abort_input(source, NULL, c(
      "It has no whole table {.code mpc.{name} = [ ... ]}.",
      i = "It may be cut short. If it computes its tables, load it in MATPOWER
           and write it with {.fn savecase}."
    ))
  }
  # A line that ends in "..." goes on in the next.
  goes_on <- grepl("\\.\\.\\.", block$text)
  joined <- cumsum(c(TRUE, !goes_on[-length(goes_on)]))
  text <- vapply(
    split(sub("\\.\\.\\..*", "", block$text), joined), paste, "", collapse = " "
  )
  rows <- strsplit(text, ";", fixed = TRUE)
  line <- rep(block$line[!duplicated(joined)], lengths(rows))
  cells <- strsplit(trimws(unlist(rows, use.names = FALSE)), "[[:space:],]+")
  line <- line[lengths(cells) > 0]
  cells <- cells[lengths(cells) > 0]
  odd <- which(lengths(cells) != max(lengths(cells)[1], 2))
  if (length(odd)) {
    abort_input(
      source, line[odd[1]],
      "This row of {.code mpc.{name}} is not as long as the others."
    )
  }
  width <- max(lengths(cells), 2)
  text <- matrix(as.character(unlist(cells)), ncol = width, byrow = TRUE)
  names <- utils::head(matpower_columns[[name]], width)
  columns <- lapply(seq_along(names), function(at) typed_text(text[, at]))
  list(columns = rlang::set_names(columns, names), line = line)
}

add_format(
  "matpower", "a MATPOWER case", read_matpower, extensions = "m",
  opening = "(?m)^(function\\s+(mpc|\\[\\s*baseMVA)\\b|mpc\\.\\w+\\s*=)"
)
