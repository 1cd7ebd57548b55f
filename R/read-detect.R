# The record of a source's format: by what it holds, then by its extension.
#
# Any other file is a table, which may be an edge list or a matrix.
detect_format <- function(source) {
  lines <- first_lines(source)
  lines <- lines[seq_along(lines) > source$skip]
  content <- lines[!grepl("^([#%](?!PDF-)|$)", lines, perl = TRUE)]
  opening <- substr(paste(utils::head(content, 100), collapse = "\n"), 1, 4000)
  held <- Filter(function(format) {
    any(vapply(format$opening, grepl, NA, opening, perl = TRUE)) ||
      format$recognise(source, lines)
  }, records$format)
  named <- Filter(
    function(x) source$extension %in% x$extensions, records$format
  )
  unreadable <- vapply(held, function(x) is.null(x$read), NA)
  format <- c(held[order(unreadable)], named, records$format["auto"])[[1]]
  if (is.null(format$read)) {
    abort_input(source, NULL, c(
      "It is {format$title}.", i = format$convert,
      i = "If it is one of the formats in {.code ?read_network}, give
           {.arg format}."
    ))
  }
  format
}
