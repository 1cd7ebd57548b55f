byte_order_marks <- list(
  "UTF-8" = c(0xef, 0xbb, 0xbf),
  "UTF-32LE" = c(0xff, 0xfe, 0, 0), "UTF-32BE" = c(0, 0, 0xfe, 0xff),
  "UTF-16LE" = c(0xff, 0xfe), "UTF-16BE" = c(0xfe, 0xff)
)

# Convert a source to UTF-8 if its encoding is marked, given or plain to see.
# Other text stays as it is, and `decode_labels()` sees to it label by label.
recode_source <- function(source) {
  bytes <- source$bytes
  marked <- Filter(function(x) starts_with_bytes(bytes, x), byte_order_marks)
  if (length(marked)) {
    bytes <- utils::tail(bytes, -length(marked[[1]]))
  }
  encoding <- if (length(marked)) {
    names(marked)[1]
  } else {
    source$options$encoding %||% unmarked_utf16(bytes) %||% xml_encoding(source)
  }
  if (!is.null(encoding) && !grepl("^utf-?8(-bom)?$", tolower(encoding))) {
    bytes <- convert_bytes(source, bytes, encoding)
    add_note(source, "The text is in ", encoding, ".")
  }
  source$bytes <- bytes
}

# The name of UTF-16 if every other byte is mostly zero, else `NULL`.
unmarked_utf16 <- function(bytes) {
  pairs <- min(length(bytes) %/% 2, 500)
  zeros <- rowSums(matrix(bytes[seq_len(2 * pairs)] == 0, 2)) / max(pairs, 1)
  if (pairs > 1 && max(zeros) > 0.3 && min(zeros) < 0.05) {
    c("UTF-16BE", "UTF-16LE")[which.max(zeros)]
  }
}

# The encoding that an XML declaration names, or `NULL`.
xml_encoding <- function(source) {
  pattern <- "^<\\?xml[^>]* encoding *= *[\"']([A-Za-z0-9._-]+)[\"'].*"
  line <- first_lines(source)[1]
  # Text that could be matched here is not UTF-16, whatever it says.
  if (grepl(pattern, line) && !grepl("(?i)utf-?16", line, perl = TRUE)) {
    sub(pattern, "\\1", line)
  }
}

# Convert bytes to UTF-8, or stop at the first that do not fit.
convert_bytes <- function(source, bytes, encoding) {
  convert <- function(filler) {
    iconv(list(bytes), encoding, "UTF-8", sub = filler, toRaw = TRUE)[[1]]
  }
  converted <- or_else(convert("\001"), function(problem) {
    abort_input(source, NULL, c(
      "This system cannot convert from {describe(encoding)}.",
      i = "Give an {.arg encoding} that {.fn iconvlist} lists."
    ))
  })
  if (length(grepRaw(as.raw(1), converted, fixed = TRUE))) {
    bad <- match(TRUE, converted != convert("\002"))
    if (!is.na(bad)) {
      abort_input(source, line_at(converted, bad), c(
        "The text is not valid {encoding}.",
        i = "Give the right {.arg encoding}, or save the file as UTF-8."
      ))
    }
  }
  converted
}

#' The line that a byte is on
#' @param position Whole number.
#' @noRd
line_at <- function(bytes, position) {
  findInterval(position - 1, line_ends(bytes)) + 1
}

# The position of the last byte of each line end.
line_ends <- function(bytes) {
  returns <- which(bytes == 13)
  sort(c(which(bytes == 10), returns[bytes[returns + 1] != 10]))
}

# Turn the labels of scanned rows into valid, composed UTF-8.
#
# A label that is not UTF-8 is taken as Windows-1252, and remembered, so that
# `check_decoding()` can weigh that guess if the label becomes a node's name.
decode_labels <- function(source, rows) {
  wide <- grep("[^\001-\177]", rows$labels, perl = TRUE, useBytes = TRUE)
  if (!length(wide)) {
    return(rows)
  }
  written <- rows$labels[wide]
  legacy <- !validUTF8(written)
  text <- written
  text[legacy] <- iconv(written[legacy], "CP1252", "UTF-8", sub = "\032")
  # No-break spaces, zero-width spaces and stray byte-order marks.
  text <- compose(trimws(text, whitespace = "[ \u00a0\u200b\ufeff]"))
  source$guessed <- c(source$guessed, rlang::set_names(written, text)[legacy])
  if (identical(text, written)) {
    return(rows)
  }
  rows$labels[wide] <- text
  # Labels that have become equal share a code, and an empty one has none.
  labels <- setdiff(rows$labels, "")
  if (length(labels) < length(rows$labels)) {
    code <- match(rows$labels, labels, nomatch = 0L)
    rows$cells <- c(-rev(code), 0L, code)[rows$cells + length(code) + 1L]
    rows$labels <- labels
  }
  rows
}

# Join letters and their separate accents, which macOS keeps apart.
compose <- function(text) {
  apart <- grepl("[\\p{M}\u1160-\u11ff]", enc2utf8(text), perl = TRUE)
  text[apart] <- utf8::utf8_normalize(text[apart])
  text
}

#' Accept names that were taken as Windows-1252 only if they look Western
#' @param names Character vector: the names of the nodes.
#' @noRd
check_decoding <- function(source, names) {
  guessed <- source$guessed[names(source$guessed) %in% names]
  odd <- match(FALSE, looks_western(names(guessed)))
  if (!is.na(odd)) {
    refuse_encoding(source, guessed[[odd]])
  }
  if (length(guessed)) {
    add_note(
      source, "The encoding is taken to be Windows-1252, as in ",
      excerpt(names(guessed)[1]), "."
    )
  }
}

# Whether text has accents and signs only where Western languages put them.
#
# Other scripts, decoded wrongly, give long runs of accents and rare signs.
looks_western <- function(text) {
  accented <- paste0(
    "[\u00c0-\u00d6\u00d8-\u00f6\u00f8-\u00ff",
    "\u0152\u0153\u0160\u0161\u017d\u017e]"
  )
  sign <- "[\u00a0\u00aa\u00ab\u00ad\u00ae\u00b0\u00b4\u00b5\u00b7\u00ba\u00bb]"
  mark <- "[\u00d7\u2013\u2014\u2018\u2019\u201c\u201d\u2026\u20ac\u2122]"
  lone <- "(?<![A-Za-z])[\u00a1\u00a3\u00a7\u00a9\u00b1\u00bd\u00bf](?![a-z])"
  power <- "[\u00b2\u00b3](?![A-Za-z])"
  rest <- gsub(paste(accented, sign, mark, lone, power, sep = "|"), "", text,
               perl = TRUE)
  runs <- "[^ -~]{4}|(?<![A-Za-z])[^ -~]{2,3}(?![A-Za-z])"
  !grepl("[^\t\r\n -~]", rest, perl = TRUE) & !grepl(runs, text, perl = TRUE)
}

#' Stop at a label in an unknown encoding, showing how it could be read
#' @param label String: the label's bytes.
#' @noRd
refuse_encoding <- function(source, label) {
  pages <- c("CP1252", "CP1250", "CP1251", "GBK", "CP932", "CP949")
  readings <- vapply(pages, function(page) {
    or_else(iconv(label, page, "UTF-8"), function(problem) NA_character_)
  }, "")
  readings <- readings[!is.na(readings)]
  position <- grepRaw(charToRaw(label), source$bytes, fixed = TRUE)
  abort_ambiguous(
    source, if (length(position)) line_at(source$bytes, position),
    c(
      "A name is not in UTF-8, and the file does not say which code page it
       uses.", i = "Give its {.arg encoding}, or save it as UTF-8."
    ),
    unname(Map(function(text, page) {
      offer(paste("If it is", excerpt(text)), encoding = page)
    }, readings, names(readings)))
  )
}
