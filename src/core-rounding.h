/* A fused multiply-add rounds once where the source rounds twice, and a search
 * then takes another path. Every file includes this before it computes, so that
 * one seed gives one answer whether or not the processor can fuse. */
#ifndef EPRANK_CORE_ROUNDING_H
#define EPRANK_CORE_ROUNDING_H

#if defined(__clang__)
#pragma STDC FP_CONTRACT OFF
#elif defined(__GNUC__) && defined(__FP_FAST_FMA)
#pragma GCC optimize("fp-contract=off")
#endif

#endif
