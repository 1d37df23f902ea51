// Jazzer.js is written for its own fork of libFuzzer. These are the fork's additions, in terms of Debian's.
#include <cstdint>

extern "C" {
void __jazzer_set_death_callback(void (*callback)());
void __sanitizer_cov_trace_const_cmp8(uint64_t, uint64_t);
void __sanitizer_cov_trace_pc_indir(uintptr_t);

void __sanitizer_set_death_callback(void (*callback)()) { __jazzer_set_death_callback(callback); }

// The place of a comparison is lost. Only value profiling, which is off, would use it.
void __sanitizer_cov_trace_const_cmp8_with_pc(uintptr_t, uint64_t a, uint64_t b) {
  __sanitizer_cov_trace_const_cmp8(a, b);
}
void __sanitizer_cov_trace_pc_indir_with_pc(void *, uintptr_t callee) { __sanitizer_cov_trace_pc_indir(callee); }
}
