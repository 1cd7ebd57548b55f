scanned <- function(text, ...) {
  source <- list2env(list(bytes = charToRaw(enc2utf8(text)), skip = 0L))
  rows <- scan_rows(source, ...)
  fields <- lapply(seq_along(rows$line), row_text, rows = rows)
  rlang::set_names(fields, rows$line)
}

test_that("fields follow the quoting that programs write", {
  expect_identical(
    scanned('a , "b, ""c""" ,\r\n\r\n,,\n"d\ne",""\r"Big" Joe,5\' 2"', ","),
    list(
      `1` = c("a", 'b, "c"', ""), `4` = c("d\ne", ""),
      `6` = c('"Big" Joe', "5' 2\"")
    )
  )
  expect_identical(
    scanned('"a \\"b\\" c"\t "d\\" # note\n"e "f" g"', comment = "#"),
    list(`1` = c('a "b" c', "d\\"), `2` = 'e "f" g')
  )
})

test_that("what write.table() writes comes back", {
  withr::local_seed(1)
  pieces <- c(letters[1:3], " ", ",", ";", "\"", "'", "#", "\t", "\u00e9", "7")
  for (round in 1:20) {
    cells <- replicate(600, {
      paste(sample(pieces, sample(c(1:3, 7:10, 16:18), 1), TRUE), collapse = "")
    })
    cells <- matrix(paste0("x", cells, "x"), ncol = 3)
    sep <- sample(c(",", ";", "\t"), 1)
    quoted <- array(paste0('"', gsub('"', '""', cells), '"'), dim(cells))
    text <- paste(apply(quoted, 1, paste, collapse = sep), collapse = "\n")
    expect_identical(do.call(rbind, unname(scanned(text, sep = sep))), cells)
  }
})

test_that("labels that share their first bytes stay apart", {
  labels <- c(strrep("a", 1:40), paste0("abcdefgh", 1:3000), 1:3000)
  text <- paste(labels, rev(labels), collapse = "\n")
  fields <- do.call(rbind, unname(scanned(text)))
  expect_identical(fields, unname(cbind(labels, rev(labels))))
})

test_that("a quote that never closes is an error at its line", {
  expect_refusal(read_text(c("a,b", "b,c", "\"c,d", "d,e")), 3, "quote")
})

test_that("cells are numbers in any of the usual spellings", {
  expect_identical(
    as_cell_values(c("", "0,0", "1.0", "TRUE", "1 200,5", "1,200.5", "NA")),
    c(0, 0, 1, 1, 1200.5, 1200.5, NA)
  )
})
