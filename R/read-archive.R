# Files that hold several parts: zip archives and workbooks.

zip_start <- c(0x50, 0x4b, 3, 4)

part_names <- c(
  links = "\\b(edge|link|tie|connection)s? ?(list)?$",
  nodes = "\\b(nodes?|vertices|vertex) ?(list|table|attributes)?$",
  aside = "^(read ?me|notes?|about|info|meta ?data|licen[cs]e|citation)\\b"
)

#' The part to read: the one asked for, the one so named, or the only table
#'
#' The part that is named for the nodes is kept as the source's `own_nodes`.
#' @param parts,titles Character vectors: their names, and those as words.
#' @param wanted String: `"links"` or `"nodes"`.
#' @param what String: what a part is called.
#' @param likeliest Function that gives the likeliest of some parts.
#' @noRd
choose_part <- function(source, parts, titles, wanted, what, likeliest) {
  source$parts <- parts
  named <- lapply(part_names, function(x) parts[is_named(titles, x)])
  part <- if (is.null(source$options$network)) {
    if (length(parts) == 1) {
      parts
    } else if (length(named[[wanted]]) == 1) {
      named[[wanted]]
    } else {
      likeliest(setdiff(parts, c(named$aside, named$nodes)))
    }
  }
  if (length(part) != 1) {
    part <- parts[choose_network(source, parts, what = what)]
  }
  if (length(named$nodes) == 1) {
    source$own_nodes <- setdiff(named$nodes, part)[1]
  }
  if (anyNA(source$own_nodes)) source$own_nodes <- NULL
  add_note(source, what, " ", excerpt(part))
  part
}

# The files in a zip archive, with their `Name` and `Length`.
zip_members <- function(source) {
  members <- unpacking(source, utils::unzip(source$path, list = TRUE))
  members$Name <- iconv(members$Name, "UTF-8", "UTF-8", sub = "?")
  members[!grepl("/$|(^|/)(\\.|__MACOSX/)", members$Name), ]
}

#' Replace a zip archive by the one network in it
#' @inheritParams choose_part
#' @noRd
unpack_zip <- function(source, wanted) {
  members <- zip_members(source)
  # A file in a format for networks, before a table, before other text.
  likeliest <- function(names) {
    extension <- tolower(tools::file_ext(names))
    readable <- Filter(function(x) is.function(x$read), records$format)
    known <- c(unlist(lapply(readable, `[[`, "extensions")), "net", "edges")
    rank <- 3 * (extension %in% known | startsWith(basename(names), "out.")) +
      2 * (extension %in% c("csv", "tsv", "xlsx", "xls")) -
      (extension %in% c("html", "md", "pdf", "png", "jpg", "bib"))
    names[rank == max(rank, 0)]
  }
  titles <- tools::file_path_sans_ext(basename(members$Name))
  name <- choose_part(source, members$Name, titles, wanted, "file", likeliest)
  size <- members$Length[match(name, members$Name)]
  check_byte_limit(source, size)
  bytes <- read_connection(source, function() unz(source$path, name), size)
  if (!length(grepRaw(crc32(bytes), source$bytes, fixed = TRUE))) {
    unpacking(source, stop("its checksum differs"))
  }
  source$bytes <- bytes
  source$member <- basename(name)
  source$extension <- tolower(tools::file_ext(name))
  # The choice is spent, and does not apply to what the file holds.
  source$options$network <- NULL
}

#' The checksum that a zip archive lists, and that R does not check
#'
#' A gzip file ends with the same one, and then its size.
#' @param bytes Raw vector.
#' @noRd
crc32 <- function(bytes) {
  path <- withr::local_tempfile()
  packed <- gzfile(path, "wb", compression = 0)
  tryCatch(writeBin(bytes, packed), finally = close(packed))
  connection <- withr::local_connection(file(path, "rb", raw = TRUE))
  seek(connection, file.size(path) - 8)
  readBin(connection, "raw", 4)
}
