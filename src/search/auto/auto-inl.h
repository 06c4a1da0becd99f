// The default search.
#if defined(MWCLIQUE_AUTO_INL_H) == defined(HWY_TARGET_TOGGLE)
#ifdef MWCLIQUE_AUTO_INL_H
#undef MWCLIQUE_AUTO_INL_H
#else
#define MWCLIQUE_AUTO_INL_H
#endif

#include <hwy/highway.h>

#include "search/published/bitclique-inl.h"

HWY_BEFORE_NAMESPACE();
namespace mwclique::HWY_NAMESPACE {

inline void auto_search(const BitGraph& graph, const Settings& settings, Context& context) {
  *settings.choice = {"bitclique", settings.order.value_or(suitable_order(graph))};
  const Subproblem ordered{
      {}, order_vertices(graph, *settings.choice->order, settings.stop), kMaxWeight};
  Context inner(context, ordered, 0);
  Bitclique(graph.induced(ordered.candidates), inner).run();
}

}  // namespace mwclique::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
