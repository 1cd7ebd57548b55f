# The linters, the compiler's warnings, and whether the generated files are
# current. It changes nothing in the checkout.
#
#   Rscript tools/lint.R

source("tools/common.R")
ensure_for("lint")

failures <- character()
check <- function(name, code) {
  cat("==", name, "\n")
  tryCatch(code, error = function(error) {
    message(conditionMessage(error))
    failures <<- c(failures, name)
  })
}

c_files <- list.files(
  c("src", "inst", "tools"), "\\.[ch]$", full.names = TRUE, recursive = TRUE
)
sources <- grep("\\.c$", c_files, value = TRUE)
flags <- c("-std=c99", "-isystem", R.home("include"))

check("clang-format", run("clang-format", c("--dry-run", "-Werror", c_files)))
# The assertions are compiled in, except for Windows, so both builds are seen.
debug <- "-DEPRANK_DEBUG"
check(
  "clang-tidy", run("clang-tidy", c("--quiet", sources, "--", flags, debug))
)

source("tools/lint-c.R")
own <- grep("^src/", sources, value = TRUE)
strict <- c(
  flags, "-pthread", "-Wall", "-Wextra", "-pedantic", "-Werror",
  "-Wstrict-prototypes", "-Wmissing-prototypes"
)
check(
  "compiler warnings", objects <- compile("gcc", own, c(strict, debug, "-O2"))
)
check("cycles among the C files", check_cycles(objects))
check("one name for each C type", check_type_names(c_files))
check("Windows", link_for_windows(own, strict))

# A second definition would replace the first in silence.
check("one definition of each R name", {
  for (pattern in c("R/*.R", "inst/report/*.R", "tests/testthat/helper-*.R")) {
    lines <- unlist(lapply(Sys.glob(pattern), readLines))
    names <- sub(" .*", "", grep("^[[:alnum:]._]+ <- ", lines, value = TRUE))
    twice <- names[duplicated(names)]
    if (length(twice)) stop("Defined twice: ", toString(twice))
  }
})

library <- tempfile("library")
install_eprank(library, "CFLAGS = -O0")
use_libraries(library)

check("man/ and NAMESPACE", {
  copy <- tempfile()
  dir.create(copy)
  file.copy(c("DESCRIPTION", "NAMESPACE", "R", "man"), copy, recursive = TRUE)
  roxygen2::roxygenise(copy, load_code = "installed")
  for (part in c("NAMESPACE", "man")) {
    run("diff", c("-ru", part, file.path(copy, part)))
  }
})

check("lintr", {
  # lintr looks names up from the namespace, and so on the search path, where
  # the tests' and scripts' shared functions are put.
  shared <- attach(NULL, name = "shared")
  library(testthat)
  library(eprank)
  helpers <- new.env(parent = asNamespace("eprank"))
  source_test_helpers("tests/testthat", helpers)
  sys.source("inst/benchmarks/common.R", helpers)
  for (file in list.files("inst/report", "\\.R$", full.names = TRUE)) {
    sys.source(file, helpers)
  }
  list2env(as.list(helpers), shared)
  files <- list.files(
    c("R", "tests", "vignettes", "inst", "tools"), "\\.(R|Rmd)$",
    full.names = TRUE, recursive = TRUE
  )
  lints <- unlist(lapply(files, lintr::lint), recursive = FALSE)
  for (lint in lints) print(lint)
  if (length(lints)) stop(length(lints), " lints")
})

if (length(failures)) stop("Failed: ", toString(failures), call. = FALSE)
