skip_without_renderer <- function() {
  skip_without("rmarkdown")
  found <- rmarkdown::pandoc_available("2.0")
  skip_unless(found, "Pandoc is missing")
}

report_page <- function(graph, ..., parts = "pinning") {
  skip_without_renderer()
  file <- withr::local_tempfile(fileext = ".html")
  suppressMessages(
    network_report(graph, file, ..., parts = parts, seed = 7, threads = 1)
  )
  xml2::read_html(file, encoding = "UTF-8")
}

page_text <- function(page, path = "//body") {
  xml2::xml_text(xml2::xml_find_all(page, path))
}

table_column <- function(page, heading, column) {
  page_text(page, sprintf("//table[.//th='%s']//td[%d]", heading, column))
}
