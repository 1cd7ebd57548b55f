# Runs code as a user would: in a fresh R, in an empty folder with a space in
# its name. `files` are copied there first. Returns the code's value; the folder
# lasts as long as the calling test, and a later call may go on in it.
run_as_user <- function(code, files = character(),
                        folder = user_folder(parent.frame())) {
  testthat::skip_on_cran()
  skip_unless_installed()
  file.copy(files, folder, copy.mode = FALSE)
  callr::r(function(code) {
    options(warn = 2, eprank.threads = 1)
    withr::local_pdf(NULL)
    source(exprs = code, print.eval = TRUE)$value
  }, list(if (is.call(code)) as.list(code)[-1] else code), wd = folder)
}

user_folder <- function(env = parent.frame()) {
  folder <- file.path(withr::local_tempdir(.local_envir = env), "my project")
  dir.create(folder)
  folder
}

# A table as it comes back from a file.
through_csv <- function(table) {
  file <- withr::local_tempfile(fileext = ".csv")
  utils::write.csv(table, file)
  utils::read.csv(file)
}

# Adds a record until the calling test ends.
local_record <- function(add, ..., env = parent.frame()) {
  before <- as.list(records)
  withr::defer(list2env(before, records), env)
  add(...)
}
