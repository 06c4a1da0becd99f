// What GraphML and GML share: nodes that have an id and attributes, and edges between ids, which
// may come before their nodes.
#pragma once

#include <set>
#include <string>

#include "io/draft.h"

namespace mwclique {

class NodeTable {
 public:
  using Attributes = std::vector<std::pair<std::string, std::string>>;

  explicit NodeTable(Draft& draft) : draft_(draft), reader_(draft.reader) {}

  // Whether a node's attribute of this name can be its weight or its name. Notes that it exists.
  bool wants_of_node(std::string_view name);
  static bool wants_of_edge(std::string_view name);

  void add_node(std::string_view id, const Attributes& attributes, LineNumber line);
  void add_edge(std::string_view source, std::string_view target, const Attributes& attributes,
                LineNumber line);

  // Checks the ids, and names the vertices by an attribute that tells all of them apart, if any.
  void finish();

 private:
  struct Labels {
    std::string_view attribute;
    std::vector<std::string> of_vertex{};
  };

  Vertex vertex(std::string_view id, LineNumber line);
  bool adopt(const Labels& labels);

  Draft& draft_;
  LineReader& reader_;
  std::string weight_name_ = reader_.options().weight_attribute.value_or("weight");
  std::vector<LineNumber> undeclared_at_;  // of each vertex: an edge that names it, or 0
  std::array<Labels, 2> labels_{{{"name"}, {"label"}}};
  std::set<std::string, std::less<>> attribute_names_;
};

}  // namespace mwclique
