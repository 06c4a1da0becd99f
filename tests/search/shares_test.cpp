// How the portfolio divides the work between its engines.
#include "search/portfolio/shares.h"

#include "search/portfolio/errand.h"
#include "support/catch.h"
#include "support/random_graphs.h"

namespace mwclique::testing {

TEST_CASE("the coloring overtakes a tight relaxation that does not end, if solutions are small") {
  const Graph conflicts = structured_graph(40, 1);
  const Settings settings;
  Profile profile(Job(conflicts, true, settings, run_errand));
  profile.size = 500;
  profile.density = 0.1;
  const auto coloring_leads = [&](double solution_size, double relaxation_work) {
    const Standing standing{.gap = 0.03,
                            .relaxation_gap = 0.03,
                            .promise = 1,
                            .solution_size = solution_size,
                            .relaxation_work = relaxation_work};
    return share_of(EngineKind::kColoring, profile, standing) >
           share_of(EngineKind::kRelaxation, profile, standing);
  };
  CHECK(coloring_leads(30, 1e9));
  CHECK_FALSE(coloring_leads(30, 1e6));
  CHECK_FALSE(coloring_leads(200, 1e9));
  CHECK_FALSE(coloring_leads(0, 1e9));
}

}  // namespace mwclique::testing
