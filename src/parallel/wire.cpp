#include "parallel/wire.h"

#include "base/error.h"

namespace mwclique {

void WireWriter::put_number(std::uint64_t number) {
  for (; number >= 0x80; number >>= 7) bytes_ += static_cast<char>(number | 0x80);
  bytes_ += static_cast<char>(number);
}

std::uint64_t WireReader::get_number() {
  std::uint64_t number = 0;
  for (int shift = 0; shift < 64 && !bytes_.empty(); shift += 7) {
    const auto byte = static_cast<unsigned char>(bytes_.front());
    bytes_.remove_prefix(1);
    number |= std::uint64_t{byte & 0x7fU} << shift;
    if (byte < 0x80) return number;
  }
  throw WireError();
}

void WireWriter::put(const Subproblem& piece) {
  put(piece.clique);
  put(piece.candidates);
  put(piece.bound);
}

void WireReader::get(Subproblem& piece) {
  get(piece.clique);
  get(piece.candidates);
  get(piece.bound);
}

void WireWriter::put(const Counters& counters) {
  put(counters.nodes);
  put(counters.colorings);
}

void WireReader::get(Counters& counters) {
  get(counters.nodes);
  get(counters.colorings);
}

void WireWriter::put(const Incumbent::Best& best) {
  put(best.clique);
  put(best.weight);
}

void WireReader::get(Incumbent::Best& best) {
  get(best.clique);
  get(best.weight);
}

void WireWriter::put(const Graph& graph) {
  put(graph.weights());
  put(graph.edge_count());
  for (Vertex v = 0; v < graph.size(); ++v) {
    for (const Vertex u : graph.neighbors(v)) {
      if (u > v) break;
      put(u);
      put(v);
    }
  }
}

void WireReader::get(Graph& graph) {
  std::vector<Weight> weights;
  get(weights);
  std::vector<Edge> edges;
  for (std::uint64_t left = get_number(); left > 0; --left) {
    get(edges.emplace_back().u);
    get(edges.back().v);
  }
  try {
    graph = Graph(std::move(weights), edges);
  } catch (const InputError&) {
    throw WireError();
  }
}

void WireWriter::put(const Track& track) {
  put(static_cast<int>(track.engine));
  put(track.floor);
  put(track.open);
}

void WireReader::get(Track& track) {
  const std::uint64_t engine = get_number();
  if (engine >= kEngineKinds) throw WireError();
  track.engine = static_cast<EngineKind>(engine);
  get(track.floor);
  get(track.open);
}

void WireWriter::put(const Part& part) {
  put(part.graph);
  put(part.ids);
  put(part.best);
  put(part.bound);
  put(part.tracks);
}

void WireReader::get(Part& part) {
  get(part.graph);
  get(part.ids);
  get(part.best);
  if (version_ == 1) {  // it had the coloring engine's track alone
    get(part.tracks.emplace_back().open);
    for (const Subproblem& piece : part.tracks[0].open)
      part.bound = std::max(part.bound, piece.bound);
    return;
  }
  get(part.bound);
  get(part.tracks);
}

void WireWriter::put(const Agenda& agenda) {
  put(agenda.reduced);
  put(agenda.lifting.steps);
  put(agenda.settled);
  put(agenda.parts);
  put(agenda.counters);
  put(agenda.lifting.added);
  put(agenda.spare);
}

void WireReader::get(Agenda& agenda) {
  get(agenda.reduced);
  get(agenda.lifting.steps);
  get(agenda.settled);
  get(agenda.parts);
  get(agenda.counters);
  if (version_ == 1) return;
  get(agenda.lifting.added);
  get(agenda.spare);
}

}  // namespace mwclique
