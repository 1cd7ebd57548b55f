# Opening a file as a source, and saying what is wrong with one.

#' Open a file: unpack it, and bring any text to an encoding that extends ASCII
#' @param options Named list: the checked arguments of `read_network()`.
#' @param wanted String: whether to take the `"links"` or the `"nodes"` from a
#'   file with several parts.
#' @noRd
open_source <- function(path, options, wanted = "links") {
  source <- object_source(basename(path), options)
  source$path <- path
  source$wanted <- wanted
  plain_name <- sub("\\.(gz|bz2|xz)$", "", source$name, ignore.case = TRUE)
  source$extension <- tolower(tools::file_ext(plain_name))
  source$skip <- options$skip %||% 0L
  source$unit <- "line"
  source$bytes <- read_bytes(source)
  if (starts_with_bytes(source$bytes, zip_start) &&
        is.null(workbook_type(source))) {
    unpack_zip(source)
  }
  source$workbook <- workbook_type(source)
  if (identical(source$bytes[258:262], charToRaw("ustar"))) {
    abort_input(source, NULL, c(
      "It is a tar archive.",
      i = "Unpack it with {.fn untar}, and read the network file inside."
    ))
  }
  if (length(source$workbook)) unpack_sheet(source) else recode_source(source)
  source
}

#' A source with 40 pieces from all through a file
#' @param each Whole number: the bytes in a piece.
#' @noRd
file_pieces <- function(source, each) {
  size <- length(source$bytes)
  starts <- if (size > 40 * each) floor(seq(0, size - each, length.out = 40))
  pieces <- lapply(starts, function(start) {
    piece <- source$bytes[start + seq_len(each)]
    ends <- c(which(piece == 10 | piece == 13), 0)
    at <- seq_len(max(ends))
    piece[at[at > ends[1] * (start > 0)]]
  })
  copy <- list2env(as.list(source))
  if (length(pieces)) copy$bytes <- unlist(pieces)
  copy
}

#' Whether bytes start with a signature
#' @param signature Raw or numeric vector.
#' @noRd
starts_with_bytes <- function(bytes, signature) {
  length(bytes) >= length(signature) &&
    all(bytes[seq_along(signature)] == as.raw(signature))
}

#' The value of some code, or of a handler if the code warns or fails
#' @param handler Function of the condition.
#' @noRd
or_else <- function(code, handler) {
  value <- tryCatch(code, warning = identity, error = identity)
  if (!inherits(value, "condition")) {
    return(value)
  }
  if (inherits(value, "eprank_error") || is_out_of_memory(value)) stop(value)
  handler(value)
}

# Whether R, igraph or a parser has failed for want of memory.
is_out_of_memory <- function(problem) {
  own <- gettext(domain = "R", c(
    "cannot allocate vector of size %0.1f Gb",
    "cannot allocate vector of size %0.1f Mb",
    "cannot allocate vector of size %0.f Kb",
    "cannot allocate memory block of size %0.1f Gb",
    "vector memory exhausted (limit reached?)"
  ))
  signs <- c(
    sub("%.*", "", own), "cannot allocate", "memory exhausted", "Out of memory",
    "vector memory limit", "could not allocate", "bad_alloc",
    "Memory allocation failed"
  )
  text <- conditionMessage(problem)
  !inherits(problem, "eprank_error") && any(vapply(
    signs[nzchar(signs)], grepl, NA, text, fixed = TRUE, useBytes = TRUE
  ))
}

# Run code that reads a file, with a classed error if memory runs out.
within_memory <- function(path, code) {
  withCallingHandlers(code, error = function(error) {
    if (is_out_of_memory(error)) {
      abort(c(
        "There is not enough memory to read {describe(basename(path))}.",
        i = "Reading takes several times a file's unpacked size, and XML or JSON
             ten times or more. Free some memory, or save it as an edge list."
      ), c("memory", "file"), path = path, parent = error)
    }
  })
}

#' The first line of a parser's complaint, as valid text
#' @param text String.
#' @noRd
first_complaint <- function(text) {
  iconv(sub("\n.*", "", text, useBytes = TRUE), "UTF-8", "UTF-8", sub = "?")
}

# The first lines of a source, for telling what it is. Bytes outside ASCII
# become "?", so that any pattern is safe in any locale.
first_lines <- function(source) {
  bytes <- source$bytes[seq_len(min(length(source$bytes), 2^16))]
  bytes[bytes == 0 | bytes > 0x7e] <- charToRaw("?")
  trimws(strsplit(rawToChar(bytes), "\r\n|\r|\n")[[1]])
}

#' Sentences as the body of a condition, where they stay text
#' @param mark String: the kind of bullet.
#' @noRd
as_bullets <- function(text, mark = "i") {
  rlang::set_names(as.character(text), rep(mark, length(text)))
}

#' Record a sentence on something that was assumed, for the final message
#' @param ... Strings to join.
#' @noRd
add_note <- function(source, ...) {
  source$notes <- unique(c(source$notes, paste0(...)))
}

# Say where a line is: "line 3", or in a workbook "row 3".
place <- function(source, line) {
  if (!is.null(source$row_lines)) line <- findInterval(line, source$row_lines)
  paste(source$unit, sprintf("%.0f", line))
}

# What to call a source in a message, with the sheet or file that was read.
source_title <- function(source) {
  if (is.null(source$path)) {
    return(paste0("`", source$name, "`"))
  }
  toString(c(describe(source$name), source$part))
}

#' Stop because of what a file or an object holds
#' @param kind String or `NULL`: a narrower kind of error than "file".
#' @noRd
abort_input <- function(source, line, message, kind = NULL, offers = list(),
                        env = parent.frame()) {
  kind <- c(kind, if (is.null(source$path)) "graph" else "file")
  if (isTRUE(source$options$trial)) {
    class <- paste0("eprank_error", c(paste0("_", kind), ""))
    stop(errorCondition("It failed.", trial_offers = offers, class = class))
  }
  # The user's arguments do not reach a table of nodes.
  if (identical(source$wanted, "nodes")) offers <- list()
  offers <- working_offers(source, offers, source$settled)
  where <- source_title(source)
  if (length(line)) where <- paste0(where, ", ", place(source, line))
  opening <- "Cannot read {where}."
  if (is.null(source$path)) opening <- "Cannot use {where} as a network."
  names(message) <- c("x", rlang::names2(message)[-1])
  abort(
    c(opening, message), kind, path = source$path, line = line,
    footer = as_bullets(offer_sentences(source, offers)),
    offers = lapply(offers, `[[`, "arguments"),
    env = rlang::env(env, where = where)
  )
}

# Stop because a file could be read two ways.
abort_ambiguous <- function(source, line, message, offers = list(),
                            env = parent.frame()) {
  abort_input(source, line, message, "ambiguous", offers, env)
}

#' Quote a piece of a file for a message, cut short if it is long
#' @param text String.
#' @noRd
excerpt <- function(text) {
  if (isTRUE(nchar(text) > 40)) text <- paste0(substr(text, 1, 37), "...")
  describe(text)
}

#' Refuse a file that is over a limit, before anything is allocated for it
#' @param amount Number.
#' @param unit String: `"nodes"` or `"bytes"`.
#' @noRd
check_limit <- function(source, amount, unit, line = NULL) {
  option <- paste0("eprank.max_", unit)
  limit <- check_number(
    getOption(option, c(nodes = 1e8, bytes = 2e9)[[unit]]), 0, Inf,
    arg = sprintf("options(%s)", option)
  )
  if (unit == "nodes") limit <- min(limit, .Machine$integer.max - 2)
  if (amount > limit) {
    abort_input(source, line, c(
      "It has at least {format_count(amount)} {unit}; the limit is
       {format_count(limit)}.",
      i = "If that is right and there is memory for it, raise
           {.code options({option} = )}."
    ), "limit")
  }
}
