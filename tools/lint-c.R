# Checks of the C code as a whole, for lint.R.

# Returns the paths of the object files.
compile <- function(compiler, files, flags) {
  folder <- tempfile()
  dir.create(folder)
  objects <- file.path(folder, sub("c$", "o", basename(files)))
  for (at in seq_along(files)) {
    run(compiler, c(flags, "-c", files[at], "-o", objects[at]))
  }
  objects
}

symbols <- function(file, ...) {
  sub(" .*", "", system2("nm", c("-P", ..., shQuote(file)), stdout = TRUE))
}

# A file depends on those whose functions it calls or whose headers it includes.
check_cycles <- function(objects) {
  units <- sub("\\.o$", "", basename(objects))
  defined <- lapply(objects, symbols, "-g", "--defined-only")
  homes <- stats::setNames(rep(units, lengths(defined)), unlist(defined))
  calls <- Map(function(x, unit) {
    expand.grid(unit, unname(homes[symbols(x, "-u")]))
  }, objects, units)
  includes <- lapply(list.files("src", "\\.[ch]$"), function(file) {
    lines <- readLines(file.path("src", file))
    headers <- grep("^#include \"", lines, value = TRUE)
    expand.grid(sub("\\..$", "", file), gsub(".* \"|\\.h\"", "", headers))
  })
  uses <- stats::na.omit(do.call(rbind, c(calls, includes)))
  parts <- igraph::components(igraph::graph_from_data_frame(uses), "strong")
  caught <- names(parts$membership)[parts$csize[parts$membership] > 1]
  if (length(caught)) stop("These depend on each other: ", toString(caught))
}

check_type_names <- function(files) {
  lines <- unlist(lapply(files, readLines))
  pattern <- "^(\\}|typedef .*) (\\w+);$"
  names <- sub(pattern, "\\2", grep(pattern, lines, value = TRUE))
  twice <- unique(names[duplicated(names)])
  if (length(twice)) stop("These name several types: ", toString(twice))
}

# Builds the DLL with MinGW. R's own DLL is absent, so a list of the names that
# this R exports stands in for it.
link_for_windows <- function(files, flags) {
  tool <- function(name) paste0("x86_64-w64-mingw32-", name)
  objects <- compile(tool("gcc"), files, flags)
  exported <- symbols(
    file.path(R.home("lib"), "libR.so"), "-D", "--defined-only"
  )
  made <- file.path(dirname(objects[1]), c("R.def", "R.a", "eprank.dll"))
  writeLines(c("LIBRARY R.dll", "EXPORTS", dQuote(exported, FALSE)), made[1])
  run(tool("dlltool"), c("-d", made[1], "-l", made[2]))
  libs <- sub(".*= *", "", grep("^PKG_LIBS", readLines("src/Makevars"),
                                value = TRUE))
  run(tool("gcc"), c("-shared", objects, made[2], libs, "-o", made[3]))
}
