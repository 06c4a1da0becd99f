#include "search/coloring/matrix_engine.h"

#include "graph/degeneracy.h"
#include "search/bounds.h"
#include "search/coloring/experience.h"
#include "search/neighborhoods.h"

namespace mwclique {
namespace {

class MatrixEngine final : public Engine {
 public:
  explicit MatrixEngine(const Job& job)
      : job_(job),
        inducer_(job.graph, job.complement),
        experience_(job.settings.tuning, 1 - job.conflict_density()) {}

  void run(const Subproblem& piece, Thread& thread) override {
    Context context(thread, piece, job_.graph.weight_of(piece.clique));
    if (piece.candidates.empty() || piece.bound <= thread.record()) return;
    const bool split = !job_.complement && (job_.settings.tuning.always_split ||
                                            is_large_and_sparse(job_.graph, piece.candidates));
    if (!split) return search_matrix(piece.candidates, piece.clique.empty(), context);
    search_neighborhoods(job_.graph, piece.candidates, job_.settings.stop, context,
                         [&](std::span<const Vertex> neighborhood, Context& inner) {
                           search_matrix(neighborhood, false, inner);
                         });
  }

 private:
  // Vertex i of the context is `vertices[i]` of the job's graph.
  void search_matrix(std::span<const Vertex> vertices, bool whole, Context& context) {
    Settings settings = job_.settings;
    Choice choice;
    settings.warm_start = whole && settings.tuning.tabu_share > 0;
    settings.density = 1 - job_.conflict_density();
    settings.choice = &choice;
    settings.experience = &experience_;
    const BitGraph matrix = inducer_.induce(vertices, settings.stop);
    context.charge(std::int64_t{matrix.size()} * matrix.size() / 2);
    // A matrix that a stop has cut short lacks edges, and must not be searched.
    if (matrix.size() > Inducer::kStopInterval && settings.stop.requested())
      return context.abandon();
    if (settings.method.needs_order) {
      choice.order = settings.order ? *settings.order : suitable_order(matrix);
      const Subproblem ordered{
          {}, order_vertices(matrix, *choice.order, settings.stop), kMaxWeight};
      if (whole && !settings.stop.requested())
        context.tighten(partition_bound(matrix, all_vertices(matrix.size())).back().bound);
      Context inner(context, ordered, 0);
      settings.method.search(matrix.induced(ordered.candidates), settings, inner);
    } else {
      settings.method.search(matrix, settings, context);
    }
    job_.note(choice, matrix.size());
  }

  const Job& job_;
  Inducer inducer_;
  Experience experience_;
};

}  // namespace

std::unique_ptr<Engine> make_matrix_engine(const Job& job) {
  return std::make_unique<MatrixEngine>(job);
}

}  // namespace mwclique
