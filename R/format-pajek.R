# Pajek, as described by Batagelj and Mrvar in the program's manual.

pajek_links <- c("*arcs", "*edges", "*arcslist", "*edgeslist", "*matrix")
pajek_values <- c(
  "*partition", "*vector", "*permutation", "*cluster", "*hierarchy"
)

# Read a Pajek network or project.
read_pajek <- function(source) {
  rows <- scan_rows(source, comment = "%")
  rows$counts <- as_counts(rows$labels)
  all <- pajek_sections(rows)
  sections <- pajek_network(source, rows, all)
  sizes <- pajek_sizes(source, rows, sections[[1]])
  nodes <- sizes[1]
  listed <- sections[[1]]$rows
  if (length(sections) == 1 && length(listed) > 0 && length(listed) < nodes) {
    abort_input(
      source, rows$line[max(listed)], "It ends too soon: it may be cut short."
    )
  }
  # Some programs count from 0, which a full list of the vertices shows.
  numbers <- c(NA, rows$counts)[abs(column_codes(rows, 1, listed)) + 1L]
  if (length(listed) == nodes && 0 %in% numbers) {
    add_note(source, "Its vertices are numbered from 0.")
    rows$origin <- 0L
  }
  parts <- lapply(sections[-1], pajek_part, source, rows, sizes)
  gather <- function(name) unlist(lapply(parts, `[[`, name))
  vertices <- pajek_vertices(source, rows, listed, nodes)
  weight <- gather("value")
  new_tables(
    vertices$names, gather("from"), gather("to"),
    directed = any(gather("directed")), weighted = any(weight != 1),
    type = if (sizes[2] > 0) seq_len(nodes) > sizes[2], ids = vertices$ids,
    nodes = c(vertices$places, pajek_vectors(rows, all, nodes)),
    links = if (any(weight != 1)) list(weight = weight),
    way = if (length(parts) == 1) parts[[1]]$way,
    two_way = if (follows_arcs(source)) {
      keywords <- record_field(sections[-1], "keyword", "")
      rep(startsWith(keywords, "*edges"), lengths(lapply(parts, `[[`, "from")))
    }
  )
}

# A project's partitions and vectors with a value for each vertex, by name.
pajek_vectors <- function(rows, sections, nodes) {
  keywords <- vapply(sections, `[[`, "", "keyword")
  at <- which(keywords[-length(keywords)] %in% c("*partition", "*vector"))
  at <- Filter(function(x) length(sections[[x + 1]]$rows) == nodes, at)
  columns <- lapply(sections[at + 1], function(section) {
    typed_codes(rows, column_codes(rows, 1, section$rows))
  })
  rlang::set_names(columns, vapply(sections[at], pajek_title, "", rows))
}

# The words that follow a section's keyword.
pajek_title <- function(section, rows) {
  paste(row_text(rows, section$heading)[-1], collapse = " ")
}

# The sections of a Pajek file: each one's `keyword`, `heading` and `rows`.
pajek_sections <- function(rows) {
  first <- column_codes(rows, 1)
  headings <- which(first %in% which(startsWith(rows$labels, "*")))
  keywords <- sub(":.*", "", tolower(label_of(rows, first[headings])))
  sizes <- diff(c(headings, length(first) + 1L)) - 1L
  Map(function(keyword, heading, size) {
    list(keyword = keyword, heading = heading, rows = heading + seq_len(size))
  }, keywords, headings, sizes, USE.NAMES = FALSE)
}

# The sections of the one network to read, its vertices first.
pajek_network <- function(source, rows, sections) {
  keywords <- vapply(sections, `[[`, "", "keyword")
  lines <- rows$line[vapply(sections, `[[`, 0L, "heading")]
  previous <- c("", keywords)[seq_along(keywords)]
  starts <- which(keywords == "*vertices" & !previous %in% pajek_values)
  owner <- cumsum(keywords %in% c("*vertices", "*network", pajek_values))
  known <- c("*vertices", "*network", "*description", pajek_values, pajek_links)
  stray <- !keywords %in% known |
    (keywords %in% pajek_links & !owner %in% owner[starts])
  if (any(stray) || !length(starts)) {
    abort_input(source, if (any(stray)) lines[stray][1], c(
      if (any(stray)) {
        "The section {excerpt(keywords[stray][1])} is unknown or out of place."
      } else {
        "It has no network."
      },
      i = "A Pajek network has {.code *Vertices}, then {.code *Edges},
           {.code *Arcs}, {.code *Edgeslist}, {.code *Arcslist} or
           {.code *Matrix}."
    ))
  }
  titles <- vapply(starts, function(start) {
    titled <- previous[start] == "*network"
    if (titled) pajek_title(sections[[start - 1]], rows) else ""
  }, "")
  start <- starts[choose_network(source, titles, lines[starts])]
  sections[c(start, which(owner == owner[start] & keywords %in% pajek_links))]
}

# The number of vertices, and of those in the first mode (0 if there is one).
pajek_sizes <- function(source, rows, section) {
  line <- rows$line[section$heading]
  sizes <- as_counts(c(row_text(rows, section$heading), "0")[2:3])
  if (rows$fields[section$heading] == 1) sizes <- c(length(section$rows), 0)
  if (anyNA(sizes) || sizes[2] > sizes[1]) {
    abort_input(
      source, line,
      "{.code *Vertices} must be followed by their number and, in a two-mode
       network, by the number in the first mode."
    )
  }
  check_limit(source, sizes[1], "nodes", line)
  sizes
}

# The vertices' numbers as `ids`, their labels or else those as `names`, and
# their `places`.
pajek_vertices <- function(source, rows, at, nodes) {
  lines <- rows$line[at]
  index <- as_indices(source, rows, column_codes(rows, 1, at), lines, nodes)
  twice <- anyDuplicated(index)
  if (twice) {
    abort_input(source, lines[twice], "This vertex is listed twice.")
  }
  ids <- as.character(seq_len(nodes) + (rows$origin %||% 1L) - 1L)
  labels <- decode_entities(label_of(rows, column_codes(rows, 2, at)))
  given <- nzchar(labels)
  places <- list()
  # Up to three coordinates follow the label, and then words on how to draw it.
  placed <- TRUE
  for (axis in if (wants_columns(source)) 1:3) {
    value <- as_numbers(label_of(rows, column_codes(rows, axis + 2, at)))
    placed <- placed & !is.na(value)
    places[[c("x", "y", "z")[axis]]] <-
      value[placed][match(seq_len(nodes), index[placed])]
  }
  # Pajek's page is the unit square, with y running down from the top.
  drawn <- stats::na.omit(places$y)
  if (length(drawn) && all(drawn >= 0 & drawn <= 1)) {
    add_note(source, "Pajek's y runs downwards, so `y` is 1 minus the file's.")
    places$y <- 1 - places$y
  }
  list(
    ids = ids, names = replace(ids, index[given], compose(labels[given])),
    places = places
  )
}

# The links of one section.
pajek_part <- function(section, source, rows, sizes) {
  at <- section$rows
  if (section$keyword == "*matrix") {
    return(pajek_matrix(section, source, rows, sizes))
  }
  if (endsWith(section$keyword, "list")) {
    cells <- row_cells(rows, at, first = 2L)
    at <- cells$row
    tails <- column_codes(rows, 1, at)
    heads <- cells$code
    # A minus sign in a list marks a negative link.
    value <- ifelse(startsWith(label_of(rows, heads), "-"), -1, 1)
    rows$counts <- as_counts(sub("^-", "", rows$labels))
  } else {
    # A link may start with the number of its relation, as in "2:".
    relations <- grep("^[0-9]+:$", rows$labels)
    shifted <- column_codes(rows, 1, at) %in% relations
    field <- function(column) {
      codes <- column_codes(rows, column, at)
      replace(codes, shifted, column_codes(rows, column + 1, at[shifted]))
    }
    tails <- field(1)
    heads <- field(2)
    value <- c(NA, as_numbers(rows$labels))[abs(field(3)) + 1L]
    value[is.na(value)] <- 1
  }
  from <- as_indices(source, rows, tails, rows$line[at], sizes[1])
  to <- as_indices(source, rows, heads, rows$line[at], sizes[1])
  inside <- if (sizes[2] > 0) which((from > sizes[2]) == (to > sizes[2]))
  if (length(inside)) {
    abort_input(source, rows$line[at[inside[1]]], c(
      "The network is two-mode, but this link stays within one mode.",
      i = "Number the second mode from {format_count(sizes[2] + 1)}, or remove
           the second number after {.code *Vertices}."
    ))
  }
  list(
    from = from, to = to,
    directed = length(at) > 0 && startsWith(section$keyword, "*arcs"),
    value = value
  )
}

# The links of a `*Matrix` section, whose rows may run over several lines.
pajek_matrix <- function(section, source, rows, sizes) {
  cells <- row_cells(rows, section$rows)
  first_mode <- sizes[2]
  width <- sizes[1] - first_mode
  height <- if (first_mode > 0) first_mode else width
  if (length(cells$code) != width * height) {
    abort_input(
      source, rows$line[section$heading],
      "The matrix has {format_count(length(cells$code))} values, not
       {format_count(height)} rows of {format_count(width)}."
    )
  }
  value <- cell_values(source, rows, cells$code, rows$line[cells$row])
  position <- which(value != 0) - 1
  matrix_links(
    source, position %/% width + 1, position %% width + 1 + first_mode,
    value[position + 1], first_mode == 0
  )
}

add_format(
  "pajek", "Pajek", read_pajek, c("skip", "network"), extensions = "paj",
  opening = "(?i)^\\*(vertices|network|partition|vector|description)\\b",
  recognise = function(source, lines) {
    any(grepl("^\\*vertices\\s+[0-9]+", tolower(lines)))
  }
)
