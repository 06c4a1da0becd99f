// How much of the work each engine should get, from what has been measured of a part.
#pragma once

#include "search/engine.h"

namespace mwclique {

// Of the conflict graph; takes a few passes over the vertices.
struct Profile {
  explicit Profile(const Job& job);

  double size = 0;
  double density = 0;
  double edges = 0;
  double spread = 0;  // about how many vertices a solution has, at the least; 0 if the conflicts
                      // are too many to list
  // From 0 to 1: the signs of a model, which are solutions of many vertices, or a few cliques at
  // each vertex that are far larger than chance would make them.
  double structure = 0;
  bool has_large_cliques = false;
  double heaviest = 0;
  bool suits_classes = false;  // the weights are alike, and a matrix is small
};

// What the search has shown so far.
struct Standing {
  double gap;             // between the part's bound and its record, as a share of the record
  double relaxation_gap;  // likewise for the relaxation's own bound; negative until it has one
  double promise;         // the engine's own
  double own_gap = -1;    // likewise for this engine's own bound
  double record = 0;
  double solution_size = 0;    // in vertices; 0 while there is none
  double relaxation_work = 0;  // since it has had its own bound
};

// Relative; 0 for an engine that is of no use.
double share_of(EngineKind kind, const Profile& profile, const Standing& standing);

// The work that an engine may do before any other has a turn.
double head_start(EngineKind kind, const Profile& profile);

// The work that an engine takes before its first result.
double setup_work(EngineKind kind, const Job& job, const Profile& profile);

}  // namespace mwclique
