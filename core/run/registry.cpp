#include "run/registry.hpp"

// Declares the function that makes a subject and calls it, so that a subject needs no header.
#define HASHLAB_SUBJECT(make) \
  [] {                        \
    extern Subject make();    \
    return make();            \
  }()

namespace hashlab {

Subject exerciseSubject(const std::vector<Subject>& taught);

const std::vector<Subject>& subjects() {
  static const std::vector<Subject> all = [] {
    std::vector<Subject> made;
    made.push_back(HASHLAB_SUBJECT(tableSubject));
    made.push_back(HASHLAB_SUBJECT(functionSubject));
    made.push_back(HASHLAB_SUBJECT(familySubject));
    made.push_back(HASHLAB_SUBJECT(perfectSubject));
    made.push_back(HASHLAB_SUBJECT(chartSubject));
    made.push_back(HASHLAB_SUBJECT(queueSubject));
    made.push_back(HASHLAB_SUBJECT(keyFileSubject));
    made.push_back(HASHLAB_SUBJECT(answerSubject));
    made.push_back(HASHLAB_SUBJECT(valuesSubject));
    made.push_back(HASHLAB_SUBJECT(tableMarkingSubject));
    // Last, since it is handed the topics of the others.
    made.push_back(exerciseSubject(made));
    return made;
  }();
  return all;
}

}  // namespace hashlab
