entry_calls_files <- list(
  scan_text = function() {
    source <- list2env(list(bytes = charToRaw("a,\"b \"\"c\"\"\"\nb,c\n")))
    scan_rows(source, sep = ",", skip = 0L, keep = 1:2)
  }
)
