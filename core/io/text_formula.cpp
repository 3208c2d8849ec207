#include "io/text_formula.h"

#include <algorithm>
#include <limits>

#include "io/text_notation.h"
#include "model/errors.h"
#include "model/limits.h"

namespace redblue {
namespace {

using Kind = Token::Kind;
using Op = Circuit::Op;

bool is_negating(const std::string& keyword) {
  return keyword == "not" || keyword == "xor" || keyword == "nand" || keyword == "nor" || keyword == "xnor" ||
         keyword == "implies" || keyword == "iff" || keyword == "atmost";
}

class FormulaReader {
 public:
  FormulaReader(Mention name, const std::vector<Token>& tokens, Draft& draft)
      : name_(name), tokens_(tokens), draft_(draft) {}

  void read() {
    const Operand whole = chain(Op::Or, 0);
    while (accept(Kind::Comma)) continue;
    if (!at_end()) fail_here("an operator");
    // The outermost operator is the named gate itself.
    if (whole.gate < 0) add_gate(Op::And, 0, {whole});
    gates_.back().name = name_;
    draft_.gates.push_back(gates_.back());
    draft_.gates.insert(draft_.gates.end(), gates_.begin(), gates_.end() - 1);
  }

 private:
  struct Operand {
    Mention name;
    int gate = -1;  // in gates_, if it is an inner gate that has no name yet
  };

  Operand chain(Op op, int depth) {
    const auto link = [&] { return op == Op::Or ? chain(Op::And, depth) : operand(depth); };
    std::vector<Operand> operands{link()};
    while (accept(op == Op::Or ? Kind::Or : Kind::And) || accept_word(op_name(op)))
      operands.push_back(link());
    return operands.size() == 1 ? operands[0] : add_gate(op, 0, operands);
  }

  Operand operand(int depth) {
    if (depth > limits::kNesting) throw over_limit("levels of nesting", limits::kNesting, line());
    if (accept(Kind::Open)) {
      const Operand inner = chain(Op::Or, depth + 1);
      expect(Kind::Close, "a closing bracket");
      return inner;
    }
    if (accept_word("true") || accept_word("1")) return add_gate(Op::And, 0, {});
    if (accept_word("false") || accept_word("0")) return add_gate(Op::Or, 0, {});
    for (const Op op : {Op::And, Op::Or, Op::AtLeast}) {
      if (accept_word(op_name(op))) return call(op, depth + 1);
    }
    if (at_end() || !tokens_[at_].is_name() || negates()) fail_here("a name");
    return {tokens_[at_++].text};
  }

  Operand call(Op op, int depth) {
    expect(Kind::Open, std::string("a bracket after ") + op_name(op));
    const int min = op == Op::AtLeast ? minimum() : 0;
    std::vector<Operand> operands;
    while (!accept(Kind::Close)) {
      if (op == Op::AtLeast || !operands.empty()) expect(Kind::Comma, "a comma or a closing bracket");
      operands.push_back(chain(Op::Or, depth));
    }
    return add_gate(op, min, operands);
  }

  int minimum() {
    const std::string digits = at_end() ? "" : text();
    if (digits.empty() || digits.size() > 10 || digits.find_first_not_of("0123456789") != std::string::npos ||
        std::stoll(digits) > std::numeric_limits<int>::max()) {
      fail("needs a whole number first, as in atleast(2, a, b, c)");
    }
    ++at_;
    return std::stoi(digits);
  }

  Operand add_gate(Op op, int min, const std::vector<Operand>& operands) {
    Mentions inputs;
    for (const Operand& input : operands) {
      if (input.gate >= 0) gates_[input.gate].name = fresh_name();
      inputs.push_back(input.gate >= 0 ? gates_[input.gate].name : input.name);
    }
    gates_.push_back({{}, op, min, std::move(inputs)});
    return {{}, count(gates_) - 1};
  }

  // The lexer has seen the whole file, so a name that is not in the table is free.
  Mention fresh_name() {
    if (draft_.names[name_.name].size() > limits::kNameBytes) {
      throw over_limit("bytes in the name " + draft_.quoted(name_), limits::kNameBytes, name_.line);
    }
    if (inner_names_ >= limits::kNames) throw over_limit("names", limits::kNames, name_.line);
    std::string name;
    do {
      name = draft_.names[name_.name] + "." + std::to_string(++inner_names_);
    } while (draft_.names.find(name) >= 0);
    return {draft_.names.add(name), name_.line};
  }

  bool at_end() const { return at_ == tokens_.size(); }
  const std::string& text() const { return draft_.names[tokens_[at_].text.name]; }
  int line() const {
    return tokens_.empty() ? name_.line : tokens_[std::min(at_, tokens_.size() - 1)].text.line;
  }

  bool negates() const {
    const Token& token = tokens_[at_];
    return token.kind == Kind::Not || token.kind == Kind::Other ||
           is_negating(keyword_of(token, draft_.names)) || (token.kind == Kind::Word && text()[0] == '-');
  }

  bool accept(Kind kind) { return advance_if(!at_end() && tokens_[at_].kind == kind); }
  bool accept_word(const char* word) {
    return advance_if(!at_end() && keyword_of(tokens_[at_], draft_.names) == word && !negates());
  }
  bool advance_if(bool found) {
    at_ += found;
    return found;
  }

  void expect(Kind kind, const std::string& what) {
    if (!accept(kind)) fail_here(what);
  }

  [[noreturn]] void fail_here(const std::string& expected) const {
    if (at_end()) fail("ends where it needs " + expected);
    if (negates())
      fail("uses " + in_quotes(text()) +
           ", but a monotone circuit has no negation: only and, or and atleast");
    fail("has " + in_quotes(text()) + " where it needs " + expected + advice());
  }

  // The sign at fault is in this word, as in (a + b).c, or in the one before, as in a.(b + c).
  std::string advice() const {
    for (const std::size_t at : {at_, at_ > 0 ? at_ - 1 : at_}) {
      if (tokens_[at].kind != Kind::Word) continue;
      const std::string found = notation_advice(draft_.names[tokens_[at].text.name]);
      if (!found.empty()) return "; " + found;
    }
    return "";
  }

  [[noreturn]] void fail(const std::string& cause) const {
    throw InputError("gate " + draft_.quoted(name_) + " " + cause, line());
  }

  Mention name_;
  const std::vector<Token>& tokens_;
  Draft& draft_;
  std::size_t at_ = 0;
  std::vector<Draft::Gate> gates_;
  int inner_names_ = 0;
};

}  // namespace

void read_formula(Mention name, const std::vector<Token>& tokens, Draft& draft) {
  FormulaReader(name, tokens, draft).read();
}

bool is_formula_keyword(const std::string& keyword) {
  return is_negating(keyword) || keyword == "and" || keyword == "or" || keyword == "atleast" ||
         keyword == "true" || keyword == "false" || keyword == "0" || keyword == "1";
}

}  // namespace redblue
