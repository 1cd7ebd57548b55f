# Files that hold several parts: zip archives and workbooks.

zip_start <- c(0x50, 0x4b, 3, 4)

part_names <- c(
  links = "\\b(edge|link|tie|connection|arc)s? ?(list)?[0-9 ]*$",
  nodes = "\\b(nodes?|vertices|vertex) ?(list|table|attributes)?$",
  aside = paste0(
    "^(read ?me|notes?|about|info|meta ?data|licen[cs]e|citation|",
    "data ?package)\\b"
  )
)

#' The part to read: the one asked for, the one so named, or the likeliest
#'
#' The part that is named for the nodes is kept as the source's `own_nodes`.
#' @param parts,titles Character vectors: their names, and those as words.
#' @param rank Function of some parts that gives a number for each: the higher
#'   the likelier, and 0 if it cannot be the one.
#' @noRd
choose_part <- function(source, parts, titles, what, rank) {
  source$parts <- parts
  named <- lapply(part_names, function(x) parts[is_named(titles, x)])
  part <- if (length(parts) == 1) parts else named[[source$wanted]]
  if (length(source$options$network)) {
    part <- NULL
  } else if (length(part) != 1) {
    others <- setdiff(parts, c(named$aside, named$nodes))
    part <- likeliest_parts(source, others, rank(others), what)
  }
  if (length(part) != 1) {
    likely <- match(if (length(part)) part else parts, parts)
    part <- parts[choose_network(source, parts, NULL, what, likely)]
  }
  if (length(named$nodes) == 1 && named$nodes != part) {
    source$own_nodes <- named$nodes
  }
  source$part <- c(source$part, paste(what, excerpt(part)))
  add_note(source, "The ", what, " ", excerpt(part), " is read.")
  # The choice is spent, and does not apply to what the part holds.
  source$options$network <- NULL
  part
}

#' The parts of the highest rank among those that can be read as links
#' @param ranks Numeric vector.
#' @inheritParams choose_part
#' @noRd
likeliest_parts <- function(source, parts, ranks, what) {
  possible <- ranks > 0
  if (sum(possible) < 2 || source$wanted == "nodes" || length(source$part)) {
    return(parts[possible & ranks == max(ranks, 0)])
  }
  # 2 for a part that is known to be links, and 1 for one that takes a guess.
  fit <- vapply(parts[possible], function(part) {
    c(2 - try_reading(source, list(network = part))$guessed, 0)[1]
  }, 0)
  linked <- which(possible)[fit == max(fit, 1)]
  best <- parts[linked[ranks[linked] == max(ranks[linked], 0)]]
  if (length(best) == 1) source$settled$network <- best
  if (length(best) == 1 && length(linked) > 1) {
    add_guess(
      source, paste0("More than one ", what, " looks like links."),
      list(network = best), lapply(setdiff(parts[linked], best), function(x) {
        offer(paste("For another", what), network = x)
      })
    )
  }
  best
}

# The files in a zip archive, with their `Name` and `Length`, and the name as a
# `path` in UTF-8. Windows writes names in its old code page.
zip_members <- function(source) {
  members <- unpacking(source, utils::unzip(source$path, list = TRUE))
  path <- iconv(members$Name, "UTF-8", "UTF-8")
  path[is.na(path)] <- iconv(members$Name[is.na(path)], "CP437", "UTF-8")
  members$path <- sub("^(\\./)+", "", chartr("\\", "/", path))
  members[!grepl("/$|(^|/)(\\.|__MACOSX/)", members$path), ]
}

# Replace a zip archive by the one network in it.
unpack_zip <- function(source) {
  members <- zip_members(source)
  # A file in a format for networks, before a table, before other text.
  rank <- function(names) {
    extension <- tolower(tools::file_ext(names))
    readable <- Filter(function(x) is.function(x$read), records$format)
    known <- c(unlist(lapply(readable, `[[`, "extensions")), "net", "edges")
    1 + 2 * (extension %in% known | startsWith(basename(names), "out.")) +
      (extension %in% c("csv", "tsv", "xlsx", "xls")) -
      (extension %in% c("html", "md", "pdf", "png", "jpg", "bib"))
  }
  titles <- tools::file_path_sans_ext(basename(members$path))
  path <- choose_part(source, members$path, titles, "file", rank)
  member <- members[match(path, members$path), ]
  check_limit(source, member$Length, "bytes")
  connect <- function() unz(source$path, member$Name)
  bytes <- read_connection(source, connect, member$Length)
  if (!length(grepRaw(crc32(bytes), source$bytes, fixed = TRUE))) {
    unpacking(source, stop("its checksum differs"))
  }
  source$bytes <- bytes
  source$member <- basename(path)
  source$extension <- tolower(tools::file_ext(path))
}

# The checksum that a zip archive lists, and that R does not check.
#
# A gzip file ends with the same one, and then its size.
crc32 <- function(bytes) {
  path <- withr::local_tempfile()
  packed <- gzfile(path, "wb", compression = 0)
  tryCatch(writeBin(bytes, packed), finally = close(packed))
  connection <- withr::local_connection(file(path, "rb", raw = TRUE))
  seek(connection, file.size(path) - 8)
  readBin(connection, "raw", 4)
}
