#include "subjects/key_file/rows.hpp"

#include <algorithm>
#include <array>

#include "base/text.hpp"

namespace hashlab {
namespace {

class RowScanner {
 public:
  RowScanner(std::string_view text, Separator separator) : text_(text), separator_(separator) {
    constexpr std::array ends{"\r\n", "\r\n\t", "\r\n;", "\r\n,", "\r\n \t"};
    ends_ = ends.at(static_cast<std::size_t>(separator));
  }

  [[nodiscard]] bool atEnd() const { return next_ >= text_.size(); }

  Row readRow() {
    Row row{line_, {}};
    for (;;) {
      std::string cell = readCell(row);
      if (!cell.empty() || separator_ != Separator::Space) row.cells.push_back(std::move(cell));
      if (atEnd()) return row;
      const char end = text_[next_++];
      if (end != '\r' && end != '\n') continue;
      if (end == '\r' && !atEnd() && text_[next_] == '\n') ++next_;
      ++line_;
      return row;
    }
  }

 private:
  [[nodiscard]] std::size_t cellEnd(std::size_t from) const {
    return std::min(text_.find_first_of(ends_, from), text_.size());
  }

  std::string readCell(Row& row) {
    const std::size_t end = cellEnd(next_);
    const std::string_view plain = trim(text_.substr(next_, end - next_));
    if (plain.starts_with('"')) {
      std::string content;
      for (std::size_t at = plain.data() - text_.data() + 1; at < text_.size(); ++at) {
        if (text_[at] == '"' && text_.substr(++at, 1) != "\"") {
          if (!trim(text_.substr(at, cellEnd(at) - at)).empty()) break;
          line_ += std::count(content.begin(), content.end(), '\n');
          next_ = cellEnd(at);
          return std::string(trim(content));
        }
        content += text_[at];
      }
      row.hasOpenQuote = true;
    }
    next_ = end;
    return std::string(plain);
  }

  std::string_view text_;
  Separator separator_;
  std::string_view ends_;
  std::size_t next_ = 0;
  std::size_t line_ = 1;
};

}  // namespace

std::size_t Row::filled() const {
  return std::count_if(cells.begin(), cells.end(), [](const std::string& cell) { return !cell.empty(); });
}

std::vector<Row> splitRows(std::string_view text, Separator separator, std::size_t most) {
  std::vector<Row> rows;
  for (RowScanner scanner(text, separator); !scanner.atEnd() && rows.size() < most;) {
    Row row = scanner.readRow();
    if (row.filled() > 0) rows.push_back(std::move(row));
  }
  return rows;
}

}  // namespace hashlab
