# What the report's template writes with. Users' drafts of the template source
# this file too, so its functions keep their names and arguments.
#
# The report is Markdown, which Pandoc turns into a page or a Word document.
# Names and other text from the data enter it only through escape().

#' Text in which Markdown can see nothing but characters
#' @param text Atomic vector.
escape <- function(text) {
  text <- replace(as.character(text), is.na(text), "NA")
  vapply(enc2utf8(text), function(one) {
    points <- utf8ToInt(iconv(one, "UTF-8", "UTF-8", sub = "?"))
    points[is.na(points) | points < 32 & !points %in% 9:10] <- 63
    parts <- intToUtf8(points, multiple = TRUE)
    special <- !points %in% c(48:57, 65:90, 97:122)
    parts[special] <- sprintf("&#%d;", points[special])
    # A space between two words stays one, so that lines can break there.
    gsub("(?<=\\w)&#32;(?=\\w)", " ", paste(parts, collapse = ""), perl = TRUE)
  }, "", USE.NAMES = FALSE)
}

#' Write paragraphs
#' @param ... Character vectors of Markdown, joined by spaces into one.
say <- function(...) cat("\n", paste(c(...), collapse = " "), "\n\n", sep = "")

#' Write a list
#' @param items Character vector of Markdown.
say_list <- function(items) cat("\n", sprintf("* %s\n", items), "\n", sep = "")

#' Write a table
#' @param columns Named list of vectors of plain text; `NULL`s are left out.
#' @param text Character vector: the columns that are set to the left.
say_table <- function(columns, text = character()) {
  columns <- Filter(Negate(is.null), columns)
  widths <- mapply(function(column, name) {
    words <- strsplit(name, " ")[[1]]
    3 + max(nchar(words), min(30, max(0, nchar(column, "width"), na.rm = TRUE)))
  }, columns, names(columns))
  rules <- sprintf(
    ifelse(names(columns) %in% text, ":%s", "%s:"), strrep("--", widths)
  )
  cells <- do.call(paste, c(unname(lapply(columns, escape)), sep = "|"))
  rows <- c(
    paste(escape(names(columns)), collapse = "|"), paste(rules, collapse = "|"),
    cells
  )
  if (length(cells)) cat("\n", sprintf("|%s|\n", rows), "\n", sep = "")
}

#' Write a figure
#' @param plot A ggplot.
#' @param about String: what it shows, for those who cannot see it.
#' @param height Number, in inches.
say_figure <- function(plot, about, height = 3.4) {
  file <- tempfile(fileext = ".png")
  plot <- plot + ggplot2::theme(text = ggplot2::element_text(size = 12))
  grDevices::png(file, 6.5, height, "in", res = 150)
  tryCatch(print(plot), finally = grDevices::dev.off())
  # The closing backslash keeps the description from becoming a caption.
  say(sprintf(
    "![%s](<%s>){width=6.5in}\\ ", escape(about), normalizePath(file, "/")
  ))
}

#' Write a link that saves a table as CSV, on a web page
#' @param table A data frame.
#' @param label String.
say_download <- function(table, label) {
  quote_text <- function(text) {
    # A spreadsheet runs a cell that starts like this, even within quotes.
    formula <- grepl("^[-=+@\t\r]", text) & !grepl("^-[0-9]+$", text)
    text <- paste0(ifelse(formula, "'", ""), enc2utf8(text))
    paste0("\"", gsub("\"", "\"\"", text, fixed = TRUE), "\"")
  }
  cells <- lapply(table, function(x) {
    if (is.character(x)) quote_text(x) else sprintf("%.15g", as.double(x))
  })
  flags <- vapply(table, is.logical, NA)
  cells[flags] <- table[flags]
  lines <- c(
    paste(names(table), collapse = ","), do.call(paste, c(cells, sep = ","))
  )
  # The mark at the start tells Excel that the file is UTF-8.
  bytes <- c(
    as.raw(c(0xef, 0xbb, 0xbf)), charToRaw(paste0(lines, "\n", collapse = ""))
  )
  if (knitr::is_html_output()) {
    cat(sprintf(
      "\n```{=html}\n<p><a download=\"ranking.csv\" href=\"%s%s\">%s</a></p>",
      "data:text/csv;charset=utf-8;base64,",
      gsub("\n", "", jsonlite::base64_enc(bytes), fixed = TRUE), escape(label)
    ), "```\n\n", sep = "\n")
  }
}

#' Numbers as text
#' @param x Numeric vector, or `NULL`.
#' @param decimals Whole number.
fixed <- function(x, decimals) {
  text <- formatC(
    x, decimals, format = "f", width = 1, big.mark = ",", decimal.mark = "."
  )
  ifelse(is.na(x), "undefined", text)
}
count <- function(x) fixed(x, 0)
figure <- function(x) fixed(x, max(0, 3 - floor(log10(min(x[x > 0], 100)))))
amount <- function(x) {
  if (length(x)) {
    trimws(formatC(x, 4, format = "fg", big.mark = ",", decimal.mark = "."))
  }
}
percent <- function(x) {
  text <- paste0(fixed(100 * x, 1), "%")
  text[which(x > 0 & x < 5e-4)] <- "under 0.1%"
  replace(text, which(x < 1 & x >= 0.9995), "over 99.9%")
}

#' A number of things
#' @param n Whole number.
#' @param thing String.
counted <- function(n, thing) paste0(count(n), " ", thing, if (n != 1) "s")

#' The first few of some names, in bold
#' @param names Atomic vector.
few <- function(names) {
  shown <- escape(utils::head(names, 5))
  shown <- sprintf("**%s**", ifelse(nzchar(shown), shown, "(no name)"))
  paste0(
    paste(shown, collapse = "; "),
    if (length(names) > 5) paste(" and", count(length(names) - 5), "more")
  )
}

#' The `value` of some code, with what eprank `said` meanwhile
#' @param code An expression.
listen <- function(code) {
  said <- character()
  keep <- function(condition) {
    text <- gsub("\\s+", " ", cli::ansi_strip(conditionMessage(condition)))
    said <<- c(said, text)
    rlang::cnd_muffle(condition)
  }
  value <- withCallingHandlers(
    code, eprank_message = keep, eprank_warning = keep
  )
  list(value = value, said = said)
}
