# A source is one file on its way to a graph: an environment with the file's
# `name`, its `bytes`, the user's `options`, and `notes` on what was assumed.

#' Open a file: unpack it, and bring any text to an encoding that extends ASCII
#' @param path String.
#' @param options Named list: the checked arguments of `read_network()`.
#' @noRd
open_source <- function(path, options) {
  source <- new.env(parent = emptyenv())
  source$path <- path
  source$name <- basename(path)
  plain_name <- sub("\\.(gz|bz2|xz)$", "", source$name, ignore.case = TRUE)
  source$extension <- tolower(tools::file_ext(plain_name))
  source$options <- options
  source$skip <- options$skip %||% 0L
  source$unit <- "line"
  source$bytes <- read_bytes(source)
  source$workbook <- workbook_type(source)
  if (is.null(source$workbook)) {
    refuse_archive(source)
    recode_source(source)
  }
  source
}

#' Whether bytes start with a signature
#' @param bytes Raw vector.
#' @param signature Raw or numeric vector.
#' @noRd
starts_with_bytes <- function(bytes, signature) {
  length(bytes) >= length(signature) &&
    all(bytes[seq_along(signature)] == as.raw(signature))
}

# The bytes of a file, after gzip, bzip2 or xz.
read_bytes <- function(source) {
  path <- normalizePath(source$path)
  unreadable <- function(problem) {
    abort_file(source, NULL, c(
      "It is damaged or cannot be opened: {conditionMessage(problem)}.",
      i = "Check that you may read it, or fetch it again."
    ))
  }
  bytes <- or_else(read_connection(file(path, raw = TRUE), path), unreadable)
  if (identical(grepRaw(bzip2_start, bytes[1:10]), 1L)) {
    return(or_else(unpack_bzip2(bytes), unreadable))
  }
  gzip <- starts_with_bytes(bytes, c(0x1f, 0x8b))
  if (!gzip && !starts_with_bytes(bytes, c(0xfd, charToRaw("7zXZ")))) {
    return(bytes)
  }
  plain <- or_else(read_connection(gzfile(path), path), unreadable)
  if (length(bytes) < 18 || (gzip && !is_whole_gzip(bytes, length(plain)))) {
    unreadable(simpleError("the compressed data stop short"))
  }
  plain
}

bzip2_start <- "BZh[1-9]1AY&SY"

#' Unpack each stream of a bzip2 file
#'
#' R's connections stop at a damaged block without a word, whereas
#' `memDecompress()` fails, but reads only one stream.
#' @param packed Raw vector.
#' @noRd
unpack_bzip2 <- function(packed) {
  starts <- grepRaw("1AY&SY", packed, fixed = TRUE, all = TRUE) - 4
  starts <- Filter(function(at) {
    length(grepRaw(bzip2_start, packed[at + 0:9])) > 0
  }, starts)
  unlist(Map(function(first, last) {
    memDecompress(packed[first:last], "bzip2")
  }, starts, c(starts[-1] - 1, length(packed))))
}

#' The value of some code, or of a handler if the code warns or fails
#' @param handler Function of the condition.
#' @noRd
or_else <- function(code, handler) {
  value <- tryCatch(code, warning = identity, error = identity)
  if (inherits(value, "condition")) handler(value) else value
}

#' Read a connection to its end, and close it
#' @param connection A connection that is not yet open.
#' @param path String: the file behind it.
#' @noRd
read_connection <- function(connection, path) {
  on.exit(close(connection))
  open(connection, "rb")
  chunks <- list(readBin(connection, "raw", file.size(path)))
  repeat {
    chunk <- readBin(connection, "raw", min(2^24, 2^14 * 2^length(chunks)))
    if (!length(chunk)) break
    chunks[[length(chunks) + 1]] <- chunk
  }
  if (length(chunks) == 1) chunks[[1]] else unlist(chunks)
}

#' Whether gzip data have their ending, which R does not always check
#'
#' The file ends with the size of its last member, usually its only one.
#' @param packed Raw vector: the compressed file.
#' @param size Number: how many bytes it unpacked to.
#' @noRd
is_whole_gzip <- function(packed, size) {
  stated <- sum(as.integer(packed[length(packed) - 3:0]) * 256^(0:3))
  stated == size %% 2^32 || (stated < size && has_later_member(packed))
}

#' Whether a gzip file holds the header of a second member
#' @param packed Raw vector.
#' @noRd
has_later_member <- function(packed) {
  packed <- utils::head(packed, .Machine$integer.max)
  any(vapply(c(0, 4, 8), function(flags) {
    header <- as.raw(c(0x1f, 0x8b, 8, flags))
    length(grepRaw(header, packed, offset = 2, fixed = TRUE)) > 0
  }, NA))
}

# Refuse a file that holds other files.
refuse_archive <- function(source) {
  zip <- starts_with_bytes(source$bytes, c(0x50, 0x4b, 3, 4))
  if (zip || identical(source$bytes[258:262], charToRaw("ustar"))) {
    abort_file(source, NULL, c(
      "It is a {if (zip) 'zip' else 'tar'} archive.",
      i = "Unpack it with {.fn {if (zip) 'unzip' else 'untar'}}, and read the
           network file inside."
    ))
  }
}

# The first lines of a source, for telling what it is. Bytes outside ASCII
# become "?", so that any pattern is safe in any locale.
first_lines <- function(source) {
  bytes <- source$bytes[seq_len(min(length(source$bytes), 2^16))]
  bytes[bytes == 0 | bytes > 0x7e] <- charToRaw("?")
  trimws(strsplit(rawToChar(bytes), "\r\n|\r|\n")[[1]])
}

#' Record something that was assumed, for the message that ends a reading
#' @param ... Strings to join.
#' @noRd
add_note <- function(source, ...) {
  source$notes <- unique(c(source$notes, paste0(...)))
}

#' Say where a line is: "line 3", or in a workbook "row 3"
#' @param line Whole number.
#' @noRd
place <- function(source, line) {
  if (!is.null(source$row_lines)) line <- findInterval(line, source$row_lines)
  paste(source$unit, sprintf("%.0f", line))
}

#' Stop because of what a file holds
#' @param line Whole number, or `NULL` if no one line is to blame.
#' @param message Character vector: a cli template, as for `abort()`.
#' @param kind String or `NULL`: a narrower kind of error than "file".
#' @param env Environment that the template is filled from.
#' @noRd
abort_file <- function(source, line, message, kind = NULL,
                       env = parent.frame()) {
  where <- paste0(
    describe(source$name), if (length(line)) paste0(", ", place(source, line))
  )
  names(message) <- c("x", rlang::names2(message)[-1])
  abort(
    c("Cannot read {where}.", message), c(kind, "file"),
    path = source$path, line = line, env = rlang::env(env, where = where)
  )
}

#' Stop because a file could be read two ways
#' @inheritParams abort_file
#' @noRd
abort_ambiguous <- function(source, line, message, env = parent.frame()) {
  abort_file(source, line, message, "ambiguous", env)
}

#' Quote a piece of a file for a message, cut short if it is long
#' @param text String.
#' @noRd
excerpt <- function(text) {
  if (isTRUE(nchar(text) > 40)) text <- paste0(substr(text, 1, 37), "...")
  describe(text)
}

#' Refuse more nodes than the limit, before anything is allocated for them
#' @param nodes Number.
#' @param line Whole number or `NULL`: where the file declares them.
#' @noRd
check_node_limit <- function(source, nodes, line = NULL) {
  limit <- source$options$max_nodes
  if (nodes > limit) {
    abort_file(source, line, c(
      "It declares {format_count(nodes)} nodes; the limit is
       {format_count(limit)}.",
      i = "If that is right, raise {.code options(eprank.max_nodes = )}."
    ), "limit")
  }
}
