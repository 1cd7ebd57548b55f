# Installs what is missing, builds eprank in a temporary library and tests it.
#
#   Rscript tools/test.R [--igraph2 | --clang | --sanitize] [filter]
#
# --igraph2   with current CRAN igraph, ggplot2, future, testthat and tidygraph,
#             built once in a cached library
# --clang     built by clang, which is given no OpenMP
# --sanitize  under AddressSanitizer and UBSan, with the assertions of
#             core-assert.h and with faults injected (gcc)
# filter      a regular expression for the test files' names
#
# The first two build for this very processor, so that multiplications and
# additions could be fused, which must change no result. With EPRANK_SLOW=1 the
# slow tests run too.

source("tools/common.R")
arguments <- commandArgs(trailingOnly = TRUE)
flags <- grep("^--", arguments, value = TRUE)
unknown <- setdiff(flags, c("--igraph2", "--clang", "--sanitize"))
if (length(unknown)) stop("Unknown option ", unknown[1], call. = FALSE)
filter <- c(setdiff(arguments, flags), ".")[1]

ensure_for("test")
library <- tempfile("library")
dir.create(library)
if ("--igraph2" %in% flags) use_igraph2()
if ("--clang" %in% flags) ensure_for("clang")
use_libraries(library)

rscript <- file.path(R.home("bin"), "Rscript")
env <- character()
if ("--sanitize" %in% flags) {
  sanitizers <- "-fsanitize=address,undefined,float-cast-overflow"
  faults <- tempfile(fileext = ".o")
  r_cflags <- tools::Rcmd(c("config", "--cppflags"), stdout = TRUE)
  run("gcc", c("-fPIC", "-c", r_cflags, "tools/faults.c", "-o", faults))
  wrapped <- c("calloc", "free", "clock_gettime", "R_CheckUserInterrupt")
  install_eprank(library, options = "--no-test-load", makevars = c(
    "CC = gcc",
    "CFLAGS = -g -O1 -DEPRANK_DEBUG -fno-sanitize-recover=all",
    paste("CFLAGS +=", sanitizers),
    paste(
      "LDFLAGS +=", sanitizers, faults,
      paste0("-Wl,--wrap=", wrapped, collapse = " ")
    )
  ))
  runtime <- function(name) {
    system2("gcc", paste0("-print-file-name=", name), stdout = TRUE)
  }
  # R itself never frees everything, so faults.R looks for our leaks instead.
  env <- c(
    paste0("LD_PRELOAD=", runtime("libasan.so"), ":", runtime("libstdc++.so")),
    "ASAN_OPTIONS=detect_leaks=0:allocator_may_return_null=1",
    "UBSAN_OPTIONS=print_stacktrace=1"
  )
  run(rscript, "tools/faults.R", env)
} else {
  quick <- c("--no-docs", "--no-test-load")
  install_eprank(library, options = quick, makevars = c(
    paste("CFLAGS = -O2", if (length(flags)) "-march=native"),
    if ("--clang" %in% flags) c("CC = clang", "SHLIB_OPENMP_CFLAGS =")
  ))
}
status <- system2(rscript, shQuote(c("tools/run-tests.R", filter)), env = env)
quit(status = status)
