people <- c("Jos\u00e9", "M\u00fcller", "O\u2019Neil", "Concei\u00e7\u00e3o")
lines <- c("from,to", paste(people[1:3], people[2:4], sep = ","))
chain <- c(1, 2, 2, 3, 3, 4)

test_that("every encoding and line end gives the clean file's result", {
  for (ending in c("\n", "\r\n", "\r")) {
    for (encoding in names(byte_order_marks)) {
      mark <- as.raw(byte_order_marks[[encoding]])
      bytes <- c(mark, encode_text(lines, encoding, ending))
      expect_network(read_text(bytes), people, chain)
    }
    for (encoding in c("UTF-8", "UTF-16LE", "UTF-16BE", "CP1252")) {
      bytes <- encode_text(lines, encoding, ending)
      expect_network(read_text(bytes), people, chain)
    }
  }
  expect_match(said_reading(encode_text(lines, "CP1252")), "Windows-1252")
})

test_that("the result does not depend on the locale", {
  files <- lapply(c("UTF-8", "CP1252"), encode_text, lines = lines)
  withr::local_locale(c(LC_CTYPE = "C"))
  for (bytes in files) expect_identical(node_names(read_text(bytes)), people)
})

test_that("another code page must be named", {
  names <- c(
    CP1251 = "\u041c\u043e\u0441\u043a\u0432\u0430", GBK = "\u5317\u4eac",
    CP1250 = "\u0141\u00f3d\u017a", CP932 = "\u30bd\u30cb\u30fc"
  )
  for (page in names(names)) {
    bytes <- encode_text(c("from,to", "a,b", paste0("b,", names[page])), page)
    expect_ambiguous(read_text(bytes), 3, "encoding")
    graph <- read_text(bytes, encoding = page)
    expect_identical(node_names(graph), c("a", "b", names[[page]]))
  }
  remark <- encode_text(c("from,to,note", paste0("a,b,", names[1])), "CP1251")
  expect_network(read_text(remark), c("a", "b"), 1:2)
})

test_that("one name is one node however it is stored", {
  bytes <- c(
    encode_text(c("a,Jos\u00e9", "b,Jose\u0301\u00a0"), "UTF-8"),
    encode_text("Jos\u00e9,c", "CP1252")
  )
  expect_network(
    read_text(bytes), c("a", people[1], "b", "c"), c(1, 2, 3, 2, 2, 4)
  )
})

test_that("bytes that do not fit the encoding are an error at their line", {
  bytes <- c(encode_text("a b", "ASCII"), as.raw(c(0x62, 0x20, 0xe9)))
  expect_refusal(read_text(bytes, encoding = "ASCII"), 2, "not valid ASCII")
  expect_refusal(read_text(bytes, encoding = "no such"), NULL, "iconvlist")
  expect_refusal(read_text(c(charToRaw("1 2\r\n2 3\r3 4"), raw(1))), 3, "NUL")
})
