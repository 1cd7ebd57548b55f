# From a path to its bytes: decompression, within a limit on their number.

# Run code that unpacks a source, and call any failure damage.
unpacking <- function(source, code) {
  or_else(code, function(problem) {
    abort_input(source, NULL, c(
      "It is damaged or cannot be opened: {conditionMessage(problem)}.",
      i = "Check that you may read it, or fetch it again."
    ))
  })
}

# The bytes of a file, after gzip, bzip2 or xz.
read_bytes <- function(source) {
  path <- normalizePath(source$path)
  check_limit(source, file.size(path), "bytes")
  bytes <- read_connection(
    source, function() file(path, raw = TRUE), file.size(path)
  )
  if (identical(grepRaw(bzip2_start, bytes[1:10]), 1L)) {
    count_bytes(source, function() bzfile(path), keep = 0)
    return(unpacking(source, unpack_bzip2(bytes)))
  }
  gzip <- starts_with_bytes(bytes, c(0x1f, 0x8b))
  if (!gzip && !starts_with_bytes(bytes, c(0xfd, charToRaw("7zXZ")))) {
    return(bytes)
  }
  plain <- read_connection(source, function() gzfile(path))
  if (length(bytes) < 18 || (gzip && !is_whole_gzip(bytes, length(plain)))) {
    unpacking(source, stop("the compressed data stop short"))
  }
  plain
}

#' The bytes of a connection
#' @param connect Function that makes the connection, not yet open.
#' @param size Number: how many are expected; or `NULL`.
#' @noRd
read_connection <- function(source, connect, size = NULL) {
  if (!isTRUE(size > 0)) {
    counted <- count_bytes(source, connect, keep = 2^29)
    if (counted$size <= 2^29) {
      return(c(raw(), unlist(counted$chunks)))
    }
    size <- counted$size
  }
  unpacking(source, {
    connection <- withr::local_connection(connect())
    open(connection, "rb")
    readBin(connection, "raw", size)
  })
}

#' The `size` of a connection, and its `chunks` if it is small
#'
#' A large one is only counted, so that one past the limit never fills memory.
#' @param keep Number: the most bytes to keep.
#' @inheritParams read_connection
#' @noRd
count_bytes <- function(source, connect, keep) {
  unpacking(source, {
    connection <- withr::local_connection(connect())
    open(connection, "rb")
    chunks <- list()
    size <- 0
    repeat {
      chunk <- readBin(connection, "raw", min(2^24, 2^14 + size))
      if (!length(chunk)) break
      size <- size + length(chunk)
      check_limit(source, size, "bytes")
      chunks <- if (size <= keep) c(chunks, list(chunk))
    }
    list(size = size, chunks = chunks)
  })
}

bzip2_start <- "BZh[1-9]1AY&SY"

# Unpack each stream of a bzip2 file.
#
# R's connections stop at a damaged block without a word, whereas
# `memDecompress()` fails, but reads only one stream.
unpack_bzip2 <- function(packed) {
  starts <- grepRaw("1AY&SY", packed, fixed = TRUE, all = TRUE) - 4
  starts <- Filter(function(at) {
    length(grepRaw(bzip2_start, packed[at + 0:9])) > 0
  }, starts)
  unlist(Map(function(first, last) {
    memDecompress(packed[first:last], "bzip2")
  }, starts, c(starts[-1] - 1, length(packed))))
}

#' Whether gzip data have their ending, which R does not always check
#'
#' The file ends with the size of its last member, usually its only one.
#' @param size Number: how many bytes it unpacked to.
#' @noRd
is_whole_gzip <- function(packed, size) {
  stated <- sum(as.integer(packed[length(packed) - 3:0]) * 256^(0:3))
  has_later_header <- function(flags) {
    header <- as.raw(c(0x1f, 0x8b, 8, flags))
    searchable <- utils::head(packed, .Machine$integer.max)
    length(grepRaw(header, searchable, offset = 2, fixed = TRUE)) > 0
  }
  stated == size %% 2^32 ||
    (stated < size && any(vapply(c(0, 4, 8), has_later_header, NA)))
}
