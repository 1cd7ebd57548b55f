local_workbook <- function(sheets, ..., env = parent.frame()) {
  skip_without("readxl") # nolint: object_usage.
  skip_without("openxlsx") # nolint: object_usage.
  path <- withr::local_tempfile(fileext = ".xlsx", .local_envir = env)
  openxlsx::write.xlsx(sheets, path, ...)
  path
}

read_sheets <- function(sheets, ..., network = NULL) {
  suppressMessages(read_network(local_workbook(sheets, ...), network = network))
}

test_that("a sheet is read like any table, wherever it starts", {
  names <- c("007", "100000", "a\t\"b\"", "NA")
  links <- data.frame(who = names[-4], whom = names[-1], hours = 1:3 / 2)
  expect_network(
    read_sheets(links, startRow = 3, startCol = 2), names, c(1, 2, 2, 3, 3, 4)
  )
  numbers <- data.frame(from = c(1e5, 2), to = 2:3)
  expect_network(read_sheets(numbers), c(2, 3, "100000"), c(3, 1, 1, 2))
  cells <- data.frame(a = 0:1, b = 1:0, row.names = c("a", "b"))
  expect_network(read_sheets(cells, rowNames = TRUE), c("a", "b"), 1:2)
})

test_that("the sheet of links is found, or must be named", {
  links <- function(to) data.frame(from = "a", to = to)
  sheets <- list(Remarks = data.frame(text = "x"), May = links("b"))
  expect_network(read_sheets(sheets), c("a", "b"), 1:2)
  sheets$Towns <- data.frame(id = c("a", "b"), x = 1:2 / 3, y = 3:4 / 7)
  expect_network(read_sheets(sheets), c("a", "b"), 1:2)
  sheets$June <- links("c")
  expect_ambiguous(read_sheets(sheets), NULL, "4 sheets.*= .May.*= .June.`")
  expect_network(read_sheets(sheets, network = "June"), c("a", "c"), 1:2)
  sheets$Edges <- links("d")
  expect_network(read_sheets(sheets), c("a", "d"), 1:2)
})

test_that("an error gives the row of the sheet", {
  links <- data.frame(from = c("a\nb", "c"), to = c("c", NA))
  expect_error(read_sheets(links, startRow = 2), "sheet .Sheet 1., row 4")
  path <- local_workbook(links)
  bytes <- readBin(path, "raw", file.size(path) - 200)
  expect_error(read_text(bytes, "xlsx"), class = "eprank_error_file")
})
