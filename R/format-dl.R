# UCINET's DL language, from Borgatti, Everett and Freeman's user's guide.
# Commas, equals signs and white space all separate words.

dl_keywords <- paste0(
  "^(dl|n|nr|nc|nm|format|diagonal|data:?|",
  "((row|col|column|matrix|level) )?labels(:| :| embedded.*)?)( |$)"
)

# Read a DL file.
read_dl <- function(source) {
  bytes <- source$bytes
  quotes <- which(bytes == charToRaw("\""))
  marks <- which(bytes == charToRaw(",") | bytes == charToRaw("="))
  source$bytes[marks[findInterval(marks, quotes) %% 2 == 0]] <- charToRaw(" ")
  rows <- scan_rows(source)
  words <- row_cells(rows, seq_along(rows$line))
  words$text <- label_of(rows, words$code)
  words$line <- rows$line[words$row]
  lower <- tolower(rows$labels)[pmax(words$code, 1)]
  start <- which(
    lower == "data:" | (lower == "data" & c(lower[-1], "") == ":")
  )[1]
  if (is.na(start)) {
    abort_input(source, NULL, "It has no {.code DATA:}, as DL must.")
  }
  head <- dl_header(source, lapply(words, `[`, seq_len(start - 1)))
  data <- lapply(
    words, `[`, seq_along(lower) > start + (lower[start] == "data")
  )
  read <- if (grepl("list", head$format)) dl_lists else dl_matrices
  layers <- lapply(read(source, rows, data, head), dl_tables, head, source)
  alike <- length(unique(lapply(layers, `[`, c("names", "from", "to")))) == 1
  if (alike && is.null(source$options$network)) {
    if (length(layers) > 1) {
      add_note(source, "Its matrices have the same links. The first is read.")
    }
    return(layers[[1]])
  }
  layers[[choose_network(source, head$titles[seq_along(layers)])]]
}

#' What stands before the data
#' @return A list: the `size`, `format` and number of `layers`, whether it is
#'   `two_mode` and has a `diagonal`, the `labels` of the rows and columns and
#'   whether each are `embedded`, and the layers' `titles`.
#' @noRd
dl_header <- function(source, words) {
  parts <- dl_parts(words)
  settings <- paste(c("", parts$settings, ""), collapse = " ")
  settings <- squish(chartr(";", " ", settings))
  setting <- function(name, pattern = "\\d+") {
    found <- regexec(sprintf(" %s (%s) ", name, pattern), settings)
    regmatches(settings, found)[[1]][2]
  }
  counts <- as_counts(vapply(c("n", "nr", "nc", "nm"), setting, ""))
  size <- ifelse(is.na(counts[2:3]), counts[1], counts[2:3])
  format <- dl_format(source, setting("format", "\\w+"))
  if (anyNA(size) || counts[4] %in% 0) {
    abort_input(
      source, 1, "DL must give {.code N}, or {.code NR} and {.code NC}."
    )
  }
  check_limit(source, max(size), "nodes", 1)
  # The name of a list tells its modes, whatever the sizes are called.
  one_mode <- endsWith(format, "1")
  if (one_mode) size[] <- max(size)
  embeds <- function(other) {
    pattern <- sprintf("(?<! %s| matrix| level) labels embedded", other)
    grepl(pattern, settings, perl = TRUE)
  }
  labels <- Map(function(side, count) {
    dl_labels(source, parts$labels[[side]] %||% parts$labels$both, count)
  }, c("row", "col"), size)
  list(
    size = size, format = format, layers = c(stats::na.omit(counts[4]), 1)[1],
    two_mode = !one_mode &&
      any(size[1] != size[2], endsWith(format, "2"), is.na(counts[1])),
    diagonal = !grepl(" diagonal (absent|no) ", settings),
    labels = unname(labels), embedded = c(embeds("col| column"), embeds("row")),
    titles = c(parts$labels$mat$text, parts$labels$lev$text, "")
  )
}

# The words before the data, as `settings` and as the `labels` of each kind.
dl_parts <- function(words) {
  lower <- tolower(words$text)
  opens <- lower == "labels:" | (lower == "labels" & c(lower[-1], "") == ":")
  opens <- opens & !c(lower[-1], "") %in% c("embedded", "embedded:")
  before <- substr(c("", lower)[seq_along(lower)], 1, 3)
  qualified <- before %in% c("row", "col", "mat", "lev") & duplicated(words$row)
  kind <- ifelse(qualified, before, "both")
  # A list of labels runs to the next line that starts with a keyword.
  lines <- vapply(split(lower, words$row), paste, "", collapse = " ")
  keyed <- grepl(dl_keywords, lines) & grepl(" |:", lines) &
    !grepl("^n[rcm]? \\D", lines)
  closes <- !duplicated(words$row) & keyed[match(words$row, names(lines))]
  latest <- cummax(seq_along(lower) * (opens | closes))
  listed <- c(FALSE, opens)[latest + 1] & !opens & lower != ":"
  list(
    settings = sub(":$", "", lower[!listed]),
    labels = lapply(split(which(listed), kind[latest[listed]]), function(at) {
      lapply(words, `[`, at)
    })
  )
}

#' The name of a format in full
#' @param name String or NA: as the file has it.
#' @noRd
dl_format <- function(source, name) {
  known <- c(
    fm = "fullmatrix", uh = "upperhalf", lh = "lowerhalf", el1 = "edgelist1",
    el2 = "edgelist2", nl1 = "nodelist1", nl2 = "nodelist2",
    edgelist = "edgelist1", nodelist = "nodelist1", full = "fullmatrix"
  )
  if (is.na(name)) name <- "fm"
  format <- c(known[names(known) == name], known[known == name])[1]
  if (is.na(format)) {
    abort_input(source, NULL, c(
      "The DL format {excerpt(name)} is not supported.",
      i = "Export it from UCINET as a full matrix or an edge list."
    ))
  }
  unname(format)
}

# Some labels, one in each word or else in each line; or `NULL`.
dl_labels <- function(source, words, count) {
  labels <- words$text
  if (length(labels) > count) {
    labels <- unname(
      vapply(split(labels, words$row), paste, "", collapse = " ")
    )
  }
  if (length(labels) && (length(labels) != count || !all(nzchar(labels)))) {
    abort_input(source, words$line[1], c(
      "It has {length(words$text)} label{?s} for {counted(count, 'node')}.",
      i = "A label with a space or a comma must be in quotes."
    ))
  }
  labels
}

# The entries and labels of each matrix.
dl_matrices <- function(source, rows, data, head) {
  height <- head$size[1]
  row <- seq_len(height)
  gap <- !head$diagonal && !head$two_mode
  first <- if (head$format == "upperhalf") row + gap else rep(1, height)
  count <- switch(head$format,
    upperhalf = height - first + 1, lowerhalf = row - gap,
    rep(head$size[2] - gap, height)
  )
  above <- head$embedded[2] * head$size[2]
  each <- above + sum(count + head$embedded[1])
  if (length(data$text) != each * head$layers) {
    abort_input(source, utils::head(data$line, 1), c(
      "Its data have {format_count(length(data$text))} words, where its header
       asks for {format_count(each * head$layers)}.",
      i = "It may be cut short, or have a label with a space."
    ))
  }
  starts <- above + cumsum(count + head$embedded[1]) - count
  row <- rep(row, count)
  column <- sequence(count, first)
  if (gap && head$format == "fullmatrix") column <- column + (column >= row)
  layers <- seq_len(if (each > 0) head$layers else 1)
  lapply((layers - 1) * each, function(offset) {
    at <- offset + sequence(count, starts + 1)
    value <- dl_values(source, rows, data, at)
    labels <- head$labels
    if (head$embedded[1]) labels[1] <- list(data$text[offset + starts])
    if (above) labels[2] <- list(data$text[offset + seq_len(above)])
    list(from = row, to = column, value = value, labels = labels)
  })
}

# The values of some words, with 0 for what DL counts as missing.
dl_values <- function(source, rows, data, at) {
  marks <- tolower(rows$labels) %in% c("na", ".") |
    as_numbers(rows$labels) > 1e37
  missing <- data$code[at] %in% which(marks)
  if (any(missing)) {
    add_note(source, "A missing value is taken as no link.")
  }
  cell_values(source, rows, data$code[at] * !missing, data$line[at])
}

# The entries and labels of each list, which end at a "!".
dl_lists <- function(source, rows, data, head) {
  layer <- cumsum(data$text == "!")
  first <- which(!duplicated(data$row))[cumsum(!duplicated(data$row))]
  place <- seq_along(first) - first + 1
  pairs <- startsWith(head$format, "edge")
  given <- data$text != "!"
  heads <- which(given & (place == 2 | (place > 2 & !pairs)))
  lone <- setdiff(which(given & place == 1), first[heads])
  if (pairs && length(lone)) {
    abort_input(source, data$line[lone[1]], "A link lacks an end.")
  }
  valued <- pairs & c(place * given, 0)[heads + 1] == 3
  value <- rep(1, length(heads))
  at <- heads[valued] + 1
  value[valued] <- dl_values(source, rows, data, at)
  sides <- list(which(given & place == 1), heads)
  if (!head$two_mode) sides <- rep(list(sort(unlist(sides))), 2)
  rows$counts <- as_counts(rows$labels)
  ends <- Map(function(at, used, labels, size, embedded) {
    if (!embedded) {
      index <- as_indices(source, rows, data$code[at], data$line[at], size)
      return(list(index = index, labels = labels))
    }
    dl_embedded(source, data, at, used, labels, size)
  }, list(first[heads], heads), sides, head$labels, head$size, head$embedded)
  layers <- split(
    seq_along(heads), factor(layer[heads], unique(c(0, layer[heads])))
  )
  lapply(unname(layers), function(at) {
    list(
      from = ends[[1]]$index[at], to = ends[[2]]$index[at], value = value[at],
      labels = lapply(ends, `[[`, "labels")
    )
  })
}

#' The `index` of each embedded label, in any letter case, and all the `labels`
#' @param at,used Integer vectors: the words to look up, and all of their side.
#' @param labels Character vector of declared labels, or `NULL`.
#' @param size Whole number: the nodes of that side.
#' @noRd
dl_embedded <- function(source, data, at, used, labels, size) {
  # Labels that are declared in two cases are two nodes.
  fold <- if (anyDuplicated(toupper(labels))) identity else toupper
  if (identical(source$options$ids, "text")) fold <- identity
  spellings <- unique(c(labels, data$text[used]))
  labels <- spellings[!duplicated(fold(spellings))]
  if (length(spellings) > length(labels)) {
    add_note(source, "Labels that differ only in letter case are one node.")
  }
  if (length(labels) > size) {
    abort_input(
      source, NULL, "It has more labels than its {counted(size, 'node')}."
    )
  }
  unnamed <- seq_len(size)[seq_len(size) > length(labels)]
  if (length(unnamed)) add_note(source, "Nodes with no label are numbered.")
  list(
    index = match(fold(data$text[at]), fold(labels)),
    labels = make.unique(c(labels, unnamed))
  )
}

#' The tables of one matrix or list
#' @param layer List: `from`, `to`, `value` and `labels`.
#' @noRd
dl_tables <- function(layer, head, source) {
  rows <- layer$labels[[1]]
  columns <- layer$labels[[2]]
  # Columns with the rows' labels are the same nodes, in whatever order.
  index <- if (!endsWith(head$format, "2")) match_margins(rows, columns)
  if (length(index)) layer$to <- index[layer$to]
  labelled <- length(rows) && length(columns)
  two_mode <- if (labelled) is.null(index) else head$two_mode
  kept <- layer$value != 0
  links <- matrix_links(
    source, layer$from[kept], layer$to[kept], layer$value[kept], !two_mode,
    half = endsWith(head$format, "half")
  )
  if (grepl("list", head$format)) links$way <- NULL
  numbers <- lapply(head$size, function(count) as.character(seq_len(count)))
  if (two_mode) {
    return(
      entry_tables(links, rows %||% numbers[[1]], columns %||% numbers[[2]])
    )
  }
  entry_tables(links, rows %||% columns %||% numbers[[1]])
}

add_format(
  "dl", "UCINET DL", read_dl, c("skip", "network", "ids"), extensions = "dl",
  opening = "(?i)^dl[\\s,;]+(n[rcm]?[\\s=]+\\d|format|labels)"
)
