// The text format: docs/formats.md describes it.
#include <algorithm>
#include <cmath>
#include <cstdlib>
#include <map>
#include <set>

#include "io/formats.h"
#include "io/source_text.h"
#include "io/text_formula.h"
#include "io/text_notation.h"
#include "model/errors.h"

namespace redblue {
namespace {

using Kind = Token::Kind;

class TextReader {
 public:
  explicit TextReader(std::string_view source) : statements_(read_statements(source, draft_.names)) {}

  Draft read() && {
    if (statements_.empty()) throw InputError("the file is empty, but for comments");
    draft_.problem = problem();
    for (const Statement& statement : statements_) read(statement);
    if (draft_.problem == "mmsa") complete_circuit();
    if (draft_.problem == "mku" && draft_.k == 0) throw InputError("Min k-Union needs a line such as `k: 3`");
    if (draft_.geometry) place_points();
    return std::move(draft_);
  }

 private:
  std::string keyword(const Statement& statement) const {
    return statement.head.empty() ? "" : keyword_of(statement.head[0], draft_.names);
  }

  // What a `problem:` line says, or else what the other lines suggest.
  std::string problem() const {
    std::set<std::string> keywords;
    bool operators = false;
    bool equations = false;
    for (const Statement& statement : statements_) {
      const std::string word = statement.head.size() == 1 ? keyword(statement) : "";
      if (word == "problem" && statement.body.size() == 1)
        return checked_problem(single(statement), statement.line);
      if (word == "red" || word == "blue" || word == "k" || word == "variables") keywords.insert(word);
      equations |=
          statement.equals && (statement.body.empty() || draft_.names[statement.body[0].text.name] != "{");
      const bool formula = std::any_of(statement.body.begin(), statement.body.end(), [&](const Token& token) {
        return token.kind == Kind::And || token.kind == Kind::Or || is_operator_word(token);
      });
      if (formula && statement.equals) return "mmsa";
      operators |= formula;
    }
    if (keywords.count("red") + keywords.count("blue") > 0) return "rbsc";
    if (keywords.count("k") > 0) return "mku";
    if (operators || equations || !keywords.empty()) return "mmsa";
    throw InputError(
        "cannot tell the problem: add `red:` and `blue:` lines for Red-Blue Set Cover, a line such as `k: 3` "
        "for "
        "Min k-Union, or write a circuit such as `out = a & (b | c)`",
        statements_[0].line);
  }

  bool is_operator_word(const Token& token) const {
    const std::string word = keyword_of(token, draft_.names);
    return word == "and" || word == "or" || word == "atleast";
  }

  void read(const Statement& statement) {
    const bool circuit = draft_.problem == "mmsa";
    if (statement.head.empty()) {
      if (!circuit || !draft_.gates.empty()) {
        throw InputError(circuit ? "expected `name = formula`" : "expected `name: elements`", statement.line);
      }
      return read_formula({draft_.names.add("out"), statement.line}, statement.body, draft_);
    }
    if (statement.head.size() > 1 && keyword(statement) == "weight") return read_weight(statement);
    if (statement.head.size() > 1 || !statement.head[0].is_name()) return read_about_name(statement);
    // In a circuit, `=` always defines a gate, whatever its name.
    if (!(circuit && statement.equals) && read_setting(statement)) return;
    if (circuit) return read_formula(statement.head[0].text, statement.body, draft_);
    draft_.sets.push_back({statement.head[0].text, {}, {}, list(statement)});
  }

  bool read_setting(const Statement& statement) {
    const std::string word = keyword(statement);
    const bool red_blue = draft_.problem == "rbsc" || draft_.problem == "pnpsc";
    const auto applies = [&](const char* setting, bool to_this_problem) {
      if (word == setting && !to_this_problem) {
        throw InputError(
            "`" + word + "` does not go with the problem " + draft_.problem + "; as a name, it needs quotes",
            statement.line);
      }
      return word == setting;
    };
    if (applies("red", red_blue)) return append(draft_.red, statement);
    if (applies("blue", red_blue)) return append(draft_.blue, statement);
    if (applies("variables", draft_.problem == "mmsa"))
      return variables_declared_ = append(draft_.variables, statement);

    if (applies("cover", draft_.problem == "rbsc")) {
      draft_.cover = whole_number(statement, 0);
    } else if (applies("k", draft_.problem == "mku")) {
      draft_.k = whole_number(statement, 1);
    } else if (applies("output", draft_.problem == "mmsa")) {
      draft_.output = {draft_.names.add(single(statement)), statement.line};
    } else if (word == "version") {
      check_version(numbers(statement, 1)[0], statement.line);
    } else if (word == "title") {
      draft_.notes.title = single(statement);
    } else if (word == "origin") {
      read_origin(statement);
    } else if (word == "problem") {
      checked_problem(single(statement), statement.line);
    } else {
      return false;
    }
    if (!settings_.insert(word).second) throw InputError("`" + word + "` is given twice", statement.line);
    return true;
  }

  void read_origin(const Statement& statement) {
    const Mentions words = list(statement);
    Notes& notes = draft_.notes;
    notes.origin = checked_origin(words.empty() ? "" : draft_.names[words[0].name], statement.line);
    if (words.size() != (notes.origin == "table" ? 3 : 1)) {
      throw InputError("write `origin: KIND`, or `origin: table COLUMN VALUE`", statement.line);
    }
    if (notes.origin != "table") return;
    notes.label_column = draft_.names[words[1].name];
    notes.positive_value = draft_.names[words[2].name];
  }

  // `weight NAME:`, or `weight set NAME:` for a set that has an element's name.
  void read_weight(const Statement& statement) {
    const std::vector<Token>& head = statement.head;
    const bool of_set = head.size() == 3 && keyword_of(head[1], draft_.names) == "set";
    if ((head.size() > 2 && !of_set) || !head.back().is_name())
      throw InputError("write `weight NAME: 2.5`; a name with spaces or signs needs quotes", statement.line);
    draft_.weights.push_back({head.back().text, numbers(statement, 1)[0], of_set ? "sets" : ""});
  }

  // `label NAME:`, `caveat NUMBER:`, `point NAME:`, `disk NAME:` and `square NAME:`.
  void read_about_name(const Statement& statement) {
    const std::string word =
        statement.head.size() == 2 && statement.head[1].is_name() ? keyword(statement) : "";
    const Mention name = statement.head.back().text;
    const bool geometric = word == "point" || word == "disk" || word == "square";
    if (word == "label") {
      draft_.notes.labels.emplace_back(draft_.names[name.name], single(statement));
      return;
    }
    if (word == "caveat") return draft_.notes.caveats.push_back(single(statement));
    if (!geometric || draft_.problem == "mku" || draft_.problem == "mmsa") {
      throw InputError("expected one name before the : or =; a name with spaces or signs needs quotes",
                       statement.line);
    }
    if (!draft_.geometry) {
      draft_.geometry.emplace();
      draft_.geometry_line = statement.line;
    }
    const std::vector<double> values = numbers(statement, word == "point" ? 2 : 3);
    const Point point{checked_coordinate(values[0], statement.line),
                      checked_coordinate(values[1], statement.line)};
    if (word != "point") {
      draft_.geometry->shapes.push_back({word == "disk", point, checked_radius(values[2], statement.line)});
      draft_.sets.push_back({name, {}, {}, {}, false});
    } else if (!points_.emplace(name.name, std::pair(point, name)).second) {
      throw InputError("point " + draft_.quoted(name) + " is placed twice", statement.line);
    }
  }

  void place_points() {
    const auto place = [&](const Mentions& elements, std::vector<Point>& points) {
      for (const Mention element : elements) {
        const auto found = points_.find(element.name);
        if (found == points_.end()) {
          throw InputError(draft_.quoted(element) + " needs a line `point NAME: X Y` of its own",
                           element.line);
        }
        points.push_back(found->second.first);
        points_.erase(found);
      }
    };
    place(draft_.red, draft_.geometry->red);
    place(draft_.blue, draft_.geometry->blue);
    if (points_.empty()) return;
    const Mention stray = points_.begin()->second.second;
    throw InputError("point " + draft_.quoted(stray) + " is not declared as red or blue", stray.line);
  }

  // Without a `variables:` line every other name is a variable, and without an `output:` line the
  // output is the gate that no other reads.
  void complete_circuit() {
    std::vector<char> is_gate(draft_.names.size());
    std::vector<char> is_read(draft_.names.size());
    for (const Draft::Gate& gate : draft_.gates) is_gate[gate.name.name] = true;
    for (const Draft::Gate& gate : draft_.gates) {
      for (const Mention input : gate.inputs) {
        const bool first_use = !std::exchange(is_read[input.name], true);
        if (first_use && !is_gate[input.name] && !variables_declared_) draft_.variables.push_back(input);
      }
    }
    if (!variables_declared_) check_notation(statements_, draft_);
    if (draft_.output.name >= 0) return;
    if (draft_.gates.empty()) throw InputError("a circuit needs a line such as `out = a & (b | c)`");
    Mentions roots;
    for (const Draft::Gate& gate : draft_.gates) {
      if (!is_read[gate.name.name]) roots.push_back(gate.name);
    }
    if (roots.size() > 1 && roots[0].name != roots[1].name) {
      throw InputError("no gate reads " + draft_.quoted(roots[0]) + " or " + draft_.quoted(roots[1]) +
                           ": check their spelling, or choose one with `output: NAME`",
                       roots[1].line);
    }
    // With no root there is a cycle, which `finish` will name.
    draft_.output = roots.empty() ? draft_.gates[0].name : roots[0];
  }

  // Commas and brackets around names are optional.
  Mentions list(const Statement& statement) const {
    Mentions names;
    for (const Token& token : statement.body) {
      if (token.is_name()) {
        names.push_back(token.text);
      } else if (token.kind != Kind::Comma && token.kind != Kind::Open && token.kind != Kind::Close) {
        throw InputError("unexpected " + draft_.quoted(token.text) + ": a name with signs needs quotes",
                         token.text.line);
      }
    }
    return names;
  }

  bool append(Mentions& names, const Statement& statement) const {
    for (const Mention name : list(statement)) names.push_back(name);
    return true;
  }

  std::string single(const Statement& statement) const {
    const Mentions words = list(statement);
    if (words.size() != 1) throw InputError("`" + keyword(statement) + "` takes one value", statement.line);
    return draft_.names[words[0].name];
  }

  std::vector<double> numbers(const Statement& statement, int wanted) const {
    std::vector<double> values;
    for (const Mention word : list(statement)) {
      const std::string& text = draft_.names[word.name];
      char* end = nullptr;
      values.push_back(std::strtod(text.c_str(), &end));
      if (text.empty() || *end != '\0' || !std::isfinite(values.back())) {
        throw InputError("`" + keyword(statement) + "` takes a number, not " + in_quotes(text), word.line);
      }
    }
    if (count(values) == wanted) return values;
    const char* what = wanted == 1   ? "one number, with a point before any decimals"
                       : wanted == 2 ? "x and y, with decimal points"
                                     : "x, y and a radius, with decimal points";
    throw InputError("`" + keyword(statement) + "` takes " + what, statement.line);
  }

  int whole_number(const Statement& statement, int least) const {
    const double value = numbers(statement, 1)[0];
    if (value == std::floor(value) && value >= least && value <= std::numeric_limits<int>::max()) {
      return static_cast<int>(value);
    }
    throw InputError(
        "`" + keyword(statement) + "` must be a whole number of at least " + std::to_string(least),
        statement.line);
  }

  Draft draft_;
  std::vector<Statement> statements_;
  std::set<std::string> settings_;
  std::map<int, std::pair<Point, Mention>> points_;
  bool variables_declared_ = false;
};

}  // namespace

Instance read_text(std::string_view source) {
  Draft draft = TextReader(checked_source(source)).read();
  return finish(std::move(draft));
}

}  // namespace redblue
