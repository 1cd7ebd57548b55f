# Delimited text and sheets: edge lists and adjacency matrices. The files named
# table-* interpret them.

# Read an edge list or an adjacency matrix, whichever a table is.
read_table <- function(source) {
  top <- open_table(source)
  declared <- declared_counts(source)
  told <- c(source$options[c("columns", "ids")], declared)
  format <- source$options$format %||%
    if (!length(unlist(told)) && looks_like_matrix(top)) "adjacency"
  if (identical(format, "adjacency")) {
    source$title <- records$format$adjacency$title
    return(read_matrix(source, top))
  }
  source$title <- declared$format %||% records$format$edgelist$title
  tables <- read_edgelist(source, top, declared)
  tables$directed <- isTRUE(declared$directed)
  if (isTRUE(declared$two_way)) tables$two_way <- TRUE
  reconcile_counts(source, tables, declared)
}

text_options <- c("sep", "header", "skip", "comment")
edgelist_options <- c(text_options, "columns", "ids", "bipartite")

add_format("auto", "a table", read_table, edgelist_options)
add_format("edgelist", "an edge list", read_table, edgelist_options)
add_format(
  "adjacency", "an adjacency matrix", read_table,
  c(text_options, "ids", "bipartite")
)
