#pragma once

#include <vector>

#include "base/notice.hpp"
#include "base/scenario.hpp"

namespace hashlab {

// The `functions` field, with its headings told from its values.
struct TableLayout {
  std::vector<std::string> keys;   // empty if the table gives none
  std::vector<std::string> names;  // likewise
  std::vector<PastedRow> rows;     // one for each function, all as long, with values only
};

// Fails where the table can be read in two ways, unless the `header` field decides.
TableLayout readTableLayout(Scenario& scenario);

struct PastedRow {
  std::vector<std::string> cells;  // an empty one is kept
  std::size_t offset = 0;
  bool isUnderlined = false;  // by \hline or |---|
  bool isHeaded = false;      // a lone bar or a colon sets off its first cell
};

// The rows of a table copied from a spreadsheet, a PDF, Markdown or LaTeX, without the markup.
std::vector<PastedRow> readPastedRows(const Source& source);

}  // namespace hashlab
