# Files that are recognised but not read, so that none passes for a poor edge
# list. Each has a line on how to convert it.

through_gephi <- "Open it in Gephi, and export it as GraphML or GEXF."

add_format(
  "html", "a web page, perhaps saved in place of the file that it shows",
  opening = "(?is)^(<\\?xml[^>]*>\\s*)?<(!doctype html|html)",
  convert = "Download the raw file."
)
add_format(
  "xgmml", "XGMML", opening = "(?s)^<.*xmlns=.http://www.cs.rpi.edu/XGMML",
  extensions = "xgmml",
  convert = "Open it in Cytoscape, and export it as GraphML or Cytoscape.js."
)
add_format(
  "xml", "XML, but not GraphML or GEXF",
  opening = "^<(\\?xml|!--|!DOCTYPE|graph\\b)",
  convert = "Export it as GraphML, or make a table of its links with xml2."
)
add_format(
  "dot", "Graphviz DOT",
  opening = "(?im)^(strict\\s+)?(di)?graph(\\s+(\\w+|\"[^\"]*\"))?\\s*\\{",
  extensions = c("dot", "gv"),
  convert = "Make it GML with Graphviz: {.code gv2gml -o new.gml old.dot}."
)
add_format(
  "gdf", "GUESS GDF", opening = "(?i)^nodedef>", convert = through_gephi
)
add_format(
  "vna", "VNA", opening = "(?i)^\\*(node|tie) data", convert = through_gephi
)
add_format(
  "tulip", "Tulip TLP", opening = "^\\(tlp\\b", convert = through_gephi
)
add_format(
  "leda", "LEDA", opening = "^LEDA\\.GRAPH",
  convert = "Convert it with networkx: {.fn read_leda}, {.fn write_graphml}."
)
add_format(
  "graph6", "graph6 or sparse6", opening = "^>>(graph|sparse)6<<",
  extensions = c("g6", "s6"),
  convert = "Convert it with networkx: {.fn read_graph6} or {.fn read_sparse6},
    then {.fn write_graphml}."
)
add_format(
  "lgl", "LGL, by its extension", extensions = "lgl",
  convert = "Read it with {.code igraph::read_graph(path, \"lgl\")}."
)
add_format(
  "epanet", "an EPANET or SWMM model",
  opening = "(?im)^\\[(title|junctions)\\]\\s*$",
  convert = "Save its pipes, pumps and valves as one table of links."
)
add_format(
  "lfs", "a Git LFS pointer, not the file that it stands for",
  opening = "^version https://git-lfs",
  convert = "Fetch the file with {.code git lfs pull}."
)
add_format(
  "rdata", "R data", opening = "^(RD[AXB]\\d|X\n\\?\\?\\?)",
  convert = "Open it with {.fn readRDS} or {.fn load}, and use the object."
)
add_format(
  "mat", "MATLAB data", opening = "^MATLAB \\d\\.\\d MAT-file",
  convert = "Open it with {.fn R.matlab::readMat}, and use the matrix."
)
add_format(
  "pdf", "a PDF document", opening = "^%PDF-",
  convert = "Copy its table of links into a spreadsheet, and save that."
)
