/* Registers the entry points of every family. */
#include "call.h"

#include <R_ext/Visibility.h>

#define MAX_ENTRIES 64

void attribute_visible R_init_eprank(DllInfo *library);

void attribute_visible R_init_eprank(DllInfo *library) {
  const R_CallMethodDef *const families[] = {
      centrality_entries, model_entries,    core_entries,     ep_entries,
      read_entries,       attack_entries,   critical_entries, pin_entries,
      spread_entries,     tally_entries,    tuning_entries,   distance_entries,
      supply_entries,     outbreak_entries, strong_entries,
  };
  static R_CallMethodDef entries[MAX_ENTRIES + 1];
  size_t count = 0;
  for (size_t at = 0; at < sizeof families / sizeof families[0]; at++) {
    for (const R_CallMethodDef *entry = families[at]; entry->name; entry++) {
      if (count == MAX_ENTRIES) {
        Rf_error("MAX_ENTRIES is too small.");
      }
      entries[count++] = *entry;
    }
  }
  R_registerRoutines(library, NULL, entries, NULL, NULL);
  R_useDynamicSymbols(library, FALSE);
  R_forceSymbols(library, TRUE);
}
