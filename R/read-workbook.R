# "xlsx" or "xls" if a source is an Excel workbook, else `NULL`.
workbook_type <- function(source) {
  bytes <- source$bytes
  if (starts_with_bytes(bytes, c(0xd0, 0xcf, 0x11, 0xe0))) {
    "xls"
  } else if (starts_with_bytes(bytes, zip_start) &&
               length(grepRaw("xl/workbook", bytes, fixed = TRUE))) {
    "xlsx"
  }
}

# Replace a workbook by one of its sheets as tab-separated text, which then
# takes the same path as any other table.
unpack_sheet <- function(source) {
  check_installed("readxl", "to read Excel files")
  path <- withr::local_tempfile(fileext = paste0(".", source$workbook))
  writeBin(source$bytes, path)
  guarded <- function(code) {
    or_else(code, function(problem) {
      abort_input(source, NULL, c(
        "readxl cannot open it: {conditionMessage(problem)}",
        i = "Save it again, as xlsx or CSV."
      ))
    })
  }
  read_sheet <- function(sheet, ...) {
    guarded(readxl::read_excel(
      path, sheet, ..., col_names = FALSE, col_types = "text", trim_ws = FALSE,
      progress = FALSE, .name_repair = "minimal"
    ))
  }
  if (source$workbook == "xlsx") {
    sizes <- guarded(utils::unzip(path, list = TRUE))$Length
    check_limit(source, sum(sizes), "bytes")
  }
  sheets <- guarded(readxl::excel_sheets(path))
  tabular <- function(names) lengths(lapply(names, read_sheet)) > 1
  sheet <- choose_part(source, sheets, sheets, "sheet", tabular)
  cells <- read_sheet(sheet, range = readxl::cell_limits(c(1, 1), c(NA, NA)))
  lines <- do.call(paste, c(unname(lapply(cells, sheet_fields)), sep = "\t"))
  spans <- nchar(gsub("[^\n]", "", lines)) + 1
  source$row_lines <- cumsum(spans) - spans + 1
  source$unit <- "row"
  source$bytes <- charToRaw(enc2utf8(paste(lines, collapse = "\n")))
  # Text pasted into one column still has its own separators.
  if (length(cells) > 1) source$options$sep <- "\t"
}

#' A column of cells as fields, quoted where they must be
#' @param cells Character vector.
#' @noRd
sheet_fields <- function(cells) {
  cells <- gsub("\r\n?", "\n", trimws(replace(cells, is.na(cells), "")))
  special <- grepl("[\t\n]|^[\"{]", cells)
  cells[special] <- paste0("\"", gsub("\"", "\"\"", cells[special]), "\"")
  cells
}
