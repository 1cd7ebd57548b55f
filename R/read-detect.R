# How files of each format start, once blank lines and comments are passed.
format_openings <- c(
  pajek = "(?i)^\\*(vertices|network|partition|vector|description)\\b",
  gml = paste0(
    "(?i)^((creator|version|comment)\\s+(\"[^\"]*\"|\\S+)\\s+)*graph\\s*\\[|",
    "^creator\\s+\"[^\"]*\"\\s+version\\s"
  ),
  graphml = "(?s)^<.*<(\\w+:)?graphml\\b|^<graphml\\b"
)

format_extensions <- c(
  sif = "sif", adjlist = "adjlist", mtx = "mtx", gml = "gml",
  graphml = "graphml", paj = "pajek"
)

# Files that would otherwise pass for a poor edge list.
foreign_openings <- c(
  "a web page, perhaps saved in place of the file that it shows" =
    "(?is)^(<\\?xml[^>]*>\\s*)?<(!doctype html|html)",
  "GEXF" = "(?s)^<.*<gexf\\b|^<gexf\\b",
  "XML, but not GraphML" = "^<(\\?xml|!--|!DOCTYPE|graph\\b)",
  "JSON" = "^(\\{\\s*\"[^\"]*\"\\s*:|\\[\\s*[[{])",
  "Graphviz DOT" = "^(strict\\s+)?(di)?graph(\\s+(\\w+|\"[^\"]*\"))?\\s*\\{",
  "UCINET DL" = "(?i)^dl[\\s,]+n[rcm]?\\s*[=\\s]\\s*\\d",
  "GUESS GDF" = "(?i)^nodedef>",
  "VNA" = "(?i)^\\*(node|tie) data",
  "LEDA" = "^LEDA\\.GRAPH",
  "DIMACS" = "^(c\\b[^\n]*\n)*p\\s+[a-z]+\\s+\\d+\\s+\\d+",
  "a Git LFS pointer, not the file that it stands for" =
    "^version https://git-lfs",
  "R data, for readRDS() or load()" = "^(RD[AXB]\\d|X\n\\?\\?\\?)",
  "a PDF document" = "^%PDF-"
)

foreign_extensions <- c(
  lgl = "LGL", graph = "METIS", metis = "METIS", g6 = "graph6", s6 = "sparse6"
)

# The format of a source: by what it holds, then by its extension. "auto" stands
# for a table, which may be an edge list or a matrix.
detect_format <- function(source) {
  lines <- first_lines(source)
  lines <- lines[seq_along(lines) > source$skip]
  if (any(grepl("^%+ *matrixmarket", tolower(utils::head(lines, 5))))) {
    return("mtx")
  }
  content <- lines[!grepl("^([#%](?!PDF-)|$)", lines, perl = TRUE)]
  opening <- substr(paste(utils::head(content, 100), collapse = "\n"), 1, 4000)
  matching <- function(patterns) {
    names(patterns)[vapply(patterns, grepl, NA, opening, perl = TRUE)]
  }
  format <- matching(format_openings)
  if (any(grepl("^\\*vertices\\s+[0-9]+", tolower(content)))) format <- "pajek"
  foreign <- matching(foreign_openings)
  if (source$extension %in% names(foreign_extensions)) {
    name <- foreign_extensions[[source$extension]]
    foreign <- c(foreign, paste0(name, ", by its extension"))
  }
  if (!length(format) && length(foreign)) {
    abort_file(source, NULL, c(
      "It is {foreign[1]}.",
      i = "{.code ?read_network} lists the formats that can be read. If it is
           one of them, give {.arg format}."
    ))
  }
  by_name <- format_extensions[names(format_extensions) == source$extension]
  unname(c(format, by_name, "auto")[1])
}
