/* Runs a task under R. A jump out of R (an interrupt, a time limit, an error in
 * the progress function) is held back until the kernel has returned and its
 * memory is free, and is then resumed. */
#include "call.h"

#include <setjmp.h>

static SEXP visit_r(void *data) {
  const call_t *call = data;
  R_CheckUserInterrupt();
  if (call->progress != R_NilValue) {
    SEXP done = PROTECT(Rf_ScalarReal(call->done));
    SEXP update = PROTECT(Rf_lang2(call->progress, done));
    Rf_eval(update, R_BaseEnv);
    UNPROTECT(2);
  }
  return R_NilValue;
}

static void hold_jump(void *landing, Rboolean jumping) {
  if (jumping) {
    longjmp(*(jmp_buf *)landing, 1);
  }
}

static bool poll_r(void *data, double done) {
  call_t *call = data;
  jmp_buf landing;
  call->done = done;
  if (setjmp(landing)) {
    call->jumped = true;
    return false;
  }
  R_UnwindProtect(visit_r, call, hold_jump, &landing, call->unwind);
  return true;
}

task_t *call_begin(call_t *call, int32_t threads, SEXP progress) {
  arg_require(progress == R_NilValue || Rf_isFunction(progress), "progress");
  int32_t override_count = 0;
  const task_override_t *overrides = option_overrides(&override_count);
  call->progress = progress;
  call->unwind = PROTECT(R_MakeUnwindCont());
  call->jumped = false;
  /* Threads beyond the processors gain nothing. Two are always allowed. */
  const int32_t most = task_processors() > 2 ? task_processors() : 2;
  task_init(&call->task, threads < most ? threads : most, poll_r, call);
  call->task.overrides = overrides;
  call->task.override_count = override_count;
  return &call->task;
}

void call_end(call_t *call) {
  task_release(&call->task);
  if (call->jumped) {
    R_ContinueUnwind(call->unwind);
  }
  UNPROTECT(1);
  if (call->task.status == TASK_NO_MEMORY) {
    call_fail("memory", "There is not enough memory for this network. Use "
                        "fewer threads, or free some memory.");
  }
  if (call->task.status == TASK_NOT_CONVERGED) {
    call_fail("convergence", "An eigenvalue did not converge, so there is no "
                             "result that can be trusted.");
  }
}
